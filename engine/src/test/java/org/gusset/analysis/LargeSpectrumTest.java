package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.assertClose;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gusset.AnalysisException;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Mode;
import org.gusset.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Structures large enough for the narrow search, with closed forms. */
class LargeSpectrumTest {
    private static final int COLUMNS = 300;

    /** Separate cantilevers, each under a unit load. */
    private static Solution colonnade(IntToDoubleFunction height, int modes) {
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < COLUMNS; i++) {
            builder.node("foot" + i, i, 0)
                    .node("head" + i, i, height.applyAsDouble(i))
                    .member("c" + i, "foot" + i, "head" + i, BEAM)
                    .support("foot" + i, Support.FIXED)
                    .load(Load.onNode("head" + i, 0, -1));
        }
        return Analysis.solve(builder.build(), AnalysisOptions.LINEAR.withBuckling(modes));
    }

    /** The tallest column has so many copies, exactly or within a hair, and the rest are ever shorter. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 0", "5, 0", "3, 1e-9", "4, 1e-7", "3, 1e-5", "4, 1e-4"})
    void everyCopyOfARepeatedFactorIsFound(int copies, double hair) {
        IntToDoubleFunction height = i -> i < copies ? 8 * (1 - i * hair) : 4 + 4 * Math.pow(0.9, i);
        List<Mode> modes = colonnade(height, 6).defaultCase().buckling();
        assertThat(modes).hasSize(6);
        for (int i = 0; i < 6; i++) {
            assertClose(modes.get(i).value(), EI * Math.pow(Math.PI / (2 * height.applyAsDouble(i)), 2), 1e-8);
        }
    }

    /** In many short members it is too ill-conditioned for the factor alone. Its odd modes carry 8/(nπ)² of its mass. */
    @ParameterizedTest
    @ValueSource(ints = {200, 3000})
    void aSimpleSpanInManyMembersVibratesAsOne(int members) {
        double length = 30;
        double mass = BEAM.massPerLength().orElseThrow();
        ModelBuilder builder = Model.builder().node("n0", 0, 0).support("n0", Support.PIN);
        for (int i = 1; i <= members; i++) {
            builder.node("n" + i, length * i / members, 0).member("m" + i, "n" + (i - 1), "n" + i, BEAM);
        }
        List<Mode> modes = Analysis.solve(
                        builder.support("n" + members, Support.PIN).build(), AnalysisOptions.LINEAR.withVibration(5))
                .vibration();
        for (int n = 1; n <= 5; n++) {
            assertClose(modes.get(n - 1).value(), Math.PI / 2 * n * n / (length * length) * Math.sqrt(EI / mass), 1e-8);
        }
        assertClose(modes.get(2).participation().orElseThrow().y(), 8 / (9 * Math.PI * Math.PI), 1e-7);
    }

    /** Cantilevers of 4 m under half their buckling load and a unit side load. One more, under a thrust alone, stands apart. */
    private static Solution swayingColonnade(double shareOfBuckling) {
        double critical = EI * Math.pow(Math.PI / 8, 2);
        ModelBuilder builder = Model.builder();
        for (int i = 0; i <= 7 * COLUMNS; i++) {
            builder.node("foot" + i, i, 0)
                    .node("head" + i, i, 4)
                    .member("c" + i, "foot" + i, "head" + i, BEAM)
                    .support("foot" + i, Support.FIXED)
                    .load(
                            i == COLUMNS
                                    ? Load.onNode("head" + i, 0, -shareOfBuckling * critical)
                                    : Load.onNode("head" + i, 1, -critical / 2));
        }
        return Analysis.solve(builder.build(), AnalysisOptions.LINEAR.withSecondOrder(true));
    }

    /** The sway is H·(tan kL − kL)/(k³·EI), with k = √(P/EI). */
    @Test
    void aColumnJustBelowBucklingLeavesTheOthersTheirSway() {
        double k = Math.PI / 8 / Math.sqrt(2);
        CaseResult result = swayingColonnade(0.999).defaultCase();
        for (String head : List.of("head0", "head" + 7 * COLUMNS)) {
            assertClose(
                    result.displacement(head).orElseThrow().ux(), (Math.tan(4 * k) - 4 * k) / (k * k * k * EI), 1e-8);
        }
    }

    /** Nothing pushes it aside, so the iteration alone would find it in equilibrium. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.000001, 1.5})
    void oneStraightColumnAtOrBeyondBucklingIsFound(double share) {
        assertThatThrownBy(() -> swayingColonnade(share))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("at or beyond buckling")
                .hasMessageContaining("member c" + COLUMNS + " ");
    }
}
