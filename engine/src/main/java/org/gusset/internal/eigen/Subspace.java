package org.gusset.internal.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.gusset.internal.numeric.Ritz;
import org.gusset.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Loads y with their fields x = F·y, orthonormal in work (yᵢ·xⱼ), and the Rayleigh–Ritz approximations in them to
 * F·W·x = θ·x. F is symmetric and positive, so W may have either sign.
 */
final class Subspace {
    /** A load of which less than this part is new, in the root of its work, adds nothing but rounding. */
    private static final double DEPENDENT = 1e-7;

    /** The same for a residual. The rest of it is in the basis, and scaling up a sliver would magnify its rounding. */
    private static final double REDUNDANT = 1e-2;
    /** How far loads may outgrow their fields, beside the first ones, before the basis is purified. */
    private static final double IMPURE = 1e4;

    private final Pencil pencil;
    private final double[] weights;
    private final List<double[]> loads = new ArrayList<>();
    private final List<double[]> fields = new ArrayList<>();
    /** The lower triangle of xᵢ·W·xⱼ, by rows. */
    private final List<double[]> projection = new ArrayList<>();

    private double solveError;
    /** |y|·|x| of the directions that the basis started from, and of those added since. */
    private double startBulk;

    private double laterBulk;

    Subspace(Pencil pencil, double[] weights) {
        this.pencil = pencil;
        this.weights = weights;
    }

    int size() {
        return loads.size();
    }

    /** The worst relative error of the solves so far. */
    double solveError() {
        return solveError;
    }

    /** Takes in what is new in a load. */
    void extend(double[] load) {
        extend(load, 0, DEPENDENT);
        startBulk = Math.max(startBulk, lastBulk());
    }

    /** Takes in what is new in a residual, unless its norm is at most {@code negligible}. Returns that norm. */
    double extendByResidual(double[] residual, double negligible) {
        double norm = extend(residual, negligible, REDUNDANT);
        laterBulk = Math.max(laterBulk, lastBulk());
        return norm;
    }

    private double lastBulk() {
        int last = size() - 1;
        return last < 0
                ? 0
                : Math.sqrt(Vectors.dot(loads.get(last), loads.get(last)))
                        * Math.sqrt(Vectors.dot(fields.get(last), fields.get(last)));
    }

    /** Whether loads that move nothing have grown from rounding, as they do unseen, since they do no work. */
    boolean isImpure() {
        return laterBulk > IMPURE * startBulk;
    }

    private double extend(double[] load, double negligible, double leastNew) {
        double known = project(load, null);
        double[] field = field(load);
        double work = Vectors.dot(load, field);
        if (work < known) {
            project(load, field);
            work = Vectors.dot(load, field);
        }
        double norm = Math.sqrt(known + Math.abs(work));
        if (norm > negligible && work > leastNew * leastNew * known) {
            Vectors.scale(load, 1 / Math.sqrt(work));
            Vectors.scale(field, 1 / Math.sqrt(work));
            append(load, field);
        }
        return norm;
    }

    /** Takes in a new direction. Going once through F and W leaves out the loads that move nothing. */
    void extendAtRandom(SplittableRandom random) {
        double[] load = new double[weights.length];
        Arrays.setAll(load, i -> Math.sqrt(Math.abs(weights[i])) * random.nextDouble(-1, 1));
        double known = project(load, null);
        double[] field = field(load);
        if (Vectors.dot(load, field) > DEPENDENT * DEPENDENT * known) {
            extend(weighted(field));
        }
    }

    private double[] field(double[] load) {
        Pencil.Deflected deflected = pencil.solve(load);
        solveError = Math.max(solveError, deflected.response().error());
        return deflected.field();
    }

    /** Takes the basis out of a load, and out of its field if it has one yet. Returns the work that was taken out. */
    private double project(double[] load, double @Nullable [] field) {
        double work = 0;
        for (int j = 0; j < size(); j++) {
            double part = Vectors.dot(load, fields.get(j));
            Vectors.add(load, -part, loads.get(j));
            if (field != null) {
                Vectors.add(field, -part, fields.get(j));
            }
            work += part * part;
        }
        return work;
    }

    private void append(double[] load, double[] field) {
        loads.add(load);
        fields.add(field);
        double[] weighted = weighted(field);
        projection.add(fields.stream()
                .mapToDouble(other -> Vectors.dot(weighted, other))
                .toArray());
    }

    /** The Ritz pairs, by descending value. */
    List<Ritz> ritzPairs() {
        if (size() == 0) {
            return List.of();
        }
        DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
        Arrays.setAll(
                matrix.data, i -> projection.get(Math.max(i / size(), i % size()))[Math.min(i / size(), i % size())]);
        return Ritz.pairsOf(matrix);
    }

    double[] load(Ritz pair) {
        return pair.of(loads);
    }

    /** The load W·x that the pair's own field makes. */
    double[] ownLoad(Ritz pair) {
        return weighted(pair.of(fields));
    }

    /** Keeps only the given pairs as the basis. If it is impure, it is made anew from their fields, which are not. */
    void restart(List<Ritz> kept) {
        if (isImpure()) {
            List<double[]> pure = kept.stream().map(this::ownLoad).toList();
            clear();
            laterBulk = 0;
            pure.forEach(this::extend);
            return;
        }
        List<double[]> keptLoads = kept.stream().map(this::load).toList();
        List<double[]> keptFields = kept.stream().map(pair -> pair.of(fields)).toList();
        clear();
        for (int i = 0; i < kept.size(); i++) {
            append(keptLoads.get(i), keptFields.get(i));
        }
    }

    private void clear() {
        loads.clear();
        fields.clear();
        projection.clear();
    }

    private double[] weighted(double[] field) {
        return Vectors.product(weights, field);
    }
}
