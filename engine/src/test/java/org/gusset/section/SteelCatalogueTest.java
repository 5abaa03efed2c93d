package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteelCatalogueTest {

    private static final SteelCatalogue MM = SteelCatalogue.inUnitsOf(0.001);

    /** The percentages are the worst differences that the manual gives, so a slip in a table or an outline shows. */
    @ParameterizedTest
    @CsvSource({
        "IPE, 18, 0.05", "HEA, 24, 0.05", "HEB, 24, 0.05", "HEM, 24, 0.05", "UPE, 14, 0.5", "CHS, 162, 0.5",
        "RHS, 125, 0.5", "SHS, 123, 0.5", "UPN, 18, 1.5", "W, 289, 1.5", "HSS, 714, 1.5", "C, 32, 3.9"
    })
    void everyOutlineAgreesWithItsListedValues(String name, int count, double percent) {
        List<SteelSection> family = MM.family(name);
        assertThat(family).hasSize(count);
        assertThat(family.stream()
                        .map(steel -> steel.section().area().orElseThrow())
                        .toList())
                .isSorted();
        for (SteelSection steel : family) {
            Section listed = steel.section();
            Section outline = Section.of(steel.shape());
            Map.of(
                            "A", outline.area().orElseThrow() / listed.area().orElseThrow(),
                            "I",
                                    outline.inertia().orElseThrow()
                                            / listed.inertia().orElseThrow(),
                            "I_lateral",
                                    outline.lateralInertia().orElseThrow()
                                            / listed.lateralInertia().orElseThrow(),
                            "Z_plastic",
                                    outline.plasticModulus().orElseThrow()
                                            / listed.plasticModulus().orElseThrow())
                    .forEach((key, ratio) ->
                            assertThat(ratio).as(steel + " " + key).isCloseTo(1, withinPercentage(percent)));
            for (Section either : List.of(listed, steel.onWeakAxis().section())) {
                assertThat(either.warnings(1, 1)).as(steel.name()).isEmpty();
                assertClose(
                        either.shearShare(
                                -either.yBottom().orElseThrow(), either.yTop().orElseThrow()),
                        1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ipe 300, IPE300",
        "HE 200 B, HEB200",
        "HE-A 240, HEA240",
        "w14×48, W14X48",
        "CHS 168.3 x 8.0, CHS168.3x8",
        "SHS 100x5, SHS100x100x5",
        "HSS 6x0.25, HSS6.000X0.250",
        "hss 2 1/2 x 2 1/2 x 3/16, HSS2-1/2X2-1/2X3/16"
    })
    void spellingDoesNotMatter(String typed, String name) {
        assertThat(MM.get(typed).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"IPE 310, IPE300", "IEP 300, IPE300", "HBE 200, HEB200", "W14x47, W14X48", "HSS6x4x5/17, HSS6X4X5/16"})
    void aSlipGetsTheNearestNames(String typed, String meant) {
        assertThat(SteelCatalogue.nearest(typed)).first().isEqualTo(meant);
        assertRefused("catalogue", meant, () -> MM.get(typed));
    }

    @Test
    void anOrdinaryNameIsLikeNothing() {
        for (String name : List.of("beam", "s1", "C1", "W1", "col2", "", "IPE", "IPE0", "IPEx", "UB 305x165x40")) {
            assertThat(SteelCatalogue.nearest(name)).as(name).isEmpty();
        }
    }

    @Test
    void partOfAFamilyMayBeListed() {
        assertThat(MM.family("W 14")).hasSize(38).allMatch(steel -> steel.name().startsWith("W14X"));
        assertThat(MM.family("hss-round")).hasSize(189);
        assertThat(MM.family("UB")).isEmpty();
    }

    @Test
    void onItsWeakAxisAChannelHasItsWebOnTop() {
        SteelSection channel = MM.get("UPN 200");
        Section weak = channel.onWeakAxis().section();
        assertClose(weak.inertia(), 148e4);
        assertClose(weak.yTop(), channel.section().zLeft().orElseThrow());
        // The handbooks' distance from the back of the web to the centroid.
        assertThat(weak.yTop().orElseThrow()).isCloseTo(20.1, withinPercentage(0.5));
    }

    @Test
    void stressesAndWeightUseTheListedValues() {
        Section beam = MM.get("IPE 300").section();
        assertClose(beam.normalStress(5381, 8356e4, Fibre.at(-150), null), 1 + 150);
        assertClose(beam.weightPerLength(Material.builder().unitWeight(2).build()), 2 * 5381);
        assertClose(beam.plasticMoment(Material.builder().yieldStress(355).build()), 355 * 628.4e3);
        double firstMoment =
                Section.of(MM.get("IPE 300").shape()).plasticModulus().orElseThrow() / 2;
        assertClose(beam.shearPeaks(null).get(0).perUnitShear(), firstMoment / (8356e4 * 7.1));
    }

    @Test
    void aChangedDimensionMakesAPlainShape() {
        assertClose(MM.get("CHS 168.3x8").with("d", 200).section().area(), Math.PI * 192 * 8);
        assertClose(
                MM.get("IPE 300").with("b", 200).section().area(),
                400 * 10.7 + 7.1 * (300 - 21.4) + (4 - Math.PI) * 225);
        assertRefused("d", "IPE300 has no 'd'", () -> MM.get("IPE 300").with("d", 200));
        assertRefused(
                "root_radius", "room", () -> MM.get("IPE 300").with("h", 40).section());
    }
}
