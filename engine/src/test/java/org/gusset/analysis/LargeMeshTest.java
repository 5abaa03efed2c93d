package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Release;
import org.gusset.model.Support;
import org.gusset.result.Solution;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A mesh that is large enough to have its DOFs numbered by place, and not in the model's order. */
class LargeMeshTest {
    private static final int SIDE = 145;

    /** A field of shuffled cantilevers of EI = 1 and length 1, of which one passes through a stray node. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachNodeKeepsItsOwnResults(boolean withJoints) {
        MemberProperties arm = MemberProperties.frame(
                Material.elastic(1), Section.builder().area(1).inertia(1).build());
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, SIDE * SIDE).boxed().toList());
        Collections.shuffle(numbers, new Random(1));
        ModelBuilder field = Model.builder();
        for (int number : numbers) {
            int row = number / SIDE;
            field.node("root" + number, 2 * (number % SIDE), row).node("tip" + number, 2 * (number % SIDE) + 1, row);
            boolean slides = withJoints && number % 7 == 0;
            field.member(
                    "m" + number,
                    "root" + number,
                    "tip" + number,
                    slides ? arm.withReleases(Set.of(), Set.of(Release.AXIAL)) : arm);
            field.support("root" + number, Support.FIXED);
            if (slides) {
                field.support("tip" + number, new Support(Support.HELD, Support.FREE, Support.FREE, 0));
            }
            field.load(Load.onNode("tip" + number, 0, 1e-6 * (1 + number)));
        }
        Solution solution = Analysis.solve(field.node("stray", 100.5, 70).build());

        for (int number = 0; number < SIDE * SIDE; number += 13) {
            assertThat(solution.cases()
                            .get(0)
                            .displacement("tip" + number)
                            .orElseThrow()
                            .uy())
                    .isCloseTo(1e-6 * (1 + number) / 3, withinPercentage(1e-8));
        }
        assertThat(solution.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("stray lies on member m" + (70 * SIDE + 50)));
    }

    /** Assembly runs beside the check of stability, and would refuse these bars for their lack of stiffness. */
    @Test
    void aMechanismIsReportedBeforeAnyOtherFault() {
        ModelBuilder chain = Model.builder().node("n0", 0, 0).support("n0", Support.PIN);
        for (int i = 1; i <= 3000; i++) {
            chain.node("n" + i, i, 0).member("m" + i, "n" + (i - 1), "n" + i, MemberProperties.truss(null, null));
        }
        Model model = chain.load(Load.onNode("n1", 0, -1)).build();
        assertThatThrownBy(() -> Analysis.solve(
                        model, AnalysisOptions.LINEAR.withBuckling(1).withThreads(2)))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("unstable");
    }
}
