package org.gusset.internal.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.gusset.internal.eigen.BlockLanczos.Found;
import org.gusset.internal.numeric.Ritz;
import org.gusset.internal.numeric.Vectors;

/**
 * The lowest modes of a large pencil in a fraction of the solves that {@link BlockLanczos} takes, or nothing if there is
 * any doubt of them. It is Ruhe's band Lanczos method from two random vectors, with thick restarts. Two find an
 * eigenvalue twice if it is repeated, and so show when a wider block is needed.
 *
 * <p>Loads y and their fields x = F·y are orthonormal in work. Each step takes in W·x of the oldest vector still
 * <em>pending</em>. The residual of a Ritz pair of the others lies in the pending vectors, so it is known without a solve.
 */
final class BandLanczos {
    private static final int BAND = 2;

    /** A pencil with fewer unknowns takes no time either way. */
    private static final int LARGE = 1000;

    /** The factor alone serves if refinement changes a field by no more than this part. */
    private static final double UNREFINED = 1e-10;

    /** A vector this small a part of what it came from, or an eigenvalue of the greatest, has lost too many digits. */
    private static final double SLIGHT = 1e-4;

    /** Eigenvalues within this multiple of the tolerance may be one that is repeated. */
    private static final double REPEATED = 1e3;

    /** Below this tolerance a copy of an eigenvalue must not be missed. Above it, the values only serve as bounds. */
    private static final double ROUGH = 1e-4;

    /** This much of a vector stays in the first-level cache while the whole basis is taken from it. */
    private static final int ENTRIES_PER_TASK = 2048;

    private final Pencil pencil;
    private final double[] weights;
    private final int wanted;
    private final int capacity;
    private List<double[]> loads = new ArrayList<>();
    private List<double[]> fields = new ArrayList<>();

    /** The lower triangle of xᵢ·W·xⱼ, for every j that is no longer pending. */
    private final DMatrixRMaj projection;

    private int firstPending;

    /** The vectors that the last restart kept. */
    private int kept;

    private boolean refines = true;
    private double solveError;

    /** |y|·|x| of the first vector. It grows with loads that move nothing, which work does not see. */
    private double firstBulk;

    private BandLanczos(Pencil pencil, double[] weights, int wanted) {
        this.pencil = pencil;
        this.weights = weights;
        this.wanted = wanted;
        capacity = 2 * wanted + 26;
        projection = new DMatrixRMaj(capacity, capacity);
    }

    /** All the modes wanted, by ascending value, each with a residual within the tolerance. */
    static Optional<List<Found>> search(Pencil pencil, double[] weights, int wanted, double tolerance) {
        return weights.length < Math.max(LARGE, 20 * wanted)
                ? Optional.empty()
                : new BandLanczos(pencil, weights, wanted).search(tolerance);
    }

    private Optional<List<Found>> search(double tolerance) {
        boolean sound = start();
        for (int steps = 1; sound && steps <= 120 + 12 * wanted; steps++) {
            sound = step();
            if (sound && steps % BAND == 0 && firstPending >= wanted + 2 * BAND) {
                List<Ritz> pairs = ritzPairs();
                List<Ritz> lowest = pairs.subList(0, wanted);
                if (lowest.stream().allMatch(pair -> residual(pair) <= tolerance * pair.value())) {
                    return isClear(pairs, tolerance)
                            ? Optional.of(pencil.workers().map(wanted, 1, i -> found(lowest.get(i))))
                            : Optional.empty();
                }
                if (loads.size() + BAND > capacity) {
                    restart(pairs.subList(0, wanted + 8));
                }
            }
        }
        return Optional.empty();
    }

