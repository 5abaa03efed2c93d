package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Fixtures.ALPHA;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.E;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.along;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.Set;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Release;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.section.Material;
import org.junit.jupiter.api.Test;

/** Releases, members through nodes, and pivots. */
class JointsTest {

    private static final MemberProperties SLIDES_ACROSS = BEAM.withReleases(Set.of(), Set.of(Release.SHEAR));

    @Test
    void aShearReleaseIsHalfOfAFixedBeamOfTwiceTheSpan() {
        CaseResult result =
                solve(span(SLIDES_ACROSS, Support.FIXED, Support.FIXED).load(Load.uniform("AB", -9)));
        assertExact(result.member(0).start().moment(), -9 * L * L / 3);
        assertExact(result.reaction("B").mz(), 9 * L * L / 6);
        assertExact(result.member(0).deflection().at(L), -9 * Math.pow(L, 4) / (24 * EI));
        assertThat(moved(result, "B").uy()).isZero();
    }

    @Test
    void aLoadAtAReleasedEndIsOnTheMembersSide() {
        CaseResult result = solve(span(SLIDES_ACROSS, Support.FIXED, Support.FIXED)
                .load(Load.point("AB", L, -4))
                .load(Load.onNode("B", 0, -7)));
        assertExact(result.reaction("A").fy(), 4);
        assertExact(result.reaction("B").fy(), 7);
    }

    @Test
    void aColumnThatSlidesAtItsHeadBucklesInSway() {
        Model model = span(SLIDES_ACROSS, Support.FIXED, Support.GUIDED)
                .load(Load.onNode("B", -1, 0))
                .build();
        assertClose(
                Analysis.solve(model, AnalysisOptions.LINEAR.withBuckling(1))
                        .defaultCase()
                        .buckling()
                        .get(0)
                        .value(),
                Math.PI * Math.PI * EI / (L * L),
                1e-8);
    }

    @Test
    void elongationIncludesASlide() {
        MemberProperties sliding = BEAM.withReleases(Set.of(Release.AXIAL), Set.of());
        CaseResult result = solve(span(sliding, Support.FIXED, Support.FIXED)
                .load(new Load.Temperature("AB", 30, 0))
                .load(new Load.Settlement("B", 0.002, 0, 0)));
        assertExact(result.member(0).elongation().orElseThrow(), 0.002);
        assertExact(along(result, "AB", Quantity.AXIAL_DISPLACEMENT).at(0), 0.002 - ALPHA * 30 * L);
        assertThat(result.reaction("A").fx()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aMassOnANodeDoesNotSlideWithTheMember() {
        MemberProperties massless = MemberProperties.frame(
                        Material.builder().youngsModulus(E).build(), SECTION)
                .withReleases(Set.of(), Set.of(Release.SHEAR));
        Model model = span(massless, Support.FIXED, new Support(Support.HELD, 500, Support.HELD, 0))
                .mass("B", 5)
                .build();
        assertClose(
                Analysis.solve(model, AnalysisOptions.LINEAR.withVibration(1))
                        .vibration()
                        .get(0)
                        .value(),
                10 / (2 * Math.PI),
                1e-9);
    }

    @Test
    void aMemberLeftFreeToSlideIsNamed() {
        Determinacy counts = Analysis.determinacy(
                span(BEAM.withReleases(Set.of(Release.SHEAR), Set.of(Release.SHEAR)), Support.FIXED, Support.FIXED)
                        .build());
        assertThat(counts.mechanisms()).isEqualTo(1);
        assertThat(counts.selfStressStates()).isEqualTo(2);
        assertThat(counts.mechanism().orElseThrow().description())
                .startsWith("member AB is free to slide at nodes A and B");
    }

    private static ModelBuilder scissors(double offCentre) {
        return Model.builder()
                .node("A", 0, 0)
                .node("B", 4, 0)
                .node("C", 4, 3)
                .node("D", 0, 3)
                .node("P", 2 + offCentre, 1.5)
                .member("AC", List.of("A", "P", "C"), BEAM)
                .pivot("AC", "P")
                .member("BD", List.of("B", "P", "D"), BEAM)
                .pivot("BD", "P")
                .support("A", Support.PIN)
                .support("B", Support.ROLLER)
                .load(Load.onNode("C", 0, -12))
                .load(Load.onNode("D", 0, -12));
    }

    @Test
    void scissorsCloseUnlessTheyAreTied() {
        assertThat(Analysis.determinacy(scissors(0).build())
                        .mechanism()
                        .orElseThrow()
                        .description())
                .contains("P");
        Solution tied =
                Analysis.solve(scissors(0.003).member("tie", "D", "C", BAR).build());
        assertThat(tied.determinacy().staticIndeterminacy()).isZero();
        assertThat(tied.warnings()).isEmpty();
        assertExact(tied.model().x(4), 2);
        assertExact(tied.defaultCase().member("tie").start().axial(), 32);
        assertExact(tied.defaultCase().member("AC").moment().at(2.5), 24);
    }

    @Test
    void aBeamPivotedOnAFixedSupportTakesNoMomentFromIt() {
        CaseResult result = solve(Model.builder()
                .node("A", 0, 0)
                .node("B", L, 0)
                .node("C", 2 * L, 0)
                .member("beam", List.of("A", "B", "C"), BEAM)
                .pivot("beam", "B")
                .support("A", Support.ROLLER)
                .support("B", Support.FIXED)
                .support("C", Support.ROLLER)
                .load(Load.uniform("beam", -8).between(0, L)));
        assertExact(result.member(0).moment().at(L), -8 * L * L / 16);
        assertThat(result.reaction("B").mz()).isZero();
    }

    @Test
    void impossibleInnerNodesAreRefused() {
        ModelBuilder builder = Model.builder()
                .node("A", 0, 0)
                .node("B", 4, 0.011)
                .node("C", 10, 0)
                .node("D", 12, 0)
                .node("E", 5, 0);
        assertThatThrownBy(() -> builder.member("m", List.of("A", "B", "C"), BEAM))
                .hasMessageContaining("0.011 off the line");
        assertThatThrownBy(() -> builder.member("m", List.of("A", "D", "C"), BEAM))
                .hasMessageContaining("out of order");
        assertThatThrownBy(() -> builder.member("m", List.of("A", "E", "E", "C"), BEAM))
                .hasMessageContaining("out of order");
        builder.member("m", List.of("A", "E", "C"), BEAM).hinge("E");
        assertThatThrownBy(() -> builder.pivot("m", "C")).hasMessageContaining("not an inner node");
        assertThatThrownBy(() -> builder.load(new Load.Point("m", 5, 0, 0, 1, Load.Axes.GLOBAL))
                        .build())
                .hasMessageContaining("either side");
    }
}
