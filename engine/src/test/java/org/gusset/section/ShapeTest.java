package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;
import static org.gusset.section.Expect.points;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each shape's properties and shear stress against its closed forms. */
class ShapeTest {

    private static double tau(Section section, Fibre fibre) {
        return section.shearStress(1, fibre, null);
    }

    private static void assertPeak(Section section, double height, double stress) {
        ShearPeak peak = section.shearPeaks(null).get(0);
        assertClose(peak.height(), height);
        assertClose(peak.perUnitShear(), stress);
        assertClose(
                section.shearShare(
                        -section.yBottom().orElseThrow(), section.yTop().orElseThrow()),
                1);
        assertThat(tau(section, Fibre.at(section.yTop().orElseThrow()))).isZero();
        assertThat(section.warnings(0, 1)).isEmpty();
    }

    @Test
    void rectangle() {
        Section section = Section.of(Shape.rectangle(3, 8));
        assertClose(section.area(), 24);
        assertClose(section.inertia(), 128);
        assertClose(section.depth(), 8);
        assertClose(section.lateralInertia(), 18);
        assertClose(section.minRadiusOfGyration(), 3 / Math.sqrt(12));
        assertClose(section.modulusTop(), 32);
        assertClose(section.kernBottom(), 8 / 6.0);
        assertClose(section.principalAngle(), 0);
        assertClose(Section.of(Shape.rectangle(0.7, 0.1)).principalAngle(), Math.PI / 2);
        assertThat(section.polarMoment()).isEmpty();
        assertClose(section.normalStress(48, 64, Fibre.at(3), null), 2 - 1.5);
        assertClose(tau(section, Fibre.at(-3)), (16 - 9) / 256.0);
        assertClose(section.shearShare(2, -2), 11 / 16.0);
        assertPeak(section, 0, 1.5 / 24);
    }

    @Test
    void thinPlateKeepsItsDigits() {
        assertClose(Section.of(Shape.rectangle(1e-5, 1)).minInertia(), 1e-15 / 12);
    }

    @Test
    void circle() {
        Section section = Section.of(Shape.circle(6));
        double inertia = Math.PI * 81 / 4;
        assertClose(section.area(), 9 * Math.PI);
        assertClose(section.minInertia(), inertia);
        assertClose(section.polarMoment(), 2 * inertia);
        assertClose(section.kernTop(), 6 / 8.0);
        assertClose(tau(section, Fibre.at(2)), (9 - 4) / (3 * inertia));
        assertClose(section.shearShare(-1.5, 1.5), 1 / 3.0 + 3 * Math.sqrt(3) / (4 * Math.PI));
        assertPeak(section, 0, 4 / (27 * Math.PI));
    }

    @Test
    void tube() {
        Section section = Section.of(Shape.tube(10, 1));
        double inertia = Math.PI * (625 - 256) / 4;
        assertClose(section.inertia(), inertia);
        assertClose(Section.of(Shape.tubeWithBore(10, 8)).polarMoment(), 2 * inertia);
        assertClose(tau(section, Fibre.at(4)), 9 / (3 * inertia));
        assertPeak(section, 0, (25 + 20 + 16) / (3 * inertia));
    }

    @Test
    void box() {
        Section section = Section.of(Shape.box(6, 10, 1));
        double inertia = (6000 - 4 * 512) / 12.0;
        assertClose(section.area(), 28);
        assertClose(section.inertia(), inertia);
        assertClose(tau(section, Fibre.at(4).below()), 27 / (2 * inertia));
        assertPeak(section, 0, (27 + 16) / (2 * inertia));
    }

    @Test
    void triangleIsShearedMostAtHalfItsHeight() {
        Section section = Section.of(Shape.triangle(4, 9));
        assertClose(section.inertia(), 81);
        assertClose(section.lateralInertia(), 9 * 64 / 48.0);
        assertClose(section.yTop(), 6);
        assertClose(section.kernTop(), 81 / (18.0 * 3));
        assertClose(section.kernBottom(), 81 / (18.0 * 6));
        assertClose(tau(section, Fibre.at(0)), 4 / (3 * 18.0));
        assertPeak(section, 1.5, 1.5 / 18);
        assertPeak(Section.of(Shape.trapezium(0, 4, 9)), -1.5, 1.5 / 18);
    }

    @Test
    void trapezium() {
        Section section = Section.of(Shape.trapezium(2, 4, 9));
        double inertia = 729 * (4 + 32 + 16) / (36.0 * 6);
        assertClose(section.yBottom(), 5);
        assertClose(section.zLeft(), 2);
        assertClose(section.inertia(), inertia);
        // Below mid-height lie a 2 × 4.5 rectangle and two triangles, together 1 × 4.5.
        assertClose(tau(section, Fibre.at(-0.5)), (9 * 2.75 + 2.25 * 2) / (3 * inertia));
    }

    @Test
    void diamondIsShearedMostAnEighthOfItsDepthFromTheAxis() {
        Section section = Section.of(Shape.polygon(points(0, -4, -4, 0, 0, 4, 4, 0, 0, -4)));
        assertClose(section.inertia(), 32 * 32 / 12.0);
        assertPeak(section, 1, 9 / (8.0 * 32));
    }

