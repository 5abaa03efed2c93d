package org.gusset.internal.numeric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Whether a symmetric M has zᵀ·M·z < 0 for some z ≥ 0. On a least set of entries that allows it, M is definite without any
 * one of them, and the z that is stationary in the others is positive (Cottle, Habetler and Lemke). So the search extends
 * definite sets by Cholesky steps. The problem is NP-hard, and one instance has a budget for all its matrices.
 */
public final class Copositivity {

    /** The budget is spent. */
    public static final class TooHard extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** Multiplications: about a second's worth. */
    private static final double BUDGET = 5e8;

    /** One Cholesky step: the entry that is eliminated, as a combination of those that were left. */
    private record Step(int entry, int[] others, double[] weights) {}

    private final Deque<Step> steps = new ArrayDeque<>();
    private double spent;

    /** The entries of such a z that are not zero; empty if there is none. */
    public BitSet negativeOn(double[][] matrix) throws TooHard {
        BitSet seen = new BitSet();
        for (int first = 0; first < matrix.length; first = seen.nextClearBit(first)) {
            int[] group = linkedTo(first, matrix, seen);
            double[][] block = new double[group.length][];
            Arrays.setAll(
                    block,
                    i -> Arrays.stream(group)
                            .mapToDouble(j -> matrix[group[i]][j])
                            .toArray());
            steps.clear();
            BitSet found = extend(group, block);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return new BitSet();
    }

    /** Positive terms only add, so groups of entries that no negative term links can be tried apart. */
    private static int[] linkedTo(int first, double[][] matrix, BitSet seen) {
        List<Integer> group = new ArrayList<>(List.of(first));
        seen.set(first);
        for (int next = 0; next < group.size(); next++) {
            for (int other = 0; other < matrix.length; other++) {
                if (!seen.get(other) && matrix[group.get(next)][other] < 0) {
                    seen.set(other);
                    group.add(other);
                }
            }
        }
        return group.stream().mapToInt(Integer::intValue).toArray();
    }

    /** @param schur M on the entries that may still join, with those of the steps so far eliminated */
    private BitSet extend(int[] entries, double[][] schur) throws TooHard {
        Interrupts.check();
        for (int i = 0; i < entries.length; i++) {
            BitSet found = schur[i][i] < 0 ? positiveWith(entries[i]) : new BitSet();
            if (!found.isEmpty()) {
                return found;
            }
        }
        int[] usable =
                IntStream.range(0, entries.length).filter(i -> schur[i][i] > 0).toArray();
        for (int i = firstOfDefiniteTail(schur, usable) - 1; i >= 0; i--) {
            double[] row = schur[usable[i]];
            double pivot = row[usable[i]];
            int[] rest = Arrays.copyOfRange(usable, i + 1, usable.length);
            double[] weights =
                    Arrays.stream(rest).mapToDouble(j -> -row[j] / pivot).toArray();
            if (Arrays.stream(weights).anyMatch(weight -> weight > 0)) {
                double[][] reduced = new double[rest.length][rest.length];
                for (int a = 0; a < rest.length; a++) {
                    for (int b = 0; b < rest.length; b++) {
                        reduced[a][b] = schur[rest[a]][rest[b]] + weights[a] * row[rest[b]];
                    }
                }
                int[] others = Arrays.stream(rest).map(j -> entries[j]).toArray();
                steps.push(new Step(entries[usable[i]], others, weights));
                BitSet found = extend(others, reduced);
                steps.pop();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return new BitSet();
    }

    /** The entries from this place on are definite together, so a negative set must start before it. */
    private int firstOfDefiniteTail(double[][] schur, int[] usable) throws TooHard {
        int size = usable.length;
        double[][] factor = new double[size][size];
        int first = size;
        for (int i = size - 1; i >= 0 && first == i + 1; i--) {
            for (int j = size - 1; j >= i; j--) {
                double sum = schur[usable[i]][usable[j]];
                for (int k = j + 1; k < size; k++) {
                    sum -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = j > i ? sum / factor[j][j] : Math.sqrt(sum);
            }
            first = factor[i][i] > 0 ? i : first;
        }
        spent += 500 + 4.0 * size * size + Math.pow(size - first, 3) / 6;
        if (spent > BUDGET) {
            throw new TooHard();
        }
        return first;
    }

    /** The steps' entries and one more, if the stationary z with 1 in that entry is positive; otherwise empty. */
    private BitSet positiveWith(int last) {
        Map<Integer, Double> z = new HashMap<>(Map.of(last, 1.0));
        for (Step step : steps) {
            double value = 0;
            for (int i = 0; i < step.others().length; i++) {
                value += step.weights()[i] * z.getOrDefault(step.others()[i], 0.0);
            }
            if (value <= 0) {
                return new BitSet();
            }
            z.put(step.entry(), value);
        }
        return BitSets.of(z.keySet().stream().mapToInt(Integer::intValue));
    }
}
