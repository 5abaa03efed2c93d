package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;

class TaperedSectionTest {

    private static Section plate(double h) {
        return Section.of(Shape.rectangle(2, h));
    }

    @Test
    void dimensionsVaryLinearlyOrAsAParabola() {
        Section quarter =
                Taper.of(plate(4).withShearArea(6), plate(8).withShearArea(10)).at(0.25);
        assertClose(quarter.inertia(), 2 * 125 / 12.0);
        assertClose(quarter.shearArea(), 7);
        assertClose(Taper.of(plate(8), plate(4), plate(8)).at(0.25).depth(), 5);
    }

    @Test
    void propertiesVaryEachOnItsOwn() {
        Section middle = Taper.of(Section.of(1, 10), Section.of(3, 50)).at(0.5);
        assertClose(middle.area(), 2);
        assertClose(middle.inertia(), 30);
    }

    @Test
    void aCatalogueSectionTapersByItsOutlineIntoAPlainShape() {
        Section rolled = SteelCatalogue.inUnitsOf(0.001).get("IPE 300").section();
        Taper taper = Taper.of(rolled, Section.of(Shape.iBeam(150, 500, 10.7, 7.1)));
        assertClose(taper.at(0).area(), 300 * 10.7 + 7.1 * 278.6 + (4 - Math.PI) * 15 * 15);
        assertClose(taper.at(0.5).area(), 300 * 10.7 + 7.1 * 378.6 + (4 - Math.PI) * 7.5 * 7.5);
        assertThat(taper.sections().get(0)).isSameAs(rolled);
    }

    @Test
    void aCompoundTapersPartForPart() {
        Taper taper = Taper.of(
                Section.compound(List.of(
                        Shape.rectangle(1, 4).at(2, 0), Shape.rectangle(5, 1).at(0, 4))),
                Section.compound(List.of(
                        Shape.rectangle(1, 8).at(2, 0), Shape.rectangle(5, 1).at(0, 8))));
        assertClose(
                taper.at(0.5).inertia(),
                Section.of(Shape.tee(5, 7, 1, 1)).inertia().orElseThrow());
    }

    @Test
    void unlikeSectionsAreRefused() {
        assertRefused(
                "section", "a rectangle and another a circle", () -> Taper.of(plate(1), Section.of(Shape.circle(1))));
        assertRefused("section", "given by properties", () -> Taper.of(plate(1), Section.of(1, 1)));
        assertRefused("section", "only some give 'As'", () -> Taper.of(plate(1), plate(2).withShearArea(1)));
        SteelSection beam = SteelCatalogue.inMetres().get("HEB 200");
        assertRefused(
                "section",
                "weak axis",
                () -> Taper.of(beam.section(), beam.onWeakAxis().section()));
    }

    /** Through 1, 1 and h, the parabola's least value is 1 − (h − 1)/8, at a quarter of the length. */
    @Test
    void aParabolaMayComeNearToZeroAndNotPassIt() {
        assertClose(Taper.of(plate(1), plate(1), plate(8.5)).at(0.25).depth(), 0.0625);
        assertRefused("section", "parabola", () -> Taper.of(plate(1), plate(1), plate(9.001)));
        assertRefused("section", "parabola", () -> Taper.of(plate(1.3), plate(1), plate(10.3)));
    }
}
