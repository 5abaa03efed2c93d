package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SectionsCommandTest {

    @Test
    void listsTheFamilies() {
        assertThat(Run.of("sections").words()).contains("IPE European I beams IPE80 IPE600 18", "HSS American");
    }

    @Test
    void listsAFamilyLightestFirstInItsOwnUnits() {
        assertThat(Run.of("sections", "ipe").words())
                .containsSubsequence("cm⁴", "IPE80 ", "IPE300 42.2 300 150 7.1 10.7 53.81 8356 603.8 557.07 628.4");
        assertThat(Run.of("sections", "W14").words())
                .containsSubsequence("lb/ft", "W14X22 22 ", "W14X48 48 ")
                .doesNotContain("W12");
    }

    @Test
    void showsOneSectionWithoutQuotes() {
        assertThat(Run.of("sections", "HE", "200", "B").words())
                .contains("HEB200", "root_radius mm 18", "I cm⁴ 5696 2003");
    }

    @Test
    void aSlipGetsTheNearestNames() {
        Run run = Run.of("sections", "IPE310");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean IPE300 or IPE330");
        assertThat(Run.of("sections", "UB").err()).contains("its families are IPE, HEA");
    }
}
