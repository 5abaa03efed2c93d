package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.DENSITY;
import static org.gusset.analysis.Fixtures.E;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.I;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.Map;
import org.gusset.AnalysisException;
import org.gusset.model.Foundation;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vibration about the axial forces of a loading. */
class PreloadTest {
    private static final double MASS = DENSITY * A;
    private static final double EULER = Math.PI * Math.PI * EI / (L * L);
    private static final double TOLERANCE = 1e-7;
    private static final Material LIGHT = Material.builder().youngsModulus(E).build();
    private static final Section UNSTRETCHED = Section.builder().inertia(I).build();
    private static final AnalysisOptions PRELOADED =
            AnalysisOptions.LINEAR.withPreload(Map.of(Model.DEFAULT_CASE, 1.0));

    private static Solution vibrate(ModelBuilder builder, int modes) {
        return Analysis.solve(builder.build(), PRELOADED.withVibration(modes));
    }

    private static double square(Mode mode) {
        return Math.pow(2 * Math.PI * mode.value(), 2);
    }

    /** With a wave number k, m·ω² = EI·k⁴ − P·k² + the bed's stiffness. */
    @ParameterizedTest
    @ValueSource(doubles = {0.999, 0.5, -2, -1e4})
    void aPinnedBeamFromNearBucklingToATautString(double ratio) {
        for (double bed : new double[] {0, 300}) {
            MemberProperties stocky = MemberProperties.frame(
                    Material.builder().youngsModulus(E).density(DENSITY / 1e6).build(),
                    Section.builder().area(1e6 * A).inertia(I).build());
            List<Mode> modes = vibrate(
                            span(
                                            bed == 0 ? stocky : stocky.onFoundation(Foundation.bonded(bed)),
                                            Support.PIN,
                                            Support.ROLLER)
                                    .load(Load.onNode("B", -ratio * EULER, 0)),
                            3)
                    .vibration();
            for (int n = 1; n <= 3; n++) {
                double k = n * Math.PI / L;
                assertClose(
                        square(modes.get(n - 1)),
                        (EI * Math.pow(k, 4) - ratio * EULER * k * k + bed) / MASS,
                        TOLERANCE);
            }
            assertClose(
                    modes.get(0).diagram(0, Quantity.DEFLECTION).orElseThrow().at(1), Math.sin(Math.PI / L), 1e-6);
        }
    }

    /** The tip of a cantilever under a thrust P has the stiffness P·k/(tan kL − kL), and the shape of a beam-column. */
    @Test
    void aPostThatCarriesItsMass() {
        double thrust = EULER / 8;
        double k = Math.sqrt(thrust / EI);
        Mode mode = vibrate(
                        cantilever(MemberProperties.frame(LIGHT, UNSTRETCHED), Support.FIXED)
                                .mass("B", 4)
                                .load(Load.onNode("B", -thrust, 0)),
                        1)
                .vibration()
                .get(0);
        assertClose(square(mode), thrust * k / (Math.tan(k * L) - k * L) / 4, TOLERANCE);
        assertClose(
                mode.diagram(0, Quantity.DEFLECTION).orElseThrow().at(2),
                (Math.tan(k * L) * (1 - Math.cos(2 * k)) + Math.sin(2 * k) - 2 * k) / (Math.tan(k * L) - k * L),
                TOLERANCE);
    }

    /** A central load on a tie deflects it by (L/2 − tanh(kL/2)/k)/(2·T), with a sharp bend under the load. */
    @Test
    void aPointMassOnATautTie() {
        double tension = 1e4 * EULER;
        double k = Math.sqrt(tension / EI);
        Model model = span(MemberProperties.frame(LIGHT, UNSTRETCHED), Support.PIN, Support.ROLLER)
                .load(Load.onNode("B", tension, 0))
                .load("lamp", Load.point("AB", L / 2, -30))
                .build();
        Mode mode = Analysis.solve(
                        model,
                        PRELOADED.withGravity(10).withMass(Map.of("lamp", 1.0)).withVibration(1))
                .vibration()
                .get(0);
        assertClose(square(mode), 2 * tension / (L / 2 - Math.tanh(k * L / 2) / k) / 3, TOLERANCE);
    }

    @Test
    void aPreloadBeyondBucklingIsRefused() {
        assertThatThrownBy(() ->
                        vibrate(span(BEAM, Support.PIN, Support.ROLLER).load(Load.onNode("B", -2 * EULER, 0)), 1))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("buckles at 0.5 times the preload");
    }

    /** A bay of 4 by 3 on pinned posts, under a rigid beam. One brace gives the sway stiffness 0.64·EA/5. */
    private static ModelBuilder bracedBay(MemberProperties post) {
        MemberProperties brace =
                MemberProperties.truss(LIGHT, Section.ofArea(1e-4)).only(MemberProperties.Carries.TENSION);
        return Model.builder()
                .node("A", 0, 0)
                .node("B", 0, 3)
                .node("C", 4, 3)
                .node("D", 4, 0)
                .member("AB", "A", "B", post)
                .member("DC", "D", "C", post)
                .member("BC", "B", "C", MemberProperties.rigid())
                .hinge("B")
                .hinge("C")
                .member("AC", "A", "C", brace)
                .member("DB", "D", "B", brace)
                .support("A", Support.PIN)
                .support("D", Support.PIN)
                .mass("B", 5, 0);
    }

    /** The brace's tension stiffens the sway by T·0.36/5, and the post's thrust softens it by 0.6·T/3. */
    @Test
    void aSlackBraceIsLeftOut() {
        Solution solution = vibrate(bracedBay(MemberProperties.rigid()).load(Load.onNode("B", 8, 0)), 1);
        assertClose(
                square(solution.vibration().get(0)), (0.64 * E * 1e-4 / 5 + 10 * 0.36 / 5 - 6 / 3.0) / 5, TOLERANCE);
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void bracesAtZeroForceAreEngagedWithAWarning() {
        Solution solution = vibrate(bracedBay(MemberProperties.rigid()).load(Load.onNode("B", 0, -30)), 1);
        assertClose(square(solution.vibration().get(0)), (2 * 0.64 * E * 1e-4 / 5 - 30 / 3.0) / 5, TOLERANCE);
        assertThat(solution.warnings()).singleElement().asString().contains("no force in members AC and DB");
    }

    /** Gravity shortens the posts and slackens both braces. The sway then stretches one, and shortens the post under it. */
    @Test
    void aBayThatGravityLeavesSlackSwaysOnOneBrace() {
        Solution solution = vibrate(
                bracedBay(MemberProperties.truss(LIGHT, Section.ofArea(1)))
                        .load(Load.onNode("B", 0, -30))
                        .load(Load.onNode("C", 0, -30)),
                1);
        double flexibility = 5 / (0.64 * E * 1e-4) + 0.75 * 0.75 * 3 / E;
        assertClose(square(solution.vibration().get(0)), (1 / flexibility - 60 / 3.0) / 5, TOLERANCE);
        assertThat(solution.warnings()).singleElement().asString().contains("those with member AC engaged");
    }
}
