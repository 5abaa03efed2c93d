package org.gusset.internal.polynomial;

import java.util.Arrays;

/**
 * Sums polynomials that each hold over part of a length, in n·log n time however they overlap.
 *
 * <p>The pieces are halved again and again into a tree, and a patch is added to the few largest cells that it covers.
 * A running sum, which takes each patch off again at its end, would leave a large patch's rounding where it does not act.
 */
public final class PatchSum {
    private final double[] breaks;

    /** What covers each cell, in the distance from the cell's start. Cell c has the halves 2c and 2c + 1. */
    private final Polynomial[] cells;

    /** The breaks ascend from 0, and include both ends of every patch. */
    public PatchSum(double[] breaks) {
        this.breaks = breaks;
        cells = new Polynomial[2 * Integer.highestOneBit(2 * (breaks.length - 1) - 1)];
        Arrays.fill(cells, Polynomial.ZERO);
    }

    /** Adds a polynomial in the distance from {@code from}. */
    public void add(double from, double to, Polynomial patch) {
        add(new Patch(Places.nearest(breaks, from), Places.nearest(breaks, to), from, patch), 1, 0, breaks.length - 1);
    }

    /** It covers the pieces from {@code first} up to {@code end}. */
    private record Patch(int first, int end, double origin, Polynomial value) {}

    private void add(Patch patch, int cell, int first, int end) {
        if (patch.first <= first && end <= patch.end) {
            cells[cell] = cells[cell].plus(patch.value.shifted(breaks[first] - patch.origin));
        } else if (patch.first < end && first < patch.end) {
            int middle = (first + end) >>> 1;
            add(patch, 2 * cell, first, middle);
            add(patch, 2 * cell + 1, middle, end);
        }
    }

    public Piecewise total() {
        Polynomial[] pieces = new Polynomial[breaks.length - 1];
        handDown(cells[1], 1, 0, pieces.length, pieces);
        return new Piecewise(breaks, pieces);
    }

    /** Gives each piece of a cell the sum of all that covers the cell, and of what covers its own smaller cells. */
    private void handDown(Polynomial sum, int cell, int first, int end, Polynomial[] pieces) {
        if (end - first == 1) {
            pieces[first] = sum;
            return;
        }
        int middle = (first + end) >>> 1;
        handDown(sum.plus(cells[2 * cell]), 2 * cell, first, middle, pieces);
        handDown(
                sum.shifted(breaks[middle] - breaks[first]).plus(cells[2 * cell + 1]),
                2 * cell + 1,
                middle,
                end,
                pieces);
    }
}
