package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.G;
import static org.gusset.analysis.Fixtures.I;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.NO_AREA;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.UNIT_WEIGHT;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.portal;
import static org.gusset.analysis.Fixtures.root;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BucklingTest {
    private static final double EULER = Math.PI * Math.PI * EI / (L * L);
    private static final double TOLERANCE = 1e-8;
    private static final Load THRUST = Load.onNode("B", -1, 0);

    private static Solution buckle(ModelBuilder builder, int modes) {
        return Analysis.solve(builder.build(), AnalysisOptions.LINEAR.withBuckling(modes));
    }

    private static void assertFactors(ModelBuilder builder, double... expected) {
        List<Mode> modes = buckle(builder, expected.length).defaultCase().buckling();
        assertThat(modes).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertClose(modes.get(i).value(), expected[i], TOLERANCE);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eulersFourCases(boolean stretches) {
        MemberProperties column = stretches ? BEAM : NO_AREA;
        double tanRoot = root(x -> Math.tan(x) - x, 4, 4.6);
        assertFactors(span(column, Support.PIN, Support.ROLLER).load(THRUST), EULER, 4 * EULER, 9 * EULER);
        assertFactors(cantilever(column, Support.FIXED).load(THRUST), EULER / 4, 9 * EULER / 4);
        assertFactors(span(column, Support.FIXED, Support.ROLLER).load(THRUST), tanRoot * tanRoot * EI / (L * L));
        assertFactors(
                span(column, Support.FIXED, Support.GUIDED).load(THRUST),
                4 * EULER,
                4 * tanRoot * tanRoot * EI / (L * L));
    }

    @Test
    void thirtyModesOfOneMember() {
        assertFactors(
                span(BEAM, Support.PIN, Support.ROLLER).load(THRUST),
                IntStream.rangeClosed(1, 30).mapToDouble(n -> n * n * EULER).toArray());
    }

    @Test
    void aHeavyFlagpole() {
        // Greenhill: the slope solves θ″ = −c·s·θ from the top, and is zero at the foot.
        double critical = root(
                c -> {
                    double sum = 0;
                    double term = 1;
                    for (int n = 3; n < 90; n += 3) {
                        sum += term;
                        term *= -c / (n * (n - 1));
                    }
                    return sum;
                },
                7,
                9);
        assertClose(critical, 7.837, 1e-4);
        assertFactors(
                Model.builder()
                        .node("A", 0, 0)
                        .node("B", 0, L)
                        .member("AB", "A", "B", BEAM)
                        .support("A", Support.FIXED)
                        .load(new Load.SelfWeight()),
                critical * EI / (UNIT_WEIGHT * A * L * L * L));
    }

    @Test
    void aSwayPortal() {
        double kh = root(x -> x * Math.tan(x) - 6 * 4 / L, 0.1, 1.5);
        assertFactors(
                portal(4, NO_AREA, NO_AREA, Support.PIN)
                        .load(Load.onNode("B", 0, -1))
                        .load(Load.onNode("C", 0, -1)),
                kh * kh * EI / 16);
    }

    @Test
    void shearDeformationAndAnEndSpring() {
        MemberProperties deep = MemberProperties.frame(STEEL, SECTION.withShearArea(0.001));
        assertFactors(
                span(deep, Support.PIN, Support.ROLLER).load(THRUST),
                1 / (1 / EULER + 1 / (G * 0.001)),
                1 / (0.25 / EULER + 1 / (G * 0.001)));
        double kl = root(x -> x * Math.tan(x) - 9000 * L / EI, 0.1, 1.5);
        assertFactors(
                cantilever(BEAM.withEnds(9000, MemberProperties.HINGED), Support.FIXED)
                        .load(THRUST),
                kl * kl * EI / (L * L));
    }

    @Test
    void repeatedFactorsAreAllFound() {
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < 4; i++) {
            builder.node("a" + i, 0, i)
                    .node("b" + i, L, i)
                    .member("m" + i, "a" + i, "b" + i, MemberProperties.truss(STEEL, SECTION))
                    .support("a" + i, Support.PIN)
                    .support("b" + i, Support.ROLLER)
                    .load(Load.onNode("b" + i, -1, 0));
        }
        assertFactors(builder, EULER, EULER, EULER, EULER, 4 * EULER, 4 * EULER);
    }

    @Test
    void aSlenderTieDoesNotHideTheStrut() {
        MemberProperties wire = MemberProperties.frame(STEEL, Section.of(A, 1e-7 * I));
        assertFactors(
                span(BEAM, Support.PIN, Support.ROLLER)
                        .node("C", 2 * L, 0)
                        .member("BC", "B", "C", wire.hingedAtStart())
                        .support("C", Support.ROLLER)
                        .load(Load.onNode("B", -2, 0))
                        .load(Load.onNode("C", 1, 0)),
                EULER,
                4 * EULER);
    }

    @Test
    void aShortStretchInCompressionBesideMuchTension() {
        // Only the first tenth is in compression, and the second mode is far above the first.
        ModelBuilder whole = span(BEAM, Support.PIN, Support.ROLLER)
                .load(new Load.Point("AB", L / 10, -41, 0, 0, Load.Axes.LOCAL))
                .load(Load.onNode("B", 40, 0));
        // The slope is a cosine on one side and a cosh on the other, each with a constant from the end shear.
        // Matching them at the step, with no net rise, leaves this condition on x = k·a.
        double a = L / 10;
        double b = L - a;
        DoubleUnaryOperator condition = x -> Math.pow(1 + 1.0 / 40, 2) * a * Math.sin(x) / x
                + (a - b / 40) * (Math.sin(x) / (Math.sqrt(40) * Math.tanh(Math.sqrt(40) * x * b / a)) - Math.cos(x));
        assertFactors(
                whole,
                DoubleStream.of(1, 2)
                        .map(n -> EI * Math.pow(root(condition, n * Math.PI, (n + 0.5) * Math.PI) / a, 2))
                        .toArray());
    }

    @Test
    void aClusterOfManySpansIsResolved() {
        int spans = 300;
        ModelBuilder builder = Model.builder().node("n0", 0, 0).support("n0", Support.PIN);
        for (int i = 1; i <= spans; i++) {
            builder.node("n" + i, i * L, 0)
                    .member("m" + i, "n" + (i - 1), "n" + i, BEAM)
                    .support("n" + i, Support.ROLLER);
        }
        // Rotations go as cos(i·φ), where cos φ = −1/c for the carry-over factor c.
        double second =
                root(x -> (Math.sin(x) - x * Math.cos(x)) / (x - Math.sin(x)) - Math.cos(Math.PI / spans), 3, 4);
        assertFactors(builder.load(Load.onNode("n" + spans, -1, 0)), EULER, second * second * EI / (L * L));
    }

    @Test
    void springsOfAnySizeStandForHingesAndSupports() {
        double tanRoot = root(x -> Math.tan(x) - x, 4, 4.6);
        double expected = tanRoot * tanRoot * EI / (L * L);
        assertFactors(
                span(BEAM.withEnds(MemberProperties.CONTINUOUS, 1e-9), Support.FIXED, Support.ROLLER)
                        .load(THRUST),
                expected);
        assertFactors(
                span(BEAM, new Support(1e30, 1e30, 1e30, 0), new Support(0, 1e30, 0, 0))
                        .load(THRUST),
                expected);
    }

    @Test
    void aModeThatTensionAlmostHoldsOffIsStillFound() {
        // The tie's own modes, under the reversed load, are thousands of times lower. It stays straight in this one.
        MemberProperties tie = MemberProperties.truss(STEEL, Section.of(A, I / 100));
        ModelBuilder pair = span(BAR, Support.PIN, new Support(0, 70, 0, 0))
                .node("C", 2 * L, 0)
                .member("BC", "B", "C", tie)
                .support("C", Support.ROLLER)
                .load(Load.onNode("B", -1.999, 0))
                .load(Load.onNode("C", 0.999, 0));
        assertFactors(pair, 70 * L / 0.001);
    }

    @Test
    void aStrutAndATieThatCancelHaveNoMode() {
        ModelBuilder pair = span(MemberProperties.spring(1300.12), Support.PIN, new Support(0, 70, 0, 0))
                .member("tie", "A", "B", MemberProperties.rigid().withEnds(0, 0))
                .load(new Load.Misfit("AB", 0.0099));
        assertThat(buckle(pair, 1).defaultCase().buckling()).isEmpty();
    }

    @Test
    void aRigidBarOnASpringHasOneMode() {
        Solution solution = buckle(
                span(MemberProperties.rigid(), Support.PIN, new Support(0, 70, 0, 0))
                        .load(THRUST),
                3);
        assertThat(solution.defaultCase().buckling())
                .singleElement()
                .satisfies(mode -> assertClose(mode.value(), 70 * L, TOLERANCE));
        assertThat(solution.warnings()).singleElement().asString().contains("only 1 buckling mode");
    }

    @Test
    void aBarWithNoIStaysStraight() {
        Solution solution = buckle(span(BAR, Support.PIN, Support.ROLLER).load(THRUST), 1);
        assertThat(solution.defaultCase().buckling()).isEmpty();
        assertThat(String.join("\n", solution.warnings())).contains("no buckling mode", "member AB is not checked");
    }

    @Test
    void aCaseWithNoCompressionIsUnremarkedBesideOneThatBuckles() {
        Solution solution =
                buckle(span(BEAM, Support.PIN, Support.ROLLER).load(THRUST).load("wind", Load.uniform("AB", -1)), 1);
        assertThat(solution.loadCase("wind").buckling()).isEmpty();
        assertThat(solution.warnings()).noneMatch(warning -> warning.contains("compression"));
    }

    @Test
    void aCaseWithNoCompressionSaysSo() {
        Solution solution = buckle(span(BEAM, Support.PIN, Support.ROLLER).load(Load.uniform("AB", -1)), 1);
        assertThat(solution.defaultCase().buckling()).isEmpty();
        assertThat(solution.warnings()).singleElement().asString().contains("no member is in compression");
    }

    @Test
    void theModeIsAHalfSineOfAmplitudeOne() {
        Mode mode = buckle(span(BEAM, Support.PIN, Support.ROLLER).load(THRUST), 1)
                .defaultCase()
                .buckling()
                .get(0);
        assertClose(mode.diagram(0, Quantity.DEFLECTION).orElseThrow().at(1), Math.sin(Math.PI / L), 1e-7);
        assertClose(mode.displacement(0).orElseThrow().rz().orElseThrow(), Math.PI / L, 1e-7);
    }
}