    /** Going once through F and W leaves out the loads that move nothing, and shows whether solves need refinement. */
    private boolean start() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < BAND; i++) {
            double[] load = new double[weights.length];
            for (int j = 0; j < load.length; j++) {
                load[j] = Math.sqrt(Math.abs(weights[j])) * (random.nextDouble() - 0.5);
            }
            double[] field = field(load);
            if (i == 0) {
                double[] error = pencil.unrefinedField(load);
                Vectors.add(error, -1, field);
                double relative = Vectors.largest(error) / Vectors.largest(field);
                refines = !(relative <= UNREFINED);
                solveError = refines ? solveError : relative;
            }
            if (!extend(Vectors.product(weights, field), new double[capacity], 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean step() {
        int column = firstPending++;
        double[] parts = new double[capacity];
        boolean sound =
                extend(Vectors.product(weights, fields.get(column)), parts, column < kept + BAND ? 0 : column - BAND);
        for (int row = column; row < loads.size(); row++) {
            projection.set(row, column, parts[row]);
        }
        return sound;
    }

    /**
     * Takes in what is new in a load, unless that is slight. Its large parts are taken out first, and then what rounding
     * leaves along the whole basis.
     *
     * @param parts receives its part along each vector, the new one included
     * @param firstLarge the first vector along which it may have more than rounding
     */
    private boolean extend(double[] load, double[] parts, int firstLarge) {
        project(load, parts, firstLarge);
        project(load, parts, 0);
        double[] field = field(load);
        double work = Vectors.dot(load, field);
        double bulk = Math.sqrt(Vectors.dot(load, load)) * Math.sqrt(Vectors.dot(field, field)) / work;
        firstBulk = loads.isEmpty() ? bulk : firstBulk;
        if (!(work > SLIGHT * SLIGHT * Vectors.dot(parts, parts) && SLIGHT * bulk < firstBulk)) {
            return false;
        }
        parts[loads.size()] = Math.sqrt(work);
        Vectors.scale(load, 1 / Math.sqrt(work));
        Vectors.scale(field, 1 / Math.sqrt(work));
        loads.add(load);
        fields.add(field);
        return true;
    }

    /** Classical Gram–Schmidt, whose products do not wait on each other. Done twice, it is as good as the modified one. */
    private void project(double[] load, double[] parts, int first) {
        double[] along = new double[loads.size()];
        pencil.workers()
                .forEach(
                        along.length - first,
                        (i, worker) -> along[first + i] = Vectors.dot(load, fields.get(first + i)));
        pencil.workers().forRanges(load.length, ENTRIES_PER_TASK, (from, to) -> {
            for (int i = first; i < along.length; i++) {
                Vectors.add(load, -along[i], loads.get(i), from, to);
            }
        });
        for (int i = first; i < along.length; i++) {
            parts[i] += along[i];
        }
    }

    private double[] field(double[] load) {
        if (!refines) {
            return pencil.unrefinedField(load);
        }
        Pencil.Deflected deflected = pencil.solve(load);
        solveError = Math.max(solveError, deflected.response().error());
        return deflected.field();
    }

    private List<Ritz> ritzPairs() {
        DMatrixRMaj matrix = new DMatrixRMaj(firstPending, firstPending);
        for (int row = 0; row < firstPending; row++) {
            for (int column = 0; column < firstPending; column++) {
                matrix.set(row, column, projection.get(Math.max(row, column), Math.min(row, column)));
            }
        }
        return Ritz.pairsOf(matrix);
    }

    /** The part of a pair's W·x that lies along one of the pending vectors. */
    private double coupling(Ritz pair, int pending) {
        double sum = 0;
        for (int column = 0; column < firstPending; column++) {
            sum += projection.get(firstPending + pending, column) * pair.combination()[column];
        }
        return sum;
    }

    private double residual(Ritz pair) {
        return Math.hypot(coupling(pair, 0), coupling(pair, 1));
    }

    private boolean isClear(List<Ritz> pairs, double tolerance) {
        double greatest =
                Math.max(pairs.get(0).value(), -pairs.get(pairs.size() - 1).value());
        return pairs.get(wanted - 1).value() > SLIGHT * greatest
                && (tolerance > ROUGH
                        || IntStream.range(1, wanted)
                                .allMatch(i -> pairs.get(i).value()
                                        < (1 - REPEATED * tolerance)
                                                * pairs.get(i - 1).value()));
    }

    private Found found(Ritz pair) {
        return new Found(pencil.shift() + 1 / pair.value(), solveError + residual(pair) / pair.value(), pair.of(loads));
    }

    /** Keeps only these pairs, and the pending vectors. */
    private void restart(List<Ritz> pairs) {
        kept = pairs.size();
        DMatrixRMaj next = projection.createLike();
        for (int i = 0; i < kept; i++) {
            next.set(i, i, pairs.get(i).value());
            for (int pending = 0; pending < BAND; pending++) {
                next.set(kept + pending, i, coupling(pairs.get(i), pending));
            }
        }
        projection.setTo(next);
        loads = restarted(loads, pairs);
        fields = restarted(fields, pairs);
        firstPending = kept;
    }

    private List<double[]> restarted(List<double[]> basis, List<Ritz> pairs) {
        List<double[]> next = new ArrayList<>(
                pencil.workers().map(pairs.size(), 1, i -> pairs.get(i).of(basis)));
        next.addAll(basis.subList(firstPending, basis.size()));
        return next;
    }
}
