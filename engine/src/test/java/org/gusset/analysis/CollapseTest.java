package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.model.MemberProperties.frame;

import java.util.Set;
import org.gusset.ModelException;
import org.gusset.model.Foundation;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Release;
import org.gusset.model.Support;
import org.gusset.result.Collapse;
import org.gusset.result.Diagram;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Taper;
import org.junit.jupiter.api.Test;

/** Collapse factors against virtual work. */
class CollapseTest {
    private static final double L = 6;
    private static final double MP = 90;
    private static final double W = 10;
    private static final double P = 40;
    private static final Material STEEL =
            Material.builder().youngsModulus(2e8).yieldStress(3e5).build();
    private static final MemberProperties BEAM = frame(STEEL, section(MP));
    private static final AnalysisOptions COLLAPSE = AnalysisOptions.LINEAR.withCollapse(true);

    private static Section section(double plasticMoment) {
        return Section.builder()
                .area(0.005)
                .inertia(1e-4)
                .plasticMoment(plasticMoment)
                .build();
    }

    private static ModelBuilder span(MemberProperties member, Support start, Support end) {
        return Model.builder()
                .node("A", 0, 0)
                .node("B", L, 0)
                .member("AB", "A", "B", member)
                .support("A", start)
                .support("B", end);
    }

    private static Collapse collapse(ModelBuilder builder) {
        return Analysis.solve(builder.build(), COLLAPSE)
                .cases()
                .get(0)
                .collapse()
                .orElseThrow();
    }

    private static void assertFactor(Collapse collapse, double expected) {
        assertThat(collapse.factor().orElseThrow()).isCloseTo(expected, within(1e-8 * expected));
    }

    @Test
    void aProppedCantileverHingesAtItsTruePlace() {
        Collapse collapse = collapse(span(BEAM, Support.FIXED, Support.ROLLER).load(Load.uniform("AB", -W)));
        assertFactor(collapse, (6 + 4 * Math.sqrt(2)) * MP / (W * L * L));
        assertThat(collapse.firstHinge().orElseThrow()).isCloseTo(8 * MP / (W * L * L), within(1e-9));
        assertThat(collapse.hinges()).extracting(Collapse.Hinge::moment).containsExactly(-MP, MP);
        double at = (2 - Math.sqrt(2)) * L;
        assertThat(collapse.hinges().get(1).at()).isCloseTo(at, within(1e-7));
        Diagram shape = collapse.mechanism()
                .orElseThrow()
                .diagram(0, Quantity.DEFLECTION)
                .orElseThrow();
        assertThat(shape.at(at / 2) / shape.at(at)).isCloseTo(0.5, within(1e-6));
    }

    /** With Mp = M₀(1 + s), the factor is the least of 2M₀(1 + s)/(wL²s(1 − s)), at s = √2 − 1. */
    @Test
    void aTaperHingesWhereMomentOverStrengthIsGreatest() {
        Collapse collapse =
                collapse(span(BEAM.tapered(Taper.of(section(MP), section(2 * MP))), Support.PIN, Support.ROLLER)
                        .load(Load.uniform("AB", -W)));
        double s = Math.sqrt(2) - 1;
        assertFactor(collapse, 2 * MP * (1 + s) / (W * L * L * s * (1 - s)));
        assertThat(collapse.hinges())
                .singleElement()
                .satisfies(hinge -> assertThat(hinge.at()).isCloseTo(s * L, within(1e-6)));
    }

    @Test
    void aShearReleaseMakesHalfOfABuiltInSpan() {
        assertFactor(
                collapse(span(BEAM.withReleases(Set.of(), Set.of(Release.SHEAR)), Support.FIXED, Support.FIXED)
                        .load(Load.uniform("AB", -W))),
                4 * MP / (W * L * L));
    }