    @Test
    void iBeamAndChannel() {
        double inertia = (6000 - 5 * 512) / 12.0;
        for (Shape shape : List.of(Shape.iBeam(6, 10, 1, 1), Shape.channel(6, 10, 1, 1))) {
            Section section = Section.of(shape);
            assertClose(section.inertia(), inertia);
            assertThat(section.hasProductOfInertia()).isFalse();
            assertClose(tau(section, Fibre.at(4).above()), 27 / (6 * inertia));
            assertClose(tau(section, Fibre.at(4 + 1e-12).below()), 27 / inertia);
            assertRefused("fibre", "jumps", () -> tau(section, Fibre.at(4 - 1e-12)));
            assertPeak(section, 0, 35 / inertia);
        }
        assertClose(Section.of(Shape.channel(6, 10, 1, 1)).zLeft(), (12 * 3 + 8 * 0.5) / 20);
        assertClose(Section.of(Shape.iBeam(4, 10, 1, 1, 8, 2)).yBottom(), (4 * 9.5 + 7 * 5.5 + 16) / 27);
    }

    @Test
    void teeWithItsCentroidInTheFlangeIsShearedMostAtTheTopOfTheWeb() {
        Section section = Section.of(Shape.tee(18, 6, 2, 1));
        double inertia = 12 + 36 * 0.09 + 64 / 12.0 + 4 * 2.7 * 2.7;
        assertClose(section.yBottom(), 4.7);
        assertClose(section.inertia(), inertia);
        assertPeak(section, -0.7, 4 * 2.7 / inertia);
    }

    @Test
    void angle() {
        Section section = Section.of(Shape.angle(4, 4, 1));
        double centroid = 9.5 / 7;
        double inertia = 67 / 3.0 - 7 * centroid * centroid;
        double product = 7.75 - 7 * centroid * centroid;
        assertClose(section.zLeft(), centroid);
        assertClose(section.productOfInertia(), product);
        assertClose(section.minInertia(), inertia + product);
        assertClose(section.principalAngle(), Math.PI / 4);
        assertPeak(section, 0, Math.pow(4 - centroid, 2) / (2 * inertia));
        assertThat(section.warnings(1, 0)).singleElement().asString().contains("held");
    }

    @Test
    void anyScaleAndPlace() {
        for (double unit : new double[] {0x1p-60, 1, 0x1p60}) {
            double far = 0x1p30 * unit;
            Section section =
                    Section.of(Shape.polygon(points(far, -far, far + 4 * unit, -far, far + 2 * unit, 9 * unit - far)));
            assertClose(section.inertia(), 81 * Math.pow(unit, 4));
            assertPeak(section, 1.5 * unit, 1.5 / (18 * unit * unit));
        }
    }

    @Test
    void refusesImpossibleDimensions() {
        assertRefused("h", "greater than zero", () -> Shape.rectangle(1, -1));
        assertRefused("t", "half the diameter", () -> Shape.tube(10, 5));
        assertRefused("d_inner", "outside diameter", () -> Shape.tubeWithBore(10, 10));
        assertRefused("t", "shorter side", () -> Shape.box(4, 10, 2));
        assertRefused("b", "both be zero", () -> Shape.trapezium(0, 0, 1));
        assertRefused("tw", "wider than its flange", () -> Shape.tee(4, 10, 1, 5));
        assertRefused("tw", "wider than its flange", () -> Shape.iBeam(9, 10, 1, 5, 4, 1));
        assertRefused("tf", "no web", () -> Shape.channel(4, 10, 5, 1));
        assertRefused("tf_bottom", "no web", () -> Shape.iBeam(4, 10, 1, 1, 4, 9));
        assertRefused("t", "shorter leg", () -> Shape.angle(4, 10, 4));
        assertRefused("", "too large or too small", () -> Section.of(Shape.circle(1e100)));
        assertRefused("", "too large or too small", () -> Section.of(Shape.circle(1e-100)));
        assertRefused("", "too thin", () -> Section.of(Shape.rectangle(1, 1e-10)));
    }

    @Test
    void refusesImpossiblePolygons() {
        assertRefused("points", "three points", () -> Shape.polygon(points(0, 0, 1, 1)));
        assertRefused("points", "three different", () -> Shape.polygon(points(0, 0, 1, 1, 0, 0)));
        assertRefused("points.1", "finite", () -> Shape.polygon(points(0, 0, Double.NaN, 1, 0, 1)));
        assertRefused("points", "one line", () -> Shape.polygon(points(0, 0, 1, 1, 3, 3)));
        assertRefused("points", "from [0, 0] to [3, 2]", () -> Shape.polygon(points(0, 0, 3, 2, 3, 0, 0, 1)));
        assertRefused("points", "touches", () -> Shape.polygon(points(0, 0, 4, 0, 4, 4, 2, 0, 0, 4)));
        assertRefused("points", "touches", () -> Shape.polygon(points(0, 0, 6, 0, 4, 0, 4, 4)));
    }

    @Test
    void refusesAStressOutsideButNotOneOutsideByRounding() {
        Section section = Section.of(Shape.rectangle(3, 8));
        assertClose(section.normalStress(0, 32, Fibre.at(4 + 1e-12), null), -1);
        assertRefused("y", "from -4 to 4", () -> section.normalStress(0, 1, Fibre.at(4.001), null));
        assertRefused("between", "must lie in the section", () -> section.shearShare(0, 5));
    }
}
