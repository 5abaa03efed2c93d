package org.gusset.internal.hand.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gusset.internal.hand.Dense;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.stiffness.Numbering.Freedom;
import org.gusset.model.Support;
import org.gusset.result.Reaction;

/** Solves an assembled system, and works back to the members' forces and the reactions. */
public final class StiffnessWorking {
    private final Assembly assembly;
    private final Ties ties;
    private final double[] solution;
    private final double forceScale;
    private final List<double[]> basicForces = new ArrayList<>();

    /**
     * Solves the system.
     *
     * @throws NotApplicable if a member goes slack, a support lifts off, or rigid members leave no single answer
     */
    public StiffnessWorking(Assembly assembly) {
        this.assembly = assembly;
        ties = assembly.ties();
        double[] offset = ties.offset();
        double[] independent = Dense.solve(reducedStiffness(), reducedLoads());
        solution = Dense.plus(offset, 1, Dense.times(Dense.transposed(ties.shapes(), offset.length), independent));

        assembly.elements()
                .forEach(element -> basicForces.add(element.basicForces(assembly.gathered(element, solution))));
        ties.forces(outOfBalance(solution)).forEach((tie, force) -> basicForces.get(tie.member())[tie.mode()] = force);
        forceScale = assembly.elements().stream()
                .mapToDouble(element -> element.largestForce(basicForces.get(element.member())))
                .max()
                .orElseThrow();
        for (MemberForces forces : members()) {
            assembly.loading().slackness(forces.member(), forces.tension()).ifPresent(reason -> {
                throw new NotApplicable(reason + ", which one linear solution cannot follow");
            });
        }
        assembly.loading().requireContact(reactions());
    }

    private double[] outOfBalance(double[] displacements) {
        return Dense.plus(assembly.loads(), -1, Dense.times(assembly.stiffness(), displacements));
    }

    public Assembly assembly() {
        return assembly;
    }

    public Ties ties() {
        return ties;
    }

    /** T·K·Tᵀ: the stiffness of the independent displacements. */
    public double[][] reducedStiffness() {
        return Dense.congruent(ties.shapes(), assembly.stiffness());
    }

    /** T·(F − K·d₀). */
    public double[] reducedLoads() {
        return Dense.times(ties.shapes(), outOfBalance(ties.offset()));
    }

    /** The value of each numbered unknown. */
    public double[] solution() {
        return solution.clone();
    }

    public List<MemberForces> members() {
        return assembly.elements().stream()
                .map(element -> element.result(basicForces.get(element.member()), forceScale))
                .toList();
    }

    /** By node, in global axes: what the node exerts on its members, less its load. */
    public Map<Integer, Reaction> reactions() {
        SplitModel model = assembly.loading().model();
        Map<Integer, Reaction> reactions = new TreeMap<>();
        model.supportedNodes().filter(model::isConnected).forEach(node -> {
            Support support = model.support(node).orElseThrow();
            double[] own = IntStream.range(0, 3)
                    .mapToDouble(
                            axis -> support.stiffness(axis) == Support.FREE ? 0 : reaction(new Freedom(node, axis)))
                    .toArray();
            double[] global = assembly.numbering().toGlobal(node, own);
            reactions.put(node, new Reaction(global[0], global[1], global[2]));
        });
        return reactions;
    }

    private double reaction(Freedom freedom) {
        Sum sum = new Sum();
        sum.add(-assembly.nodalLoad(freedom.node())[freedom.axis()]);
        for (MemberMatrix element : assembly.elements()) {
            int index = element.freedoms().indexOf(freedom);
            if (index >= 0) {
                sum.add(element.endForces(basicForces.get(element.member()))[index]);
            }
        }
        return Sum.beside(
                forceScale * (freedom.axis() == 2 ? assembly.loading().model().size() : 1), sum.value());
    }
}
