package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;

/**
 * The greatest value of a function in one sense, at the first place that reaches it.
 *
 * @param from the start of the stretch in which the derivative vanishes; x itself where the peak is at a break
 * @param to the end of that stretch
 */
public record Peak(double x, double value, double from, double to) {
    /** Values within this part of the function's size are equal, as in a symmetric beam, or are zero. */
    private static final double TIE = 1e-10;

    /** The peaks above and below zero, where there are any, with the larger first. */
    public static List<Peak> of(Piecewise function) {
        List<Peak> candidates = candidates(function);
        double tie = TIE * candidates.stream().mapToDouble(Peak::size).max().orElse(0);
        List<Peak> peaks = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            double most = candidates.stream()
                    .mapToDouble(peak -> sign * peak.value)
                    .max()
                    .orElse(0);
            candidates.stream()
                    .filter(peak -> most > tie && sign * peak.value >= most - tie)
                    .findFirst()
                    .ifPresent(peaks::add);
        }
        if (peaks.size() == 2 && peaks.get(1).size() > peaks.get(0).size() - tie) {
            Collections.reverse(peaks);
        }
        return peaks;
    }

    private static List<Peak> candidates(Piecewise function) {
        List<Peak> candidates = new ArrayList<>();
        for (int i = 0; i < function.pieceCount(); i++) {
            double from = function.breakAt(i);
            double to = function.breakAt(i + 1);
            double margin = Places.SAME_PLACE * function.length();
            candidates.add(new Peak(from, function.startOf(i), from, from));
            for (double root : function.piece(i).derivative().roots(0, to - from)) {
                if (root > margin && root < to - from - margin) {
                    candidates.add(new Peak(from + root, function.piece(i).at(root), from, to));
                }
            }
            candidates.add(new Peak(to, function.endOf(i), to, to));
        }
        return candidates;
    }

    public double size() {
        return Math.abs(value);
    }

    public boolean isAtBreak() {
        return from == to;
    }
}
