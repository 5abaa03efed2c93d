package org.gusset.io.internal.drawing.canvas;

import java.util.BitSet;

/** Which small squares of the paper are taken. */
final class Ink {
    private static final double SQUARE = 2;
    private static final int COLUMNS = 1024;
    private static final int ROWS = 4096;

    /** The squares to the left of the origin, and above it. */
    private static final int BORDER = 256;

    private final BitSet taken = new BitSet();

    void mark(Xy from, Xy to) {
        visit(from, to, true);
    }

    void mark(Spot spot) {
        visit(spot, true, Integer.MAX_VALUE);
    }

    int count(Xy from, Xy to) {
        return visit(from, to, false);
    }

    int count(Spot spot) {
        return visit(spot, false, Integer.MAX_VALUE);
    }

    boolean touches(Spot spot) {
        return visit(spot, false, 1) > 0;
    }

    /** Stops once it has found enough. */
    private int visit(Spot spot, boolean take, int enough) {
        int gaps = (int) Math.ceil(spot.height() / SQUARE);
        int found = 0;
        for (int row = 0; row <= gaps && found < enough; row++) {
            double ofHeight = (double) row / gaps - 0.5;
            found += visit(spot.at(-0.5, ofHeight), spot.at(0.5, ofHeight), take);
        }
        return found;
    }

    /** Counts the squares along a line that are already taken, and takes the rest if asked. */
    private int visit(Xy from, Xy to, boolean take) {
        int steps = 1 + (int) Math.min(ROWS, from.distance(to) / SQUARE);
        double stepX = (to.x() - from.x()) / steps;
        double stepY = (to.y() - from.y()) / steps;
        int found = 0;
        for (int step = 0; step <= steps; step++) {
            int square = index(from.y() + step * stepY, ROWS) * COLUMNS + index(from.x() + step * stepX, COLUMNS);
            if (taken.get(square)) {
                found++;
            } else if (take) {
                taken.set(square);
            }
        }
        return found;
    }

    private static int index(double pixels, int count) {
        return Math.max(0, Math.min(count - 1, (int) (pixels / SQUARE + BORDER)));
    }
}
