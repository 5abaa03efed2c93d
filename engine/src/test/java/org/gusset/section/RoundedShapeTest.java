package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A fillet of radius r has the area a·r², and the first moment q·r³ about either straight side. */
class RoundedShapeTest {

    private static final double A = 1 - Math.PI / 4;
    private static final double Q = 5.0 / 6 - Math.PI / 4;
    private static final Shape JOIST = Shape.iBeam(150, 300, 10, 8).withRootRadius(15);
    private static final double JOIST_AREA = 150 * 300 - 142 * 280 + 4 * A * 225;

    @Test
    void aFullyRoundedSquareBoxIsATube() {
        Section box = Section.of(Shape.box(100, 100, 8, 50));
        Section tube = Section.of(Shape.tube(100, 8));
        assertClose(box.inertia(), Math.PI / 64 * (Math.pow(100, 4) - Math.pow(84, 4)));
        assertClose(box.plasticModulus(), (Math.pow(100, 3) - Math.pow(84, 3)) / 6);
        for (double y : new double[] {0, 20, -45}) {
            assertClose(box.shearStress(1, Fibre.at(y), null), tube.shearStress(1, Fibre.at(y), null));
        }
    }

    @Test
    void shearStressSeesTheFillets() {
        Section joist = Section.of(JOIST);
        double inertia = joist.inertia().orElseThrow();
        double flange = 150 * 10 * 145;
        assertClose(joist.shearStress(1, Fibre.at(140).below(), null), flange / (inertia * (8 + 30)));
        double toRoot = flange + 8 * 15 * 132.5 + 2 * (A * 225 * 140 - Q * 3375);
        assertClose(joist.shearStress(1, Fibre.at(125), null), toRoot / (inertia * 8));
    }

    @Test
    void aRoundedShapeIsAPartLikeAnyOther() {
        assertClose(
                Section.compound(
                                List.of(JOIST.at(0, 0), Shape.rectangle(200, 10).at(-25, 300)))
                        .area(),
                JOIST_AREA + 2000);
        assertClose(
                Section.compound(List.of(
                                Shape.circle(400).at(0, 0), JOIST.at(125, 50).asHole()))
                        .area(),
                Math.PI * 40000 - JOIST_AREA);
        // A bar of the fillet's own radius nests in it.
        assertClose(
                Section.compound(List.of(JOIST.at(0, 0), Shape.circle(30).at(79, 10)))
                        .area(),
                JOIST_AREA + Math.PI * 225);
    }

    @Test
    void anOverlapWithAFilletIsMeasured() {
        // A block in the corner covers the whole fillet: (1 − π/4)·15² = 48.2854.
        assertRefused(
                "parts.1",
                "48.2854",
                () -> Section.compound(
                        List.of(JOIST.at(0, 0), Shape.rectangle(20, 20).at(79, 10))));
        // Two circles of radius 50 whose centres are 50 apart share 50²·(2π/3 − √3/2) = 3070.92. The bores are tiny.
        Shape disc = Shape.box(100, 100, 49.9999, 50);
        assertRefused("parts.1", "3070.92", () -> Section.compound(List.of(disc.at(0, 0), disc.at(30, 40))));
    }

    @Test
    void radiiMustFit() {
        assertRefused("root_radius", "at most 71", () -> JOIST.withRootRadius(72));
        assertRefused("root_radius", "negative", () -> JOIST.withRootRadius(-1));
        assertRefused("root_radius", "at most 0", () -> Shape.tee(10, 50, 5, 10).withRootRadius(1));
        assertRefused("root_radius", "only an I", () -> Shape.rectangle(1, 1).withRootRadius(0.1));
        assertRefused("corner_radius", "at most 50", () -> Shape.box(100, 200, 8, 51));
        assertRefused("corner_radius_inner", "no wall", () -> Shape.box(100, 200, 4, 30, 2));
    }

    @Test
    void severalMaterialsHaveNoPlasticModulus() {
        Section flitch = Section.compound(
                Material.elastic(10),
                List.of(
                        Shape.rectangle(10, 20).at(0, 0),
                        Shape.rectangle(1, 20).at(10, 0).madeOf(Material.elastic(200))));
        assertThat(flitch.plasticModulus()).isEmpty();
        assertClose(flitch.withPlasticMoment(7).plasticMoment(null), 7);
    }
}
