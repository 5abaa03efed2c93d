package org.gusset.internal.hand.beam;

import java.util.List;
import java.util.Map;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Supports;
import org.gusset.internal.hand.Unknown;
import org.gusset.result.Reaction;

/**
 * Macaulay's method, worked.
 *
 * @param statics the reactions that equilibrium gives on its own
 * @param spareStatics the equations of equilibrium that must wait for the boundary conditions
 * @param general the curves, with the constants and the redundant reactions still unknown
 * @param boundary the steps that find those
 * @param solved the curves in numbers
 */
public record BeamWorking(
        Beam beam,
        AxialAction axial,
        List<Step> statics,
        List<Equation> spareStatics,
        Curves general,
        List<Step> boundary,
        Curves solved,
        Map<Unknown, Double> values) {

    /** By node, in global axes. */
    public Map<Integer, Reaction> reactions() {
        return Supports.reactions(beam.restraints(), values);
    }

    /** The greatest EI·v each way, the larger first. */
    public List<Peak> greatestDeflections() {
        return Peak.of(solved.deflection().pieces());
    }

    /** The greatest sagging and hogging moments, the larger first. */
    public List<Peak> greatestMoments() {
        return Peak.of(solved.moment().pieces());
    }
}
