package org.gusset.internal.hand.beam;

import org.gusset.internal.polynomial.Piecewise;

/**
 * One part of a beam's M/EI diagram. Like all its values, the ordinates are multiplied by the beam's least EI.
 *
 * @param number from 1, along the beam
 * @param degree of the curve that bounds a spandrel: 0 for a rectangle, 1 for a triangle
 * @param height the ordinate at a spandrel's tall end, or in the middle of a segment; 0 for any other curve
 * @param centroid its x
 * @param ordinate its height, by the distance from the start of its panel
 * @param base what it stands on in the diagram, by the same distance
 */
public record AreaPart(
        int number,
        Outline outline,
        int degree,
        boolean isThermal,
        double from,
        double to,
        double height,
        double area,
        double centroid,
        Piecewise ordinate,
        Piecewise base) {
    public enum Outline {
        /** h·(s/b)ⁿ from either end, of area b·h/(n + 1), with its centroid b/(n + 2) from the tall end. */
        SPANDREL,
        /** The parabola over a chord, of area 2·b·h/3. */
        SEGMENT,
        /** Any other, which is integrated. */
        CURVE
    }
}
