package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.E;
import static org.gusset.analysis.Fixtures.EA;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.I;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.NO_AREA;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.portal;
import static org.gusset.analysis.Fixtures.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Solution;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on which a plain solve is wrong with no sign of it. Each also checks that the error estimate is honest. */
class AccuracyTest {

    @ParameterizedTest
    @CsvSource({
        "100, SUPERNODAL",
        "100, ITERATIVE",
        "1000, SUPERNODAL",
        "10000, SUPERNODAL",
        "10000, EJML",
        "100000, SUPERNODAL"
    })
    void everyForceOfALongGirderIsThatOfStatics(int panels, Solver solver) {
        double load = 0.7;
        ModelBuilder builder = Girders.pratt(panels, -1, BAR);
        IntStream.range(1, panels).forEach(i -> builder.load(Load.onNode("b" + i, 0, -load)));
        CaseResult result = Analysis.solve(builder.build(), AnalysisOptions.LINEAR.withSolver(solver))
                .defaultCase();
        double worstOwn = 0;
        double worst = 0;
        for (int i = 1; i < panels - 1; i++) {
            double shear = load * ((panels - 1) / 2.0 - i);
            Map<String, Double> statics = Map.of(
                    "top" + i,
                    -load * i * (panels - i) / 2,
                    "bottom" + i,
                    load * (i + 1) * (panels - i - 1) / 2,
                    "diagonal" + i,
                    -shear * Math.sqrt(2),
                    "post" + (i + 1),
                    shear);
            for (Map.Entry<String, Double> force : statics.entrySet()) {
                double error = Math.abs(result.member(force.getKey()).start().axial() - force.getValue());
                worstOwn = Math.max(worstOwn, error / Math.abs(force.getValue()));
                worst = Math.max(worst, error / (load * panels * panels / 8));
            }
        }
        assertThat(worstOwn).isLessThan(1e-9);
        assertThat(result.accuracy().error()).isBetween(worst, 1e-9);
    }

    @Test
    void theGirderWithOneDiagonalMissingIsAMechanismThere() {
        Model model = Girders.pratt(100_000, 31_415, BAR).build();
        assertThat(Analysis.determinacy(model).mechanism().orElseThrow().description())
                .contains("at nodes b31415, t31415, b31416 and t31416");
    }

    @ParameterizedTest
    @CsvSource({"100, 0, true", "3000, 0.6, true", "30000, 0, true", "30000, 0.6, true", "3000, 0.6, false"})
    void aCantileverInManyMembers(int members, double sin, boolean stretches) {
        double cos = Math.sqrt(1 - sin * sin);
        ModelBuilder builder = Model.builder().node("n0", 0, 0).support("n0", Support.FIXED);
        for (int i = 1; i <= members; i++) {
            builder.node("n" + i, L * cos * i / members, L * sin * i / members)
                    .member("m" + i, "n" + (i - 1), "n" + i, stretches ? BEAM : NO_AREA);
        }
        CaseResult result = solve(builder.load(Load.onNode("n" + members, sin, -cos)));
        double error = Math.abs(moved(result, "n" + members).uy() / (-cos * L * L * L / (3 * EI)) - 1);
        for (int member = 0; member < members; member++) {
            error = Math.max(error, Math.abs(result.member(member).start().shear() - 1));
        }
        assertThat(result.accuracy().error()).isBetween(error, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e12, 1e14})
    void aStiffRedundantPanelOnSoftSpringsKeepsItsForces(double contrast) {
        CaseResult soft = bracedPanel(EA / contrast);
        CaseResult held = bracedPanel(Support.HELD);
        for (int member = 0; member < 6; member++) {
            assertExact(
                    soft.member(member).start().axial(),
                    held.member(member).start().axial());
        }
    }

    /** The supports are determinate, so their stiffness cannot change the forces. */
    private static CaseResult bracedPanel(double springs) {
        ModelBuilder builder = Model.builder()
                .node("A", 0.1, 0.2)
                .node("B", 4.3, 0.7)
                .node("C", 3.9, 3.1)
                .node("D", -0.3, 2.9);
        for (String name : List.of("AB", "BC", "CD", "DA", "AC", "BD")) {
            builder.member(name, name.substring(0, 1), name.substring(1), BAR);
        }
        return solve(builder.support("A", new Support(springs, springs, 0, 0))
                .support("B", new Support(0, springs, 0, 0))
                .load(Load.onNode("D", 3, -1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBeamATrillionTimesStifferThanItsColumns(boolean stretches) {
        MemberProperties stiff = MemberProperties.frame(Material.elastic(1e12 * E), SECTION);
        MemberProperties column = stretches ? MemberProperties.frame(STEEL, Section.of(1e12 * A, I)) : NO_AREA;
        CaseResult result = solve(portal(4, column, stiff, Support.FIXED).load(Load.onNode("B", 10, 0)));
        assertExact(moved(result, "C").ux(), 10 * 64 / (24 * EI));
        assertExact(result.member("BC").start().moment(), 10);
        assertExact(result.member("BC").start().axial(), -5);
    }

    /** Past any real contrast, each answer is right, or is warned of, or is refused. */
    @Test
    void digitsAreNeverLostInSilence() {
        List<String> outcomes = new ArrayList<>();
        for (double contrast = 1e15; contrast < 1e25; contrast *= 3) {
            MemberProperties stiff = MemberProperties.frame(Material.elastic(contrast * E), SECTION);
            ModelBuilder tower = portal(4, NO_AREA, stiff, Support.FIXED)
                    .node("E", 0, 8)
                    .node("F", L, 8)
                    .member("BE", "B", "E", NO_AREA)
                    .member("CF", "C", "F", NO_AREA)
                    .member("EF", "E", "F", stiff);
            Model model = tower.load(Load.onNode("E", 10, 0)).build();
            try {
                Solution solution = Analysis.solve(model);
                double estimate = solution.defaultCase().accuracy().error();
                assertThat(estimate)
                        .isBetween(
                                Math.abs(solution.defaultCase()
                                                        .member("EF")
                                                        .start()
                                                        .moment()
                                                / 10
                                        - 1),
                                1e-3);
                assertThat(solution.warnings()).hasSize(estimate > 1e-6 ? 1 : 0);
                outcomes.add(estimate > 1e-6 ? "warned" : "right");
            } catch (AnalysisException refusal) {
                assertThat(refusal).hasMessageContaining("too few correct digits");
                outcomes.add("refused");
            }
        }
        assertThat(outcomes).contains("right", "warned", "refused");
    }

    @Test
    void resultsThatOverflowAreRefused() {
        ModelBuilder builder =
                Girders.pratt(3000, -1, MemberProperties.truss(Material.elastic(1e-300), Section.ofArea(1e-8)));
        assertThatThrownBy(() -> solve(builder.load(Load.onNode("b7", 0, -1e10))))
                .isInstanceOf(AnalysisException.class);
    }
}
