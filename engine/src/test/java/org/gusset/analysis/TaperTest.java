package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.DENSITY;
import static org.gusset.analysis.Fixtures.E;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.moved;
import static org.gusset.analysis.Fixtures.root;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.section.Fibre;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.gusset.section.Taper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members whose section varies, against closed forms. */
class TaperTest {

    private static MemberProperties wedge(double root, double tip) {
        return BEAM.tapered(Taper.of(Section.of(Shape.rectangle(0.1, root)), Section.of(Shape.rectangle(0.1, tip))));
    }

    /** By virtual work, with the depth growing from the tip as 1 + (r − 1)·s/L. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 3, 20, 200})
    void aWedgeUnderATipLoad(double ratio) {
        CaseResult result =
                solve(cantilever(wedge(0.2 * ratio, 0.2), Support.FIXED).load(Load.onNode("B", 0, -1e-3)));
        double tipRigidity = E * 0.1 * Math.pow(0.2, 3) / 12;
        double integral = (Math.log(ratio) + 2 / ratio - 0.5 / (ratio * ratio) - 1.5) / Math.pow(ratio - 1, 3);
        assertClose(moved(result, "B").uy(), -1e-3 * Math.pow(L, 3) / tipRigidity * integral, 1e-10);
        // The stress is greatest where the depth is twice the tip's.
        double fromTip = ratio > 2 ? L / (ratio - 1) : L;
        double depth = 0.2 * (1 + (ratio - 1) * fromTip / L);
        Extremes stress = result.member(0).extremes(Quantity.NORMAL_STRESS).orElseThrow();
        assertClose(stress.max(), 6e-3 * fromTip / (0.1 * depth * depth), 1e-10);
        assertClose(L - stress.maxAt(), fromTip, 1e-7);
    }

    /** With I as the fourth power of the diameter, the critical load is n²π²·E·√(I₁·I₂)/L². */
    @ParameterizedTest
    @ValueSource(doubles = {2, 20})
    void aConicalColumnBuckles(double ratio) {
        MemberProperties cone =
                BEAM.tapered(Taper.of(Section.of(Shape.circle(0.05)), Section.of(Shape.circle(0.05 * ratio))));
        List<Mode> modes = Analysis.solve(
                        span(cone, Support.PIN, Support.ROLLER)
                                .load(Load.onNode("B", -1, 0))
                                .build(),
                        AnalysisOptions.LINEAR.withBuckling(4))
                .defaultCase()
                .buckling();
        assertThat(modes).hasSize(4);
        for (int n = 1; n <= 4; n++) {
            assertClose(
                    modes.get(n - 1).value(),
                    Math.pow(n * Math.PI * ratio / L, 2) * E * Math.PI * Math.pow(0.05, 4) / 64,
                    1e-8);
        }
    }

    /** A cone's axial modes are sin(k·x)/r, and with both ends held they have a uniform bar's frequencies. */
    @Test
    void aConicalBarVibratesAlongItself() {
        MemberProperties cone = MemberProperties.truss(STEEL, null)
                .tapered(Taper.of(Section.ofArea(1), Section.ofArea(9), Section.ofArea(25)));
        Mode mode = Analysis.solve(
                        span(cone, Support.PIN, Support.PIN).build(), AnalysisOptions.LINEAR.withVibration(1))
                .vibration()
                .get(0);
        assertClose(mode.value(), Math.sqrt(E / DENSITY) / (2 * L), 1e-9);
        Diagram shape = mode.diagram(0, Quantity.AXIAL_DISPLACEMENT).orElseThrow();
        assertClose(shape.at(L / 4) / shape.at(3 * L / 4), 2, 1e-7);
    }

    @Test
    void aFibreCanBeReadWhereTheSectionHasIt() {
        Diagram stress = solve(cantilever(wedge(1, 0.2), Support.FIXED).load(Load.onNode("B", 0, -1)))
                .member(0)
                .normalStress(Fibre.at(0.4));
        assertExact(stress.at(0), L * 0.4 / (0.1 / 12));
    }

    /**
     * The values are from integrating the beam's equation between its ends. A belly 20 times as deep as its ends has the most pieces of any taper.
     */
    @Test
    void aSteepParabolaHasTheModesOfAShootingMethod() {
        Section end = Section.of(Shape.rectangle(0.1, 0.05));
        MemberProperties belly = BEAM.tapered(Taper.of(end, Section.of(Shape.rectangle(0.1, 1)), end));
        Solution solution = Analysis.solve(
                span(belly, Support.PIN, Support.ROLLER)
                        .load(Load.onNode("B", -1, 0))
                        .build(),
                AnalysisOptions.LINEAR.withBuckling(2).withVibration(2));
        assertClose(solution.defaultCase().buckling().get(0).value(), 104165.683787, 1e-8);
        assertClose(solution.defaultCase().buckling().get(1).value(), 127830.680025, 1e-8);
        assertClose(solution.vibration().get(0).value(), 43.5490329576, 1e-8);
        assertClose(solution.vibration().get(1).value(), 128.872769210, 1e-8);
    }
}
