package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.DENSITY;
import static org.gusset.analysis.Fixtures.E;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.G;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.along;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.model.Foundation;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members on a Winkler bed, against Hetényi's closed forms. */
class FoundationTest {

    private static MemberProperties onBed(MemberProperties member, double k) {
        return member.onFoundation(Foundation.bonded(k));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 1, 2.5, 8, 30, 300})
    void aFreeBeamLoadedAtItsMiddle(double betaL) {
        double beta = betaL / L;
        double k = 4 * EI * Math.pow(beta, 4);
        CaseResult result = solve(cantilever(onBed(BEAM, k), Support.ROLLER_Y).load(Load.point("AB", L / 2, -10)));
        double denominator = Math.sinh(betaL) + Math.sin(betaL);
        double sink = 10 * beta / (2 * k) * (Math.cosh(betaL) + Math.cos(betaL) + 2) / denominator;
        // cosh − cos, without cancelling when βL is small.
        double difference = 2 * (Math.pow(Math.sinh(betaL / 2), 2) + Math.pow(Math.sin(betaL / 2), 2));
        assertClose(result.member(0).deflection().at(L / 2), -sink, 1e-10);
        assertClose(result.member(0).moment().extremes().max(), 10 / (4 * beta) * difference / denominator, 1e-10);
        assertClose(along(result, "AB", Quantity.GROUND_PRESSURE).at(L / 2), k * sink, 1e-10);
        assertClose(result.member(0).foundationForce().orElseThrow(), 10, 1e-10);
        assertClose(result.strainEnergy().orElseThrow(), 10 * sink / 2, 1e-10);
    }

    @Test
    void aUniformLoadSinksAFreeBeamWithoutBendingIt() {
        CaseResult result = solve(cantilever(onBed(BEAM, 9e4), Support.ROLLER_Y).load(Load.uniform("AB", -18)));
        assertExact(moved(result, "B").uy(), -18 / 9e4);
        assertThat(result.member(0).moment().extremes().magnitude()).isCloseTo(0, within(1e-11));
        assertThat(result.member(0).moment().signChanges()).isEmpty();
    }

    @Test
    void aRigidFootingHasALinearPressure() {
        CaseResult result = solve(cantilever(onBed(MemberProperties.rigid(), 2e4), Support.ROLLER_Y)
                .load(Load.point("AB", L / 2 + 0.5, -60)));
        assertExact(along(result, "AB", Quantity.GROUND_PRESSURE).at(L), 60 / L * (1 + 6 * 0.5 / L));
        assertExact(along(result, "AB", Quantity.GROUND_PRESSURE).at(0), 60 / L * (1 - 6 * 0.5 / L));
        assertExact(result.member(0).moment().at(L / 2), 60 / L * (L * L / 8 - 0.5 * L / 2));
    }

    /** On pins every mode is a sine, and with shear deformation its stiffness is 1/(1/EIa⁴ + 1/GAs·a²) + k. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e8})
    void bucklingAndVibrationAreSines(double k) {
        double shearRigidity = G * A / 2;
        MemberProperties deep = onBed(MemberProperties.frame(STEEL, SECTION.withShearArea(A / 2)), k / 10);
        Solution solution = Analysis.solve(
                span(deep, Support.PIN, Support.ROLLER)
                        .load(Load.onNode("B", -1, 0))
                        .build(),
                AnalysisOptions.LINEAR.withBuckling(1).withVibration(1));
        DoubleUnaryOperator stiffness = a -> 1 / (1 / (EI * Math.pow(a, 4)) + 1 / (shearRigidity * a * a)) + k / 10;
        double least = IntStream.rangeClosed(1, 60)
                .mapToDouble(n -> n * Math.PI / L)
                .map(a -> stiffness.applyAsDouble(a) / (a * a))
                .min()
                .orElseThrow();
        if (least < 0.99 * shearRigidity) {
            assertClose(solution.defaultCase().buckling().get(0).value(), least, 1e-8);
        }
        double bending = Math.sqrt(stiffness.applyAsDouble(Math.PI / L) / (DENSITY * A)) / (2 * Math.PI);
        assertClose(solution.vibration().get(0).value(), Math.min(bending, Math.sqrt(E / DENSITY) / (4 * L)), 1e-8);
    }

    @Test
    void secondOrderMagnifiesEachSineOfTheLoad() {
        double k = 3e4;
        double thrust = 4e4;
        Model model = span(onBed(BEAM, k), Support.PIN, Support.ROLLER)
                .load(Load.onNode("B", -thrust, 0))
                .load(Load.uniform("AB", -5))
                .build();
        double expected = 0;
        for (int n = 2001; n > 0; n -= 2) {
            double a = n * Math.PI / L;
            expected += -20 / (n * Math.PI) * Math.sin(a * L / 2) / (EI * Math.pow(a, 4) - thrust * a * a + k);
        }
        CaseResult result = Analysis.solve(model, AnalysisOptions.LINEAR.withSecondOrder(true))
                .defaultCase();
        assertClose(result.member(0).deflection().at(L / 2), expected, 1e-8);
    }

    @Test
    void aBedDoesNotHoldAlongItsMember() {
        Model model = Model.builder()
                .node("A", 0, 0)
                .node("B", 3, 4)
                .member("AB", "A", "B", onBed(BEAM, 1e6))
                .load(Load.uniform("AB", -1))
                .build();
        assertThat(Analysis.determinacy(model).mechanisms()).isEqualTo(1);
        assertThatThrownBy(() -> Analysis.solve(model))
                .hasMessageContainingAll("nodes A and B are free to slide at 53.13 degrees", "foundation");
    }

    @Test
    void aBedNeedsTheMembersStiffness() {
        assertThatThrownBy(() -> solve(cantilever(onBed(MemberProperties.frame(null, null), 1e3), Support.ROLLER_Y)
                        .load(Load.uniform("AB", -1))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("foundation");
    }
}
