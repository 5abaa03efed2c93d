package org.gusset.internal.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A true circle, by its centre and radius. */
public record Disc(double z, double y, double radius) implements Figure {

    @Override
    public Bounds bounds() {
        return new Bounds(z - radius, y - radius, z + radius, y + radius);
    }

    @Override
    public Moments moments() {
        double area = Math.PI * radius * radius;
        double own = area * radius * radius / 4;
        return new Moments(area, area * z, area * y, own + area * z * z, own + area * y * y, area * z * y);
    }

    @Override
    public Disc moved(double dz, double dy) {
        return new Disc(z + dz, y + dy, radius);
    }

    @Override
    public Disc turned() {
        return new Disc(y, -z, radius);
    }

    @Override
    public DoubleStream levels() {
        return DoubleStream.of(y - radius, y, y + radius);
    }

    @Override
    public List<Side> sides(DoubleUnaryOperator snap) {
        double bottom = snap.applyAsDouble(y - radius);
        double top = snap.applyAsDouble(y + radius);
        return List.of(
                new Side.Arc(bottom, top, bottom, top, z, -1, -1), new Side.Arc(bottom, top, bottom, top, z, 1, 1));
    }
}
