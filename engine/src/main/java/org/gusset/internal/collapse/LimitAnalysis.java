package org.gusset.internal.collapse;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.text.Words;

/**
 * Bounds the collapse factor from both sides. Checking yield at a few places allows too great a factor, so the peaks
 * that break it are checked too, which converges on the true hinges (Kelley's cutting planes). A safe field and a
 * mechanism are then each found, and each verified without trusting the solver.
 */
final class LimitAnalysis {

    /** The gap between the bounds that is sought, relative to the factor.  */
    private static final double SOUGHT = 2e-10;

    /** The widest gap at which a factor is given. */
    private static final double PROMISED = 1e-8;

    /** The imbalance or incompatibility, relative, that counts as rounding. */
    private static final double ROUNDING = 1e-9;

    /** The upper bound converges about quadratically, so after a relative step this small it is all but exact. */
    private static final double SETTLED = 1e-6;

    /** A peak within this of yield may be a hinge. */
    private static final double NEAR_YIELD = 1e-4;

    private static final int MOST_ROUNDS = 30;

    /** A factor this far above the typical one is reached only through rounding in the geometry, and is no collapse. */
    private static final double NEVER = 1e7;

    /** Beyond this many elements, a tidier safe field is not worth its programme, which is the largest of all. */
    private static final int TIDIED = 200;

    record Bounds(PlasticState safe, PlasticMechanism mechanism, double factor) {}

    private final Statics statics;
    private final List<YieldStretch> stretches;
    private final List<YieldCondition> oneWay;
    private final Scales scales;

    /** The conditions of the last relaxed programme. */
    private List<YieldCondition> checked = List.of();

    LimitAnalysis(Statics statics, List<YieldStretch> stretches, List<YieldCondition> oneWay) {
        this.statics = statics;
        this.stretches = stretches;
        this.oneWay = oneWay;
        scales = Scales.of(statics, conditions(YieldStretch::atPlaces));
    }

