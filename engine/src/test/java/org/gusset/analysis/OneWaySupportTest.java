package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.NO_AREA;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.Map;
import org.gusset.AnalysisException;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Solution;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OneWaySupportTest {

    private static final Support BEARING = Support.ROLLER.only(Support.Sense.UP, 0);
    private static final double TIP = 3 * EI / (L * L * L);

    @ParameterizedTest
    @CsvSource({"Infinity, 0, 0", "Infinity, 0.004, 0.002", "900, 0.004, 0.002", "900, 0, -0.003", "1e15, 0.004, 0"})
    void aPropTakesWhatIsLeftOnceItsGapAndSettlementAreClosed(double stiffness, double gap, double settlement) {
        CaseResult result = solve(span(BEAM, Support.FIXED, new Support(0, stiffness, 0, 0).only(Support.Sense.UP, gap))
                .load(Load.onNode("B", 0, -10))
                .load(new Load.Settlement("B", 0, -settlement, 0)));
        assertThat(result.isOpen(1)).isFalse();
        assertExact(result.reaction("B").fy(), (10 / TIP - gap - settlement) / (1 / TIP + 1 / stiffness));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Support.HELD, 900})
    void aSettlementCanOpenASupport(double stiffness) {
        CaseResult result = solve(span(BEAM, Support.FIXED, new Support(0, stiffness, 0, 0).only(Support.Sense.UP, 0))
                .load(Load.onNode("B", 0, -1))
                .load(new Load.Settlement("B", 0, -0.1, 0)));
        assertThat(result.isOpen(1)).isTrue();
        assertThat(result.reaction("B").fy()).isZero();
        assertExact(moved(result, "B").uy(), -1 / TIP);
    }

    @Test
    void aTurnedSupportPushesAlongItsOwnAxis() {
        Support sloping = BEARING.turned(Math.PI / 6);
        CaseResult pressed = solve(span(NO_AREA, Support.PIN, sloping).load(Load.point("AB", L / 2, -8)));
        assertExact(pressed.reaction("B").fx(), -4 * Math.tan(Math.PI / 6));
        CaseResult lifted = solve(span(NO_AREA, Support.FIXED, sloping).load(Load.onNode("B", 0, 8)));
        assertThat(lifted.isOpen(1)).isTrue();
        assertExact(moved(lifted, "B").uy(), 8 / TIP);
    }

    @Test
    void aBeamThatTipsOffItsBearingIsRefused() {
        assertThatThrownBy(() -> solve(span(BEAM, Support.PIN, BEARING)
                        .load(Load.onNode("B", 0, 1e-6))
                        .load(Load.onNode("A", 0, -10))))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("with the support at node B open", "overturn");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 5})
    void aRigidBeamRestsOnTwoOfThreeSupportsWhoseGapsDiffer(double at) {
        CaseResult result = solve(Model.builder()
                .node("A", 0, 0)
                .node("B", 3, 0)
                .node("C", 6, 0)
                .member("beam", List.of("A", "B", "C"), MemberProperties.rigid())
                .support("A", Support.PIN.only(Support.Sense.UP, 0.002))
                .support("B", BEARING)
                .support("C", Support.ROLLER.only(Support.Sense.UP, 0.001))
                .load(Load.point("beam", at, -9000)));
        assertExact(result.reaction("B").fy(), 3000);
        assertExact(result.reaction(at < 3 ? "A" : "C").fy(), 6000);
        assertThat(result.isOpen(at < 3 ? 2 : 0)).isTrue();
    }

    /** Open supports count as equal springs, so the beam rests with equal gaps. */
    @Test
    void aBeamThatKeepsItsLengthFloatsBetweenTwoStops() {
        CaseResult result = solve(
                span(NO_AREA, Support.PIN.only(Support.Sense.RIGHT, 0.01), Support.PIN.only(Support.Sense.LEFT, 0.03))
                        .load(Load.uniform("AB", -5)));
        assertThat(result.isOpen(0) && result.isOpen(1)).isTrue();
        assertClose(moved(result, "A").ux(), 0.01, 1e-10);
        assertExact(result.reaction("A").fy(), 5 * L / 2);
    }

    /** The stops count as equal springs, so the two gaps that are left are equal. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-6, 1e-5, 1e-3})
    void soDoesASlenderOneThatGrows(double inertia) {
        MemberProperties deck = MemberProperties.frame(
                STEEL, Section.builder().area(0.05).inertia(inertia).build());
        CaseResult result = solve(
                span(deck, Support.PIN.only(Support.Sense.RIGHT, 0.01), Support.PIN.only(Support.Sense.LEFT, 0.03))
                        .load(new Load.Misfit("AB", 0.0071)));
        assertClose(moved(result, "A").ux(), (0.03 - 0.01 - 0.0071) / 2, 1e-9);
    }

    @Test
    void aStrutBucklesAwayFromAStopThatItOnlyTouches() {
        Model strut = Model.builder()
                .node("A", 0, 0)
                .node("B", L / 2, 0)
                .node("C", L, 0)
                .member("AC", List.of("A", "B", "C"), BEAM)
                .support("A", Support.PIN)
                .support("B", BEARING)
                .support("C", Support.ROLLER)
                .load("thrust", Load.onNode("C", -1000, 0))
                .load("weight", Load.onNode("B", 0, -1))
                .combination("both", Map.of("thrust", 1.0, "weight", 1.0))
                .build();
        Solution solution = Analysis.solve(strut, AnalysisOptions.LINEAR.withBuckling(1));
        double euler = Math.PI * Math.PI * EI / (L * L) / 1000;
        assertClose(solution.loadCase("thrust").buckling().get(0).value(), euler, 1e-8);
        assertClose(solution.loadCase("both").buckling().get(0).value(), 4 * euler, 1e-8);
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("leave out the support at node B"));
    }

    @Test
    void vibrationTakesASupportWithAGapAsEngaged() {
        Solution solution = Analysis.solve(
                span(BEAM, Support.PIN, Support.ROLLER.only(Support.Sense.UP, 0.01))
                        .build(),
                AnalysisOptions.LINEAR.withVibration(1));
        assertClose(
                solution.vibration().get(0).value(),
                Math.PI / (2 * L * L) * Math.sqrt(EI / (Fixtures.DENSITY * Fixtures.A)),
                1e-8);
    }

    @Test
    void aLongBeamOnManyBearingsRestsOnTheTwoBesideItsLoad() {
        ModelBuilder builder = Model.builder().node("n0", 0, 0).support("n0", Support.PIN.only(Support.Sense.UP, 0));
        for (int i = 1; i <= 200; i++) {
            builder.node("n" + i, i, 0).support("n" + i, BEARING).member("m" + i, "n" + (i - 1), "n" + i, BEAM);
        }
        CaseResult result = solve(builder.load(Load.point("m80", 0.25, -8)));
        assertClose(result.reaction("n79").fy(), 6, 1e-9);
        assertClose(result.reaction("n80").fy(), 2, 1e-9);
    }
}
