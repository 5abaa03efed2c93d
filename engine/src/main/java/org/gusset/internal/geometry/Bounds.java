package org.gusset.internal.geometry;

/** A bounding box. */
public record Bounds(double left, double bottom, double right, double top) {

    /** Far above the rounding in a user's formulas, and far below any real thickness. */
    private static final double RELATIVE_RESOLUTION = 1e-9;

    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public boolean overlaps(Bounds other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    public double size() {
        return Math.max(right - left, top - bottom);
    }

    /** The distance within which two places in the box are one. Far from the origin, coordinates are coarser. */
    public double resolution() {
        double reach = Math.max(Math.max(-left, right), Math.max(-bottom, top));
        return RELATIVE_RESOLUTION * size() + 4 * Math.ulp(reach);
    }
}
