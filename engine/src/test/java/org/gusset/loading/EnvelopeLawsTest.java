package org.gusset.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.analysis.Analysis;
import org.gusset.loading.RandomBridge.Placing;
import org.gusset.model.MovingLoad.Travel;
import org.gusset.result.Arrangement;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Extreme;
import org.gusset.result.Extremes;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.LoadingEnvelope.Curves;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.SectionForces;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An envelope is right if its arrangements reach its values and no arrangement goes beyond them. */
class EnvelopeLawsTest {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.AXIAL_FORCE,
            Quantity.SHEAR,
            Quantity.MOMENT,
            Quantity.DEFLECTION,
            Quantity.NORMAL_STRESS,
            Quantity.SHEAR_STRESS,
            Quantity.GROUND_PRESSURE);

    /** What the envelopes promise, relative to the largest value. */
    static final double EXACT = 1e-8;

    /** An axle at a jump gives its value only as a limit, so it is also tried this far to either side. */
    private static final double NUDGE = 1e-7;

    /** What a nudge can change, relative to the largest value. */
    private static final double NUDGED = 1e-6;

    private static final int STATIONS = 40;

    static Stream<Named<RandomBridge>> bridges() {
        return IntStream.range(22, 36)
                .mapToObj(seed -> Named.of("bridge " + seed, new RandomBridge(seed, false)))
                .filter(bridge ->
                        Analysis.determinacy(bridge.getPayload().model).isStable());
    }

    private static LoadingEnvelope envelope(RandomBridge bridge) {
        return Analysis.solve(bridge.model).envelope(RandomBridge.LOADING);
    }

    @ParameterizedTest
    @MethodSource("bridges")
    void theReportedArrangementGivesTheReportedValue(RandomBridge bridge) {
        LoadingEnvelope envelope = envelope(bridge);
        for (int index = 0; index < bridge.model.memberCount(); index++) {
            int member = index;
            for (Quantity quantity : QUANTITIES) {
                envelope.member(member, quantity).map(Curves::extremes).ifPresent(range -> {
                    String what = bridge.model.memberName(member) + " " + quantity;
                    double scale = scale(range, envelope, quantity);
                    ToDoubleFunction<CaseResult> least = result -> result.member(member)
                            .extremes(quantity)
                            .orElseThrow()
                            .min();
                    ToDoubleFunction<CaseResult> greatest = result -> result.member(member)
                            .extremes(quantity)
                            .orElseThrow()
                            .max();
                    assertReached(bridge, what + " min", range.min(), scale, least);
                    CaseResult worst = assertReached(bridge, what + " max", range.max(), scale, greatest);
                    if (quantity == Quantity.MOMENT) {
                        assertGoesWith(range.max(), worst, member, scale);
                    }
                });
            }
        }
        bridge.model.supportedNodes().forEach(node -> {
            MinMax range = envelope.reaction(node, Reaction::fy);
            double scale = scale(range, envelope, Quantity.SHEAR);
            assertReached(
                    bridge,
                    "reaction",
                    range.min(),
                    scale,
                    result -> result.reaction(node).fy());
            assertReached(
                    bridge,
                    "reaction",
                    range.max(),
                    scale,
                    result -> result.reaction(node).fy());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 11, 21})
    void theGreatestUtilisationIsReachedAndNeverExceeded(int seed) {
        RandomBridge bridge = new RandomBridge(seed, true);
        Extreme most = envelope(bridge)
                .utilisation(bridge.model.memberIndex("M0"))
                .orElseThrow()
                .extreme();
        ToDoubleFunction<CaseResult> utilisation =
                result -> result.member("M0").utilisation().orElseThrow().ratio();

        assertReached(bridge, "utilisation", most, most.value(), utilisation);
        assertThat(bridge.solve(Stream.generate(bridge::randomPlacing).limit(4).toList()))
                .allSatisfy(result ->
                        assertThat(utilisation.applyAsDouble(result)).isLessThanOrEqualTo(most.value() * (1 + EXACT)));
    }

    /** The largest value, or if that is only rounding, one of which the rounding is a negligible part. */
    static double scale(MinMax range, LoadingEnvelope envelope, Quantity quantity) {
        boolean stress = quantity == Quantity.NORMAL_STRESS || quantity == Quantity.SHEAR_STRESS;
        double rounding = stress ? 1e3 * envelope.rounding(Quantity.MOMENT) : envelope.rounding(quantity);
        return Math.abs(range.largest().value()) + rounding / EXACT;
    }

    private static CaseResult assertReached(
            RandomBridge bridge, String what, Extreme extreme, double scale, ToDoubleFunction<CaseResult> read) {
        CaseResult exact = bridge.solve(List.of(placing(bridge, extreme.arrangement(), 0, 0)))
                .get(0);
        if (Math.abs(read.applyAsDouble(exact) - extreme.value()) <= EXACT * scale) {
            return exact;
        }
        List<Placing> nudged = new ArrayList<>();
        for (int front = -1; front <= 1; front++) {
            for (int rear = -1; rear <= 1; rear++) {
                Placing moved = placing(bridge, extreme.arrangement(), front * NUDGE, rear * NUDGE);
                nudged.add(moved);
                nudged.add(keptOn(moved, bridge.route.length()));
            }
        }
        CaseResult nearest = exact;
        for (CaseResult result : bridge.solve(nudged)) {
            double miss = Math.abs(read.applyAsDouble(result) - extreme.value());
            nearest = miss < Math.abs(read.applyAsDouble(nearest) - extreme.value()) ? result : nearest;
        }
        assertThat(read.applyAsDouble(nearest))
                .as(
                        "%s at %s, under %s",
                        what, extreme.at(), extreme.arrangement().vehicles())
                .isCloseTo(extreme.value(), within(NUDGED * scale));
        return nearest;
    }

    /** The axles in front of a gap that varies, and those behind it, are each moved a little. */
    private static Placing placing(RandomBridge bridge, Arrangement found, double front, double rear) {
        List<Double> axles = new ArrayList<>();
        for (Arrangement.Vehicle vehicle : found.vehicles()) {
            axles.addAll(bridge.axles(vehicle.at(), vehicle.direction() == Travel.FORWARD, vehicle.spacing()));
        }
        boolean behind = false;
        for (int axle = 0; axle < axles.size(); axle++) {
            behind |= axle > 0 && bridge.traffic.spacing().get(axle - 1).varies();
            axles.set(axle, axles.get(axle) + (behind ? rear : front));
        }
        return new Placing(
                found.loaded(),
                axles,
                found.lanes().stream()
                        .map(lane -> new double[] {lane.from(), lane.to()})
                        .toList());
    }

    /** An axle at the path's end is on it, even while another counts on the far side of its own jump. */
    private static Placing keptOn(Placing moved, double length) {
        List<Double> axles = moved.axles().stream()
                .map(at -> at < -2 * NUDGE || at > length + 2 * NUDGE ? at : Math.max(0, Math.min(length, at)))
                .toList();
        return new Placing(moved.loaded(), axles, moved.lanes());
    }

    /** Away from the ends, where an axle may be on either of two members. */
    private static void assertGoesWith(Extreme moment, CaseResult result, int member, double scale) {
        SectionForces forces = moment.forces().orElseThrow();
        assertThat(forces.moment()).isCloseTo(moment.value(), within(EXACT * scale));
        Diagram shear = result.member(member).shear();
        double x = moment.at();
        if (x > 0
                && x < shear.breaks().get(shear.breaks().size() - 1)
                && !result.member(member).moment().jumpsAt(x)) {
            double margin = 1e-5 * (shear.extremes().magnitude() + 1);
            assertThat(Math.min(Math.abs(shear.at(x) - forces.shear()), Math.abs(shear.leftOf(x) - forces.shear())))
                    .as("the shear that goes with the moment at %s", x)
                    .isLessThan(margin);
        }
    }

    @ParameterizedTest
    @MethodSource("bridges")
    void noArrangementGoesBeyondTheEnvelope(RandomBridge bridge) {
        LoadingEnvelope envelope = envelope(bridge);
        List<CaseResult> tried =
                bridge.solve(Stream.generate(bridge::randomPlacing).limit(12).toList());
        for (int member = 0; member < bridge.model.memberCount(); member++) {
            for (Quantity quantity : QUANTITIES) {
                Curves curves = envelope.member(member, quantity).orElse(null);
                if (curves != null) {
                    assertInside(curves, tried, member, quantity, scale(curves.extremes(), envelope, quantity));
                }
            }
        }
    }

    private static void assertInside(
            Curves curves, List<CaseResult> tried, int member, Quantity quantity, double scale) {
        double length = curves.breaks().get(curves.breaks().size() - 1);
        double least = curves.extremes().min().value() - EXACT * scale;
        double most = curves.extremes().max().value() + EXACT * scale;
        for (CaseResult result : tried) {
            Extremes range = result.member(member).extremes(quantity).orElseThrow();
            assertThat(List.of(range.min(), range.max()))
                    .allSatisfy(value -> assertThat(value).as("%s", quantity).isBetween(least, most));
        }
        List<Diagram> diagrams = tried.stream()
                .flatMap(result -> result.member(member).diagram(quantity).stream())
                .toList();
        for (int station = 0; station <= STATIONS; station++) {
            double x = length * station / STATIONS;
            MinMax here = curves.at(x);
            assertThat(here.min().value()).as("%s at %s", quantity, x).isGreaterThanOrEqualTo(least);
            assertThat(here.max().value()).as("%s at %s", quantity, x).isLessThanOrEqualTo(most);
            for (Diagram diagram : diagrams) {
                assertThat(diagram.at(x))
                        .isBetween(
                                here.min().value() - EXACT * scale, here.max().value() + EXACT * scale);
            }
        }
    }
}
