package org.gusset.internal.diagram;

import java.util.List;
import org.gusset.result.Quantity;

/** The kinds of quantity along a member. */
public final class Quantities {
    /** N, V and M, which a determinate model has even if it gives no stiffness. */
    public static final List<Quantity> FORCES = List.of(Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT);

    private Quantities() {}
}
