package org.gusset.internal.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A solid plane figure. */
public sealed interface Figure permits Polygon, RoundedPolygon, Disc {

    Bounds bounds();

    /** About the origin. */
    Moments moments();

    Figure moved(double dz, double dy);

    /** Turned a quarter turn clockwise about the origin, so that what was the left becomes the top. */
    Figure turned();

    /** The heights between which the figure's width is smooth and monotonic. */
    DoubleStream levels();

    /** The boundary without its horizontal stretches, each height first rounded by {@code snap}. */
    List<Side> sides(DoubleUnaryOperator snap);
}
