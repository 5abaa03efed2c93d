package org.gusset.internal.influence;

import java.util.Arrays;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Polynomial;

/**
 * Axles at fixed offsets along the path from the first of them. Between the positions at which one crosses a break of
 * an influence line, their effect is one polynomial in the position, whose maxima are at its ends and turning points.
 */
final class AxleGroup {
    /** Takes the stances of the first axle at which the effect may be greatest. */
    interface Peaks {
        /** Those at or below this are not wanted. */
        double threshold();

        void offer(Stance first, double effect);
    }

    private final double[] weights;
    private final double[] offsets;
    private final double weight;

    AxleGroup(double[] weights, double[] offsets) {
        this.weights = weights;
        this.offsets = offsets;
        weight = Arrays.stream(weights).sum();
    }

    int size() {
        return weights.length;
    }

    double offset(int axle) {
        return offsets[axle];
    }

    double weight() {
        return weight;
    }

    double effect(Ordinates line, Stance first) {
        double sum = 0;
        for (int axle = 0; axle < weights.length; axle++) {
            sum += weights[axle] * line.at(first.plus(offsets[axle]));
        }
        return sum;
    }

    /** An effect that is reached, and so a floor for the search: that with the heaviest axle on the line's peak. */
    double guess(Ordinates line) {
        int heaviest = 0;
        for (int axle = 1; axle < weights.length; axle++) {
            heaviest = weights[axle] > weights[heaviest] ? axle : heaviest;
        }
        double position = line.peakAt() - offsets[heaviest];
        return Math.max(effect(line, new Stance(position, -1, 0)), effect(line, new Stance(position, 1, 0)));
    }

    void search(Ordinates line, Peaks peaks) {
        if (line.isIrregular()) {
            stand(line, peaks);
        }
        roll(line, peaks);
    }

    /** Offers each axle exactly at the section and at the start of the path, where the limits of rolling may miss. */
    private void stand(Ordinates line, Peaks peaks) {
        Ordinates.Cut cut = line.cut();
        for (double offset : offsets) {
            offer(line, new Stance(0.0 - offset, 0, 0), peaks);
            if (!Double.isNaN(cut.at())) {
                offer(line, new Stance(cut.at() - offset, 0, -1), peaks);
                offer(line, new Stance(cut.at() - offset, 0, 1), peaks);
                offer(line, new Stance(cut.at() - offset, cut.drift(), -cut.drift()), peaks);
            }
        }
    }

    private void offer(Ordinates line, Stance first, Peaks peaks) {
        peaks.offer(first, effect(line, first));
    }

    private void roll(Ordinates ordinates, Peaks peaks) {
        Piecewise line = ordinates.line();
        // To pass the threshold, some axle must stand where the line is higher than the threshold over the whole
        // weight.
        int first = 0;
        int last = line.pieceCount() - 1;
        double threshold = peaks.threshold();
        while (threshold >= 0 && first <= last && weight * ordinates.highestIn(first) <= threshold) {
            first++;
        }
        while (threshold >= 0 && first < last && weight * ordinates.highestIn(last) <= threshold) {
            last--;
        }
        if (first > last) {
            return;
        }
        double reach = offsets[offsets.length - 1];
        double from = line.breakAt(first) - Math.max(0, reach);
        double end = line.breakAt(last + 1) - Math.min(0, reach);
        // The next break that each axle will cross, so that it stands on the piece before that.
        int[] next = new int[weights.length];
        while (from < end - ordinates.tolerance()) {
            double bound = 0;
            for (int axle = 0; axle < weights.length; axle++) {
                while (next[axle] <= line.pieceCount()
                        && line.breakAt(next[axle]) - offsets[axle] <= from + ordinates.tolerance()) {
                    next[axle]++;
                }
                bound += isOn(line, next[axle]) ? weights[axle] * ordinates.highestIn(next[axle] - 1) : 0;
            }
            double to = nextCrossing(line, next);
            if (bound > peaks.threshold()) {
                offerBetween(line, next, from, to, peaks);
            }
            from = to;
        }
    }

    private static boolean isOn(Piecewise line, int nextBreak) {
        return nextBreak > 0 && nextBreak <= line.pieceCount();
    }

    private double nextCrossing(Piecewise line, int[] next) {
        double first = Double.POSITIVE_INFINITY;
        for (int axle = 0; axle < weights.length; axle++) {
            if (next[axle] <= line.pieceCount()) {
                first = Math.min(first, line.breakAt(next[axle]) - offsets[axle]);
            }
        }
        return first;
    }

    private void offerBetween(Piecewise line, int[] next, double from, double to, Peaks peaks) {
        int degree = 0;
        for (int upcoming : next) {
            degree = isOn(line, upcoming)
                    ? Math.max(degree, line.piece(upcoming - 1).degree())
                    : degree;
        }
        double[] sum = new double[degree + 1];
        double[] under = new double[degree + 1];
        for (int axle = 0; axle < weights.length; axle++) {
            if (isOn(line, next[axle])) {
                int piece = next[axle] - 1;
                shift(line.piece(piece), from + offsets[axle] - line.breakAt(piece), under);
                for (int power = 0; power <= degree; power++) {
                    sum[power] += weights[axle] * under[power];
                }
            }
        }
        Polynomial effect = Polynomial.of(sum);
        peaks.offer(new Stance(from, 1, 0), effect.at(0));
        for (double turn : effect.derivative().roots(0, to - from)) {
            peaks.offer(new Stance(from + turn, 0, 0), effect.at(turn));
        }
        peaks.offer(new Stance(to, -1, 0), effect.at(to - from));
    }

    /** The coefficients of p(x + by), by Horner's scheme. A long train needs too many to make a polynomial of each. */
    private static void shift(Polynomial polynomial, double by, double[] into) {
        for (int power = 0; power < into.length; power++) {
            into[power] = polynomial.coefficient(power);
        }
        for (int done = 0; done < into.length - 1; done++) {
            for (int power = into.length - 2; power >= done; power--) {
                into[power] += by * into[power + 1];
            }
        }
    }
}
