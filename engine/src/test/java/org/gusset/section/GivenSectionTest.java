package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import org.junit.jupiter.api.Test;

class GivenSectionTest {

    @Test
    void givesTheStressesThatItsPropertiesAllow() {
        Section bar = Section.ofArea(4);
        Section beam = Section.builder().inertia(50).depth(10).build();
        assertClose(bar.normalStress(8, 0, Fibre.at(0), null), 2);
        assertClose(beam.normalStress(0, 20, Fibre.at(-5), null), 2);
        assertClose(beam.shearStress(7, Fibre.at(5), null), 0);
        assertClose(beam.modulusTop(), 10);
        assertThat(beam.kernTop()).isEmpty();
        assertThat(beam.extremeFibres(null))
                .containsExactly(new ExtremeFibre(5, 1, null), new ExtremeFibre(-5, 1, null));
        assertThat(bar.extremeFibres(null)).isEmpty();
        assertRefused("", "'I'", () -> bar.normalStress(8, 1, Fibre.at(1), null));
        assertRefused("", "'A'", () -> beam.normalStress(8, 1, Fibre.at(1), null));
        assertRefused("", "shape", () -> beam.shearStress(1, Fibre.at(0), null));
        assertRefused("y", "outside", () -> beam.normalStress(0, 1, Fibre.at(6), null));
        assertRefused(
                "material", "has no", () -> bar.normalStress(1, 0, Fibre.at(0).in(Material.elastic(1)), null));
    }

    @Test
    void weighsAsItsMembersMaterial() {
        Material material = Material.builder().unitWeight(3).build();
        assertClose(Section.ofArea(4).weightPerLength(material), 12);
        assertThat(Section.ofArea(4).massPerLength(material)).isEmpty();
        assertThat(Section.ofArea(4).weightPerLength(null)).isEmpty();
    }

    @Test
    void doubtsPropertiesThatNoSectionHas() {
        assertThat(Section.builder().area(4).inertia(100).depth(10).build().warnings(1, 1))
                .isEmpty();
        assertThat(Section.builder().area(4).inertia(101).depth(10).build().warnings(1, 1))
                .hasSize(1);
        assertRefused("", "needs", Section.builder()::build);
        assertRefused("As", "greater than zero", () -> Section.of(1, 1).withShearArea(0));
    }
}
