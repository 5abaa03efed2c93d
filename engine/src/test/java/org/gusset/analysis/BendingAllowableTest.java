package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;

import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Support;
import org.gusset.result.Utilisation;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BendingAllowableTest {

    private static final Material TIMBER = Material.builder()
            .allowableTension(8e3)
            .allowableCompression(12e3)
            .allowableBending(15e3)
            .build();

    /** A triangle's lesser Z is b·h²/24, at its apex. It counts even where the thrust relieves that fibre. */
    @ParameterizedTest
    @CsvSource({"60, -3, 8e3", "60, 3, 8e3", "-60, -3, 12e3", "-60, 3, 12e3", "0, 3, 1", "-60, 0, 12e3"})
    void theLesserModulusCountsWhateverTheSigns(double force, double load, double axialAllowable) {
        MemberProperties wedge = MemberProperties.frame(TIMBER, Section.of(Shape.triangle(0.2, 0.3)));
        Utilisation most = solve(span(wedge, Support.PIN, Support.ROLLER)
                        .load(Load.uniform("AB", load))
                        .load(Load.onNode("B", force, 0)))
                .governing()
                .orElseThrow();
        assertExact(
                most.ratio(),
                Math.abs(force) / 0.03 / axialAllowable + Math.abs(load) * L * L / 8 / (0.2 * 0.09 / 24) / 15e3);
        assertThat(most.limit()).isEqualTo(Utilisation.Limit.BENDING);
    }
}
