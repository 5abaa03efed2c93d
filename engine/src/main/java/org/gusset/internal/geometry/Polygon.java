package org.gusset.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A simple polygon, counter-clockwise. Corner numbers wrap around. */
public final class Polygon implements Figure {

    private final double[] z;
    private final double[] y;

    Polygon(double[] z, double[] y) {
        this.z = z;
        this.y = y;
    }

    /** From z₀, y₀, z₁, y₁, … which the caller knows to be simple and counter-clockwise. */
    public static Polygon trusted(double... coordinates) {
        double[] z = new double[coordinates.length / 2];
        double[] y = new double[z.length];
        Arrays.setAll(z, i -> coordinates[2 * i]);
        Arrays.setAll(y, i -> coordinates[2 * i + 1]);
        return new Polygon(z, y);
    }

    /** From a user's z₀, y₀, z₁, y₁, … in either winding; what is no simple polygon is refused at {@code key}. */
    public static Polygon checked(String key, double... coordinates) {
        return PolygonCheck.simple(key, trusted(coordinates));
    }

    public int corners() {
        return z.length;
    }

    public double z(int corner) {
        return z[Math.floorMod(corner, z.length)];
    }

    public double y(int corner) {
        return y[Math.floorMod(corner, y.length)];
    }

    @Override
    public Bounds bounds() {
        Bounds bounds = new Bounds(z[0], y[0], z[0], y[0]);
        for (int i = 1; i < z.length; i++) {
            bounds = bounds.union(new Bounds(z[i], y[i], z[i], y[i]));
        }
        return bounds;
    }

    /** The sum over the signed triangles that each edge makes with the origin. */
    @Override
    public Moments moments() {
        Moments sum = Moments.ZERO;
        for (int i = 0; i < z.length; i++) {
            double z0 = z[i];
            double y0 = y[i];
            double z1 = z(i + 1);
            double y1 = y(i + 1);
            Moments perArea = new Moments(
                    1,
                    (z0 + z1) / 3,
                    (y0 + y1) / 3,
                    (z0 * z0 + z0 * z1 + z1 * z1) / 6,
                    (y0 * y0 + y0 * y1 + y1 * y1) / 6,
                    (z0 * (2 * y0 + y1) + z1 * (y0 + 2 * y1)) / 12);
            sum = sum.plus((z0 * (y1 - y0) - y0 * (z1 - z0)) / 2, perArea);
        }
        return sum;
    }

    @Override
    public Polygon moved(double dz, double dy) {
        Polygon moved = new Polygon(new double[z.length], new double[y.length]);
        Arrays.setAll(moved.z, i -> z[i] + dz);
        Arrays.setAll(moved.y, i -> y[i] + dy);
        return moved;
    }

    @Override
    public Polygon turned() {
        return new Polygon(y, Arrays.stream(z).map(value -> -value).toArray());
    }

    Polygon reversed() {
        Polygon reversed = new Polygon(new double[z.length], new double[y.length]);
        Arrays.setAll(reversed.z, i -> z(-i));
        Arrays.setAll(reversed.y, i -> y(-i));
        return reversed;
    }

    @Override
    public DoubleStream levels() {
        return Arrays.stream(y);
    }

    @Override
    public List<Side> sides(DoubleUnaryOperator snap) {
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < z.length; i++) {
            Side.Line.between(z[i], snap.applyAsDouble(y[i]), z(i + 1), snap.applyAsDouble(y(i + 1)))
                    .ifPresent(sides::add);
        }
        return sides;
    }
}
