package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;

/** A search from two vectors finds a repeated eigenvalue only twice, so its count of modes must not be relied on. */
class RepeatedModesTest {
    private static final int COLUMNS = 400;
    private static final int WEAK = 6;

    /** Six unit columns buckle at π², and one in shear at 12. The others, and all second modes, are above that. */
    @Test
    void everyCopyBelowTheShearBucklingLoadIsFound() {
        ModelBuilder model = Model.builder();
        for (int i = 0; i < COLUMNS; i++) {
            Section.Builder section = Section.builder().axialRigidity(1e6);
            if (i == WEAK) {
                section.bendingRigidity(1e5).shearRigidity(12);
            } else {
                section.bendingRigidity(i < WEAK ? 1 : 1.3 + 0.05 * (i - WEAK));
            }
            model.node("foot" + i, i, 0)
                    .node("head" + i, i, 1)
                    .member(
                            "c" + i,
                            "foot" + i,
                            "head" + i,
                            MemberProperties.frame(Material.elastic(1), section.build()))
                    .support("foot" + i, Support.PIN)
                    .support("head" + i, Support.ROLLER_Y)
                    .load(Load.onNode("head" + i, 0, -1));
        }

        assertThat(Analysis.solve(model.build(), AnalysisOptions.LINEAR.withBuckling(WEAK + 2))
                        .cases()
                        .get(0)
                        .buckling())
                .hasSize(WEAK)
                .allSatisfy(mode -> assertThat(mode.value()).isCloseTo(Math.PI * Math.PI, withinPercentage(1e-4)));
    }
}
