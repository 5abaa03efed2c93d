package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import org.gusset.AnalysisException;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.Solution;

/** What the tests of laws on random frames share. */
final class Laws {
    static final double TOLERANCE = 1e-9;
    private static final double[] FRACTIONS = {0, 0.17, 0.39, 0.58, 0.91, 1};

    private Laws() {}

    /** Passes over the frames that are shown to be unstable, overconstrained, or whose rigid members have no unique forces. */
    static Solution solved(ModelBuilder builder) {
        Solution solution = null;
        Model model = builder.build();
        try {
            solution = Analysis.solve(model);
        } catch (AnalysisException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("unstable", "have no bound");
            if (String.valueOf(refusal.getMessage()).contains("unstable")) {
                Mechanisms.assertStrainsNothing(
                        model, Analysis.determinacy(model).mechanism().orElseThrow());
            }
        }
        Assume.that(
                solution != null && solution.warnings().stream().noneMatch(warning -> warning.contains("not unique")));
        return solution;
    }

    /** Compares every member's forces and displacements, and the reactions, with those seen from another view. */
    static void assertSame(
            RandomFrame frame, Model model, CaseResult plain, CaseResult other, FrameView view, double tolerance) {
        double force = tolerance * largest(plain, model, Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT);
        double movement =
                tolerance * largest(plain, model, Quantity.AXIAL_DISPLACEMENT, Quantity.DEFLECTION, Quantity.ROTATION);
        double flip = view.reversed() ? -1 : 1;
        for (int member = 0; member < frame.members; member++) {
            for (double fraction : FRACTIONS) {
                boolean beyondCut =
                        frame.isSplit(member, view) && !frame.runsThrough(member, view) && fraction > FrameView.CUT;
                MemberResult first = plain.member("m" + member);
                MemberResult second = other.member((beyondCut ? "rest" : "m") + member);
                double x = fraction * frame.length(member);
                double seenAt = view.length()
                        * frame.length(member)
                        * (view.reversed() ? 1 - fraction : beyondCut ? fraction - FrameView.CUT : fraction);
                Map.of(
                                Quantity.AXIAL_FORCE,
                                view.force(),
                                Quantity.SHEAR,
                                view.spin() * view.force(),
                                Quantity.MOMENT,
                                flip * view.spin() * view.force() * view.length(),
                                Quantity.AXIAL_DISPLACEMENT,
                                flip * view.length(),
                                Quantity.DEFLECTION,
                                flip * view.spin() * view.length(),
                                Quantity.ROTATION,
                                view.spin())
                        .forEach((quantity, scale) -> assertThat(
                                        second.diagram(quantity).orElseThrow().at(seenAt) / scale)
                                .as(quantity.symbol())
                                .isCloseTo(
                                        first.diagram(quantity).orElseThrow().at(x),
                                        within(quantity.compareTo(Quantity.MOMENT) <= 0 ? force : movement)));
            }
        }
        model.supportedNodes().forEach(node -> {
            Reaction first = plain.reaction(node);
            Reaction second = other.reaction(model.nodeName(node));
            assertThat(new double[] {second.fx() / view.force(), second.fy() / view.force()})
                    .containsExactly(view.vector(first.fx(), first.fy(), 1), within(force));
            assertThat(second.mz() / (view.spin() * view.force() * view.length()))
                    .isCloseTo(first.mz(), within(force));
        });
    }

    static void assertExtremesHold(Diagram diagram, double length) {
        Extremes extremes = diagram.extremes();
        double slack = TOLERANCE * extremes.magnitude() + 1e-20;
        DoubleSummaryStatistics sampled = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> diagram.at(length * i / 200))
                .summaryStatistics();
        assertThat(sampled.getMax()).isLessThanOrEqualTo(extremes.max() + slack);
        assertThat(sampled.getMin()).isGreaterThanOrEqualTo(extremes.min() - slack);
        assertThat(Math.max(diagram.at(extremes.maxAt()), diagram.leftOf(extremes.maxAt())))
                .isCloseTo(extremes.max(), within(slack));
        assertThat(Math.min(diagram.at(extremes.minAt()), diagram.leftOf(extremes.minAt())))
                .isCloseTo(extremes.min(), within(slack));
    }

    static double largest(CaseResult result, Model model, Quantity... quantities) {
        return IntStream.range(0, model.memberCount())
                .mapToDouble(member -> Arrays.stream(quantities)
                        .mapToDouble(quantity -> result.member(member)
                                .extremes(quantity)
                                .orElseThrow()
                                .magnitude())
                        .max()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }
}
