package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.EA;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.portal;
import static org.gusset.analysis.Fixtures.solve;

import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gusset.AnalysisException;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.MemberResult;
import org.gusset.result.Solution;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlackMembersTest {
    private static final MemberProperties TIE = BAR.only(MemberProperties.Carries.TENSION);
    private static final MemberProperties ROD =
            MemberProperties.truss(STEEL, Section.of(Fixtures.A, 1e-9)).only(MemberProperties.Carries.TENSION);

    private static ModelBuilder bracedBay(double gravity, double wind) {
        return portal(4, BAR, BAR, Support.PIN)
                .member("AC", "A", "C", TIE)
                .member("DB", "D", "B", TIE)
                .load(Load.onNode("B", wind, -gravity))
                .load(Load.onNode("C", 0, -gravity));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1000})
    void oneBraceTakesTheWindEvenIfBothStartInCompression(double gravity) {
        CaseResult result = solve(bracedBay(gravity, 3));
        assertExact(result.member("AC").start().axial(), 3 * Math.hypot(L, 4) / L);
        assertThat(result.member("DB").isSlack()).isTrue();
        assertThat(result.member("DB").start().axial()).isZero();
        assertThat(result.member("DB").elongation().orElseThrow()).isNegative();
    }

    @Test
    void gravityAloneSlackensBothBracesAndTheBayStaysUpright() {
        CaseResult result = solve(bracedBay(1000, 0));
        assertThat(result.member("AC").isSlack()).isTrue();
        assertThat(result.member("DB").isSlack()).isTrue();
        assertExact(result.member("AB").start().axial(), -1000);
        assertThat(Math.abs(moved(result, "B").ux())).isLessThan(1e-12);
    }

    @Test
    void windFromTheWrongSideFoldsABayWithOneBrace() {
        assertThatThrownBy(() -> solve(portal(4, BAR, BAR, Support.PIN)
                        .member("AC", "A", "C", TIE)
                        .load(Load.onNode("B", -1e-3, -1000))))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("with member AC slack", "keep a brace engaged");
    }

    @Test
    void pretensionKeepsBothBracesEngaged() {
        CaseResult result =
                solve(bracedBay(0, 3).load(new Load.Misfit("AC", -0.001)).load(new Load.Misfit("DB", -0.001)));
        assertThat(result.member("DB").start().axial()).isPositive();
        assertExact(
                result.member("AC").start().axial()
                        - result.member("DB").start().axial(),
                3 * Math.hypot(L, 4) / L);
    }

    @Test
    void aCompressionOnlyPropLiftsOff() {
        Solution solution = Analysis.solve(cantilever(BEAM, Support.FIXED)
                .node("G", L, -1)
                .support("G", Support.PIN)
                .member("prop", "G", "B", BAR.only(MemberProperties.Carries.COMPRESSION))
                .load("down", Load.onNode("B", 0, -5))
                .load("up", Load.onNode("B", 0, 8))
                .combination("both", Map.of("down", 1.0, "up", 1.0))
                .build());
        double bending = 3 * EI / (L * L * L);
        assertExact(moved(solution.loadCase("down"), "B").uy(), -5 / (bending + EA));
        assertExact(moved(solution.loadCase("both"), "B").uy(), 3 / bending);
    }

    @Test
    void slackMembersAndSecondOrderTogether() {
        CaseResult result = Analysis.solve(bracedBay(1000, 3).build(), AnalysisOptions.LINEAR.withSecondOrder(true))
                .defaultCase();
        assertThat(result.member("DB").isSlack()).isTrue();
        assertThat(result.member("AC").start().axial()).isGreaterThan(1.1 * 3 * Math.hypot(L, 4) / L);
    }

    @Test
    void aBraceCatchesAFrameThatWouldBuckleWithoutIt() {
        // Gravity shortens the columns and slackens both braces, and is more than the bare frame can carry.
        Model model = portal(4, BEAM, BEAM, Support.PIN)
                .member("AC", "A", "C", TIE)
                .member("DB", "D", "B", TIE)
                .load(Load.onNode("B", 1, -6000))
                .load(Load.onNode("C", 0, -6000))
                .build();
        Model oneBrace = portal(4, BEAM, BEAM, Support.PIN)
                .member("AC", "A", "C", BAR)
                .load(Load.onNode("B", 1, -6000))
                .load(Load.onNode("C", 0, -6000))
                .build();
        AnalysisOptions options = AnalysisOptions.LINEAR.withSecondOrder(true);
        double force = Analysis.solve(oneBrace, options)
                .defaultCase()
                .member("AC")
                .start()
                .axial();
        assertThat(force).isPositive();
        assertClose(
                Analysis.solve(model, options)
                        .defaultCase()
                        .member("AC")
                        .start()
                        .axial(),
                force,
                1e-8);
    }

    /** The linear state would compress the brace far past its Euler load. With no load across it, its I is idle. */
    @Test
    void aSlenderBraceThatOnlyTheSwayTightensDoesNotBuckle() {
        Function<MemberProperties, CaseResult> braced = tie -> Analysis.solve(
                        portal(4, BEAM, BEAM, Support.PIN)
                                .member("AC", "A", "C", tie)
                                .load(Load.onNode("B", 1, -6000))
                                .load(Load.onNode("C", 0, -6000))
                                .build(),
                        AnalysisOptions.LINEAR.withSecondOrder(true).withBuckling(1))
                .defaultCase();
        CaseResult straight = braced.apply(TIE);
        CaseResult slender = braced.apply(ROD);

        assertThat(slender.member("AC").start().axial()).isPositive();
        assertClose(
                slender.member("AC").start().axial(),
                straight.member("AC").start().axial(),
                1e-8);
        assertClose(
                slender.buckling().get(0).value(), straight.buckling().get(0).value(), 1e-8);
    }

    @Test
    void aTieIsNotBuckledByItsOwnWeight() {
        double weight = Fixtures.UNIT_WEIGHT * Fixtures.A * L;
        Model hanger = Model.builder()
                .node("foot", 0, 0)
                .node("top", 0, L)
                .member("rod", "foot", "top", ROD)
                .support("foot", Support.PIN)
                .support("top", Support.PIN)
                .load(new Load.SelfWeight())
                .load(new Load.Misfit("rod", -0.1 * weight * L / EA))
                .build();
        CaseResult result = Analysis.solve(
                        hanger, AnalysisOptions.LINEAR.withSecondOrder(true).withBuckling(1))
                .defaultCase();

        assertThat(result.buckling()).isEmpty();
        assertExact(result.member("rod").end().axial(), 0.6 * weight);
    }

    @Test
    void onlyOneOfTwoIdleGuysResistsBuckling() {
        double critical = EA / L * 3;
        Function<Double, ModelBuilder> mast = load -> Model.builder()
                .node("foot", 0, 0)
                .node("top", 0, 3)
                .node("l", -L, 3)
                .node("r", L, 3)
                .member("mast", "foot", "top", MemberProperties.rigid())
                .member("left", "l", "top", TIE)
                .support("foot", Support.PIN)
                .support("l", Support.PIN)
                .support("r", Support.PIN)
                .load(Load.onNode("top", 0, -load));
        Model guyed =
                mast.apply(1.25 * critical).member("right", "r", "top", TIE).build();
        assertClose(
                Analysis.solve(guyed, AnalysisOptions.LINEAR.withBuckling(1))
                        .defaultCase()
                        .buckling()
                        .get(0)
                        .value(),
                0.8,
                1e-8);
        assertThatThrownBy(() -> Analysis.solve(guyed, AnalysisOptions.LINEAR.withSecondOrder(true)))
                .hasMessageContaining("buckling factor is 0.8,");
        assertThatThrownBy(() -> Analysis.solve(mast.apply(1.0).build(), AnalysisOptions.LINEAR.withBuckling(1)))
                .hasMessageContaining("buckles under any load");
    }

    /** A state in equilibrium with no member under the wrong force and no gap closed is the only one. */
    @Property(seed = "11", tries = 200)
    void aHubOnManyOneWayBarsSettles(@ForAll long seed) {
        Random random = new Random(seed);
        ModelBuilder builder = Model.builder()
                .node("hub", 0, 0)
                .load(Load.onNode("hub", random.nextGaussian(), random.nextGaussian()));
        int bars = 9;
        for (int i = 0; i < bars; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble()) / bars;
            builder.node("n" + i, Math.cos(angle), Math.sin(angle))
                    .support("n" + i, Support.PIN)
                    .member(
                            "m" + i,
                            "hub",
                            "n" + i,
                            MemberProperties.truss(STEEL, Section.ofArea(Math.pow(10, -random.nextDouble(4))))
                                    .only(MemberProperties.Carries.TENSION))
                    .load(new Load.Misfit("m" + i, i * 1e-6));
        }
        CaseResult result = solve(builder);
        for (int i = 0; i < bars; i++) {
            MemberResult bar = result.member(i);
            assertThat(
                            bar.isSlack()
                                    ? i * 1e-6 - bar.elongation().orElseThrow()
                                    : bar.start().axial())
                    .isPositive();
        }
        assertThat(result.accuracy().equilibrium()).isLessThan(1e-12);
    }
}
