package org.gusset.result;

import java.util.Optional;

/** One least or greatest value of an envelope, and what causes it. */
public interface Extreme {
    double value();

    /** The case or combination in which it arises. */
    String loading();

    /** The distance along the member; zero for a result at a node. */
    double at();

    /** N, V and M at that place under the same loads; absent at a node. Under an axle, V is that just to its right. */
    Optional<SectionForces> forces();

    /** Where the patterned and moving loads are. */
    Arrangement arrangement();
}
