package org.gusset.io.internal.results;

import org.gusset.io.internal.formula.Dimension;
import org.gusset.result.Quantity;

/** What a number in the results measures. It fixes the dimension, and which other numbers it can be compared with. */
public enum Kind {
    COUNT(Dimension.NONE),
    RATIO(Dimension.NONE),
    UTILISATION(Dimension.NONE),
    STRAIN(Dimension.NONE),
    /** A size, or a place along a member. */
    LENGTH(Dimension.LENGTH),
    AREA(Dimension.AREA),
    VOLUME(Dimension.VOLUME),
    SECOND_MOMENT(Dimension.SECOND_MOMENT),
    /** In degrees. */
    DIRECTION(Dimension.DIRECTION),
    DISPLACEMENT(Dimension.LENGTH),
    ROTATION(Dimension.ROTATION),
    CURVATURE(Dimension.CURVATURE),
    /** Of a mode, whose largest displacement is 1. */
    MODAL_DISPLACEMENT(Dimension.NONE),
    MODAL_ROTATION(Dimension.CURVATURE),
    FORCE(Dimension.FORCE),
    FORCE_PER_LENGTH(Dimension.FORCE_PER_LENGTH),
    MOMENT(Dimension.MOMENT),
    STRESS(Dimension.STRESS),
    /** Of soil, water or wind, or on the ground. */
    PRESSURE(Dimension.STRESS),
    MODULUS(Dimension.STRESS),
    ENERGY(Dimension.MOMENT),
    ENERGY_DENSITY(Dimension.STRESS),
    /** This and the next four are an influence line's ordinates and areas, which are results per unit of weight. */
    PER_FORCE(Dimension.of(-1, 0)),
    LENGTH_PER_FORCE(Dimension.of(-1, 1)),
    AREA_PER_FORCE(Dimension.of(-1, 2)),
    PER_LENGTH(Dimension.of(0, -1)),
    PER_AREA(Dimension.of(0, -2)),
    POWER(Dimension.POWER),
    FREQUENCY(Dimension.FREQUENCY),
    TIME(Dimension.TIME);

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers, which lacks only the checker's annotation
    private final Dimension dimension;

    Kind(Dimension dimension) {
        this.dimension = dimension;
    }

    public Dimension dimension() {
        return dimension;
    }

    public static Kind of(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE, SHEAR -> FORCE;
            case MOMENT -> MOMENT;
            case GROUND_PRESSURE -> FORCE_PER_LENGTH;
            case ROTATION -> ROTATION;
            case NORMAL_STRESS, SHEAR_STRESS -> STRESS;
            case AXIAL_DISPLACEMENT, DEFLECTION, DISPLACEMENT_X, DISPLACEMENT_Y -> DISPLACEMENT;
        };
    }
}
