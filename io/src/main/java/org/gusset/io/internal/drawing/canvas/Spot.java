package org.gusset.io.internal.drawing.canvas;

import java.util.List;

/**
 * A rectangle that a label might fill.
 *
 * @param along the unit direction of the writing
 * @param reluctance how much worse this is than the label's first choice, in squares of ink covered
 * @param led whether it is so far from the label's anchor as to need a line to it
 */
record Spot(Xy centre, Xy along, double width, double height, double reluctance, boolean led) {

    /** The place at the given fractions of the width and height from the centre. */
    Xy at(double ofWidth, double ofHeight) {
        return centre.plus(ofWidth * width, along).plus(ofHeight * height, along.across());
    }

    List<Xy> corners() {
        return List.of(at(-0.5, -0.5), at(0.5, -0.5), at(0.5, 0.5), at(-0.5, 0.5));
    }

    Xy nearest(Xy point) {
        Xy offset = point.minus(centre);
        return at(
                Math.max(-0.5, Math.min(0.5, offset.dot(along) / width)),
                Math.max(-0.5, Math.min(0.5, offset.dot(along.across()) / height)));
    }

    Spot worseBy(double more) {
        return new Spot(centre, along, width, height, reluctance + more, led);
    }
}
