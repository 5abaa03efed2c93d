package org.gusset.io.internal.report;

import org.gusset.model.Model;
import org.gusset.result.Quantity;

/** The words that go beside signs. */
public final class Senses {

    /** What a sign means physically. Those of M and v depend on the way a member is drawn; a steep one has sides. */
    enum Sense {
        POSITIVE(""),
        NEGATIVE(""),
        TENSION("tension"),
        COMPRESSION("compression"),
        SAGGING("sagging"),
        HOGGING("hogging"),
        TENSION_ON_THE_RIGHT("tension on the right"),
        TENSION_ON_THE_LEFT("tension on the left"),
        DOWN("down"),
        UP("up"),
        RIGHT("right"),
        LEFT("left");

        private final String words;

        Sense(String words) {
            this.words = words;
        }
    }

    private Senses() {}

    /** Empty for zero, and for a quantity whose sign has no usual name. */
    public static String of(Model model, int member, Quantity quantity, double value) {
        return value == 0 ? "" : sense(model, member, quantity, value).words;
    }

    static Sense sense(Model model, int member, Quantity quantity, double value) {
        double run = model.x(model.endNode(member)) - model.x(model.startNode(member));
        double rise = model.y(model.endNode(member)) - model.y(model.startNode(member));
        boolean steep = 2 * Math.abs(run) < Math.abs(rise);
        // The sign that M or v would have if the member were drawn to the right, or upward.
        boolean positive = (value > 0) == ((steep ? rise : run) > 0);
        return switch (quantity) {
            case AXIAL_FORCE, NORMAL_STRESS -> value > 0 ? Sense.TENSION : Sense.COMPRESSION;
            case MOMENT ->
                steep
                        ? (positive ? Sense.TENSION_ON_THE_RIGHT : Sense.TENSION_ON_THE_LEFT)
                        : (positive ? Sense.SAGGING : Sense.HOGGING);
            case DEFLECTION, GROUND_PRESSURE ->
                steep ? (positive ? Sense.LEFT : Sense.RIGHT) : (positive ? Sense.UP : Sense.DOWN);
            default -> value > 0 ? Sense.POSITIVE : Sense.NEGATIVE;
        };
    }

    public static String name(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE -> "Axial force N";
            case SHEAR -> "Shear force V";
            case MOMENT -> "Moment M";
            case NORMAL_STRESS -> "Normal stress";
            case SHEAR_STRESS -> "Shear stress";
            case DEFLECTION -> "Deflection v";
            case GROUND_PRESSURE -> "Ground pressure p";
            default -> quantity.symbol();
        };
    }
}
