package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.Warning;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;

/** Results that are right in linear theory, but that would mislead without a warning. */
class MisleadingResultsTest {

    private static final Material STEEL =
            Material.builder().youngsModulus(200e6).allowable(200e3).build();

    /** EI = 360 and a squash load of 400, so the Euler load is 10·π² = 98.7 over 6 m. */
    private static final Section SLENDER = section(1.8e-6);

    private static final MemberProperties STRUT = MemberProperties.truss(STEEL, SLENDER);
    private static final MemberProperties COLUMN = MemberProperties.frame(STEEL, SLENDER);

    @Test
    void aStrutThatBucklesBeforeItsLoadFactorIsNamed() {
        assertThat(early(strut(STRUT, -200), AnalysisOptions.LINEAR))
                .singleElement()
                .asString()
                .contains("member AB buckles in the plane at 0.4935 times the load", "allowable at 2;");
    }

    @Test
    void soItIsUnderALoadThatItCarriesWhateverTheAnalysis() {
        for (AnalysisOptions options : List.of(
                AnalysisOptions.LINEAR,
                AnalysisOptions.LINEAR.withBuckling(1),
                AnalysisOptions.LINEAR.withSecondOrder(true))) {
            assertThat(early(strut(STRUT, -10), options))
                    .singleElement()
                    .asString()
                    .contains("at 9.87 times");
        }
    }

    @Test
    void aTieAStockyStrutAndAStrutWithNoAllowableAreNot() {
        assertThat(early(strut(STRUT, 200), AnalysisOptions.LINEAR)).isEmpty();
        assertThat(early(strut(MemberProperties.truss(STEEL, section(7.4e-6)), -200), AnalysisOptions.LINEAR))
                .as("an Euler load of 406")
                .isEmpty();
        Material unlimited = Material.builder().youngsModulus(200e6).build();
        assertThat(early(strut(MemberProperties.truss(unlimited, SLENDER), -200), AnalysisOptions.LINEAR))
                .isEmpty();
    }

    @Test
    void theWholeStructureIsLookedAtInASmallModel() {
        // Between pins each would say otherwise: 548 for the flagpole, and 123 for the column with fixed ends.
        ModelBuilder flagpole = Fixtures.cantilever(MemberProperties.frame(STEEL, section(1e-5)), Support.FIXED)
                .load(Load.onNode("B", -100, 0));
        ModelBuilder fixedEnds = Fixtures.span(
                        MemberProperties.frame(STEEL, section(2.25e-6)), Support.FIXED, Support.GUIDED)
                .load(Load.onNode("B", -100, 0));

        assertThat(early(flagpole, AnalysisOptions.LINEAR))
                .singleElement()
                .asString()
                .contains("the structure buckles in the plane at 1.371 times");
        assertThat(early(fixedEnds, AnalysisOptions.LINEAR)).isEmpty();
    }

    @Test
    void aPropThatIsOpenHoldsNoFlagpole() {
        ModelBuilder flagpole = Fixtures.span(
                        MemberProperties.frame(STEEL, section(1e-5)),
                        Support.FIXED,
                        Support.ROLLER.only(Support.Sense.UP, 0.01))
                .load(Load.onNode("B", -100, 0));
        assertThat(early(flagpole, AnalysisOptions.LINEAR))
                .singleElement()
                .asString()
                .contains("at 1.371 times");
    }

    @Test
    void aThrustOnAWeightlessBeamLiftsItOnlyIfThatLoadingIsWanted() {
        Supplier<ModelBuilder> deck = () -> Fixtures.span(
                        MemberProperties.frame(STEEL, section(1e-4)),
                        Support.PIN,
                        Support.ROLLER.only(Support.Sense.UP, 0))
                .load("braking", Load.onNode("B", -100, 0));
        assertThat(early(deck.get(), AnalysisOptions.LINEAR))
                .singleElement()
                .asString()
                .contains("as its one-way parts let go, under any share of the load");
        ModelBuilder combined = deck.get()
                .load("weight", Load.onNode("B", 0, -10))
                .combination("both", Map.of("weight", 1.0, "braking", 1.0));
        assertThat(early(combined, AnalysisOptions.LINEAR)).isEmpty();
    }

    /** Gravity slackens both rods. Then one takes up, and holds the bay until 2·P = h·EA·cos²/length. */
    @Test
    void oneOfTwoSlackRodsHoldsABay() {
        DoubleFunction<ModelBuilder> bay = area -> {
            MemberProperties bar = MemberProperties.truss(STEEL, section(1));
            MemberProperties rod =
                    MemberProperties.truss(STEEL, Section.ofArea(area)).only(MemberProperties.Carries.TENSION);
            return Model.builder()
                    .node("A", 0, 0)
                    .node("B", 0, 3)
                    .node("C", 4, 3)
                    .node("D", 4, 0)
                    .member("AB", "A", "B", bar)
                    .member("BC", "B", "C", bar)
                    .member("DC", "D", "C", bar)
                    .member("AC", "A", "C", rod)
                    .member("DB", "D", "B", rod)
                    .support("A", Support.PIN)
                    .support("D", Support.PIN)
                    .load(Load.onNode("B", 0, -100))
                    .load(Load.onNode("C", 0, -100));
        };
        assertThat(early(bay.apply(1e-4), AnalysisOptions.LINEAR)).isEmpty();
        assertThat(early(bay.apply(5e-6), AnalysisOptions.LINEAR))
                .singleElement()
                .asString()
                .contains("the structure buckles in the plane at 1.9");
    }

