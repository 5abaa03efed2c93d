package org.gusset.internal.section;

import java.util.List;
import org.gusset.internal.geometry.Bounds;
import org.gusset.internal.geometry.Figure;
import org.gusset.internal.geometry.Overlap;
import org.jspecify.annotations.Nullable;

/** A figure, less the opening of a tube or box. */
public record Region(Figure boundary, @Nullable Figure opening) {

    public Bounds bounds() {
        return boundary.bounds();
    }

    public Region moved(double dz, double dy) {
        return new Region(boundary.moved(dz, dy), opening == null ? null : opening.moved(dz, dy));
    }

    public Region turned() {
        return new Region(boundary.turned(), opening == null ? null : opening.turned());
    }

    public double area() {
        return boundary.moments().area()
                - (opening == null ? 0 : opening.moments().area());
    }

    public double overlap(Region other) {
        return other.overlap(boundary) - (opening == null ? 0 : other.overlap(opening));
    }

    private double overlap(Figure figure) {
        return Overlap.area(boundary, figure) - (opening == null ? 0 : Overlap.area(opening, figure));
    }

    /** This region added to a material (sign 1) or taken from it (sign −1). */
    public List<Piece> pieces(int material, int sign) {
        Piece whole = new Piece(boundary, material, sign);
        return opening == null ? List.of(whole) : List.of(whole, new Piece(opening, material, -sign));
    }
}
