package org.gusset.calculation;

/**
 * One of the forces on a unit length of a {@link GravityWall}.
 *
 * @param size to the right if it is horizontal, and otherwise downward
 * @param arm the height of a horizontal force above the base, or the distance of a vertical one from the heel
 */
public record WallForce(Source source, boolean isHorizontal, double size, double arm) {

    /** More may be added. */
    public enum Source {
        WALL,
        LIQUID,
        SOIL,
        SURCHARGE,
        WIND
    }
}