    @Test
    void eachMemberIsInALargeOne() {
        ModelBuilder row = Model.builder();
        for (int i = 0; i < 400; i++) {
            row.node("a" + i, 0, i)
                    .node("b" + i, 6, i)
                    .member("m" + i, "a" + i, "b" + i, i % 2 == 0 ? STRUT : COLUMN)
                    .support("a" + i, Support.PIN)
                    .support("b" + i, Support.ROLLER)
                    .load(Load.onNode("b" + i, i == 77 ? -200 : -1, 0));
        }

        assertThat(early(row, AnalysisOptions.LINEAR))
                .singleElement()
                .asString()
                .contains("member m77 reaches its Euler load between pins at 0.4935 times");
    }

    @Test
    void manyLoadingsGiveOneWarningAboutTheWorst() {
        ModelBuilder model = strut(STRUT, -10)
                .combination("heavy", Map.of("default", 20.0))
                .combination("pulled", Map.of("default", -1.0));

        assertThat(early(model, AnalysisOptions.LINEAR))
                .singleElement()
                .asString()
                .startsWith("in case 'heavy'")
                .endsWith("first in case 'default' too");
    }

    /** The load at B pulls AB with 300 and the one at C pushes it with 200, so it is a tie when both act. */
    @Test
    void aTieThatOnePatternTurnsIntoAStrutIsNamed() {
        MemberProperties stout = MemberProperties.truss(STEEL, section(1e-3));
        Model model = Fixtures.span(STRUT, Support.PIN, Support.ROLLER)
                .node("C", 7, 0)
                .member("BC", "B", "C", stout)
                .support("C", Support.ROLLER)
                .patternedLoad("Q", Load.onNode("B", 300, 0))
                .patternedLoad("Q", Load.onNode("C", -200, 0))
                .combination("full", Map.of("Q", 1.0))
                .combination("tenth", Map.of("Q", 0.1))
                .build();

        assertThat(warned(model, AnalysisOptions.LINEAR, Warning.Kind.BUCKLED))
                .singleElement()
                .asString()
                .contains("'full', member AB buckles in the plane at 0.4935 times one arrangement");
        AnalysisOptions eachPattern =
                AnalysisOptions.LINEAR.withSecondOrder(true).withLoadings(Set.of("tenth"));
        assertThat(warned(model, eachPattern, Warning.Kind.BUCKLING_FIRST))
                .singleElement()
                .asString()
                .contains("member AB", "at 4.935 times");
    }

    @Test
    void aTautRodsSagIsBlamedOnLinearTheoryAndEachMendWorks() {
        MemberProperties rod = MemberProperties.truss(STEEL, section(1.8e-8));
        // The Euler load is 0.987. Linear theory turns the ends by w·L³/(24·EI) = 2.5·w, on each side of 0.1.
        for (double weight : new double[] {0.02, 0.2}) {
            assertThat(Analysis.solve(tie(rod, weight)).warnings())
                    .singleElement()
                    .asString()
                    .contains("member AB", "41 times the Euler load", "second-order", "only A");
            assertThat(warned(
                            tie(rod, weight),
                            AnalysisOptions.LINEAR.withSecondOrder(true),
                            Warning.Kind.LARGE_DEFLECTION))
                    .isEmpty();
            assertThat(Analysis.solve(tie(MemberProperties.truss(STEEL, Section.ofArea(0.002)), weight))
                            .warnings())
                    .isEmpty();
        }
        assertThat(Analysis.solve(tie(rod, 0.002)).warnings())
                .as("a sag of 1/640")
                .isEmpty();
    }

    private static Model tie(MemberProperties member, double weight) {
        return strut(member, 40).load(Load.uniform("AB", -weight)).build();
    }

    private static Section section(double inertia) {
        return Section.builder().area(0.002).inertia(inertia).depth(0.1).build();
    }

    private static ModelBuilder strut(MemberProperties member, double force) {
        return Fixtures.span(member, Support.PIN, Support.ROLLER).load(Load.onNode("B", force, 0));
    }

    private static List<String> early(ModelBuilder model, AnalysisOptions options) {
        return warned(model.build(), options, Warning.Kind.BUCKLING_FIRST, Warning.Kind.BUCKLED);
    }

    private static List<String> warned(Model model, AnalysisOptions options, Warning.Kind... kinds) {
        return Analysis.solve(model, options).diagnostics().stream()
                .filter(warning -> List.of(kinds).contains(warning.kind()))
                .map(Warning::text)
                .toList();
    }
}
