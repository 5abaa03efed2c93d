package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Elimination;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown.Restraint;

/** Finds reactions from the equilibrium of each whole truss, and of its parts about the hinges that join them. */
final class TrussReactions {
    private TrussReactions() {}

    /** Goes as far as those equations allow, which with three reactions is all the way. */
    static List<Stage> solve(Truss truss, Elimination elimination) {
        List<Stage> stages = new ArrayList<>();
        for (BitSet joints : new TrussPieces(truss).without(List.of())) {
            FreeBody whole = new FreeBody(truss, joints);
            List<Equation> equations = new ArrayList<>(whole.resolveBothWays());
            whole.restraints().stream()
                    .map(Restraint::node)
                    .distinct()
                    .map(whole::momentsAbout)
                    .sorted(Comparator.comparingInt(
                            equation -> equation.coefficients(Map.of()).size()))
                    .forEach(equations::add);
            if (whole.restraints().size() > 3) {
                joints.stream().forEach(node -> equations.addAll(aboutHinge(truss, joints, node)));
            }
            List<Step> steps = elimination.solve(equations);
            if (!steps.isEmpty()) {
                stages.add(new Stage.Whole(whole.joints(), steps));
            }
        }
        return stages;
    }

    /** Empty unless the node is all that joins two parts. */
    private static List<Equation> aboutHinge(Truss truss, BitSet joints, int node) {
        List<FreeBody> sides = new TrussPieces(truss)
                .without(truss.membersAt(node)).stream()
                        .filter(part -> part.intersects(joints) && !part.get(node))
                        .map(part -> new FreeBody(truss, part))
                        .toList();
        return sides.stream()
                .filter(side -> sides.size() > 1 && !side.restraints().isEmpty())
                .map(side -> new Equation(
                        new Basis.Hinge(node, side.restraints().get(0).node()),
                        side.momentsAbout(node).left()))
                .toList();
    }
}
