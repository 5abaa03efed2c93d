package org.gusset.internal.contact;

import java.util.BitSet;
import java.util.List;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.LinearStatics;

/**
 * The equilibrium in one state of contact, which may not be the right one.
 *
 * @param runsAway whether the loads drive a mechanism, so that only the {@link TraceStiffness} holds them
 */
public record Trial(ActiveSet set, Equilibrium state, boolean runsAway) {

    /** A force or gap below this part of the largest counts as none: it may come of coordinates typed to six digits. */
    public static final double IDLE = 1e-6;

    /** In the forces that a vanishing stiffness of the slack parts causes, this part of the largest is rounding. */
    private static final double FAINT_ROUNDING = 1e-9;

    /** A gap that opens by less than this part of a mechanism's movement is not opened by the mechanism. */
    private static final double BYSTANDER = 1e-4;

    /**
     * The engaged parts under the wrong force, and the slack ones that overlap.
     *
     * @param margin the multiple of the solution's rounding that is overlooked
     */
    public BitSet wrongParts(double margin) {
        Noise noise = state.precision().noise();
        double[] overlaps = set.overlaps(state);
        return set.parts()
                .where(part -> set.slack().get(part)
                        ? overlaps[part] > margin * noise.displacement()
                        : set.parts().force(part, state) < -margin * noise.force());
    }

    /**
     * The engaged parts that carry nothing, but should be slack. An unloaded mechanism has no one position, so it is put where
     * it would be if its slack parts kept a vanishing stiffness. A part that their forces would pull on is in the way of that.
     */
    public BitSet holdingBack(double margin) {
        double noise = margin * state.precision().noise().force();
        BitSet idle = set.parts()
                .where(part -> !set.slack().get(part) && Math.abs(set.parts().force(part, state)) <= noise);
        if (idle.isEmpty()
                || set.slack().isEmpty()
                || !set.withSlack(BitSets.union(set.slack(), idle)).isLoose()) {
            return new BitSet();
        }
        Structure structure = state.structure();
        double[] faint = new TraceStiffness(set.slackStiffness()).forces(set, state, structure.newBasic());
        Equilibrium pressed =
                new LinearStatics(set.system()).solve(new StructureLoads(structure, new LoadSet("", List.of())), faint);
        double rounding = margin * FAINT_ROUNDING * structure.largestForce(faint);
        return BitSets.of(idle.stream().filter(part -> set.parts().force(part, pressed) < -rounding));
    }

    /** The parts that touch but carry nothing, to within the given share of the largest displacement and force. */
    public BitSet idleParts(double share) {
        Noise noise = state.precision().noise();
        double force = Math.max(noise.force(), share * state.response().forceScale());
        double gap = Math.max(noise.displacement(), share * state.response().displacementScale());
        double[] overlaps = set.overlaps(state);
        return set.parts()
                .where(part -> set.slack().get(part)
                        ? overlaps[part] >= -gap
                        : set.parts().force(part, state) <= force);
    }

    /** The slack parts that a runaway pulls apart. */
    public BitSet parting() {
        double[] overlaps = set.overlaps(state);
        double most = state.structure().largestDisplacement(state.response().displacements());
        return BitSets.of(set.slack().stream().filter(part -> overlaps[part] < -BYSTANDER * most));
    }
}
