package org.gusset.internal.eigen;

import java.util.Arrays;
import java.util.List;
import org.gusset.internal.eigen.BlockLanczos.Found;

/**
 * The lowest eigenvalues of one pencil. Where convergence is slow, as among clustered modes or beside slender members
 * in tension, it shifts toward them, always staying below the lowest so that K − σ·W is positive.
 */
public final class ModeSearch {
    /** The residual at which an eigenvalue is good enough to shift by. */
    private static final double ROUGH = 0.003;
    /** The residual at which a value that is wanted only as an upper bound is a close enough one. */
    private static final double BOUNDING = 0.1;
    /** How far a shift goes toward a rough eigenvalue. */
    private static final double SAFE_STEP = 0.85;
    /** A shift nearer than this to an eigenvalue gains nothing that is promised, and loses digits. */
    private static final double NEAREST_SHIFT = 1e-6;
    /** If tension raises the buckling factor of the compression alone by more than this multiple, nothing buckles. */
    public static final double MOST_RELIEF = 1e7;

    private static final int STEPS_PER_ROUND = 10;
    private static final int MOST_ROUNDS = 50;
    /** Rounds at one shift in which no further mode shows itself, after which there is taken to be none. */
    private static final int BARREN_ROUNDS = 8;

    private final int possible;
    private final double ceiling;
    private final boolean isClear;
    private Pencil pencil;
    private List<Found> found = List.of();

    /** Searches until each mode's residual is within the tolerance, or the rest lie above the ceiling. */
    ModeSearch(Pencil unshifted, int wanted, double tolerance, double ceiling) {
        this.ceiling = ceiling;
        pencil = unshifted;
        possible = (int) Math.min(
                wanted,
                Arrays.stream(pencil.weights()).filter(weight -> weight > 0).count());
        if (possible > 0) {
            // A rough band search skips copies of a repeated mode. That is harmless while its values only serve as
            // bounds, but not where it reaches the ceiling, and the modes below that are counted.
            BandLanczos.search(pencil, pencil.weights(), possible, tolerance > ROUGH ? BOUNDING : tolerance)
                    .filter(modes -> modes.get(modes.size() - 1).value() < ceiling)
                    .ifPresent(modes -> found = modes);
        }
        isClear = !found.isEmpty();
        if (possible > 0 && !isClear) {
            search(tolerance);
        }
    }

    /** A value safely below the lowest eigenvalue, found at little cost: leaving out tension can only lower it. */
    public static double lowerBound(Pencil pencil) {
        double[] positive = Arrays.stream(pencil.weights())
                .map(weight -> Math.max(0, weight))
                .toArray();
        List<Found> lowest = BandLanczos.search(pencil, positive, 1, ROUGH).orElseGet(() -> {
            BlockLanczos lanczos = new BlockLanczos(pencil, positive, 1, ROUGH, List.of());
            lanczos.iterate(2 * STEPS_PER_ROUND);
            return lanczos.found();
        });
        return lowest.stream()
                .mapToDouble(rough -> pencil.shift() + SAFE_STEP * (rough.value() - pencil.shift()))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The pencil, at its last shift, to which the modes' loads belong. */
    Pencil pencil() {
        return pencil;
    }

    /** By ascending value. */
    List<Found> found() {
        return found;
    }

    /** Whether the modes are known to stand well clear of rounding. */
    boolean isClear() {
        return isClear;
    }

    /** The highest eigenvalue found; there must be one. */
    double highest() {
        return found.get(found.size() - 1).value();
    }

    int countBelowCeiling() {
        return (int) found.stream().filter(mode -> mode.value() < ceiling).count();
    }

    private void search(double tolerance) {
        BlockLanczos lanczos = new BlockLanczos(pencil, pencil.weights(), possible, tolerance, List.of());
        double bound = Double.NaN;
        double firstBound = Double.NaN;
        int barren = 0;
        for (int round = 0;
                round < MOST_ROUNDS && barren < BARREN_ROUNDS && !lanczos.iterate(STEPS_PER_ROUND);
                round++) {
            int before = countBelowCeiling();
            found = lanczos.found();
            barren = countBelowCeiling() < possible && countBelowCeiling() <= before ? barren + 1 : 0;
            bound = Double.isNaN(bound) ? lowerBound(pencil) : bound;
            firstBound = round == 0 ? bound : firstBound;
            if (bound >= ceiling || bound > MOST_RELIEF * firstBound) {
                break;
            }
            if (isWorthShiftingTo(bound)) {
                pencil = pencil.shiftedTo(bound);
                lanczos = new BlockLanczos(pencil, pencil.weights(), possible, tolerance, lanczos.restartLoads());
                lanczos.iterate(1);
                bound = Double.NaN;
                barren = 0;
            }
        }
        found = lanczos.found();
    }

    /** A shift helps if it gets farther from the modes of reversed load, or much closer to all the modes wanted. */
    private boolean isWorthShiftingTo(double bound) {
        double step = bound - pencil.shift();
        return (pencil.hasTension() && step > pencil.shift() / 10)
                || (found.size() == possible
                        && step > (highest() - pencil.shift()) / 4
                        && step > NEAREST_SHIFT * bound);
    }
}
