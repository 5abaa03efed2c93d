package org.gusset.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import java.util.List;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.api.Test;

class StressAndStrainTest {

    private static final Material STEEL = Material.builder()
            .name("steel")
            .youngsModulus(200)
            .poissonsRatio(0.25)
            .build();

    @Test
    void mohrsCircle() {
        PlaneStress stress = PlaneStress.of(80, 20, 40);
        assertClose(stress.s1(), 100);
        assertClose(stress.s2(), 0);
        assertClose(stress.maxShear(), 50);
        assertClose(stress.principalAngle(), Math.atan(0.5));
        assertThat(stress.normal()).isEmpty();
        PlaneStress diagonal = stress.onPlane(Math.PI / 4);
        assertClose(diagonal.normal(), 90);
        assertClose(diagonal.shear(), -30);
        assertClose(diagonal.resultant(), Math.sqrt(9000));
        assertClose(diagonal.obliquity(), Math.atan(1 / 3.0));
    }

    @Test
    void degenerateCircles() {
        assertClose(PlaneStress.of(-5, 0, -0.0).principalAngle(), Math.PI / 2);
        assertClose(PlaneStress.of(-0.0, 0, 0).principalAngle(), 0);
        assertThat(PlaneStress.of(0, 0, 0).onPlane(1).obliquity()).isEmpty();
        assertThat(PlaneStress.of(5, 0, 0).onPlane(Math.PI / 2).obliquity()).isEmpty();
        assertRefused("", "too large", () -> PlaneStress.of(1e308, 1e308, 1e308));
    }

    @Test
    void hookesLaw() {
        Strain strain = Strain.of(STEEL, 8, -4, 12, 16).withSize(1, 2, 3);
        assertClose(strain.ex(), 6 / 200.0);
        assertClose(strain.dy(), 2 * -9 / 200.0);
        assertClose(strain.dz(), 3 * 11 / 200.0);
        assertClose(strain.dV(), 6 * 8 / 200.0);
        assertClose(strain.gxy(), 0.2);
        assertClose(strain.energyDensity(), ((48 + 36 + 132) / 200.0 + 3.2) / 2);
        assertRefused("size", "greater than zero", () -> strain.withSize(1, 0, 1));
    }

    @Test
    void aStrainNeedsOnlyTheConstantsItUses() {
        Strain pulled = Strain.of(Material.elastic(200), 10, 0, 0, 0);
        assertClose(pulled.ex(), 0.05);
        assertClose(pulled.energyDensity(), 0.25);
        assertThat(pulled.ey()).isEmpty();
        assertThat(pulled.dx()).isEmpty();
        Material fluid = Material.builder().bulkModulus(50).build();
        assertClose(Strain.of(fluid, -5, -5, -5, 0).ev(), -0.1);
        assertRefused("material", "'G'", () -> Strain.of(fluid, 0, 0, 0, 1));
        assertRefused(
                "material",
                "'E'",
                () -> Strain.of(Material.builder().shearModulus(1).build(), 1, 0, 0, 0));
    }

    @Test
    void stressesInATriangle() {
        SectionStress stress = SectionStress.in(Section.of(Shape.triangle(4, 9)))
                .axial(36)
                .shear(-12)
                .moment(81)
                .material(STEEL)
                .between(1.5, 6)
                .build();
        assertClose(stress.sigmaTop(), 2 - 6);
        assertClose(stress.sigmaBottom(), 2 + 3);
        assertClose(stress.tauMean(), -12 / 18.0);
        assertClose(stress.tauMax(), -1);
        assertClose(stress.tauMaxAt(), 1.5);
        assertClose(stress.shearBetween(), -12 * 5 / 16.0);
        assertClose(stress.curvature(), 1 / 200.0);
        assertThat(stress.warnings()).isEmpty();
    }

    @Test
    void stressesInTheNamedMaterialOrElseTheGreatest() {
        Material timber = Material.elastic(10);
        Section flitch = Section.compound(
                timber,
                List.of(
                        Shape.rectangle(4, 6).at(0, 0),
                        Shape.rectangle(1, 6).at(4, 0).madeOf(STEEL)));
        SectionStress.Builder loaded = SectionStress.in(flitch).moment(144).shear(144);
        assertClose(loaded.build().sigmaBottom(), 20);
        assertClose(loaded.build().tauMax(), 30);
        assertClose(loaded.material(STEEL).build().curvature(), 144 / (10 * 432.0));
        assertClose(loaded.material(timber).build().sigmaBottom(), 1);
        assertClose(loaded.material(timber).build().tauMax(), 1.5);
        assertRefused("material", "not one of them", loaded.material(Material.elastic(3))::build);
    }

    @Test
    void whatCannotBeKnownIsLeftOut() {
        SectionStress bar =
                SectionStress.in(Section.ofArea(4)).axial(8).shear(2).build();
        assertClose(bar.sigmaTop(), 2);
        assertClose(bar.tauMean(), 0.5);
        assertThat(bar.tauMax()).isEmpty();
        assertThat(bar.curvature()).isEmpty();
        assertThat(SectionStress.in(Section.of(4, 4)).moment(1).build().sigmaTop())
                .isEmpty();
        assertRefused(
                "between", "shape", () -> SectionStress.in(Section.ofArea(4)).between(0, 1));
        assertThat(SectionStress.in(Section.of(Shape.angle(4, 4, 1)))
                        .moment(1)
                        .build()
                        .warnings())
                .hasSize(1);
    }
}
