package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;
import org.gusset.internal.hand.Unknown.Restraint;

/** Some joints of a truss, cut free from the rest, and the forces on them. A cut member pulls away from them. */
final class FreeBody {
    /** A force with less leverage than this, relative to the truss's size or to itself, is better found another way. */
    private static final double LEAST_LEVERAGE = 1e-5;

    private final SplitModel model;
    private final List<Integer> joints;
    private final List<Integer> cutMembers = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<Restraint> restraints;

    FreeBody(Truss truss, BitSet nodes) {
        model = truss.model();
        joints = nodes.stream().boxed().toList();
        restraints = truss.restraints().stream()
                .filter(restraint -> nodes.get(restraint.node()))
                .toList();
        restraints.forEach(restraint -> add(restraint.node(), restraint.direction(), Term.of(1, restraint)));
        for (int node : joints) {
            add(node, Direction.X, Term.ofLoad(1, truss.load(node).x()));
            add(node, Direction.Y, Term.ofLoad(1, truss.load(node).y()));
        }
        for (int node : joints) {
            for (int member : truss.membersAt(node)) {
                int far = truss.farEnd(member, node);
                if (!nodes.get(far)) {
                    cutMembers.add(member);
                    add(node, Direction.between(model, node, far), Term.of(1, new BarForce(member)));
                }
            }
        }
        Collections.sort(cutMembers);
    }

    static FreeBody joint(Truss truss, int node) {
        BitSet alone = new BitSet();
        alone.set(node);
        return new FreeBody(truss, alone);
    }

    private void add(int node, Direction direction, Term size) {
        if (size.load() != 0) {
            actions.add(new Action(model.x(node), model.y(node), direction, size));
        }
    }

    List<Integer> joints() {
        return joints;
    }

    List<Integer> cutMembers() {
        return cutMembers;
    }

    List<Restraint> restraints() {
        return restraints;
    }

    Equation resolve(Direction direction) {
        return new Equation(
                new Basis.Forces(direction, joints.size() == 1 ? joints.get(0) : Basis.NO_NODE),
                actions.stream()
                        .map(action -> action.size().times(direction.component(action.direction())))
                        .toList());
    }

    List<Equation> resolveBothWays() {
        return List.of(resolve(Direction.X), resolve(Direction.Y));
    }

    Equation momentsAbout(int node) {
        return moments(centre(node));
    }

    private Basis.Moments centre(int node) {
        return new Basis.Moments(model.x(node), model.y(node), node);
    }

    private Equation moments(Basis.Moments centre) {
        return new Equation(
                centre,
                actions.stream()
                        .map(action -> action.size().times(action.arm(centre, model.size())))
                        .toList());
    }

    /**
     * The equations whose only open unknown is the force in one cut member: moments about a point where the other open
     * forces meet, or forces at right angles to them where they are parallel.
     */
    List<Equation> isolating(int member, Predicate<Unknown> isOpen) {
        Unknown wanted = new BarForce(member);
        Action target = actions.stream()
                .filter(action -> wanted.equals(action.size().unknown()))
                .findFirst()
                .orElseThrow();
        List<Action> others = actions.stream()
                .filter(action -> !action.equals(target))
                .filter(action -> action.size().unknown() != null
                        && isOpen.test(action.size().unknown()))
                .toList();
        if (others.isEmpty()) {
            return List.of(resolve(
                    Math.abs(target.direction().cos())
                                    > Math.abs(target.direction().sin())
                            ? Direction.X
                            : Direction.Y));
        }
        Action first = others.get(0);
        Optional<Action> crossing = others.stream()
                .filter(action -> !action.direction().isParallelTo(first.direction()))
                .findFirst();
        List<Equation> equations = new ArrayList<>();
        if (joints.size() > 1) {
            Stream<Basis.Moments> nodes = cutMembers.stream()
                    .flatMap(cut -> Stream.of(centre(model.startNode(cut)), centre(model.endNode(cut))));
            Stream.concat(nodes, crossing.map(first::meeting).map(this::atNodeIfAny).stream())
                    .distinct()
                    .filter(centre -> others.stream().allMatch(action -> action.arm(centre, model.size()) == 0))
                    .filter(centre -> Math.abs(target.arm(centre, model.size())) > LEAST_LEVERAGE * model.size())
                    .forEach(centre -> equations.add(moments(centre)));
        }
        Direction across = first.direction().normal().upward();
        if (crossing.isEmpty() && Math.abs(across.component(target.direction())) > LEAST_LEVERAGE) {
            equations.add(resolve(across));
        }
        return equations;
    }

    private Basis.Moments atNodeIfAny(Basis.Moments point) {
        return IntStream.range(0, model.nodeCount())
                .filter(node ->
                        Sum.beside(model.size(), Math.hypot(model.x(node) - point.x(), model.y(node) - point.y())) == 0)
                .mapToObj(this::centre)
                .findFirst()
                .orElse(point);
    }
}
