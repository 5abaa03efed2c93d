package org.gusset.io.internal.drawing.canvas;

/** An upright rectangle of paper. */
public record Box(double left, double top, double right, double bottom) {
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public Box including(Xy point) {
        return new Box(
                Math.min(left, point.x()),
                Math.min(top, point.y()),
                Math.max(right, point.x()),
                Math.max(bottom, point.y()));
    }

    /** With a margin all round, out to whole pixels. */
    public Box padded(double margin) {
        return new Box(
                Math.floor(left - margin),
                Math.floor(top - margin),
                Math.ceil(right + margin),
                Math.ceil(bottom + margin));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Xy centre() {
        return new Xy((left + right) / 2, (top + bottom) / 2);
    }
}
