package org.gusset.result;

import java.util.Optional;

/** A shape of buckling or free vibration, scaled so that its largest displacement is 1. */
public interface Mode {

    /** The factor on the case's loads at which it buckles, or the frequency in cycles per unit of time. */
    double value();

    /** Absent for a node that nothing is attached to. */
    Optional<Displacement> displacement(int node);

    /** A displacement or the rotation along a member; absent for the other quantities. */
    Optional<Diagram> diagram(int member, Quantity quantity);

    /** A mode of vibration's share of the mass; absent for any other shape. */
    default Optional<Participation> participation() {
        return Optional.empty();
    }
}
