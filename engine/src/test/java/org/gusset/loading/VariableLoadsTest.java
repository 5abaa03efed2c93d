package org.gusset.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.analysis.Influence;
import org.gusset.limit.DesignLimits;
import org.gusset.limit.Limit;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.MovingLoad;
import org.gusset.model.Support;
import org.gusset.result.Envelope;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.Solution;
import org.gusset.result.Warning;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.api.Test;

class VariableLoadsTest {
    private static final double L = 8;
    private static final double P = 50;
    private static final double W = 10;
    private static final double ALLOWABLE = 150e3;
    private static final double MODULUS = 0.1 * 0.4 * 0.4 / 6;
    private static final double EI = 200e6 * MODULUS * 0.2;
    private static final MemberProperties BEAM = MemberProperties.frame(
            Material.builder().youngsModulus(200e6).allowable(ALLOWABLE).build(),
            Section.of(Shape.rectangle(0.1, 0.4)));
    private static final MovingLoad AXLE = MovingLoad.vehicle(List.of("S1"), List.of(P), List.of());
    private static final AnalysisOptions SECOND_ORDER = AnalysisOptions.LINEAR.withSecondOrder(true);

    /** Spans S1, S2, … of length L, from node N0. */
    private static ModelBuilder beam(int spans) {
        ModelBuilder builder = Model.builder().node("N0", 0, 0).support("N0", Support.PIN);
        for (int span = 1; span <= spans; span++) {
            builder.node("N" + span, span * L, 0)
                    .member("S" + span, "N" + (span - 1), "N" + span, BEAM)
                    .support("N" + span, Support.ROLLER);
        }
        return builder;
    }

    private static ModelBuilder patterned(int spans) {
        ModelBuilder builder = beam(spans);
        for (int span = 1; span <= spans; span++) {
            builder.patternedLoad("Q", Load.uniform("S" + span, -W));
        }
        return builder;
    }

    private static MinMax moment(Solution solution, String loading, int member) {
        return solution.envelope(loading)
                .member(member, Quantity.MOMENT)
                .orElseThrow()
                .extremes();
    }

    private static void assertExact(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
    }

    private static double ratio(ModelBuilder builder, Limit.Kind kind, double value) {
        return DesignLimits.of(builder.build(), Map.of("limit", Limit.of(kind, value)))
                .judge()
                .limit("limit")
                .ratio()
                .orElseThrow();
    }

    @Test
    void withNoThrustSolvingEachPatternAgreesWithSuperposing() {
        Model model = patterned(3).build();

        for (AnalysisOptions options : List.of(AnalysisOptions.LINEAR, SECOND_ORDER)) {
            MinMax range = moment(Analysis.solve(model, options), "Q", 0);
            assertExact(range.min().value(), -7 * W * L * L / 60);
            assertThat(range.min().arrangement().loaded()).containsExactly("S1", "S2");
            assertExact(range.max().value(), 0.45 * 0.45 * W * L * L / 2);
            assertExact(range.max().at(), 0.45 * L);
            assertThat(range.max().arrangement().loaded()).containsExactly("S1", "S3");
        }
    }

    @Test
    void aHundredSpansAreNotEnumerated() {
        Solution solution = Analysis.solve(patterned(100).build());

        // Alternate spans of an endless beam leave wL²/24 over the supports, and so wL²/12 at midspan.
        assertExact(moment(solution, "Q", 50).max().value(), W * L * L / 12);
    }

    @Test
    void whatCannotBeSuperposedOrEnumeratedIsRefused() {
        assertThatThrownBy(() -> Analysis.solve(patterned(11).build(), SECOND_ORDER))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("11 patterned spans", "1024");
        assertThatThrownBy(() -> Analysis.solve(beam(1).movingLoad("T", AXLE).build(), SECOND_ORDER))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("moving load");
        Influence line = Influence.ofReaction(List.of("S1"), "N0", Influence.Component.Y);
        assertThatThrownBy(() -> Analysis.solve(beam(1).build(), SECOND_ORDER.withInfluenceLines(Map.of("R", line))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("influence line 'R'");
    }

    @Test
    void anEnvelopeThatLacksALoadingIsNotGiven() {
        Model model = beam(1).movingLoad("T", AXLE)
                .load("G", Load.uniform("S1", -W))
                .envelope("either", List.of(Map.of("G", 1.0), Map.of("T", 1.0)))
                .build();

        Solution solution = Analysis.solve(model, SECOND_ORDER.withPartialResults(true));

        assertThat(solution.failures()).containsOnlyKeys("T");
        assertThat(solution.envelopes()).isEmpty();
        assertThat(solution.envelope()).isEmpty();
    }

    @Test
    void bucklingSaysWhatItLeavesOut() {
        Solution solution = Analysis.solve(patterned(2).build(), AnalysisOptions.LINEAR.withBuckling(1));

        assertThat(solution.diagnostics())
                .filteredOn(warning -> warning.kind() == Warning.Kind.BUCKLING)
                .singleElement()
                .satisfies(warning -> assertThat(warning.text()).contains("leaves out", "Q"));
    }

    @Test
    void anArrangementListsItsLoadsWithTheirFactors() {
        MovingLoad traffic = MovingLoad.vehicle(List.of("S1", "S2"), List.of(P, 2 * P), List.of(3.0))
                .withLane(W);
        Model model = patterned(2)
                .movingLoad("T", traffic)
                .combination("both", Map.of("Q", 1.5, "T", -0.5))
                .build();
        Extreme worst = moment(Analysis.solve(model), "both", 0).max();

        ModelBuilder placed = beam(2);
        worst.arrangement().loads().forEach(placed::load);

        assertExact(
                Analysis.solve(placed.build()).defaultCase().member(0).moment().at(worst.at()), worst.value());
    }

    @Test
    void theReleasedEnvelopeIncludesVariableCombinations() {
        Model model = beam(1).movingLoad("T", AXLE)
                .load("G", Load.uniform("S1", -W))
                .combination("dead", Map.of("G", 1.4))
                .combination("live", Map.of("G", 1.0, "T", 2.0))
                .build();

        Envelope.Range range = Analysis.solve(model).envelope().orElseThrow().reaction(0, Reaction::fy);

        assertExact(range.max(), W * L / 2 + 2 * P);
        assertExact(range.min(), W * L / 2);
        assertThat(List.of(range.minCase(), range.maxCase())).containsOnly("live");
    }

    @Test
    void limitsAreJudgedUnderTheWorstArrangement() {
        assertExact(
                ratio(beam(1).movingLoad("T", AXLE), Limit.Kind.DEFLECTION_RATIO, 800),
                P * L * L * L / (48 * EI) / (L / 800));
        assertExact(ratio(patterned(2), Limit.Kind.UTILISATION, 1), W * L * L / 8 / MODULUS / ALLOWABLE);
    }

    @Test
    void driftIsThatOfOnePatternAndNotADifferenceOfEnvelopes() {
        ModelBuilder mast = Model.builder()
                .node("A", 0, 0)
                .node("B", 0, L)
                .node("C", 0, 2 * L)
                .member("mast", List.of("A", "B", "C"), BEAM)
                .support("A", Support.FIXED)
                .patternedLoad("Q", Load.onNode("B", -P, 0))
                .patternedLoad("Q", Load.onNode("C", P, 0));

        // With C alone loaded, C moves 8 PL³/3EI and B moves 5 PL³/6EI.
        assertExact(ratio(mast, Limit.Kind.DRIFT_RATIO, 300), 11 * P * L * L * L / (6 * EI) / (L / 300));
    }
}
