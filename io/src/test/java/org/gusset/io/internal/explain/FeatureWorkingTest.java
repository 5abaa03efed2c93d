package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.gusset.internal.hand.NotApplicable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of member, support and load is either worked, or refused with the reason. */
class FeatureWorkingTest {
    private static final String PROPPED = """
            materials: {m: {E: 1000}}
            sections: {s: {A: 1, I: 1}}
            nodes: {A: [0, 0], B: [4, 0], C: [8, 0]}
            members: {AB: [A, B], BC: [B, C]}
            supports: {A: fixed, C: roller}
            loads: [{node: B, fy: -16}]
            """;

    private static final String CANTILEVER = """
            materials: {m: {E: 12000}}
            sections: {deep: {shape: rectangle, b: 1, h: 2}, shallow: {shape: rectangle, b: 1, h: 1}}
            nodes: {A: [0, 0], B: [2, 0]}
            members: {AB: {nodes: [A, B], section: [deep, shallow]}}
            supports: {A: fixed}
            loads: [{node: B, mz: 8}]
            """;

    @TempDir
    Path folder;

    private String text(String yaml, Method method) throws IOException {
        return Worked.text(Worked.write(folder, yaml), method);
    }

    private void assertEveryMethodRefuses(String yaml, String reason) {
        for (Method method : Method.values()) {
            assertThatThrownBy(() -> text(yaml, method))
                    .isInstanceOf(NotApplicable.class)
                    .hasMessageContaining(reason)
                    .hasMessageContaining("gusset solve");
        }
    }

    @Test
    void bedsReleasesAndPivotsAreRefused() {
        assertEveryMethodRefuses(
                PROPPED.replace("AB: [A, B]", "AB: {nodes: [A, B], foundation: 10}"), "AB lies on a foundation");
        assertEveryMethodRefuses(
                PROPPED.replace("AB: [A, B]", "AB: {nodes: [A, B], releases: {start: [V]}}"),
                "AB has an axial or shear release");
        assertEveryMethodRefuses(
                PROPPED.replace("AB: [A, B], BC: [B, C]", "AC: {nodes: [A, B, C], pivots: [B]}"), "AC has a pivot");
    }

    /** The prop takes 5P/16. */
    @Test
    void aMemberThroughNodesIsSplitAtThem() throws IOException {
        String through = PROPPED.replace("AB: [A, B], BC: [B, C]", "beam: [A, B, C]");
        assertThat(text(through, Method.MACAULAY)).contains("V_C = 5 ");
        assertThat(text(through, Method.STIFFNESS)).contains("beam:A-B", "beam:B-C", "A 0 11 24", "C 0 5 0");
    }

    /** On a propped cantilever, w gives 9wL²/128 at 5L/8. */
    @Test
    void aLoadOverSeveralPartsIsOneLoad() throws IOException {
        String through = PROPPED.replace("AB: [A, B], BC: [B, C]", "beam: [A, B, C]");
        String uniform = through.replace("node: B, fy: -16", "member: beam, wy: -2");
        assertThat(text(uniform, Method.MACAULAY))
                .contains("2 down, from x = 0 to 8: in all 16 down at x = 4", "M = 9 (sagging) at x = 5");
        assertThat(text(uniform, Method.STIFFNESS)).contains("between the ends", "beam:B-C B 1 9");
        assertThat(text(uniform.replace("wy: -2", "wy: [0, -3]"), null))
                .contains("0 to 3 down, from x = 0 to 8: in all 12 down");
    }

    @Test
    void aReleaseOfMomentIsAHinge() throws IOException {
        assertThat(text(PROPPED.replace("AB: [A, B]", "AB: {nodes: [A, B], releases: {end: [M]}}"), Method.MOMENT_AREA))
                .contains("There is a hinge at B", "A 0 16 64");
    }

    @Test
    void aOneWaySupportIsWorkedWhileItPushes() throws IOException {
        String resting = PROPPED.replace("C: roller", "C: {y: fixed, only: up}");
        assertThat(text(resting, null)).contains("V_C = 5 ");
        assertEveryMethodRefuses(
                resting.replace("fy: -16", "fy: 16"), "the support at C can only push up and would have to pull");
        assertEveryMethodRefuses(resting.replace("only: up", "only: up, gap: 0.01"), "the support at C has a gap");
    }

    @Test
    void aFurtherAnalysisIsSaidToBeLeftOut() throws IOException {
        for (String analysis : new String[] {"buckling: 1", "collapse: true"}) {
            assertThat(text(PROPPED.replace("I: 1}", "I: 1, Mp: 5}") + "analysis: {" + analysis + "}", null))
                    .contains("the elastic, static solution only");
        }
    }

    /** With I = I₀(1 + s/L)³ at s from the tip, EI₀·θ = 3ML/8 and EI₀·v = ML²/8. */
    @Test
    void aTaperIsIntegrated() throws IOException {
        assertThat(text(CANTILEVER, null)).contains("the moment-area method", "Simpson", "B 2 6 4 0.006 0.004");
        assertThat(text(CANTILEVER, Method.STIFFNESS)).contains("v_B = 0.004", "θ_B = 0.006");
        assertThatThrownBy(() -> text(CANTILEVER, Method.MACAULAY))
                .hasMessageContainingAll("AB is tapered", "--method moment-area");
    }

    /** The same taper over the first half gives 3 and 1 + 3 at the tip, and the uniform half adds 8 and 4. */
    @Test
    void aHaunchIsAPanelOfItsOwn() throws IOException {
        String haunched = CANTILEVER.replace(
                "section: [deep, shallow]", "section: shallow, haunch: {start: {section: deep, length: 1}}");
        assertThat(text(haunched, null)).contains("B 2 11 8 0.011 0.008");
        assertThatThrownBy(() -> text(haunched, Method.MACAULAY))
                .hasMessageContainingAll("AB has a haunch", "--method moment-area");
    }

    @Test
    void variableLoadsAreRefusedOrNamedAsLeftOut() throws IOException {
        for (String load : new String[] {"{member: AB, wy: -1, pattern: true", "{along: [AB, BC], axles: [10]"}) {
            assertEveryMethodRefuses(
                    PROPPED.replace("fy: -16}", "fy: -16}, " + load + "}"), "patterned or moving loads");
            String twoCases = PROPPED.replace("fy: -16}", "fy: -16, case: G}, " + load + ", case: Q}")
                    + "combinations: {ULS: G + Q}";
            assertThat(text(twoCases, null))
                    .contains("Left out: Q and ULS have patterned or moving loads", "V_C = 5 ")
                    .doesNotContain("Combination ULS");
        }
    }

    @Test
    void aNotionalLoadIsAForceLikeAnyOther() throws IOException {
        assertThat(text(PROPPED.replace("fy: -16}", "fy: -16}, {notional: 1/200}"), null))
                .contains("16 down and 0.08 to the right", "A -0.08 11 24");
    }
}
