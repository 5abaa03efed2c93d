package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;

class MaterialTest {

    @Test
    void anyTwoConstantsGiveTheRest() {
        for (Material.Builder given : List.of(
                Material.builder().youngsModulus(210).shearModulus(84),
                Material.builder().youngsModulus(210).bulkModulus(140),
                Material.builder().youngsModulus(210).poissonsRatio(0.25),
                Material.builder().shearModulus(84).bulkModulus(140),
                Material.builder().shearModulus(84).poissonsRatio(0.25),
                Material.builder().bulkModulus(140).poissonsRatio(0.25))) {
            Material material = given.build();
            assertClose(material.youngsModulus(), 210);
            assertClose(material.shearModulus(), 84);
            assertClose(material.bulkModulus(), 140);
            assertClose(material.poissonsRatio(), 0.25);
        }
    }

    @Test
    void timberHasNoPoissonsRatio() {
        Material timber =
                Material.builder().youngsModulus(11).shearModulus(0.69).build();
        assertClose(timber.shearModulus(), 0.69);
        assertThat(timber.poissonsRatio()).isEmpty();
        assertThat(timber.bulkModulus()).isEmpty();
    }

    @Test
    void oneConstantGivesNoOther() {
        assertThat(Material.elastic(200).shearModulus()).isEmpty();
        assertThat(Material.builder().poissonsRatio(0.3).build().youngsModulus())
                .isEmpty();
    }

    @Test
    void handbookValuesAreKeptAsGiven() {
        Material steel = Material.builder()
                .youngsModulus(200)
                .shearModulus(80)
                .bulkModulus(160)
                .poissonsRatio(0.3)
                .build();
        assertClose(steel.shearModulus(), 80);
        assertClose(
                Material.builder()
                        .youngsModulus(200)
                        .shearModulus(80)
                        .bulkModulus(160)
                        .build()
                        .bulkModulus(),
                160);
    }

    @Test
    void isAValue() {
        assertThat(Material.elastic(200)).isEqualTo(Material.elastic(200)).hasSameHashCodeAs(Material.elastic(200));
        assertThat(Material.elastic(200))
                .isNotEqualTo(Material.builder().youngsModulus(200).allowable(1).build());
        assertThat(Material.elastic(200))
                .isNotEqualTo(
                        Material.builder().youngsModulus(200).name("steel").build());
    }

    @Test
    void refusesTheImpossible() {
        assertRefused("E", "greater than zero", () -> Material.elastic(0));
        assertRefused("E", "finite", () -> Material.elastic(Double.NaN));
        assertRefused("nu", "less than 0.5", () -> Material.builder().poissonsRatio(0.5));
        assertRefused("nu", "more than -1", () -> Material.builder().poissonsRatio(-1));
        assertRefused("density", "negative", () -> Material.builder().density(-1));
        assertRefused(
                "allowable.compression",
                "greater than zero",
                () -> Material.builder().allowableCompression(-5));
        assertRefused(
                "G",
                "ratio of 0.5",
                Material.builder().youngsModulus(210).shearModulus(70).bulkModulus(900)::build);
        assertRefused("K", "E/9", Material.builder().youngsModulus(210).bulkModulus(20)::build);
        assertRefused(
                "G",
                "make it 80",
                Material.builder().youngsModulus(200).shearModulus(74).poissonsRatio(0.25)::build);
        assertRefused(
                "K",
                "make it 140",
                Material.builder().youngsModulus(210).shearModulus(84).bulkModulus(200)::build);
    }
}
