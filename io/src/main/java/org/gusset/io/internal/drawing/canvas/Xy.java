package org.gusset.io.internal.drawing.canvas;

/** A place or a direction on the paper, in pixels, with y downward. */
public record Xy(double x, double y) {
    public static final Xy ZERO = new Xy(0, 0);
    public static final Xy UP = new Xy(0, -1);
    public static final Xy DOWN = new Xy(0, 1);
    public static final Xy LEFT = new Xy(-1, 0);
    public static final Xy RIGHT = new Xy(1, 0);

    /** A vector given with y upward, as a model gives it. */
    public static Xy upright(double x, double y) {
        return new Xy(x, -y);
    }

    public Xy plus(Xy other) {
        return new Xy(x + other.x, y + other.y);
    }

    public Xy plus(double amount, Xy direction) {
        return new Xy(x + amount * direction.x, y + amount * direction.y);
    }

    public Xy minus(Xy other) {
        return new Xy(x - other.x, y - other.y);
    }

    public Xy times(double factor) {
        return new Xy(x * factor, y * factor);
    }

    public Xy reversed() {
        return times(-1);
    }

    public Xy toward(Xy other, double fraction) {
        return plus(fraction, other.minus(this));
    }

    public double dot(Xy other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        // Math.hypot is many times slower, and is needed only where the squares overflow or vanish.
        double squared = x * x + y * y;
        return squared > 1e-300 && squared < 1e300 ? Math.sqrt(squared) : Math.hypot(x, y);
    }

    public double distance(Xy other) {
        return minus(other).length();
    }

    /** The same direction with length 1; to the right if there is none. */
    public Xy unit() {
        double length = length();
        return length == 0 ? RIGHT : new Xy(x / length, y / length);
    }

    /** A quarter turn counter-clockwise, as seen. */
    public Xy across() {
        return new Xy(y, -x);
    }

    /** Turned counter-clockwise, as seen. */
    public Xy turned(double radians) {
        return times(Math.cos(radians)).plus(Math.sin(radians), across());
    }
}
