package org.gusset.model;

/** A distributed load's force per length: the parabola through its values at the start, middle and end. */
public record Intensity(double start, double middle, double end) {
    public static final Intensity NONE = uniform(0);

    public static Intensity uniform(double value) {
        return new Intensity(value, value, value);
    }

    public static Intensity linear(double start, double end) {
        return new Intensity(start, (start + end) / 2, end);
    }

    /** The value at a fraction of the loaded length. */
    public double at(double fraction) {
        return start + (end - start) * fraction + 2 * (2 * middle - (start + end)) * fraction * (1 - fraction);
    }

    boolean isFinite() {
        return Double.isFinite(start) && Double.isFinite(middle) && Double.isFinite(end);
    }
}
