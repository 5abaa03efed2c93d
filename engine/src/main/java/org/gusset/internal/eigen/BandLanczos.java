package org.gusset.internal.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.DoubleAccumulator;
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
 * <p>Loads y and their fields x = F·y are orthonormal in work. Each step takes in W·x of the two vectors that are
 * <em>pending</em>, on a thread each. The residual of a Ritz pair of the others lies in the pending vectors,
 * so it is known without a solve.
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

    /** A difference of two fields that keeps less than this part of their work is solved for afresh. */
    private static final double LEAST_KEPT_WORK = 1e-2;

    /**
     * A load that is orthogonal to the basis as it was, and its field.
     *
     * @param parts what the load had along each vector
     */
    private record Candidate(double[] load, double[] field, double[] parts) {}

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
    private final DoubleAccumulator solveError = new DoubleAccumulator(Math::max, 0);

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
        for (int solves = BAND; sound && solves <= 120 + 12 * wanted; solves += BAND) {
            sound = step();
            if (sound && firstPending >= wanted + 2 * BAND) {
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
        double[] first = randomLoad(random);
        double[] second = randomLoad(random);
        double[] refined = field(first);
        double[] error = pencil.unrefinedField(first);
        Vectors.add(error, -1, refined);
        double relative = Vectors.largest(error) / Vectors.largest(refined);
        refines = !(relative <= UNREFINED);
        solveError.accumulate(refines ? 0 : relative);
        List<double[]> seeds = List.of(refined, field(second));
        return pencil.workers().map(BAND, 1, i -> candidate(seeds.get(i), 0)).stream()
                .allMatch(next -> takeIn(next, 0));
    }

    private double[] randomLoad(SplittableRandom random) {
        double[] load = new double[weights.length];
        for (int i = 0; i < load.length; i++) {
            load[i] = Math.sqrt(Math.abs(weights[i])) * (random.nextDouble() - 0.5);
        }
        return load;
    }

    private boolean step() {
        int first = firstPending;
        int firstLarge = first < kept + BAND ? 0 : first - BAND;
        List<Candidate> next = pencil.workers().map(BAND, 1, i -> candidate(fields.get(first + i), firstLarge));
        for (Candidate candidate : next) {
            if (!takeIn(candidate, first + BAND)) {
                return false;
            }
            for (int row = firstPending; row < loads.size(); row++) {
                projection.set(row, firstPending, candidate.parts[row]);
            }
            firstPending++;
        }
        return true;
    }

    /**
     * What is new in W·x. Its large parts are taken out first, and then what rounding leaves along the whole basis.
     *
     * @param firstLarge the first vector along which it may have more than rounding
     */
    private Candidate candidate(double[] source, int firstLarge) {
        double[] load = Vectors.product(weights, source);
        double[] parts = new double[capacity];
        project(load, parts, firstLarge);
        project(load, parts, 0);
        return new Candidate(load, field(load), parts);
    }

    /** Adds a candidate to the basis, unless it is slight. It is first made orthogonal to the vectors from
     * {@code firstUnmet} on, which joined the basis after it was formed; F is linear, so that needs no solve. */
    private boolean takeIn(Candidate candidate, int firstUnmet) {
        double[] load = candidate.load;
        double[] field = candidate.field;
        double[] parts = candidate.parts;
        double whole = Vectors.dot(load, field);
        project(load, parts, firstUnmet);
        for (int i = firstUnmet; i < fields.size(); i++) {
            Vectors.add(field, -parts[i], fields.get(i));
        }
        double work = Vectors.dot(load, field);
        if (work < LEAST_KEPT_WORK * whole) {
            project(load, parts, 0);
            field = field(load);
            work = Vectors.dot(load, field);
        }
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
        double[] along = Vectors.dots(load, fields.subList(first, fields.size()));
        for (int i = 0; i < along.length; i++) {
            parts[first + i] += along[i];
        }
        Vectors.scale(along, -1);
        Vectors.add(load, along, loads.subList(first, loads.size()));
    }

    private double[] field(double[] load) {
        if (!refines) {
            return pencil.unrefinedField(load);
        }
        Pencil.Deflected deflected = pencil.solve(load);
        solveError.accumulate(deflected.response().error());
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
        return new Found(
                pencil.shift() + 1 / pair.value(), solveError.get() + residual(pair) / pair.value(), pair.of(loads));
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
