package org.gusset.io.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.drawing.Samples.solve;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import org.gusset.io.internal.report.text.TextReport;
import org.gusset.io.internal.results.Outcome;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Plastic collapse in the tables and drawings, against virtual work. */
class CollapseShownTest {

    /** It collapses at (6 + 4√2)·Mp/wL², with a hinge at (2 − √2)·L; the first forms at 8·Mp/wL². */
    private static final String PROPPED =
            Samples.BEAM.replace("I: 5e-5", "I: 5e-5, Mp: 90").replace("A: pin", "A: fixed") + """
            loads: [{member: AB, wy: -10}, {node: B, fx: -2500}]
            analysis: {collapse: true, buckling: 1}
            """;

    @Test
    void theFactorStandsBesideTheFirstHingeAndBuckling() throws IOException {
        // 20.19·EI/L² = 5,609 kN.
        assertThat(Samples.text(TextReport.summary(solve(PROPPED))))
                .containsPattern("First hinge +2\\s+Collapse +2.914\\s+Elastic buckling +2.243 +comes before collapse")
                .containsPattern("AB +0 +A +-90 +hogging\\s+AB +3.515 +90 +sagging");
    }

    @Test
    void theMechanismKinksAtItsHinge() throws IOException {
        Document mechanism = Samples.drawing(solve(PROPPED), "default-collapse-mechanism");
        assertThat(Samples.labels(mechanism, "Mp = 90 kN·m")).hasSize(2);
        assertThat(Samples.labels(mechanism, "Collapse mechanism: load factor 2.914"))
                .hasSize(1);
        double[] lowest = Collections.max(
                Samples.points(Samples.paths(mechanism, "data-member", "AB").get(0)),
                Comparator.comparingDouble(point -> point[1]));
        assertThat(lowest[0]).isEqualTo(351.5);
    }

    @Test
    void theMomentsAtCollapseReachMpAtTheHinges() throws IOException {
        assertThat(Samples.texts(Samples.drawing(solve(PROPPED), "default-collapse-bending-moment"), "text"))
                .contains("−90", "90 at x = 3.515");
    }

    @Test
    void barsThatYieldAreNamed() throws IOException {
        // Three bars of 100 kN carry 100·(1 + 2·0.8).
        Outcome truss = solve("""
                materials: {steel: {E: 2e8, yield: 1e5}}
                sections: {bar: {A: 0.001}}
                defaults: {type: truss}
                nodes: {A: [-3, 4], B: [0, 4], C: [3, 4], D: [0, 0]}
                members: {AD: [A, D], BD: [B, D], CD: [C, D]}
                supports: {A: pin, B: pin, C: pin}
                loads: [{node: D, fy: -100}]
                analysis: {collapse: true}
                """);
        assertThat(Samples.text(TextReport.summary(truss)))
                .containsPattern("Collapse +2.6")
                .containsPattern("BD +100 +tension");
        assertThat(Samples.labels(Samples.drawing(truss, "default-collapse-mechanism"), "yields, 100 T"))
                .hasSizeGreaterThan(1);
        assertThat(Samples.labels(Samples.drawing(truss, "default-collapse-axial-force"), "100 T"))
                .hasSize(3);
    }

    @Test
    void aLoadingThatNeverCollapsesSaysSo() throws IOException {
        Outcome pulled = solve(PROPPED.replace("{member: AB, wy: -10}, ", "").replace("-2500", "2500"));
        assertThat(Samples.text(TextReport.summary(pulled))).containsPattern("Collapse +never");
        assertThat(new SvgFiles(pulled).folder().keySet()).noneMatch(name -> name.contains("collapse"));
    }
}
