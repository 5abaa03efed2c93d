package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.NO_AREA;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.portal;
import static org.gusset.analysis.Fixtures.span;

import java.util.Map;
import org.gusset.AnalysisException;
import org.gusset.internal.text.Words;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondOrderTest {
    private static final double TOLERANCE = 1e-8;
    private static final double EULER = Math.PI * Math.PI * EI / (L * L);
    private static final AnalysisOptions SECOND_ORDER = AnalysisOptions.LINEAR.withSecondOrder(true);

    private static CaseResult displaced(ModelBuilder builder) {
        return Analysis.solve(builder.build(), SECOND_ORDER).defaultCase();
    }

    /** Negative shares of the Euler load are tension. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 0.999, -0.5, -30, -1000})
    void aBeamColumnUnderUniformLoad(double share) {
        assertBeamColumn(share, TOLERANCE);
    }

    /** Its moment is what is left of a beam's, 1e5 times larger, so it has only the accuracy that is promised. */
    @Test
    void aCableWithAlmostNoBendingStiffness() {
        assertBeamColumn(-1e5, 1e-6);
    }

    private static void assertBeamColumn(double share, double tolerance) {
        double thrust = share * EULER;
        double u = Math.sqrt(Math.abs(thrust) / EI) * L / 2;
        double moment = 4 * EI / thrust * (1 / (share > 0 ? Math.cos(u) : Math.cosh(u)) - 1);
        MemberResult member = displaced(span(BEAM, Support.PIN, Support.ROLLER)
                        .load(Load.uniform("AB", -4))
                        .load(Load.onNode("B", -thrust, 0)))
                .member("AB");
        assertClose(member.moment().extremes().max(), moment, tolerance);
        assertClose(member.deflection().extremes().min(), (4 * L * L / 8 - moment) / thrust, tolerance);
        assertClose(member.deflection().extremes().minAt(), L / 2, tolerance);
        assertClose(member.start().shear(), 4 * L / 2 * (share > 0 ? Math.tan(u) : Math.tanh(u)) / u, tolerance);
    }

    @Test
    void unequalEndMomentsPeakInsideTheSpan() {
        double kl = Math.PI * Math.sqrt(0.7);
        Extremes moment = displaced(span(BEAM, Support.PIN, Support.ROLLER)
                        .load(new Load.Nodal("A", 0, 0, -5))
                        .load(new Load.Nodal("B", -0.7 * EULER, 0, 9)))
                .member("AB")
                .moment()
                .extremes();
        double sine = (9 - 5 * Math.cos(kl)) / Math.sin(kl);
        assertClose(moment.max(), Math.hypot(5, sine), TOLERANCE);
        assertClose(moment.maxAt(), Math.atan2(sine, 5) / kl * L, TOLERANCE);
    }

    @Test
    void aCantileverUnderASwayForce() {
        double thrust = 0.2 * EULER;
        double k = Math.sqrt(thrust / EI);
        CaseResult result = displaced(cantilever(NO_AREA, Support.FIXED).load(Load.onNode("B", -thrust, 3)));
        assertClose(moved(result, "B").uy(), 3 * (Math.tan(k * L) - k * L) / (thrust * k), TOLERANCE);
        assertClose(result.reaction("A").mz(), -3 * Math.tan(k * L) / k, TOLERANCE);
        assertClose(result.reaction("A").fy(), -3, TOLERANCE);
    }

    @Test
    void aPointLoadOnAFixedBeamColumn() {
        double k = Math.sqrt(3 * EULER / EI);
        CaseResult result = displaced(span(BEAM, Support.FIXED, Support.GUIDED)
                .load(Load.point("AB", L / 2, -8))
                .load(Load.onNode("B", -3 * EULER, 0)));
        assertClose(result.member("AB").start().moment(), -8 / (2 * k) * Math.tan(k * L / 4), TOLERANCE);
    }

    @Test
    void aLeaningBarTakesStiffnessFromItsSpring() {
        assertClose(
                moved(displaced(span(BAR, Support.PIN, new Support(0, 70, 0, 0)).load(Load.onNode("B", -300, 1))), "B")
                        .uy(),
                1 / (70 - 300 / L),
                TOLERANCE);
    }

    @Test
    void axialForcesFollowTheSway() {
        CaseResult result = displaced(portal(4, BEAM, BEAM, Support.PIN)
                .load(Load.onNode("B", 40, -2000))
                .load(Load.onNode("C", 0, -2000)));
        // Moments about A, with each column's force acting through its own sway, and the beam's through its tilt.
        double overturning = 40 * 4
                - result.member("AB").start().axial() * moved(result, "B").ux()
                - result.member("DC").start().axial() * moved(result, "C").ux()
                + result.member("BC").start().axial()
                        * (moved(result, "C").uy() - moved(result, "B").uy());
        assertClose(result.reaction("D").fy(), 2000 + overturning / L, TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 5})
    void aLoadAtOrBeyondBucklingIsRefusedWithTheFactor(double share) {
        assertThatThrownBy(() -> displaced(span(MemberProperties.truss(STEEL, SECTION), Support.PIN, Support.ROLLER)
                        .load(Load.onNode("B", -share * EULER, 0))))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("buckling factor is " + Words.number(1 / share, 7) + ", and member AB");
    }

    @Test
    void aCombinationIsSolvedOnItsOwn() {
        Solution solution = Analysis.solve(
                span(BEAM, Support.PIN, Support.ROLLER)
                        .load("thrust", Load.onNode("B", -2 * EULER, 0))
                        .load("side", Load.uniform("AB", -4))
                        .combination("both", Map.of("thrust", 0.125, "side", 1.0))
                        .build(),
                SECOND_ORDER);
        assertClose(
                solution.loadCase("both").member("AB").moment().at(L / 2),
                16 * EI / EULER * (Math.sqrt(2) - 1),
                TOLERANCE);
        assertThat(solution.cases()).extracting(CaseResult::name).containsExactly("side", "both");
        assertThat(solution.warnings()).singleElement().asString().contains("case 'thrust' cannot stand alone");
    }
}
