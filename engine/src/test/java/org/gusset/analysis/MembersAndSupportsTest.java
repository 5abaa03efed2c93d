package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.ALPHA;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.DEPTH;
import static org.gusset.analysis.Fixtures.E;
import static org.gusset.analysis.Fixtures.EA;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.G;
import static org.gusset.analysis.Fixtures.I;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.NO_AREA;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.along;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.portal;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.OptionalDouble;
import org.gusset.AnalysisException;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Displacement;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.result.Utilisation;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembersAndSupportsTest {
    private static final double SHEAR_AREA = 0.001;
    private static final MemberProperties DEEP = MemberProperties.frame(STEEL, SECTION.withShearArea(SHEAR_AREA));

    @Test
    void aHingedEndReportsItsOwnRotation() {
        CaseResult result =
                solve(span(BEAM.hingedAtEnd(), Support.FIXED, Support.FIXED).load(Load.uniform("AB", -4)));
        assertExact(result.reaction("B").fy(), 3 * 4 * L / 8);
        assertExact(along(result, "AB", Quantity.ROTATION).at(L), 4 * L * L * L / (48 * EI));
        assertThat(moved(result, "B").rz()).isEmpty();
        assertThat(result.reaction("B").mz()).isZero();
    }

    @Test
    void aHingeWithAGradient() {
        CaseResult result =
                solve(span(BEAM.hingedAtStart(), Support.PIN, Support.FIXED).load(new Load.Temperature("AB", 0, 20)));
        assertExact(result.member("AB").end().moment(), 1.5 * EI * ALPHA * 20 / DEPTH);
    }

    @Test
    void semiRigidEnds() {
        CaseResult result = solve(
                span(BEAM.withEnds(9000, 9000), Support.FIXED, Support.FIXED).load(Load.uniform("AB", -4)));
        double moment = 4 * L * L / 12 / (1 + 2 * EI / (9000 * L));
        assertExact(result.member("AB").start().moment(), -moment);
        assertExact(along(result, "AB", Quantity.ROTATION).at(0), -moment / 9000);
    }

    @Test
    void shearDeformationInACantileverAndAProppedOne() {
        double shear = G * SHEAR_AREA;
        CaseResult free = solve(cantilever(DEEP, Support.FIXED).load(Load.onNode("B", 0, -7)));
        assertExact(moved(free, "B").uy(), -7 * (L * L * L / (3 * EI) + L / shear));
        assertExact(moved(free, "B").rz().orElseThrow(), -7 * L * L / (2 * EI));
        CaseResult propped =
                solve(span(DEEP.hingedAtEnd(), Support.FIXED, Support.PIN).load(Load.uniform("AB", -4)));
        assertExact(
                propped.reaction("B").fy(),
                4 * (Math.pow(L, 4) / (8 * EI) + L * L / (2 * shear)) / (L * L * L / (3 * EI) + L / shear));
    }

    @Test
    void aRigidBarOnTwoSprings() {
        CaseResult result = solve(cantilever(MemberProperties.rigid(), Support.PIN)
                .node("C", 2 * L, 0)
                .node("D", L, 1)
                .member("BC", "B", "C", MemberProperties.rigid())
                .member("BD", "B", "D", MemberProperties.spring(300))
                .support("D", Support.PIN)
                .support("C", new Support(0, 100, 0, 0))
                .load(Load.point("BC", L / 2, -14)));
        double drop = 14 * 1.5 / (300 + 4 * 100);
        assertExact(moved(result, "B").uy(), -drop);
        assertExact(result.member("BD").start().axial(), 300 * drop);
        assertExact(result.member("BC").moment().at(L / 2), 200 * drop * L / 2);
        assertExact(result.strainEnergy().orElseThrow(), 14 * 1.5 * drop / 2);
    }

    @Test
    void aRigidCantileverDoesNotMoveAtAll() {
        CaseResult result =
                solve(cantilever(MemberProperties.rigid(), Support.FIXED).load(Load.onNode("B", 3, -7)));
        assertThat(moved(result, "B")).isEqualTo(new Displacement(0, 0, OptionalDouble.of(0)));
        assertExact(result.member("AB").start().moment(), -7 * L);
    }

    @Test
    void redundantRigidMembersShareLoadAsOneSectionAndWarn() {
        Solution solution = Analysis.solve(span(MemberProperties.rigid(), Support.FIXED, Support.ROLLER)
                .load(Load.uniform("AB", -4))
                .build());
        assertExact(solution.defaultCase().reaction("B").fy(), 3 * 4 * L / 8);
        assertThat(solution.warnings()).singleElement().asString().contains("rigid member AB", "not unique");
    }

    @Test
    void aPortalWithNoAreaSwaysAsSlopeDeflectionSays() {
        CaseResult result = solve(portal(4, NO_AREA, NO_AREA, Support.FIXED).load(Load.onNode("B", 10, 0)));
        double k = 4 / L;
        assertExact(moved(result, "C").ux(), 10 * 64 / (12 * EI) * (3 * k + 2) / (6 * k + 1));
        assertExact(result.member("BC").start().axial(), -5);
        assertThat(moved(result, "B").uy()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 2})
    void membersWithNoAreaShareAnAxialLoadAsIfOfOneArea(double slope) {
        double cos = Math.cos(slope);
        double sin = Math.sin(slope);
        CaseResult result = solve(Model.builder()
                .node("A", 100, 70)
                .node("B", 100 + cos, 70 + sin)
                .node("C", 100 + 4 * cos, 70 + 4 * sin)
                .member("AB", "A", "B", NO_AREA)
                .member("BC", "B", "C", NO_AREA)
                .support("A", Support.FIXED)
                .support("C", Support.FIXED)
                .load(Load.onNode("B", 8 * cos - 50 * sin, 8 * sin + 50 * cos)));
        assertExact(result.member("AB").start().axial(), 6);
        assertExact(result.member("BC").start().axial(), -2);
    }

    @Test
    void aKinkFromRoundedCoordinatesIsWarnedOf() {
        Solution solution = Analysis.solve(Model.builder()
                .node("A", 0, 0)
                .node("B", 2, 1.155)
                .node("C", 6, 6 / Math.sqrt(3))
                .member("AB", "A", "B", NO_AREA)
                .member("BC", "B", "C", NO_AREA)
                .support("A", Support.PIN)
                .support("C", Support.PIN)
                .load(Load.onNode("B", 0, -10))
                .build());
        assertThat(solution.warnings()).singleElement().asString().contains("times the whole load", "nearly in line");
    }

    @Test
    void heatLengthensAMemberWithNoAreaUnlessItIsHeld() {
        Load heat = new Load.Temperature("AB", 30, 0);
        assertExact(
                moved(solve(span(NO_AREA, Support.FIXED, Support.ROLLER).load(heat)), "B")
                        .ux(),
                ALPHA * 30 * L);
        assertThatThrownBy(() -> solve(span(NO_AREA, Support.PIN, Support.PIN).load(heat)))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("member AB have no bound");
    }

    @Test
    void aTrussBarCarriesATransverseLoadAsASimpleBeam() {
        CaseResult straight = solve(span(BAR, Support.FIXED, Support.FIXED).load(Load.uniform("AB", -4)));
        assertExact(straight.member("AB").moment().at(L / 2), 4 * L * L / 8);
        assertThat(straight.member("AB").deflection().at(L / 2)).isZero();
        CaseResult bent = solve(span(MemberProperties.truss(STEEL, SECTION), Support.PIN, Support.PIN)
                .load(Load.uniform("AB", -4)));
        assertExact(bent.member("AB").deflection().at(L / 2), -5 * 4 * Math.pow(L, 4) / (384 * EI));
    }

    @Test
    void aLoadOnAnInclinedRoller() {
        CaseResult result = solve(
                span(BEAM, Support.PIN, Support.ROLLER.turned(Math.PI / 6)).load(Load.onNode("B", 0, -9)));
        assertExact(result.reaction("B").fx(), -9 / Math.sqrt(3));
        assertExact(moved(result, "B").ux(), -9 / Math.sqrt(3) * L / EA);
        assertExact(moved(result, "B").uy(), -3 * L / EA);
    }

    @Test
    void aGuidedEndAndARotationalSpring() {
        assertExact(
                moved(solve(span(BEAM, Support.FIXED, Support.GUIDED_Y).load(Load.onNode("B", 0, -9))), "B")
                        .uy(),
                -9 * L * L * L / (12 * EI));
        CaseResult sprung = solve(cantilever(BEAM, new Support(Support.HELD, Support.HELD, 7000, 0))
                .load(Load.onNode("B", 0, -9)));
        assertExact(moved(sprung, "B").uy(), -9 * (L * L * L / (3 * EI) + L * L / 7000));
        assertExact(sprung.reaction("A").mz(), 9 * L);
    }

    @Test
    void aDeterminateModelNeedsNoStiffnessAndGetsNoDisplacements() {
        MemberProperties bare = MemberProperties.frame(null, null);
        Solution solution = Analysis.solve(portal(4, bare, bare, Support.PIN)
                .hinge("C")
                .load(Load.onNode("B", 10, 0))
                .build());
        assertExact(solution.defaultCase().member("AB").end().moment(), 40);
        assertThat(solution.defaultCase().displacement("B")).isEmpty();
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void stressesAndWhatGoverns() {
        Material timber = Material.builder()
                .youngsModulus(1e7)
                .allowableTension(12e3)
                .allowableShear(100)
                .build();
        MemberProperties joist = MemberProperties.frame(timber, Section.of(Shape.rectangle(0.1, 0.3)));
        CaseResult result = solve(span(joist, Support.PIN, Support.ROLLER)
                .load(Load.uniform("AB", -2))
                .load(Load.onNode("B", 30, 0)));
        Extremes normal = result.member("AB").extremes(Quantity.NORMAL_STRESS).orElseThrow();
        assertExact(normal.max(), 30 / 0.03 + 9 / 0.0015);
        assertExact(normal.minAt(), L / 2);
        assertExact(result.loadFactor().orElseThrow(), 100 / (1.5 * 6 / 0.03));
        assertThat(result.governing().orElseThrow().limit()).isEqualTo(Utilisation.Limit.SHEAR);
    }

    @Test
    void aStressThatCannotBeCheckedLeavesNoLoadFactor() {
        Material steel = Material.builder().youngsModulus(E).allowable(150e3).build();
        Solution solution = Analysis.solve(portal(
                        4,
                        MemberProperties.frame(steel, SECTION),
                        MemberProperties.frame(steel, Section.of(A, I)),
                        Support.PIN)
                .load(Load.uniform("BC", -9))
                .build());
        assertThat(solution.defaultCase().loadFactor()).isEmpty();
        assertThat(solution.warnings()).singleElement().asString().contains("member BC cannot be checked");
    }

    @Test
    void warnsOfWhatIsProbablyNotMeant() {
        MemberProperties angle = MemberProperties.frame(STEEL, Section.of(Shape.angle(0.05, 0.05, 0.005)));
        Solution solution = Analysis.solve(cantilever(angle, Support.FIXED)
                .node("twin", L, 0)
                .node("on", 2, 0.0005)
                .load(Load.onNode("B", 0, -1))
                .build());
        assertThat(String.join("\n", solution.warnings()))
                .contains(
                        "nodes twin and on have no members",
                        "nodes B and twin are in the same place",
                        "node on lies on member AB",
                        "too large for linear theory",
                        "product of inertia");
    }
}
