package org.gusset.internal.hand.beam;

import java.util.List;
import java.util.Map;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Supports;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Reaction;

/** What either method finds of a beam. Slopes and deflections are multiplied by its {@link Beam#bending EI}. */
public interface SolvedBeam {
    Beam beam();

    AxialAction axial();

    /** The steps that find the reactions which equilibrium gives on its own. */
    List<Step> statics();

    /** The value of every unknown. */
    Map<Unknown, Double> values();

    /** M(x). */
    Brackets moment();

    /** EI·θ at a node or a point load. */
    double slope(Place place);

    /** EI·v at the same. */
    double deflection(Place place);

    /** EI·v all along. */
    Piecewise elasticCurve();

    /** By node, in global axes. */
    default Map<Integer, Reaction> reactions() {
        return Supports.reactions(beam().restraints(), values());
    }

    /** The greatest EI·v each way, the larger first. */
    default List<Peak> greatestDeflections() {
        return Peak.of(elasticCurve());
    }

    /** V = dM/dx. */
    default Piecewise shear() {
        return moment().pieces().derivative();
    }

    /** The greatest shear force each way, the larger first. */
    default List<Peak> greatestShears() {
        return Peak.of(shear());
    }

    /** The greatest sagging and hogging moments, the larger first. */
    default List<Peak> greatestMoments() {
        return Peak.of(moment().pieces());
    }
}
