package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.ALPHA;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.portal;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import org.gusset.ModelException;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.api.Test;

/** Indeterminate structures with no modulus, and sections that are given by their rigidities. */
class CommonStiffnessTest {

    private static final MemberProperties BARE = MemberProperties.frame(null, null);

    private static ModelBuilder propped(MemberProperties member) {
        return span(member, Support.FIXED, Support.ROLLER).load(Load.uniform("AB", -8));
    }

    private static void assertRefused(ModelBuilder model, String words) {
        assertThatThrownBy(() -> solve(model))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(words);
    }

    @Test
    void forcesComeWithTheAssumptionAndWithoutDisplacements() {
        Solution solution = Analysis.solve(propped(BARE).build());
        assertExact(solution.defaultCase().reaction("B").fy(), 3 * 8 * L / 8);
        assertThat(solution.defaultCase().displacement("B")).isEmpty();
        assertThat(solution.defaultCase().member("AB").diagram(Quantity.DEFLECTION))
                .isEmpty();
        assertThat(solution.warnings()).singleElement().asString().contains("the same EI");
    }

    @Test
    void theUnitOfLengthDoesNotMatter() {
        for (double unit : new double[] {1e-3, 1, 1e3, 1e6}) {
            CaseResult result = solve(Model.builder()
                    .node("A", 0, 0)
                    .node("B", 0, 4 * unit)
                    .node("C", 4 * unit, 4 * unit)
                    .node("D", 4 * unit, 0)
                    .member("AB", "A", "B", BARE)
                    .member("BC", "B", "C", BARE)
                    .member("DC", "D", "C", BARE)
                    .support("A", Support.FIXED)
                    .support("D", Support.FIXED)
                    .load(Load.onNode("B", 7, 0)));
            // A square portal's feet take (3k + 1)/(6k + 1) of Ph/2 each, with k = 1.
            assertExact(result.reaction("A").mz(), 4.0 / 7 * 7 * 4 * unit / 2);
        }
    }

    @Test
    void oneModulusGivesTheForcesOfAnyOther() {
        Section column = Section.of(Shape.rectangle(0.3, 0.5));
        Material unknown = Material.builder().allowable(1e4).build();
        Section beam =
                Section.compound(unknown, List.of(Shape.tee(0.6, 0.4, 0.1, 0.2).inPlace()));
        CaseResult assumed =
                solve(portal(4, MemberProperties.frame(null, column), MemberProperties.frame(null, beam), Support.FIXED)
                        .load(Load.onNode("B", 10, -50)));
        MemberProperties steelBeam = MemberProperties.frame(STEEL, Section.of(Shape.tee(0.6, 0.4, 0.1, 0.2)));
        CaseResult given = solve(portal(4, MemberProperties.frame(STEEL, column), steelBeam, Support.FIXED)
                .load(Load.onNode("B", 10, -50)));
        assertExact(assumed.reaction("D").mz(), given.reaction("D").mz());
    }

    @Test
    void aRigidBeamSharesASwayLoadEqually() {
        CaseResult result =
                solve(portal(4, BARE, MemberProperties.rigid(), Support.FIXED).load(Load.onNode("B", 10, 0)));
        assertClose(result.reaction("D").mz(), 5 * 4 / 2.0, 1e-9);
    }

    @Test
    void whatDependsOnTheTrueStiffnessIsRefused() {
        assertRefused(propped(BARE).load(new Load.Settlement("B", 0, -0.01, 0)), "settlement of node B");
        assertRefused(propped(BARE).load(new Load.Misfit("AB", 0.01)), "misfit");
        assertRefused(propped(BARE.withEnds(500, MemberProperties.CONTINUOUS)), "end spring of member AB");
        assertRefused(propped(MemberProperties.frame(null, SECTION.withShearArea(A))), "shear area of member AB");
        assertRefused(
                span(BARE, Support.FIXED, new Support(0, 100, 0, 0)).load(Load.uniform("AB", -8)), "spring at node B");
        Material expanding = Material.builder().expansion(ALPHA).build();
        assertRefused(
                propped(MemberProperties.frame(expanding, SECTION)).load(new Load.Temperature("AB", 0, 20)),
                "temperature");
    }

    @Test
    void membersWithNothingInCommonAreRefused() {
        for (MemberProperties beam :
                List.of(MemberProperties.truss(null, null), MemberProperties.frame(null, SECTION), BEAM)) {
            assertRefused(
                    portal(4, BARE, beam, Support.FIXED).load(Load.onNode("B", 10, 0)),
                    "a material with E and a section with I");
        }
    }

    @Test
    void rigiditiesIgnoreTheMaterialsModuliAndKeepItsExpansion() {
        Section given = Section.builder()
                .axialRigidity(5e5)
                .bendingRigidity(8e3)
                .shearRigidity(4e4)
                .build();
        CaseResult result = solve(cantilever(MemberProperties.frame(STEEL, given), Support.FIXED)
                .load(Load.onNode("B", 100, -10))
                .load(new Load.Temperature("AB", 30, 0)));
        assertExact(moved(result, "B").ux(), 100 * L / 5e5 + 30 * ALPHA * L);
        assertExact(moved(result, "B").uy(), -10 * L * L * L / (3 * 8e3) - 10 * L / 4e4);
    }

    @Test
    void aRigidityMayBuckleAndAFrameNeedsEI() {
        MemberProperties strut = MemberProperties.frame(
                null, Section.builder().bendingRigidity(8e3).build());
        Model model = span(strut, Support.PIN, Support.ROLLER)
                .load(Load.onNode("B", -1, 0))
                .build();
        double factor = Analysis.solve(model, AnalysisOptions.LINEAR.withBuckling(1))
                .defaultCase()
                .buckling()
                .get(0)
                .value();
        assertClose(factor, Math.PI * Math.PI * 8e3 / (L * L), 1e-6);
        assertRefused(
                propped(MemberProperties.frame(
                        STEEL, Section.builder().axialRigidity(5e5).build())),
                "a section with EI");
    }
}
