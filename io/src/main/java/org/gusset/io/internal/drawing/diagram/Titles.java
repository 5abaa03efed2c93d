package org.gusset.io.internal.drawing.diagram;

import java.util.Locale;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.result.Quantity;

/** What the diagrams are called. */
final class Titles {

    private Titles() {}

    static String name(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE -> "Axial force";
            case SHEAR -> "Shear force";
            case MOMENT -> "Bending moment";
            case AXIAL_DISPLACEMENT -> "Axial displacement";
            case GROUND_PRESSURE -> "Ground pressure";
            default -> "Deflection";
        };
    }

    static String fileName(Quantity quantity) {
        return name(quantity).toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** Such as "Bending moment M (kN·m)". */
    static String of(Quantity quantity, Numbers numbers) {
        return name(quantity) + " " + quantity.symbol() + Numbers.bracketed(numbers.unit(quantity));
    }
}
