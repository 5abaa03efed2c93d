package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.io.internal.explain.Worked.fixture;
import static org.gusset.io.internal.explain.Worked.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.hand.NotApplicable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalTest {
    private static final String STEEL = "materials: {m: {E: 1000, nu: 0.3}}\n";
    private static final String SECTION = "sections: {s: {A: 1, I: 1}}\n";
    private static final String BEAM = """
            nodes: {A: [0, 0], B: [3, 0], C: [6, 0]}
            members: {AB: [A, B], BC: [B, C]}
            supports: {A: fixed, C: roller}
            loads: [{node: B, fy: -1}]
            """;

    /** The load to the right stretches AC and shortens BD. */
    private static final String CROSS_BRACED = STEEL + SECTION + """
            defaults: {type: truss}
            nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
            members: {AB: [A, B], BC: [B, C], CD: [C, D], DA: [D, A], AC: [A, C], BD: [B, D]}
            supports: {A: pin, B: roller}
            loads: [{node: D, fx: 8}]
            """;

    @TempDir
    Path folder;

    private void assertRefused(String yaml, Method method, String... phrases) {
        assertThatThrownBy(() -> text(Worked.write(folder, yaml), method))
                .isInstanceOf(NotApplicable.class)
                .hasMessageContainingAll(phrases);
    }

    @Test
    void eachMethodNamesOneThatApplies() {
        assertRefused(BEAM, Method.JOINTS, "not a pin-jointed truss", "--method macaulay");
        assertRefused(BEAM, Method.MOMENT_AREA, "indeterminate", "--method macaulay");
        assertRefused(CROSS_BRACED, Method.SECTIONS, "indeterminate to degree 1", "--method stiffness");
        assertRefused(CROSS_BRACED, Method.MACAULAY, "not a straight beam", "--method stiffness");
        assertThatThrownBy(() -> text(fixture("complex"), Method.SECTIONS, "AD"))
                .hasMessageContainingAll("no cut through member AD", "--method joints");
    }

    @Test
    void macaulayRefusesWhatItLeavesOut() {
        String whole = STEEL + SECTION + BEAM;
        assertRefused(whole.replace("I: 1", "I: 1, As: 1"), Method.MACAULAY, "shear deformation", "--method stiffness");
        assertRefused(
                whole.replace("BC: [B, C]", "BC: {nodes: [B, C], section: {A: 1, I: 2}}"), Method.MACAULAY, "same EI");
        assertRefused(
                whole.replace("BC: [B, C]", "BC: {nodes: [B, C], type: rigid}"),
                Method.MACAULAY,
                "BC is a rigid member");
        assertRefused(whole.replace("BC: [B, C]", "BC: [B, C], AC: [A, C]"), Method.MACAULAY, "overlap");
        assertRefused(whole.replace("B: [3, 0]", "B: [3, 0.001]"), Method.MACAULAY, "one line");
        assertRefused(BEAM.replace("C: roller", "C: {y: 5}"), null, "a spring support needs the value of EI");
    }

    /** Moments about the crown give a thrust of PL/4h = 4, and so 12 at each knee. */
    @Test
    void aNominalStiffnessServesADeterminateModel() throws IOException {
        String frame = """
                nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [8, 3], E: [8, 0]}
                members: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E]}
                hinges: [C]
                supports: {A: pin, E: pin}
                loads: [{node: C, fy: -6}]
                """;
        for (String given : List.of("", STEEL, SECTION, "materials: {m: {alpha: 1e-5}}\n")) {
            assertThat(text(Worked.write(folder, given + frame), null))
                    .contains("do not depend on the stiffness", "EI = 10000", "not the structure's real displacements")
                    .contains("AB B -3 -4 -12", "A 4 3", "E -4 3");
        }
        assertRefused(frame, Method.JOINTS, "--method stiffness");
    }

    /** A two-hinged portal of one EI has a thrust of 3PL/8h(2k + 3), with k = h/L: here 1.6, and so 4.8 at each knee. */
    @Test
    void anIndeterminateModelTakesACommonStiffnessOnlyWhereItsValueDoesNotMatter() throws IOException {
        String frame = """
                nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [8, 3], E: [8, 0]}
                members: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E]}
                supports: {A: pin, E: pin}
                loads: [{node: C, fy: -6}]
                """;
        assertThat(text(Worked.write(folder, frame), null))
                .contains("the same EI", "takes EI = 1", "/EI", "AB B -3 -1.6 -4.8", "A 1.6 3");
        assertThat(text(Worked.write(folder, "sections: {s: {I: 2}}\n" + frame), null))
                .contains("takes E = 1", "A 1.6 3");
        assertThat(text(Worked.write(folder, "sections: {s: {EI: 500}}\n" + frame), null))
                .contains("EI = 500", "A 1.6 3")
                .doesNotContain("takes E");
        assertRefused(frame.replace("E: pin", "E: {x: 100, y: fixed}"), null, "true stiffness");
        assertRefused(frame.replace("node: C, fy: -6", "node: E, dx: 0.01"), null, "true stiffness");
    }

    @Test
    void secondOrderIsNeverIgnored() {
        assertRefused(STEEL + SECTION + BEAM + "analysis: {second_order: true}", null, "second_order", "gusset solve");
    }

    @Test
    void aMemberThatGoesSlackIsNeverIgnored() throws IOException {
        String slack = CROSS_BRACED.replace("BD: [B, D]", "BD: {nodes: [B, D], only: tension}");
        assertRefused(slack, null, "BD carries only tension and goes slack", "gusset solve");
        assertThat(text(Worked.write(folder, slack.replace("fx: 8", "fx: -8")), null))
                .contains("the stiffness method");
        Path mechanism = Worked.write(folder, slack.replace("AC: [A, C], ", ""));
        assertThatThrownBy(() -> text(mechanism, Method.SECTIONS, "AB"))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("BD");
    }

    @Test
    void stiffnessRefusesWhatCannotDeformButMust() {
        String held = STEEL + "sections: {s: {I: 1}}\n" + BEAM.replace("C: roller", "C: pin");
        assertRefused(
                held.replace("{node: B, fy: -1}", "{member: AB, misfit: 0.01}"),
                Method.STIFFNESS,
                "cannot deform, yet");
        assertRefused(held + "defaults: {type: rigid}", Method.STIFFNESS, "does not decide the forces");
    }

    @Test
    void stiffnessRefusesAMatrixTooLargeToRead() {
        String nodes = IntStream.rangeClosed(0, 11)
                .mapToObj(i -> "n" + i + ": [" + i + ", 0]")
                .collect(Collectors.joining(", "));
        String members = IntStream.range(0, 11)
                .mapToObj(i -> "m" + i + ": [n" + i + ", n" + (i + 1) + "]")
                .collect(Collectors.joining(", "));
        assertRefused(
                STEEL + SECTION + "nodes: {" + nodes + "}\nmembers: {" + members
                        + "}\nsupports: {n0: fixed}\nloads: [{node: n11, fy: -1}]",
                Method.STIFFNESS,
                "33 unknown displacements",
                "--method macaulay");
    }

    @Test
    void bracketsThatCancelAwayTheDigitsAreRefused() {
        assertRefused(
                STEEL
                        + SECTION
                        + BEAM.replace("{node: B, fy: -1}", "{member: AB, from: 1, to: 1.00001, wy: [0, -1, 0]}"),
                Method.MACAULAY,
                "too many digits",
                "--method stiffness");
    }

    @Test
    void thereMustBeAStructureAndALoad() {
        assertRefused(SECTION, null, "no members");
        assertRefused(BEAM.replace("loads: [{node: B, fy: -1}]", ""), null, "no loads");
    }
}
