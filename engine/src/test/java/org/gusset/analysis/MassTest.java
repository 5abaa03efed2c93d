package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.DENSITY;
import static org.gusset.analysis.Fixtures.E;
import static org.gusset.analysis.Fixtures.EA;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.UNIT_WEIGHT;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.cantilever;
import static org.gusset.analysis.Fixtures.root;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.Map;
import org.gusset.ModelException;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.Mode;
import org.gusset.result.Participation;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.gusset.section.Taper;
import org.junit.jupiter.api.Test;

/** Masses by direction, loads as mass, and each mode's share of the mass. */
class MassTest {
    private static final double GRAVITY = 9.80665;
    private static final double TOLERANCE = 1e-8;
    private static final Material LIGHT = Material.builder().youngsModulus(E).build();
    private static final MemberProperties WEIGHTLESS = MemberProperties.frame(LIGHT, SECTION);
    private static final AnalysisOptions LOADS_AS_MASS =
            AnalysisOptions.LINEAR.withGravity(GRAVITY).withMass(Map.of(Model.DEFAULT_CASE, 1.0));

    private static List<Mode> carrying(ModelBuilder builder, int modes) {
        return Analysis.solve(builder.build(), LOADS_AS_MASS.withVibration(modes))
                .vibration();
    }

    private static void assertSquares(List<Mode> modes, double... expected) {
        assertThat(modes).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertClose(Math.pow(2 * Math.PI * modes.get(i).value(), 2), expected[i], TOLERANCE);
        }
    }

    private static void assertShares(Mode mode, double x, double y) {
        Participation share = mode.participation().orElseThrow();
        assertThat(new double[] {share.x(), share.y()}).containsExactly(new double[] {x, y}, within(1e-7));
    }

    @Test
    void aPointLoadWithinAWeightlessSpanHasOneModeEachWay() {
        double a = 2;
        double b = L - a;
        List<Mode> modes =
                carrying(span(WEIGHTLESS, Support.PIN, Support.ROLLER).load(Load.point("AB", a, -3 * GRAVITY)), 4);
        assertSquares(modes, 3 * EI * L / (a * a * b * b) / 3, EA / a / 3);
        assertShares(modes.get(0), 0, 1);
        assertShares(modes.get(1), 1, 0);
    }

    /** In doubles, 0.3 − 0.1·3 is just below zero. */
    @Test
    void aCaseThatCancelsToRoundingIsNoUpwardMass() {
        Model model = cantilever(WEIGHTLESS, Support.FIXED)
                .load("G", Load.onNode("B", 0, -2 * GRAVITY))
                .load("Q", Load.onNode("B", 0, -5 * GRAVITY))
                .combination("C", Map.of("G", -10.0, "Q", 3.0))
                .build();
        AnalysisOptions options =
                LOADS_AS_MASS.withMass(Map.of("Q", 0.3, "C", -0.1)).withVibration(1);

        assertSquares(Analysis.solve(model, options).vibration(), 3 * EI / (L * L * L) / 2);
    }

    @Test
    void aPointLoadAtAMembersEndIsAMassOnTheNode() {
        for (Load load : List.of(Load.point("AB", L, -2 * GRAVITY), Load.onNode("B", 7, -2 * GRAVITY))) {
            List<Mode> modes = carrying(cantilever(WEIGHTLESS, Support.FIXED).load(load), 2);
            assertSquares(modes, 3 * EI / (L * L * L) / 2, EA / L / 2);
            assertShares(modes.get(1), 1, 0);
        }
    }

    /** The symmetric modes of a pinned beam with a central mass r times its own: tan z − tanh z = 2/(r·z), z = βL/2. */
    @Test
    void aHeavyBeamWithACentralLoad() {
        double own = DENSITY * A;
        double z = root(x -> Math.tan(x) - Math.tanh(x) - 2 / (5 * x), 0.1, 1.5);
        assertSquares(
                carrying(
                        span(BEAM, Support.PIN, Support.PIN)
                                .load(new Load.SelfWeight())
                                .load(Load.point("AB", L / 2, -5 * own * L * GRAVITY)),
                        1),
                Math.pow(2 * z / L, 4) * EI / own);
    }

    /** Kirchhoff's wedge, cut short: its depth and its load both grow as x, as would its own mass. */
    @Test
    void aTaperedLoadOnATaperedMemberIsLikeItsOwnMass() {
        Taper wedge = Taper.of(Section.of(Shape.rectangle(0.2, 0.8)), Section.of(Shape.rectangle(0.2, 0.1)));
        double perDepth = -0.2 * DENSITY * GRAVITY;
        List<Mode> own = carrying(
                cantilever(MemberProperties.frame(STEEL, SECTION).tapered(wedge), Support.FIXED)
                        .load(new Load.SelfWeight()),
                4);
        List<Mode> loaded = carrying(
                cantilever(WEIGHTLESS.tapered(wedge), Support.FIXED)
                        .load(new Load.Distributed(
                                "AB",
                                Intensity.NONE,
                                Intensity.linear(0.8 * perDepth, 0.1 * perDepth),
                                0,
                                L,
                                Load.Axes.GLOBAL)),
                4);
        assertSameModes(loaded, own);
    }

    @Test
    void aShortPatchOnAWeightlessBeamIsLikeAHeavyMemberThere() {
        ModelBuilder split = Model.builder()
                .node("A", 0, 0)
                .node("C", 1, 0)
                .node("D", 1.5, 0)
                .node("B", L, 0)
                .member("AC", "A", "C", WEIGHTLESS)
                .member("CD", "C", "D", BEAM)
                .member("DB", "D", "B", WEIGHTLESS)
                .support("A", Support.FIXED)
                .support("B", Support.ROLLER)
                .load(Load.onNode("C", 1, 0));
        assertSameModes(
                carrying(
                        span(WEIGHTLESS, Support.FIXED, Support.ROLLER)
                                .load(Load.uniform("AB", -DENSITY * A * GRAVITY).between(1, 1.5)),
                        6),
                carrying(split, 6));
    }

    private static void assertSameModes(List<Mode> actual, List<Mode> expected) {
        assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            assertClose(actual.get(i).value(), expected.get(i).value(), 1e-7);
            Participation share = expected.get(i).participation().orElseThrow();
            assertShares(actual.get(i), share.x(), share.y());
        }
    }

    /** On a 3-4-5 slope, a load per horizontal length, or one square to the member, weighs 0.8 of itself per length. */
    @Test
    void onlyTheVerticalPartOfALoadIsMass() {
        for (Load.Axes axes : List.of(Load.Axes.LOCAL, Load.Axes.PROJECTED)) {
            ModelBuilder rafter = Model.builder()
                    .node("A", 0, 0)
                    .node("B", 4, 3)
                    .member("AB", "A", "B", WEIGHTLESS)
                    .support("A", Support.PIN)
                    .support("B", Support.PIN)
                    .load(new Load.Distributed("AB", Intensity.NONE, Intensity.uniform(-GRAVITY), 0, 5, axes))
                    .load(new Load.Point("AB", 2, 9, 0, 4, Load.Axes.GLOBAL));
            List<Mode> modes = carrying(rafter, 1);
            assertSquares(modes, Math.pow(Math.PI / 5, 4) * EI / 0.8);
            assertShares(modes.get(0), 0.36 * 8 / (Math.PI * Math.PI), 0.64 * 8 / (Math.PI * Math.PI));
        }
    }

    /** With K turned by θ and M = diag(mx, my): mx·my·ω⁴ − (Kxx·my + Kyy·mx)·ω² + k₁·k₂ = 0. */
    @Test
    void massesKeepTheirGlobalDirectionsOnATurnedSupport() {
        double cos2 = Math.pow(Math.cos(0.5), 2);
        double half = ((50 * cos2 + 200 * (1 - cos2)) * 3 + (200 * cos2 + 50 * (1 - cos2)) * 2) / 6 / 2;
        double spread = Math.sqrt(half * half - 50 * 200 / 6.0);
        Model model = Model.builder()
                .node("A", 0, 0)
                .support("A", new Support(50, 200, 0, 0.5))
                .mass("A", 2, 3)
                .build();
        List<Mode> modes =
                Analysis.solve(model, AnalysisOptions.LINEAR.withVibration(2)).vibration();
        assertSquares(modes, half - spread, half + spread);
        Participation first = modes.get(0).participation().orElseThrow();
        assertShares(modes.get(1), 1 - first.x(), 1 - first.y());
    }

    /** Clustered modes make the search shift, which puts the inertia of turned supports into the matrix. */
    @Test
    void soTheyDoAmongClusteredModes() {
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < 300; i++) {
            builder.node("n" + i, i, 0)
                    .support("n" + i, new Support(50, 200, 0, 0.5))
                    .mass("n" + i, 2 - i / 1e5, 0);
        }
        double flexibility = Math.pow(Math.cos(0.5), 2) / 50 + Math.pow(Math.sin(0.5), 2) / 200;
        assertSquares(
                Analysis.solve(builder.build(), AnalysisOptions.LINEAR.withVibration(1))
                        .vibration(),
                1 / (2 * flexibility));
    }

    @Test
    void upwardLoadsAreRefusedEvenWhereAParabolaOnlyDips() {
        for (Load load : List.of(
                Load.onNode("B", 0, 1),
                Load.point("AB", 1, 1),
                new Load.Distributed("AB", Intensity.NONE, new Intensity(0, -0.1, -1), 0, L, Load.Axes.GLOBAL))) {
            assertThatThrownBy(() -> carrying(cantilever(BEAM, Support.FIXED).load(load), 1))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining("acts upward");
        }
    }

    @Test
    void loadsThatFarOutweighTheMassAreWarnedOfUnlessTheyCount() {
        Model heavy = span(BEAM, Support.PIN, Support.PIN)
                .load(Load.uniform("AB", -18 * UNIT_WEIGHT * A))
                .build();
        Model light = span(BEAM, Support.PIN, Support.PIN)
                .load(Load.uniform("AB", -UNIT_WEIGHT * A))
                .load(Load.onNode("A", 0, -1e3))
                .build();
        assertThat(Analysis.solve(heavy, AnalysisOptions.LINEAR.withVibration(1))
                        .warnings())
                .singleElement()
                .asString()
                .contains("18 times as much");
        assertThat(Analysis.solve(heavy, LOADS_AS_MASS.withVibration(1)).warnings())
                .isEmpty();
        assertThat(Analysis.solve(light, AnalysisOptions.LINEAR.withVibration(1))
                        .warnings())
                .isEmpty();
    }
}
