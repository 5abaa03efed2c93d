package org.gusset.io.internal.drawing.canvas;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Which small squares of the paper are taken. */
final class Ink {
    private static final double SQUARE = 2;
    private static final int COLUMNS = 1024;

    /** The squares to the left of the origin, and above it. */
    private static final int BORDER = 256;

    private final BitSet taken = new BitSet();

    void mark(Xy from, Xy to) {
        squares(from, to).forEach(taken::set);
    }

    void mark(Spot spot) {
        rows(spot).forEach(row -> mark(spot.at(-0.5, row), spot.at(0.5, row)));
    }

    int count(Xy from, Xy to) {
        return (int) squares(from, to).filter(taken::get).count();
    }

    int count(Spot spot) {
        return rows(spot)
                .mapToInt(row -> count(spot.at(-0.5, row), spot.at(0.5, row)))
                .sum();
    }

    private static DoubleStream rows(Spot spot) {
        int gaps = (int) Math.ceil(spot.height() / SQUARE);
        return IntStream.rangeClosed(0, gaps).mapToDouble(row -> (double) row / gaps - 0.5);
    }

    private static IntStream squares(Xy from, Xy to) {
        int steps = 1 + (int) Math.min(4 * COLUMNS, from.distance(to) / SQUARE);
        return IntStream.rangeClosed(0, steps).map(step -> square(from.toward(to, (double) step / steps)));
    }

    private static int square(Xy point) {
        int column = (int) Math.max(0, Math.min(COLUMNS - 1, point.x() / SQUARE + BORDER));
        int row = (int) Math.max(0, Math.min(4 * COLUMNS, point.y() / SQUARE + BORDER));
        return row * COLUMNS + column;
    }
}
