package org.gusset.internal.contact;

import java.util.BitSet;

/**
 * Pairs of one-way parts of which every motion tightens one just as it slackens the other, like two guys in line. One of
 * the two always acts, so together they are at least a two-way part as stiff as the softer.
 */
public final class OpposedPairs {

    /** The relative difference within which two parts are opposed, or equally stiff. */
    private static final double SAME = 1e-9;

    private final BitSet softer = new BitSet();
    private final BitSet redundant = new BitSet();
    private final BitSet evenlyMatched = new BitSet();

    /**
     * The forces from unit overlaps are k − k·F·k, where F is the structure's flexibility at the parts. Two are opposed if
     * F correlates them perfectly, and negatively. Each k must be finite.
     */
    public OpposedPairs(ActiveSet set, int[] parts, double[][] forces) {
        BitSet paired = new BitSet();
        for (int i = 0; i < parts.length; i++) {
            for (int j = i + 1; j < parts.length && !paired.get(i); j++) {
                double first = set.stiffness(parts[i]) - forces[i][i];
                double second = set.stiffness(parts[j]) - forces[j][j];
                if (!paired.get(j) && forces[i][j] > 0 && forces[i][j] * forces[i][j] >= (1 - SAME) * first * second) {
                    paired.set(i);
                    paired.set(j);
                    add(parts[i], parts[j], first / set.stiffness(parts[i]) / (second / set.stiffness(parts[j])));
                }
            }
        }
    }

    /** @param ratio of the first one's stiffness against their common motion to the second's */
    private void add(int first, int second, double ratio) {
        boolean even = Math.abs(ratio - 1) <= SAME;
        softer.set(even || ratio < 1 ? first : second);
        if (even) {
            redundant.set(second);
            evenlyMatched.set(first);
            evenlyMatched.set(second);
        }
    }

    /** The softer part of each pair. */
    public BitSet softer() {
        return softer;
    }

    /** Both parts of each pair that is equally stiff, and so is exactly one two-way part. */
    public BitSet evenlyMatched() {
        return evenlyMatched;
    }

    /** One part of each of those pairs. */
    public BitSet redundant() {
        return redundant;
    }
}
