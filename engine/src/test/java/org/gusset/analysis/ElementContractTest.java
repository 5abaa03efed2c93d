package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Fixtures.A;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.SECTION;
import static org.gusset.analysis.Fixtures.STEEL;
import static org.gusset.analysis.Fixtures.along;
import static org.gusset.analysis.Fixtures.assertClose;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.solve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.internal.element.ElementStiffness;
import org.gusset.internal.element.Elements;
import org.gusset.internal.element.Segment;
import org.gusset.model.Foundation;
import org.gusset.model.Haunch;
import org.gusset.model.Intensity;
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
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.gusset.section.Taper;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind of element must satisfy. A new kind is one more line in {@link #kinds}. */
class ElementContractTest {

    private static final double TOLERANCE = 1e-10;
    private static final Support SPRUNG = new Support(3e5, 2e4, 5e4, 0);

    /** The member's properties when it is drawn forward, or in reverse. */
    private record Kind(Function<Boolean, MemberProperties> drawn) {

        MemberProperties forward() {
            return drawn.apply(false);
        }
    }

    static Stream<Named<Kind>> kinds() {
        Function<Boolean, MemberProperties> tapered = reversed -> BEAM.tapered(
                reversed ? Taper.of(rectangle(0.05), rectangle(1)) : Taper.of(rectangle(1), rectangle(0.05)));
        Haunch haunch = Haunch.ofFraction(rectangle(0.8), 0.3);
        Foundation bed = Foundation.bonded(4e4);
        return Stream.of(
                Named.of("beam", new Kind(reversed -> BEAM)),
                Named.of("bar", new Kind(reversed -> MemberProperties.truss(STEEL, SECTION))),
                Named.of(
                        "deep beam with end springs",
                        new Kind(reversed -> MemberProperties.frame(STEEL, SECTION.withShearArea(A / 9))
                                .withEnds(3e4, 3e4))),
                Named.of("taper of 20 to 1", new Kind(tapered)),
                Named.of(
                        "haunch",
                        new Kind(reversed -> MemberProperties.frame(STEEL, rectangle(0.3))
                                .withHaunches(reversed ? null : haunch, reversed ? haunch : null))),
                Named.of("beam on a bed", new Kind(reversed -> BEAM.onFoundation(bed))),
                Named.of(
                        "hinged taper on a bed",
                        new Kind(reversed ->
                                tapered.apply(reversed).onFoundation(bed).withEnds(0, 0))));
    }

    private static Section rectangle(double depth) {
        return Section.of(Shape.rectangle(0.1, depth)).withShearArea(0.08 * depth);
    }

    /** A to B at an angle, on springs, with a node M at 0.4 of the length for the member to run through. */
    private static ModelBuilder sprung(Kind kind, double angle, boolean reversed, boolean split) {
        ModelBuilder builder = Model.builder().node("A", 0, 0).node("B", L * Math.cos(angle), L * Math.sin(angle));
        if (split) {
            builder.node("M", 0.4 * L * Math.cos(angle), 0.4 * L * Math.sin(angle));
        }
        List<String> nodes = split ? List.of("A", "M", "B") : reversed ? List.of("B", "A") : List.of("A", "B");
        return builder.member("m", nodes, kind.drawn().apply(reversed))
                .support("A", SPRUNG.turned(angle))
                .support("B", SPRUNG.turned(angle));
    }

    /** Loads in the frame of the line from A to B. */
    private static MemberResult loaded(Kind kind, double angle, boolean reversed, boolean split) {
        double flip = reversed ? -1 : 1;
        return solve(sprung(kind, angle, reversed, split)
                        .load(new Load.Point(
                                "m", reversed ? 0.3 * L : 0.7 * L, 5 * flip, -8 * flip, 3, Load.Axes.LOCAL))
                        .load(new Load.Distributed(
                                "m",
                                Intensity.uniform(flip),
                                Intensity.uniform(-2 * flip),
                                0,
                                Load.END,
                                Load.Axes.LOCAL))
                        .load(new Load.Temperature("m", 10, 4 * flip)))
                .member("m");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsStiffnessIsSymmetricAndPositive(Kind kind) {
        ElementStiffness stiffness = Elements.of(new Segment(
                        kind.forward(), L, 0, 0.1, MemberProperties.CONTINUOUS, MemberProperties.CONTINUOUS))
                .stiffness();
        assertThat(stiffness.axial()).isPositive();
        assertThat(stiffness.ends().start() * stiffness.ends().end())
                .isGreaterThan(Math.pow(stiffness.ends().coupling(), 2));
        // Maxwell's theorem holds only if the whole of k is symmetric, and agrees with the terms from the loads.
        Solution solution = Analysis.solve(sprung(kind, 0, false, false)
                .load("here", Load.point("m", 1, 1))
                .load("there", Load.point("m", 4.9, 1))
                .build());
        assertClose(
                solution.loadCase("here").member(0).deflection().at(4.9),
                solution.loadCase("there").member(0).deflection().at(1),
                TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aRigidMotionStrainsNothing(Kind kind) {
        // A bed resists every rigid motion but that along the member.
        double turn = kind.forward().foundation().isPresent() ? 0 : 0.01;
        double ownTurn = kind.forward().startFixity() == MemberProperties.HINGED ? 0 : turn;
        CaseResult result = solve(sprung(kind, 0.6, false, false)
                .load(new Load.Settlement("A", 0.02, turn, ownTurn))
                .load(new Load.Settlement("B", 0.02, turn + turn * L, ownTurn)));
        assertThat(result.strainEnergy().orElseThrow()).isCloseTo(0, within(1e-18));
        assertExact(along(result, "m", Quantity.AXIAL_DISPLACEMENT).at(2), 0.02);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itIsInEquilibrium(Kind kind) {
        MemberResult member = loaded(kind, 0, false, false);
        assertExact(member.start().axial() - member.end().axial(), 5 + L);
        assertClose(
                member.start().shear()
                        - member.end().shear()
                        + member.foundationForce().orElse(0),
                8 + 2 * L,
                TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void reversingTurningAndSplittingItChangeNothing(Kind kind) {
        MemberResult plain = loaded(kind, 0, false, false);
        assertSame(plain, loaded(kind, 2.2, false, false), false);
        assertSame(plain, loaded(kind, 0, true, false), true);
        if (kind.forward().type() == MemberProperties.Type.FRAME) {
            assertSame(plain, loaded(kind, 0, false, true), false);
        }
    }

    private static void assertSame(MemberResult plain, MemberResult other, boolean reversed) {
        for (Quantity quantity : List.of(Quantity.MOMENT, Quantity.DEFLECTION, Quantity.AXIAL_DISPLACEMENT)) {
            Diagram expected = plain.diagram(quantity).orElseThrow();
            for (double x : new double[] {0, 1.1, 3, 5.9, L}) {
                assertThat((reversed ? -1 : 1)
                                * other.diagram(quantity).orElseThrow().at(reversed ? L - x : x))
                        .as(quantity.symbol())
                        .isCloseTo(
                                expected.at(x),
                                within(TOLERANCE * expected.extremes().magnitude()));
            }
        }
    }
}
