package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.internal.element.Axis;
import org.gusset.model.Foundation;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random frames of every kind of member, in which bars, springs, beds and supports act one way. */
class OneWayLawsTest {
    private static final FrameView OTHER = new FrameView(true, 0.7, 1000, 0.001, true, false, true);
    private static final double TOLERANCE = 1e-7;
    private static final AnalysisOptions FIRST = AnalysisOptions.LINEAR.withLoadings(Set.of("first"));

    /** Of frames that stand if everything acts both ways. */
    static LongStream seeds() {
        long first = Long.getLong("first", 0);
        return LongStream.range(first, first + Long.getLong("seeds", 30))
                .map(seed -> new SplittableRandom(seed).nextInt(1_000_000))
                .filter(OneWayLawsTest::standsBothWays);
    }

    static LongStream seedsWellBelowBuckling() {
        return seeds().filter(seed -> {
            Model model = frame(seed).builder(FrameView.PLAIN).build();
            return solve(model, FIRST).isPresent()
                    && Analysis.solve(model, FIRST.withBuckling(1)).loadCase("first").buckling().stream()
                            .allMatch(mode -> mode.value() > 5);
        });
    }

    private static boolean standsBothWays(long seed) {
        try {
            Analysis.solve(new RandomFrame(seed).builder(FrameView.PLAIN).build(), FIRST);
            return true;
        } catch (AnalysisException | ModelException refused) {
            return false;
        }
    }

    private static RandomFrame frame(long seed) {
        return new RandomFrame(seed, true);
    }

    /** Empty if the loads carry it away, which is the only excuse for a refusal. */
    private static Optional<CaseResult> solve(Model model, AnalysisOptions options) {
        try {
            return Optional.of(Analysis.solve(model, options).loadCase("first"));
        } catch (AnalysisException refusal) {
            assertThat(refusal).hasMessageContaining("the structure is unstable");
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPartIsInItsRightStateHoweverTheFrameIsPresented(long seed) {
        RandomFrame frame = frame(seed);
        Model model = frame.builder(FrameView.PLAIN).build();
        Optional<CaseResult> plain = solve(model, FIRST);
        Optional<CaseResult> other = solve(frame.builder(OTHER).build(), FIRST);
        assertThat(other.isPresent()).isEqualTo(plain.isPresent());
        if (plain.isPresent()) {
            assertComplementary(model, plain.get());
            Laws.assertSame(frame, model, plain.get(), other.orElseThrow(), OTHER, TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("seedsWellBelowBuckling")
    void soItIsInSecondOrderWellBelowBuckling(long seed) {
        RandomFrame frame = frame(seed);
        Model model = frame.builder(FrameView.PLAIN).build();
        CaseResult plain = Analysis.solve(model, FIRST.withSecondOrder(true)).loadCase("first");
        assertComplementary(model, plain);
        CaseResult other = Analysis.solve(frame.builder(OTHER).build(), FIRST.withSecondOrder(true))
                .loadCase("first");
        Laws.assertSame(frame, model, plain, other, OTHER, TOLERANCE);
    }

    private static void assertComplementary(Model model, CaseResult result) {
        assertThat(result.accuracy().equilibrium()).isLessThan(1e-9);
        model.supportedNodes()
                .filter(node -> model.support(node).orElseThrow().stop().isPresent())
                .forEach(node -> assertStop(model, result, node));
        for (int member = 0; member < model.memberCount(); member++) {
            if (model.properties(member).foundation().isPresent()) {
                assertBed(model, result, member);
            }
        }
    }

    private static void assertStop(Model model, CaseResult result, int node) {
        Support support = model.support(node).orElseThrow();
        Support.Stop stop = support.stop().orElseThrow();
        Reaction reaction = result.reaction(node);
        Displacement moved = result.displacement(node).orElseThrow();
        double push = stop.sense().sign() * (reaction.fy() * support.cos() - reaction.fx() * support.sin());
        double overlap = -stop.sense().sign() * (moved.uy() * support.cos() - moved.ux() * support.sin()) - stop.gap();
        if (result.isOpen(node)) {
            assertThat(push).isCloseTo(0, within(TOLERANCE * result.forceScale()));
            assertThat(overlap).isLessThanOrEqualTo(TOLERANCE * result.displacementScale());
        } else {
            assertThat(push).isGreaterThanOrEqualTo(-TOLERANCE * result.forceScale());
            assertThat(overlap).isCloseTo(push / support.y(), within(TOLERANCE * result.displacementScale()));
        }
    }

    private static void assertBed(Model model, CaseResult result, int member) {
        Foundation bed = model.properties(member).foundation().orElseThrow();
        Axis axis = Axis.of(model, member);
        int sense = bed.sense(axis.cos(), axis.sin());
        Diagram pressure =
                result.member(member).diagram(Quantity.GROUND_PRESSURE).orElseThrow();
        Diagram deflection = result.member(member).deflection();
        for (int i = 0; i <= 50; i++) {
            double x = axis.length() * i / 50;
            assertThat(sense * pressure.at(x))
                    .isCloseTo(
                            bed.stiffness() * Math.max(0, -sense * deflection.at(x)),
                            within(TOLERANCE * bed.stiffness() * result.displacementScale()));
        }
    }
}
