package org.gusset.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignLimitsTest {
    private static final double EI = 200e6 * 0.1 * 0.027 / 12;
    private static final MemberProperties STEEL =
            MemberProperties.frame(Material.elastic(200e6), Section.of(Shape.rectangle(0.1, 0.3)));

    private static final Model BEAM = Model.builder()
            .node("A", 0, 0)
            .node("B", 6, 0)
            .member("AB", "A", "B", STEEL)
            .support("A", Support.PIN)
            .support("B", Support.ROLLER)
            .load(Load.uniform("AB", -16))
            .build();

    private static final double SAG = 5 * 16 * Math.pow(6, 4) / (384 * EI);

    /** Two members, drawn toward each other, make one cantilever at any slope. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, Math.PI / 2, 2.5, Math.PI, -1})
    void aCantileverDeflectsFromItsRootHoweverItIsDrawn(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Model model = Model.builder()
                .node("A", 0, 0)
                .node("B", cos, sin)
                .node("C", 3 * cos, 3 * sin)
                .member("AB", "A", "B", STEEL)
                .member("CB", "C", "B", STEEL)
                .support("A", Support.FIXED)
                .load(Load.onNode("C", 10 * sin + 99 * cos, -10 * cos + 99 * sin))
                .build();

        for (List<String> ends : List.of(List.of("A", "C"), List.of("C", "A"))) {
            LimitResult result = judge(model, Limit.deflectionRatio(180).between(ends.get(0), ends.get(1)));

            assertThat(result.ratio().orElseThrow()).isCloseTo(10 * 27 / (3 * EI) * 180 / 3, withinPercentage(1e-7));
            assertThat(result.member()).contains("CB");
        }
    }

    @Test
    void aLimitThatIsMetExactlyPasses() {
        assertThat(judge(BEAM, Limit.deflection(SAG)).passed()).isTrue();
        assertThat(judge(BEAM, Limit.deflection(SAG * (1 - 1e-8))).passed()).isFalse();
    }

    @Test
    void aNarrowFailureShowsTheDigitsThatDiffer() {
        assertThat(judge(BEAM, Limit.deflectionRatio(1000.04)))
                .hasToString("limit: AB deflects 0.006 = L/1000, over L/1000.04");
        assertThat(judge(BEAM, Limit.deflection(0.0059999)).describe((length, digits) -> digits + " digits"))
                .startsWith("AB deflects 6 digits");
    }

    @Test
    void nothingBucklesUnderLoadsThatCompressNothing() {
        LimitResult result = judge(BEAM, Limit.buckling(10));

        assertThat(result.ratio()).hasValue(0);
        assertThat(result.loading()).isEmpty();
    }

    @Test
    void aSolutionThatLacksTheAnalysisIsNoPass() {
        DesignLimits limits = DesignLimits.of(BEAM, Map.of("stable", Limit.buckling(10)));

        assertThatThrownBy(() -> limits.judge(Analysis.solve(BEAM)))
                .isInstanceOf(ModelException.class)
                .hasMessage("limit 'stable': the analysis did not look for buckling");
    }

    @Test
    void aSolutionThatLeavesOutALoadingIsNoPass() {
        Verdict verdict = DesignLimits.of(BEAM, Map.of("sag", Limit.deflection(1)))
                .judge(Analysis.solve(BEAM, AnalysisOptions.LINEAR.withLoadings(List.of())));

        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.limit("sag").ratio()).isEmpty();
    }

    @Test
    void namesThatTheModelLacksAreRefusedTogether() {
        Map<String, Limit> limits = Map.of(
                "a", Limit.deflection(1).on("BC"),
                "b", Limit.deflection(1).in("snow"),
                "c", Limit.deflection(1).between("A", "Z"));

        assertThatThrownBy(() -> DesignLimits.of(BEAM, limits))
                .isInstanceOfSatisfying(
                        ModelException.class,
                        refused -> assertThat(refused.problems())
                                .extracting(ModelException.Problem::key)
                                .containsExactlyInAnyOrder("limits.a.members", "limits.b.in", "limits.c.between"));
    }

    private static LimitResult judge(Model model, Limit limit) {
        return DesignLimits.of(model, Map.of("limit", limit)).judge().limit("limit");
    }
}
