package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.ALPHA;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.DEPTH;
import static org.gusset.analysis.Fixtures.EA;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.UNIT_WEIGHT;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.Map;
import org.gusset.ModelException;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Envelope;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LoadsTest {

    @ParameterizedTest
    @EnumSource(Solver.class)
    void overhangingBeamByEverySolver(Solver solver) {
        Model model = Model.builder()
                .node("A", 0, 0)
                .node("B", 4, 0)
                .node("C", 5, 0)
                .member("AB", "A", "B", BEAM)
                .member("BC", "B", "C", BEAM)
                .support("A", Support.PIN)
                .support("B", Support.ROLLER)
                .load(Load.uniform("AB", -20).between(0, 2))
                .load(Load.point("AB", 2, -50))
                .load(Load.onNode("C", 0, -20))
                .build();
        CaseResult result =
                Analysis.solve(model, AnalysisOptions.LINEAR.withSolver(solver)).defaultCase();
        assertExact(result.reaction("A").fy(), 50);
        assertExact(result.reaction("B").fy(), 60);
        assertThat(result.member("AB").shear().signChanges()).containsExactly(2.0);
        assertExact(result.member("AB").moment().signChanges().get(0), 3.5);
        assertExact(result.member("AB").shear().leftOf(2), 10);
        assertExact(result.member("AB").shear().at(2), -40);
    }

    @Test
    void pointLoadOnAFixedBeam() {
        CaseResult result = solve(span(BEAM, Support.FIXED, Support.FIXED).load(Load.point("AB", 2, -9)));
        assertExact(result.member("AB").start().moment(), -9 * 2 * 16 / 36.0);
        assertExact(result.member("AB").end().moment(), -9 * 4 * 4 / 36.0);
        assertExact(result.member("AB").deflection().at(2), -9 * 8 * 64 / (3 * EI * 216));
        assertExact(result.member("AB").deflection().extremes().minAt(), L - 2 * 4 * L / (3 * 4 + 2));
    }

    @Test
    void coupleOnAFixedBeam() {
        CaseResult result = solve(
                span(BEAM, Support.FIXED, Support.FIXED).load(new Load.Point("AB", 1, 0, 0, 12, Load.Axes.GLOBAL)));
        assertExact(result.reaction("A").fy(), 6 * 12 * 5 / (L * L * L));
        assertExact(result.reaction("A").mz(), 12 * 5 * (2 - 5) / (L * L));
        assertExact(
                result.member("AB").moment().at(1)
                        - result.member("AB").moment().leftOf(1),
                -12);
    }

    @Test
    void triangularLoadHasItsGreatestMomentAtLOverRootThree() {
        CaseResult result =
                solve(span(BEAM, Support.PIN, Support.ROLLER).load(spread(Intensity.linear(0, -5), Load.Axes.GLOBAL)));
        Extremes moment = result.member("AB").moment().extremes();
        assertExact(moment.max(), 5 * L * L / (9 * Math.sqrt(3)));
        assertExact(moment.maxAt(), L / Math.sqrt(3));
        assertThat(moment.minAt()).isZero();
    }

    @Test
    void parabolicLoadOnAFixedBeam() {
        CaseResult result =
                solve(span(BEAM, Support.FIXED, Support.FIXED).load(spread(new Intensity(0, -5, 0), Load.Axes.LOCAL)));
        assertExact(result.reaction("A").fy(), 5 * L / 3);
        assertExact(result.reaction("A").mz(), 5 * L * L / 15);
    }

    @Test
    void aFlatExtremeIsPlacedExactly() {
        // V has a double root at the tip, and M a triple one.
        CaseResult result =
                solve(cantilever(BEAM, Support.FIXED).load(spread(Intensity.linear(-0.7, 0), Load.Axes.GLOBAL)));
        assertThat(result.member("AB").moment().extremes().maxAt()).isEqualTo(L);
        assertThat(result.member("AB").shear().signChanges()).isEmpty();
        assertThat(result.member("AB").moment().signChanges()).isEmpty();
    }

    @Test
    void aTripleRootOfTheShearIsPlacedExactly() {
        CaseResult result = solve(
                span(BEAM, Support.PIN, Support.ROLLER).load(spread(new Intensity(-0.7, 0, -0.7), Load.Axes.GLOBAL)));
        assertExact(result.member("AB").moment().extremes().maxAt(), L / 2);
    }

    @Test
    void aTieGoesToTheFirstPlace() {
        CaseResult result = solve(span(BEAM, Support.PIN, Support.ROLLER)
                .load(Load.point("AB", 1.7, -0.3))
                .load(Load.point("AB", L - 1.7, -0.3)));
        assertThat(result.member("AB").moment().extremes().maxAt()).isEqualTo(1.7);
        assertThat(result.member("AB").shear().signChanges()).containsExactly(1.7);
    }

    @ParameterizedTest
    @CsvSource({"GLOBAL, 0, 10", "PROJECTED, 0, 8", "LOCAL, -6, 8"})
    void distributedLoadsInEachKindOfAxes(Load.Axes axes, double fx, double fy) {
        CaseResult result = solve(Model.builder()
                .node("A", 0, 0)
                .node("B", 4, 3)
                .member("AB", "A", "B", BEAM)
                .support("A", Support.FIXED)
                .load(spread(Intensity.uniform(-2), axes)));
        assertThat(result.reaction("A").fx()).isCloseTo(fx, within(1e-12));
        assertExact(result.reaction("A").fy(), fy);
    }

    @Test
    void settlementOfAProp() {
        CaseResult result =
                solve(span(BEAM, Support.FIXED, Support.ROLLER).load(new Load.Settlement("B", 0, -0.01, 0)));
        assertExact(result.reaction("B").fy(), -3 * EI * 0.01 / (L * L * L));
        assertExact(moved(result, "B").uy(), -0.01);
    }

    @Test
    void settlementUnderASpring() {
        double bending = 3 * EI / (L * L * L);
        CaseResult result =
                solve(span(BEAM, Support.FIXED, new Support(0, 500, 0, 0)).load(new Load.Settlement("B", 0, -0.01, 0)));
        assertExact(moved(result, "B").uy(), -0.01 * 500 / (500 + bending));
        assertExact(result.reaction("B").fy(), -0.01 / (1 / 500.0 + 1 / bending));
    }

    @Test
    void temperatureAndMisfitBetweenWalls() {
        CaseResult result = solve(span(BEAM, Support.FIXED, Support.FIXED)
                .load(new Load.Temperature("AB", 30, 20))
                .load(new Load.Misfit("AB", 0.001)));
        assertExact(result.member("AB").start().axial(), -EA * (ALPHA * 30 + 0.001 / L));
        assertExact(result.member("AB").moment().at(1), EI * ALPHA * 20 / DEPTH);
        assertThat(result.member("AB").deflection().extremes().magnitude()).isLessThan(1e-17);
    }

    @Test
    void aGradientBowsASimpleSpanUpWithoutForce() {
        CaseResult result = solve(span(BEAM, Support.PIN, Support.ROLLER).load(new Load.Temperature("AB", 0, 20)));
        assertExact(result.member("AB").deflection().at(L / 2), ALPHA * 20 / DEPTH * L * L / 8);
        assertThat(result.member("AB").moment().extremes().magnitude()).isLessThan(1e-14);
        assertThat(result.member("AB").moment().signChanges()).isEmpty();
    }

    @Test
    void ownWeightAndItsStrainEnergy() {
        double w = UNIT_WEIGHT * A;
        CaseResult result = solve(span(BEAM, Support.PIN, Support.ROLLER).load(new Load.SelfWeight()));
        assertExact(result.member("AB").deflection().extremes().min(), -5 * w * Math.pow(L, 4) / (384 * EI));
        assertExact(result.strainEnergy().orElseThrow(), w * w * Math.pow(L, 5) / (240 * EI));
    }

    @Test
    void aDistanceThatRoundsPastTheEndIsAtTheEnd() {
        CaseResult result = solve(Model.builder()
                .node("A", 0.1, 0)
                .node("B", 0.3, 0)
                .member("AB", "A", "B", BEAM)
                .support("A", Support.FIXED)
                .load(Load.point("AB", 0.2, -5)));
        assertExact(result.reaction("A").mz(), 1);
        assertExact(result.member("AB").end().shear(), 5);
    }

    @Test
    void theEnvelopeIsOverTheCombinations() {
        Model model = span(BEAM, Support.PIN, Support.ROLLER)
                .load("dead", Load.uniform("AB", -2))
                .load("wind", Load.uniform("AB", 5))
                .combination("down", Map.of("dead", 1.35))
                .combination("up", Map.of("dead", 1.0, "wind", 1.5))
                .build();
        Envelope.Range range = Analysis.solve(model)
                .envelope()
                .orElseThrow()
                .member(0, Quantity.MOMENT)
                .orElseThrow();
        assertExact(range.max(), 2.7 * L * L / 8);
        assertExact(range.min(), -5.5 * L * L / 8);
        assertThat(List.of(range.minCase(), range.maxCase())).containsExactly("up", "down");
    }

    @Test
    void everyLoadThatDoesNotFitIsListed() {
        ModelBuilder builder = span(BAR, Support.PIN, Support.ROLLER)
                .load(Load.point("AB", 6.01, 1))
                .load(new Load.Nodal("B", 0, 0, 1))
                .load(new Load.Settlement("B", 1, 0, 0))
                .load(new Load.Temperature("AB", 0, 5))
                .load(Load.uniform("AB", 1).between(3, 2))
                .load(Load.onNode("Z", 1, 1))
                .combination("ULS", Map.of("snow", 1.5));
        assertThatThrownBy(builder::build)
                .isInstanceOfSatisfying(
                        ModelException.class,
                        wrong -> assertThat(wrong.problems())
                                .extracting(ModelException.Problem::key)
                                .containsExactly("at", "mz", "dx", "to", "node", "snow", "gradient"));
    }

    private static Load spread(Intensity wy, Load.Axes axes) {
        return new Load.Distributed("AB", Intensity.NONE, wy, 0, Load.END, axes);
    }
}
