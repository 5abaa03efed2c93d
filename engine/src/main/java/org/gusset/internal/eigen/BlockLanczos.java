package org.gusset.internal.eigen;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gusset.internal.numeric.Ritz;
import org.gusset.internal.numeric.Vectors;

/**
 * The greatest positive eigenvalues θ = 1/(λ − σ) of a pencil, by a block Lanczos method with thick restarts, in the
 * form that extends the basis by residuals. The block is as wide as the number wanted, so repeated ones are all found.
 */
final class BlockLanczos {
    /** An eigenvalue below this part of the greatest cannot be told from zero, which is no mode at all. */
    private static final double NO_MODE = 1e-13;
    /** The residual that rounding leaves, relative to the greatest eigenvalue. */
    private static final double RESIDUAL_ROUNDING = 1e-14;
    /** Vectors beyond those wanted, so that the last of them converges even when the next is close. */
    private static final int GUARDS = 1;

    /** An eigenvalue λ, an estimate of its relative error, and the load that bends the structure into its mode. */
    record Found(double value, double error, double[] load) {}

    private final Pencil pencil;
    private final Subspace subspace;
    private final int wanted;
    private final int block;
    private final double tolerance;
    private final SplittableRandom random = new SplittableRandom(1);
    /** For each place in the order: the Ritz value when its residual was last measured, and that residual. */
    private final double[] measuredAt;

    private final double[] residuals;
    private List<Ritz> pairs;

    /** Starts from the given loads, and from random ones where there are too few. */
    BlockLanczos(Pencil pencil, double[] weights, int wanted, double tolerance, List<double[]> start) {
        this.pencil = pencil;
        this.wanted = wanted;
        this.tolerance = tolerance;
        block = wanted + GUARDS;
        subspace = new Subspace(pencil, weights);
        measuredAt = new double[block];
        residuals = new double[block];
        start.forEach(subspace::extend);
        for (int i = start.size(); i < block; i++) {
            subspace.extendAtRandom(random);
        }
        pairs = subspace.ritzPairs();
    }

    /** Takes at most so many steps, and says whether the modes wanted, or all that there are, have converged. */
    boolean iterate(int steps) {
        for (int step = 0; step < steps; step++) {
            if (subspace.size() + block > Math.max(40, 6 * block) || subspace.isImpure()) {
                subspace.restart(pairs.stream().limit(Math.max(12, 3 * block)).toList());
                pairs = subspace.ritzPairs();
            }
            int before = subspace.size();
            int positive = positiveCount();
            boolean converged = true;
            for (int i = 0; i < Math.min(block, pairs.size()) && !(converged && i == wanted); i++) {
                converged &= refine(i);
            }
            if (converged && positive >= wanted) {
                return true;
            }
            if (positive < wanted && (converged || pairs.size() < block)) {
                subspace.extendAtRandom(random);
            }
            if (subspace.size() == before) {
                return true;
            }
            pairs = subspace.ritzPairs();
        }
        return false;
    }

    /** Extends the basis by a pair's residual W·x − θ·y, and says whether that was small enough already. */
    private boolean refine(int place) {
        Ritz pair = pairs.get(place);
        double allowed = tolerance * Math.abs(pair.value()) + RESIDUAL_ROUNDING * greatest();
        if (residuals[place] > allowed || !(Math.abs(pair.value() - measuredAt[place]) < 1e-3 * allowed)) {
            double[] residual = subspace.ownLoad(pair);
            Vectors.add(residual, -pair.value(), subspace.load(pair));
            residuals[place] = subspace.extendByResidual(residual, allowed);
            measuredAt[place] = pair.value();
        }
        return residuals[place] <= allowed;
    }

    private double greatest() {
        return pairs.isEmpty()
                ? 0
                : Math.max(pairs.get(0).value(), -pairs.get(pairs.size() - 1).value());
    }

    private int positiveCount() {
        return (int) pairs.stream()
                .filter(pair -> pair.value() > NO_MODE * greatest())
                .count();
    }

    /** The modes so far, by ascending λ. Each value is an upper bound. */
    List<Found> found() {
        return IntStream.range(0, Math.min(wanted, positiveCount()))
                .mapToObj(this::found)
                .toList();
    }

    private Found found(int place) {
        Ritz pair = pairs.get(place);
        double value = pencil.shift() + 1 / pair.value();
        double residual = Math.max(0, residuals[place] - RESIDUAL_ROUNDING * greatest()) + Math.ulp(greatest());
        return new Found(
                value, subspace.solveError() + residual / pair.value() / (pair.value() * value), subspace.load(pair));
    }

    /** The loads from which to start again with another shift. */
    List<double[]> restartLoads() {
        return pairs.stream()
                .limit(Math.min(block, positiveCount()))
                .map(subspace::ownLoad)
                .toList();
    }
}