    @Test
    void aSupportThatLiftsOffGivesNoContinuity() {
        for (boolean heldDown : new boolean[] {true, false}) {
            ModelBuilder beam = span(BEAM, Support.PIN, Support.ROLLER)
                    .node("C", 2 * L, 0)
                    .member("BC", "B", "C", BEAM)
                    .support("C", heldDown ? Support.ROLLER : Support.ROLLER.only(Support.Sense.UP, 0))
                    .load(Load.point("AB", L / 2, -P));
            assertFactor(collapse(beam), (heldDown ? 6 : 4) * MP / (P * L));
        }
    }

    /** The tip lands at a factor of 0.1, and the root's moment grows from there as a propped cantilever's. */
    @Test
    void aGapMovesTheFirstHingeButNotTheCollapse() {
        double gap = 0.1 * W * Math.pow(L, 4) / (8 * 2e4);
        Collapse collapse = collapse(span(BEAM, Support.FIXED, Support.ROLLER.only(Support.Sense.UP, gap))
                .load(Load.uniform("AB", -W)));
        assertFactor(collapse, (6 + 4 * Math.sqrt(2)) * MP / (W * L * L));
        assertThat(collapse.firstHinge().orElseThrow())
                .isCloseTo(0.1 + (MP - 0.1 * W * L * L / 2) / (W * L * L / 8), within(1e-8));
    }

    @Test
    void strengthAloneIsEnough() {
        MemberProperties plain = frame(null, Section.builder().plasticMoment(MP).build());
        Collapse collapse = collapse(span(plain, Support.FIXED, Support.FIXED).load(Load.uniform("AB", -W)));
        assertFactor(collapse, 16 * MP / (W * L * L));
        assertThat(collapse.firstHinge().orElseThrow()).isCloseTo(12 * MP / (W * L * L), within(1e-9));
    }

    @Test
    void axialForceAloneNeverCollapsesAFrameMember() {
        Solution solution = Analysis.solve(
                span(BEAM, Support.PIN, Support.ROLLER)
                        .load(Load.onNode("B", -P, 0))
                        .build(),
                COLLAPSE);
        assertThat(solution.cases().get(0).collapse().orElseThrow().factor()).isEmpty();
        assertThat(solution.warnings()).singleElement().asString().contains("never collapses");
    }

    /** The factor is 2, so the thrust at collapse is twice the load, against a squash load of 1500. */
    @Test
    void axialForceAboveFifteenPerCentIsReported() {
        for (double thrust : new double[] {110, 115}) {
            Solution solution = Analysis.solve(
                    span(BEAM, Support.PIN, Support.ROLLER)
                            .load(Load.uniform("AB", -W))
                            .load(Load.onNode("B", -thrust, 0))
                            .build(),
                    COLLAPSE);
            assertThat(solution.warnings().stream().filter(text -> text.contains("axial force at collapse")))
                    .hasSize(thrust > 112.5 ? 1 : 0);
        }
    }

    @Test
    void whatCannotBeFoundIsRefusedWithTheReason() {
        MemberProperties elastic =
                frame(STEEL, Section.builder().area(1).inertia(1).build());
        assertThatThrownBy(() ->
                        collapse(span(elastic, Support.PIN, Support.ROLLER).load(Load.uniform("AB", -W))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("plastic moment of member AB");
        assertThatThrownBy(() -> collapse(span(BEAM.onFoundation(Foundation.bonded(100)), Support.PIN, Support.ROLLER)
                        .load(Load.uniform("AB", -W))))
                .hasMessageContaining("foundation");
        ModelBuilder large = Model.builder().node("0", 0, 0).support("0", Support.FIXED);
        for (int node = 1; node < 2000; node++) {
            large.node("" + node, node, 0).member("m" + node, "" + (node - 1), "" + node, BEAM);
        }
        assertThatThrownBy(() -> collapse(large.load(Load.uniform("m1", -W))))
                .hasMessageContaining("at most 1500 members");
    }
}
