package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;
import static org.gusset.section.Expect.points;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CompoundTest {

    private static final Material SOFT =
            Material.builder().name("soft").youngsModulus(10).unitWeight(1).build();
    private static final Material STIFF =
            Material.builder().name("stiff").youngsModulus(200).unitWeight(3).build();
    private static final Part BLOCK = Shape.rectangle(10, 10).at(0, 0);

    private static Section of(Part... parts) {
        return Section.compound(SOFT, List.of(parts));
    }

    @Test
    void platesThatTouchOnlyToRoundingMakeOneBeam() {
        Section built = of(
                Shape.rectangle(0.6, 0.1).at(0, 0),
                Shape.rectangle(0.1, 0.2).at(0.25, 0.1),
                Shape.rectangle(0.6, 0.1).at(0, 0.3));
        Section rolled = Section.of(Shape.iBeam(0.6, 0.4, 0.1, 0.1));
        assertClose(built.inertia(), rolled.inertia().orElseThrow());
        assertClose(
                built.shearPeaks(null).get(0).perUnitShear(),
                rolled.shearPeaks(null).get(0).perUnitShear());
        assertThat(built.warnings(1, 1)).isEmpty();
    }

    @Test
    void stackedMaterialsShareShearStressButNotNormalStress() {
        Section section = of(
                Shape.rectangle(6, 1).at(0, 0).madeOf(STIFF),
                Shape.rectangle(6, 8).at(0, 1),
                Shape.rectangle(6, 1).at(0, 9).madeOf(STIFF));
        double inertia = 256 + 20 * (500 - 256);
        assertClose(section.inertia(), inertia);
        assertClose(section.weightPerLength(null), 48 + 3 * 12);
        assertClose(section.normalStress(0, inertia, Fibre.at(-4).in(STIFF), null), 80);
        assertClose(section.normalStress(0, inertia, Fibre.at(-4).above(), null), 4);
        assertClose(section.shearStress(inertia, Fibre.at(4), null), 20 * 4.5);
        assertThat(section.extremeFibres(null))
                .containsExactly(
                        new ExtremeFibre(4, 1, SOFT),
                        new ExtremeFibre(-4, 1, SOFT),
                        new ExtremeFibre(5, 20, STIFF),
                        new ExtremeFibre(-5, 20, STIFF));
        assertClose(section.shearPeaks(null).get(0).perUnitShear(), 98 / inertia);
        assertClose(section.shearPeaks(null).get(1).perUnitShear(), 90 / inertia);
        assertRefused("fibre", "or which material", () -> section.normalStress(0, 1, Fibre.at(4), null));
        assertRefused(
                "material",
                "no stiff at y = 0",
                () -> section.normalStress(1, 0, Fibre.at(0).in(STIFF), null));
    }

    @Test
    void materialsSideBySideShareShearByModularRatio() {
        Section section = of(BLOCK, Shape.rectangle(1, 10).at(4.5, 0).madeOf(STIFF));
        double soft = section.shearStress(1, Fibre.at(0).in(SOFT), null);
        double stiff = section.shearStress(1, Fibre.at(0).in(STIFF), null);
        assertClose(stiff, 20 * soft);
        assertClose(9 * soft + stiff, 1.5 / 10);
        assertRefused("material", "say which", () -> section.shearStress(1, Fibre.at(0), null));
        assertClose(section.shearStress(0, Fibre.at(0), null), 0);
    }

    @Test
    void partsReplaceWhatTheyLieIn() {
        Part bar = Shape.circle(4).at(3, 3).madeOf(STIFF);
        Part bore = Shape.circle(2).at(4, 4);
        assertClose(of(BLOCK, bar).area(), 100 + 19 * 4 * Math.PI);
        assertClose(of(BLOCK, bar, bore.asHole()).area(), 100 + (19 * 4 - 20) * Math.PI);
        assertClose(of(BLOCK, bar.madeOf(SOFT), bore.madeOf(STIFF)).area(), 100 + 19 * Math.PI);
        assertClose(of(BLOCK, Shape.circle(4).at(3, 3).asHole(), bore).area(), 100 - 3 * Math.PI);
        assertClose(of(BLOCK, Shape.tube(4, 1).at(3, 3).madeOf(STIFF)).area(), 100 + 19 * 3 * Math.PI);
        assertThat(of(BLOCK, BLOCK.madeOf(STIFF)).materials(null)).containsExactly(STIFF);
    }

    @Test
    void aCoreFillsATubeOrBoxInEitherOrder() {
        Part tube = Shape.tube(0.7, 0.1).at(0.1, 0.1).madeOf(STIFF);
        Part core = Shape.circle(0.5).at(0.2, 0.2);
        double area = Math.PI / 4 * (20 * 0.24 + 0.25);
        assertClose(of(tube, core).area(), area);
        assertClose(of(core, tube).area(), area);
        assertThat(of(tube, core).warnings(1, 1)).isEmpty();
        assertThat(of(tube, core).polarMoment()).isEmpty();
        assertClose(
                of(Shape.box(10, 10, 1).at(0, 0).madeOf(STIFF), Shape.circle(8).at(1, 1))
                        .area(),
                720 + 16 * Math.PI);
    }

    @Test
    void aHoleMayTouchOrRemoveAnEdge() {
        Section cut = of(
                BLOCK,
                Shape.rectangle(10, 2).at(0, 8).asHole(),
                Shape.rectangle(4, 8).at(0, 0).asHole());
        assertClose(cut.yTop(), 4);
        assertClose(cut.zLeft(), 3);
        assertClose(cut.shearPeaks(null).get(0).perUnitShear(), 1.5 / 48);
        Section crescent = of(Shape.circle(4).at(0, 0), Shape.circle(2).at(1, 2).asHole());
        assertClose(crescent.yBottom(), 5 / 3.0);
        assertThat(crescent.polarMoment()).isEmpty();
        assertThat(crescent.warnings(1, 1)).isEmpty();
    }

    @Test
    void findsTheSharpPeakBesideAHoleThatNearlyCutsThrough() {
        Section section = of(BLOCK, Shape.circle(9.99).at(0.005, 0.005).asHole());
        double firstMoment = 125 - Math.pow(9.99, 3) / 12;
        assertThat(section.shearPeaks(null).get(0).perUnitShear()
                        * section.inertia().orElseThrow())
                .isCloseTo(firstMoment / 0.01, within(1e-7));
    }

    @Test
    void noShearPassesAGapOrAPoint() {
        Part wedge = Shape.polygon(points(-3, 4, 3, 4, 0, 0)).inPlace();
        for (Section section : List.of(
                of(BLOCK, Shape.rectangle(10, 10).at(0, 20)),
                of(BLOCK, Shape.rectangle(10, 10).at(10, 10)),
                of(BLOCK, Shape.circle(4).at(3, 10)),
                of(BLOCK, Shape.circle(10).at(0, 0).asHole()),
                of(wedge, Shape.circle(3).at(-1.5, 1).asHole()))) {
            assertThat(section.shearPeaks(null)).isEmpty();
            assertThat(section.warnings(0, 1)).singleElement().asString().contains("not joined");
            assertRefused(
                    "",
                    "not joined",
                    () -> section.shearStress(1, Fibre.at(0.99 * section.yTop().orElseThrow()), null));
        }
        Section chords = of(BLOCK, Shape.rectangle(10, 10).at(0, 20));
        assertClose(chords.normalStress(200, 0, Fibre.at(5), null), 1);
        assertRefused("y", "gap", () -> chords.normalStress(200, 0, Fibre.at(0), null));
    }

    @Test
    void warnsOfAJointNarrowerThanItsParts() {
        assertThat(of(BLOCK, Shape.rectangle(10, 10).at(8, 10)).warnings(0, 1))
                .singleElement()
                .asString()
                .contains("joint");
    }

    @Test
    void outlinesAreAboutTheCentroid() {
        assertThat(of(Shape.tube(4, 1).at(70, 90)).outlines())
                .containsExactly(new Outline(
                        new Outline.Circle(new Point(0, 0), 2),
                        Optional.of(new Outline.Circle(new Point(0, 0), 1)),
                        false,
                        Optional.of(SOFT)));
        assertThat(of(BLOCK, Shape.rectangle(2, 2).at(4, 4).asHole()).outlines().get(1))
                .isEqualTo(new Outline(
                        new Outline.Corners(points(-1, -1, 1, -1, 1, 1, -1, 1)),
                        Optional.empty(),
                        true,
                        Optional.empty()));
    }

    @Test
    void refusesImpossibleArrangements() {
        assertRefused("parts", "at least one", () -> of());
        assertRefused(
                "parts.1", "area of 2", () -> of(BLOCK, Shape.rectangle(2, 2).at(9, 1)));
        assertRefused(
                "parts.1", "area of 1.5708", () -> of(BLOCK, Shape.circle(2).at(9, 1)));
        assertRefused(
                "parts.1",
                "area of 1.22837",
                () -> of(Shape.circle(2).at(0, 0), Shape.circle(2).at(1, 0)));
        assertRefused(
                "parts.1",
                "partly overlaps",
                () -> of(Shape.tube(10, 1).at(0, 0), Shape.circle(9).at(0.5, 0.5)));
        assertRefused("parts.1", "outer part first", () -> of(Shape.circle(2).at(4, 4), BLOCK));
        assertRefused(
                "parts.1",
                "cuts nothing",
                () -> of(BLOCK, Shape.circle(2).at(10, 4).asHole()));
        assertRefused(
                "parts.1",
                "cuts nothing",
                () -> of(Shape.box(10, 10, 1).at(0, 0), Shape.circle(2).at(4, 4).asHole()));
        assertRefused("parts", "leave nothing", () -> of(BLOCK, BLOCK.asHole()));
        assertRefused("hole", "no material", () -> BLOCK.madeOf(SOFT).asHole());
        assertRefused(
                "material",
                "transformed to",
                () -> Section.compound(List.of(BLOCK, Shape.circle(2).at(4, 4).madeOf(STIFF))));
        assertRefused(
                "parts.1.material",
                "needs 'E'",
                () -> of(
                        BLOCK,
                        Shape.circle(2).at(4, 4).madeOf(Material.builder().build())));
    }
}
