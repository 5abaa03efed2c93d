package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gusset.AnalysisException;
import org.gusset.internal.hand.Elimination;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;

/** Finds every force in a truss, a joint at a time; by a section or simultaneous equations where no joint will do. */
public final class MethodOfJoints {
    private final Truss truss;
    private final Elimination elimination = new Elimination();
    private final List<Stage> stages = new ArrayList<>();

    /** The joints whose equations have not been used, from left to right. */
    private final List<FreeBody> waiting;

    private MethodOfJoints(Truss truss) {
        this.truss = truss;
        SplitModel model = truss.model();
        waiting = truss.joints()
                .boxed()
                .sorted(Comparator.comparingDouble(model::x).thenComparingDouble(model::y))
                .map(node -> FreeBody.joint(truss, node))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * Works the whole truss.
     *
     * @throws AnalysisException if a member goes slack, which leaves a determinate truss a mechanism
     */
    public static TrussWorking solve(Truss truss) {
        MethodOfJoints method = new MethodOfJoints(truss);
        // With more than three reactions, as on a wall bracket, the joints alone are the shorter way if they will do.
        if (truss.restraints().size() <= 3 || !method.goJointByJoint()) {
            method = new MethodOfJoints(truss);
            method.stages.addAll(TrussReactions.solve(truss, method.elimination));
            method.goByAnyMeans();
        }
        List.copyOf(method.waiting).forEach(method::solveJoint);
        return new TrussWorking(truss, List.copyOf(method.stages), method.elimination.known()).confirmed();
    }

    private void goByAnyMeans() {
        List<FreeBody> sides = List.of();
        while (!goJointByJoint()) {
            sides = sides.isEmpty() ? new TrussPieces(truss).freeBodies() : sides;
            if (!takeSection(sides)) {
                solveTogether();
            }
        }
    }

    /** Returns whether that has found everything. */
    private boolean goJointByJoint() {
        while (true) {
            Optional<FreeBody> next = waiting.stream().filter(this::isSolvable).findFirst();
            if (next.isEmpty()) {
                return waiting.stream().allMatch(joint -> open(joint).isEmpty());
            }
            solveJoint(next.get());
        }
    }

    private List<Unknown> open(FreeBody joint) {
        return elimination.open(joint.resolveBothWays());
    }

    private boolean isSolvable(FreeBody joint) {
        int unknowns = open(joint).size();
        return unknowns == 1
                || (unknowns == 2
                        && elimination.independent(joint.resolveBothWays()).size() == 2);
    }

    private void solveJoint(FreeBody joint) {
        List<Equation> equations = new ArrayList<>(joint.resolveBothWays());
        if (open(joint).size() == 1) {
            equations.sort(Comparator.comparingDouble(equation -> -leverage(equation)));
        }
        stages.add(new Stage.Joint(joint.joints().get(0), solveAndCheck(equations)));
        waiting.remove(joint);
    }

    private double leverage(Equation equation) {
        return equation.coefficients(elimination.known()).values().stream()
                .mapToDouble(Math::abs)
                .sum();
    }

    private List<Step> solveAndCheck(List<Equation> equations) {
        List<Step> steps = new ArrayList<>(elimination.solve(equations));
        if (!elimination.open(equations).isEmpty()) {
            throw NotApplicable.tooFewDigits();
        }
        List<Equation> spare = new ArrayList<>(equations);
        steps.forEach(step -> spare.removeAll(step.equations()));
        spare.stream()
                .filter(equation -> !equation.left().isEmpty())
                .map(elimination::check)
                .forEach(steps::add);
        return steps;
    }

    /** Finds one force by a cut, if it can: for choice, one that leaves a joint with two unknowns. */
    private boolean takeSection(List<FreeBody> sides) {
        Predicate<Unknown> isOpen = unknown -> !elimination.known().containsKey(unknown);
        Set<Unknown> unlocking = waiting.stream()
                .map(this::open)
                .filter(unknowns -> unknowns.size() == 3)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Optional<WayToForce> best = WayToForce.all(sides, isOpen)
                .min(Comparator.comparing((WayToForce route) -> !unlocking.contains(new BarForce(route.member())))
                        .thenComparing(WayToForce.SIMPLEST));
        best.ifPresent(route -> stages.add(new Stage.Cut(
                route.body().cutMembers(), route.body().joints(), elimination.solve(List.of(route.equation())))));
        return best.isPresent();
    }

    private void solveTogether() {
        List<FreeBody> joints =
                waiting.stream().filter(joint -> !open(joint).isEmpty()).toList();
        stages.add(new Stage.Together(
                joints.stream().map(joint -> joint.joints().get(0)).toList(),
                solveAndCheck(joints.stream()
                        .flatMap(joint -> joint.resolveBothWays().stream())
                        .toList())));
        waiting.removeAll(joints);
    }
}
