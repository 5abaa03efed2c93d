package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.along;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.gusset.AnalysisException;
import org.gusset.model.Foundation;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiftOffTest {

    private static final double K = 10_000;
    private static final double BETA = Math.pow(K / (4 * EI), 0.25);
    private static final Foundation SOIL = new Foundation(K, Foundation.Ground.BELOW);

    private static ModelBuilder beam(MemberProperties member, double length) {
        return Model.builder()
                .node("A", 0, 0)
                .node("B", length, 0)
                .member("AB", "A", "B", member.onFoundation(SOIL))
                .support("A", Support.ROLLER_Y);
    }

    /** The length in contact is a free beam with βL = π, wherever it is and however long the rest. */
    @ParameterizedTest
    @CsvSource({"3.2, 0.5", "6, 0.3", "20, 0.5", "60, 0.1", "300, 0.37"})
    void aWeightlessBeamTouchesOnlyNearItsLoad(double betaL, double place) {
        double at = place * betaL / BETA;
        MemberResult member =
                solve(beam(BEAM, betaL / BETA).load(Load.point("AB", at, -200))).member("AB");
        assertThat(member.liftOff()).hasSize(2);
        assertClose(at - member.liftOff().get(0), Math.PI / (2 * BETA), 1e-8);
        assertClose(member.liftOff().get(1) - at, Math.PI / (2 * BETA), 1e-8);
        assertClose(member.moment().at(at), 200 / (4 * BETA * Math.tanh(Math.PI / 2)), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.9, 1, 0.1, 0.005})
    void aRigidFootingHasATriangleOfPressureThreeTimesAsLongAsItsLoadIsFarFromTheEdge(double edge) {
        MemberResult member = solve(beam(MemberProperties.rigid(), L).load(Load.point("AB", edge, -90)))
                .member("AB");
        assertThat(member.liftOff()).hasSize(1);
        assertClose(member.liftOff().get(0), 3 * edge, 1e-8);
        assertClose(member.extremes(Quantity.GROUND_PRESSURE).orElseThrow().max(), 2 * 90 / (3 * edge), 1e-8);
    }

    @Test
    void aLoadWithinTheKernLiftsNothing() {
        assertThat(solve(beam(MemberProperties.rigid(), L).load(Load.point("AB", 2.1, -90)))
                        .member("AB")
                        .liftOff())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"6, -90, 0", "6, -90, 1", "6, -90, 500", "6, 10, 0", "6, 0, 10", "80, -90, 30"})
    void aFootingThatOverturnsOrRisesIsRefused(double length, double force, double couple) {
        for (MemberProperties member : List.of(BEAM, MemberProperties.rigid())) {
            assertThatThrownBy(() -> solve(beam(member, length).load(new Load.Nodal("A", 0, force, couple))))
                    .isInstanceOf(AnalysisException.class)
                    .hasMessageContainingAll("member AB off the foundation", "overturn");
        }
    }

    @Test
    void aSpanThatRisesClearOfItsBedIsASimpleSpan() {
        CaseResult result =
                solve(span(BEAM.onFoundation(SOIL), Support.PIN, Support.ROLLER).load(Load.uniform("AB", 4)));
        assertExact(result.member("AB").deflection().at(L / 2), 5 * 4 * Math.pow(L, 4) / (384 * EI));
        assertThat(result.member("AB").liftOff()).isEmpty();
    }

    @Test
    void aStrutHasTheSupportOfItsBedOnlyWhereItPresses() {
        double euler = Math.PI * Math.PI * EI / (L * L);
        Solution solution = Analysis.solve(
                span(BEAM.onFoundation(SOIL), Support.PIN, Support.ROLLER)
                        .load("thrust", Load.onNode("B", -1000, 0))
                        .load("weight", Load.uniform("AB", -4))
                        .combination("both", Map.of("thrust", 1.0, "weight", 1.0))
                        .build(),
                AnalysisOptions.LINEAR.withBuckling(1));
        assertClose(solution.loadCase("thrust").buckling().get(0).value(), euler / 1000, 1e-7);
        assertClose(
                solution.loadCase("both").buckling().get(0).value(),
                (euler + K * L * L / (Math.PI * Math.PI)) / 1000,
                1e-7);
    }

    /** A state in equilibrium whose pressure is k times the sinking where it sinks, and zero elsewhere, is the only one. */
    @ParameterizedTest
    @MethodSource("org.gusset.analysis.SlackSetsTest#seeds")
    void thePressureFollowsTheDeflectionUnderAnyLoads(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double length = Math.pow(10, random.nextDouble(-0.5, 2)) / BETA;
        ModelBuilder builder = beam(BEAM, length)
                .load(Load.uniform("AB", -List.of(0.0, 1e-3, 0.1, 2.0).get(random.nextInt(4))));
        for (int loads = random.nextInt(1, 5); loads > 0; loads--) {
            builder.load(Load.point("AB", random.nextDouble(0.02, 0.98) * length, -random.nextDouble(1, 300)));
        }
        boolean propped = random.nextBoolean();
        if (propped) {
            builder.support("B", Support.ROLLER.only(Support.Sense.UP, random.nextDouble(0.001)));
        }
        boolean secondOrder = random.nextInt(3) == 0;
        builder.load(Load.onNode("B", secondOrder ? 0.1 * EI / (length * length) : 0, 0));
        CaseResult result = Analysis.solve(builder.build(), AnalysisOptions.LINEAR.withSecondOrder(secondOrder))
                .defaultCase();
        Diagram pressure = along(result, "AB", Quantity.GROUND_PRESSURE);
        Diagram deflection = result.member("AB").deflection();
        double tolerance = 1e-8 * pressure.extremes().magnitude() + 1e-12;
        for (int i = 0; i <= 500; i++) {
            double x = length * i / 500;
            assertThat(pressure.at(x)).isCloseTo(K * Math.max(0, -deflection.at(x)), within(tolerance));
        }
        assertThat(pressure.extremes().min()).isNotNegative();
        for (double edge : result.member("AB").liftOff()) {
            assertThat(List.of(
                            pressure.leftOf(edge),
                            pressure.at(edge),
                            pressure.extremes().min()))
                    .containsOnly(0.0);
            assertThat(pressure.extremes().minAt()).isLessThanOrEqualTo(edge + 1e-9 * length);
        }
        assertThat(result.accuracy().equilibrium()).isLessThan(1e-10);
        assertThat(propped ? result.reaction("B").fy() : 0).isNotNegative();
    }
}
