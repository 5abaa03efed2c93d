package org.gusset.result;

/** Something that varies along a member. */
public enum Quantity {
    /** Tension is positive. */
    AXIAL_FORCE("N"),
    /** The slope of the moment diagram. */
    SHEAR("V"),
    /** Positive with tension on the member's −y side. */
    MOMENT("M"),
    AXIAL_DISPLACEMENT("u"),
    DEFLECTION("v"),
    /** Of the cross-section, which differs from the deflection's slope by the shear strain. */
    ROTATION("theta"),
    DISPLACEMENT_X("ux"),
    DISPLACEMENT_Y("uy"),
    /** Varies over the section too, so it has extremes but no diagram. */
    NORMAL_STRESS("sigma"),
    /** Varies over the section too, so it has extremes but no diagram. */
    SHEAR_STRESS("tau"),
    /** The force per length from a foundation, along the member's +y. Other members do not have it. */
    GROUND_PRESSURE("p");

    private final String symbol;

    Quantity(String symbol) {
        this.symbol = symbol;
    }

    /** The quantity's key in the results. */
    public String symbol() {
        return symbol;
    }
}
