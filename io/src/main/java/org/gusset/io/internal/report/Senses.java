package org.gusset.io.internal.report;

import org.gusset.model.Model;
import org.gusset.result.Quantity;

/** The words that go beside signs. */
final class Senses {

    private Senses() {}

    static String axial(double force) {
        return force == 0 ? "" : force > 0 ? "tension" : "compression";
    }

    /** Sagging is physical, so it is a negative M on a member drawn from right to left. A steep member has sides. */
    static String bending(Model model, int member, double moment) {
        if (moment == 0) {
            return "";
        }
        double run = model.x(model.endNode(member)) - model.x(model.startNode(member));
        double rise = model.y(model.endNode(member)) - model.y(model.startNode(member));
        if (2 * Math.abs(run) >= Math.abs(rise)) {
            return (moment > 0) == (run > 0) ? "sagging" : "hogging";
        }
        return (moment > 0) == (rise > 0) ? "tension on the right" : "tension on the left";
    }

    /** Of any quantity of a member; empty for one whose sign has no usual name. */
    static String of(Model model, int member, Quantity quantity, double value) {
        return switch (quantity) {
            case AXIAL_FORCE, NORMAL_STRESS -> axial(value);
            case MOMENT -> bending(model, member, value);
            default -> "";
        };
    }

    static String name(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE -> "Axial force N";
            case SHEAR -> "Shear force V";
            case MOMENT -> "Moment M";
            case NORMAL_STRESS -> "Normal stress";
            case SHEAR_STRESS -> "Shear stress";
            case DEFLECTION -> "Deflection v";
            default -> quantity.symbol();
        };
    }
}