    /** Absent if the loads never make a mechanism. The elastic state, at a factor of 1, only tidies the safe field. */
    Optional<Bounds> solve(PlasticState elastic) {
        if (Double.isInfinite(scales.factor())) {
            return Optional.empty();
        }
        PlasticState upper = relaxed(NEVER * scales.factor());
        if (upper.factor() > NEVER * scales.factor() / 2) {
            return Optional.empty();
        }
        PlasticState safe = stronger(upper.times(0), upper);
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !meet(safe, upper); round++) {
            checkPeaks(upper);
            // Once the upper bound has settled, only parts that do not collapse break yield. Control points make them
            // safe.
            if (settled) {
                PlasticState guarded = StaticProgramme.strongest(
                                statics, scales, conditions(YieldStretch::atControlPoints), ceiling(upper))
                        .orElse(safe);
                safe = stronger(safe, guarded);
                if (meet(safe, upper)) {
                    break;
                }
                checkBetween(guarded);
                checkPeaks(guarded);
            }
            PlasticState next = relaxed(ceiling(upper));
            settled = next.factor() > (1 - SETTLED) * upper.factor();
            upper = next;
            safe = stronger(safe, upper);
        }
        checkPeaks(safe);
        PlasticState shown = tidied(safe, elastic);
        PlasticMechanism mechanism = mechanism(upper);
        return Optional.of(new Bounds(shown, atPeaks(mechanism, upper), verifiedFactor(shown, mechanism)));
    }

    private PlasticMechanism atPeaks(PlasticMechanism mechanism, PlasticState state) {
        return new PlasticMechanism(
                mechanism.displacements(),
                mechanism.conditions().stream()
                        .map(condition -> stretches.stream()
                                .flatMap(stretch -> stretch.atPeakBeside(condition, state).stream())
                                .findFirst()
                                .orElse(condition))
                        .toList(),
                mechanism.flows());
    }

    private static boolean meet(PlasticState safe, PlasticState upper) {
        return safe.factor() >= (1 - SOUGHT) * upper.factor();
    }

    private double ceiling(PlasticState upper) {
        return 2 * upper.factor() + scales.factor() / NEVER;
    }

    private PlasticState relaxed(double ceiling) {
        checked = conditions(YieldStretch::atPlaces);
        return StaticProgramme.strongest(statics, scales, checked, ceiling)
                .orElseThrow(() -> refusal("no forces were found"));
    }

    /** The stronger of a safe state and another, once that is scaled down to be safe and if it is in equilibrium. */
    private PlasticState stronger(PlasticState safe, PlasticState other) {
        PlasticState scaled = other.times(1 / Math.max(1, utilisation(other)));
        return scaled.factor() > safe.factor() && isAdmissible(scaled) ? scaled : safe;
    }

    /** The simplex method leaves rigid parts at yield for no reason, which would mislead. They are nearer to elastic. */
    private PlasticState tidied(PlasticState safe, PlasticState elastic) {
        if (statics.mesh().elementCount() > TIDIED) {
            return safe;
        }
        return StaticProgramme.nearest(
                        statics,
                        scales,
                        conditions(YieldStretch::atControlPoints),
                        elastic.times((1 - 5 * SOUGHT) * safe.factor()))
                .filter(state -> utilisation(state) <= 1 + SOUGHT && isAdmissible(state))
                .map(state -> state.times(1 / Math.max(1, utilisation(state))))
                .orElse(safe);
    }

    /** Only a place that is at yield in the relaxed state can flow, and places that nearly are would blur the optimum. */
    private PlasticMechanism mechanism(PlasticState upper) {
        return DoubleStream.of(1e-11, 1e-9, 1e-7, 1e-4, Double.POSITIVE_INFINITY)
                .mapToObj(margin -> checked.stream()
                        .filter(condition -> condition.demand(upper)
                                >= condition.capacity()
                                        - margin * Math.max(condition.capacity(), scales.of(condition.limitsMoment())))
                        .toList())
                .map(yielding -> PlasticMechanism.weakest(statics, scales, yielding))
                .filter(found ->
                        found.filter(mechanism -> isExact(mechanism, upper)).isPresent())
                .map(Optional::orElseThrow)
                .findFirst()
                .orElseThrow(() -> refusal("no exact mechanism was found"));
    }

    private boolean isExact(PlasticMechanism mechanism, PlasticState upper) {
        return mechanism.dissipation() == 0
                || (mechanism.incompatibility(statics, scales) <= ROUNDING
                        && mechanism.factor(statics) <= (1 + PROMISED / 2) * upper.factor());
    }

    private double verifiedFactor(PlasticState safe, PlasticMechanism mechanism) {
        if (mechanism.dissipation() == 0) {
            throw new AnalysisException("it collapses under any load, as parts that act one way leave it free to move");
        }
        double factor = mechanism.factor(statics);
        if (!isAdmissible(safe)) {
            throw refusal("its forces are not in equilibrium");
        }
        if (!(Math.abs(factor - safe.factor()) <= PROMISED * factor)) {
            throw refusal("it is known only to lie between " + Words.number(safe.factor(), 10) + " and "
                    + Words.number(factor, 10));
        }
        return factor;
    }

    private static AnalysisException refusal(String reason) {
        return new AnalysisException("the collapse factor cannot be confirmed: " + reason
                + "; look for members that are nearly in line, or strengths that are far apart");
    }

    /** Whether the forces are in equilibrium, and one-way members carry only what they can. */
    private boolean isAdmissible(PlasticState state) {
        double[] imbalance = statics.imbalance(state);
        double size = Math.max(
                state.factor() / scales.factor(),
                statics.carried().stream()
                        .mapToDouble(force -> Math.abs(state.forces()[force]) / scales.ofBasic(force))
                        .max()
                        .orElse(0));
        return IntStream.range(0, imbalance.length)
                        .allMatch(
                                dof -> Math.abs(imbalance[dof]) <= ROUNDING * size * scales.of(statics.isRotation(dof)))
                && oneWay.stream().allMatch(condition -> condition.demand(state) <= ROUNDING * size * scales.force());
    }

    double utilisation(PlasticState state) {
        return stretches.stream()
                .mapToDouble(stretch -> stretch.utilisation(state))
                .max()
                .orElse(0);
    }

    /** Whether a utilisation is more than the noise in elastic forces would give. */
    boolean isAboveRounding(double utilisation, Noise noise) {
        return utilisation * scales.force() > 100 * noise.force();
    }

    private void checkPeaks(PlasticState state) {
        stretches.forEach(stretch -> stretch.checkPeaks(state, 1 - NEAR_YIELD));
    }

    private void checkBetween(PlasticState state) {
        stretches.forEach(stretch -> stretch.checkBetween(state));
    }

    private List<YieldCondition> conditions(Function<YieldStretch, Stream<YieldCondition>> kind) {
        return Stream.concat(stretches.stream().flatMap(kind), oneWay.stream()).toList();
    }
}
