package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.DENSITY;
import static org.gusset.analysis.Fixtures.EA;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.G;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.NO_AREA;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.root;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.Diagram;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.junit.jupiter.api.Test;

class VibrationTest {
    private static final double MASS = DENSITY * A;
    private static final double TOLERANCE = 1e-8;

    private static Solution vibrate(ModelBuilder builder, int modes) {
        return Analysis.solve(builder.build(), AnalysisOptions.LINEAR.withVibration(modes));
    }

    private static void assertCircularFrequencies(ModelBuilder builder, double... expected) {
        List<Mode> modes = vibrate(builder, expected.length).vibration();
        assertThat(modes).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertClose(2 * Math.PI * modes.get(i).value(), expected[i], TOLERANCE);
        }
    }

    private static double bending(double betaL) {
        return betaL * betaL / (L * L) * Math.sqrt(EI / MASS);
    }

    private static double axial(double halfWaves) {
        return halfWaves * Math.PI / L * Math.sqrt(EA / MASS);
    }

    @Test
    void aPinnedBeamBendsAndStretches() {
        assertCircularFrequencies(
                span(BEAM, Support.PIN, Support.ROLLER),
                IntStream.rangeClosed(1, 20)
                        .mapToObj(n -> DoubleStream.of(bending(n * Math.PI), axial(n - 0.5)))
                        .flatMapToDouble(both -> both)
                        .sorted()
                        .limit(20)
                        .toArray());
    }

    @Test
    void aCantileverAndAClampedBeam() {
        DoubleUnaryOperator product = x -> Math.cos(x) * Math.cosh(x);
        assertCircularFrequencies(
                cantilever(BEAM, Support.FIXED),
                bending(root(x -> product.applyAsDouble(x) + 1, 1, 3)),
                bending(root(x -> product.applyAsDouble(x) + 1, 4, 5)));
        assertCircularFrequencies(
                span(BEAM, Support.FIXED, Support.FIXED),
                bending(root(x -> product.applyAsDouble(x) - 1, 4, 5)),
                bending(root(x -> product.applyAsDouble(x) - 1, 7, 8)));
    }

    @Test
    void aCantileverWithATipMassAsHeavyAsItself() {
        double betaL = root(
                x -> 1 + Math.cos(x) * Math.cosh(x) + x * (Math.cos(x) * Math.sinh(x) - Math.sin(x) * Math.cosh(x)),
                1,
                2);
        assertCircularFrequencies(cantilever(BEAM, Support.FIXED).mass("B", MASS * L), bending(betaL));
    }

    @Test
    void shearDeformationSoftensABeam() {
        double wave = Math.PI / L;
        assertCircularFrequencies(
                span(MemberProperties.frame(STEEL, SECTION.withShearArea(0.001)), Support.PIN, Support.PIN),
                bending(Math.PI) / Math.sqrt(1 + EI * wave * wave / (G * 0.001)));
    }

    @Test
    void aShearBuildingHasOneModeForEachStorey() {
        int storeys = 4;
        ModelBuilder builder = Model.builder()
                .node("l0", 0, 0)
                .node("r0", L, 0)
                .support("l0", Support.FIXED)
                .support("r0", Support.FIXED);
        for (int i = 1; i <= storeys; i++) {
            builder.node("l" + i, 0, 3 * i)
                    .node("r" + i, L, 3 * i)
                    .mass("l" + i, 10)
                    .mass("r" + i, 10)
                    .member("left" + i, "l" + (i - 1), "l" + i, NO_AREA)
                    .member("right" + i, "r" + (i - 1), "r" + i, NO_AREA)
                    .member("floor" + i, "l" + i, "r" + i, MemberProperties.rigid());
        }
        Solution solution = vibrate(builder, 6);
        assertThat(solution.vibration()).hasSize(storeys);
        for (int j = 0; j < storeys; j++) {
            assertClose(
                    2 * Math.PI * solution.vibration().get(j).value(),
                    2 * Math.sqrt(24 * EI / 27 / 20) * Math.sin((2 * j + 1) * Math.PI / (4 * storeys + 2)),
                    TOLERANCE);
        }
        assertThat(String.join("\n", solution.warnings())).contains("only 4 vibration modes");
    }

    @Test
    void aMassOnEqualSpringsHasARepeatedFrequency() {
        assertCircularFrequencies(
                Model.builder()
                        .node("A", 0, 0)
                        .support("A", new Support(50, 50, 0, 0.3))
                        .mass("A", 2),
                5,
                5);
    }

    @Test
    void aBarWithNoISwingsStraight() {
        assertCircularFrequencies(
                span(BAR, Support.PIN, new Support(Support.HELD, 40, 0, 0)), Math.sqrt(3 * 40 / (MASS * L)), axial(1));
    }

    @Test
    void aMassThatCannotMoveHasNoMode() {
        assertThat(vibrate(span(NO_AREA, Support.FIXED, Support.ROLLER).mass("B", 2), 1)
                        .vibration())
                .isEmpty();
    }

    @Test
    void aModelWithNoMassIsRefused() {
        assertThatThrownBy(() -> vibrate(cantilever(NO_AREA, Support.FIXED), 1))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("masses");
    }

    @Test
    void theSecondModeIsAFullSine() {
        Diagram shape = vibrate(span(BEAM, Support.PIN, Support.PIN), 2)
                .vibration()
                .get(1)
                .diagram(0, Quantity.DEFLECTION)
                .orElseThrow();
        assertClose(Math.abs(shape.at(1)), Math.sin(2 * Math.PI / L), 1e-7);
    }
}
