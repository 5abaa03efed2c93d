package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.io.internal.explain.Worked.fixture;
import static org.gusset.io.internal.explain.Worked.text;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two methods that are read from a figure, against answers found by hand. */
class FigureMethodsTest {
    private static final String TRIANGLE = """
            defaults: {type: truss}
            nodes: {A: [0, 0], B: [4, 3], C: [8, 0]}
            members: {AB: [A, B], BC: [B, C], AC: [A, C]}
            supports: {A: pin, C: roller}
            loads: [{node: B, fy: -12}]
            """;

    @TempDir
    Path folder;

    /** The load line runs 12 down from a to b, with c halfway. Point 1 is level with c, on a slope of 3 in 4 from a. */
    @Test
    void theForceDiagramOfATriangle() throws IOException {
        assertThat(text(Worked.write(folder, TRIANGLE), Method.GRAPHICAL))
                .containsSubsequence(
                        "Point b (0, -12)",
                        "Point c (0, -6)",
                        "Point 1 (-8, -6)",
                        "AB A a–1 10 pushes on A",
                        "AC A 1–c 8 pulls on A");
    }

    @Test
    void itSaysWhyADiagramCannotBeDrawnOrGoOn() throws IOException {
        assertThatThrownBy(() -> text(fixture("complex"), Method.GRAPHICAL))
                .hasMessageContainingAll("members AD and BE cross", "--method joints");
        String loadedInside = TRIANGLE.replace("C: [8, 0]", "C: [8, 0], D: [4, 1]")
                .replace("AC: [A, C]", "AC: [A, C], AD: [A, D], DC: [D, C]")
                .replace("node: B", "node: D");
        assertThatThrownBy(() -> text(Worked.write(folder, loadedInside), Method.GRAPHICAL))
                .hasMessageContaining("joint D is inside the truss");
        assertThat(text(fixture("fink"), Method.GRAPHICAL))
                .containsSubsequence(
                        "No joint is left with only two unknown forces", "by a section", "The diagram closes");
    }

    /** A cantilever of 2EI and then EI, each over a = 2, under P = 6: θ = 5Pa²/4EI and v = 3Pa³/2EI. */
    @Test
    void theAreasOfASteppedCantilever() throws IOException {
        String beam = """
                nodes: {A: [0, 0], B: [2, 0], C: [4, 0]}
                members: {AB: {nodes: [A, B], section: {I: 2}}, BC: {nodes: [B, C], section: {I: 1}}}
                supports: {A: fixed}
                loads: [{node: C, fy: -6}]
                """;
        assertThat(text(Worked.write(folder, beam), null))
                .contains(
                        "the moment-area method",
                        "triangle 2 4 1/2 × 2 × (-12) -12 2.6667",
                        "C 4 -30 -72",
                        "v = -72/EI₀");
    }

    /** The area is wL³/12, the end slope wL³/24 and the deflection 5wL⁴/384. */
    @Test
    void theParabolaOfASimpleSpan() throws IOException {
        String beam = """
                nodes: {A: [0, 0], B: [4, 0]}
                members: {AB: [A, B]}
                supports: {A: pin, B: roller}
                loads: [{member: AB, wy: -3}]
                """;
        assertThat(text(Worked.write(folder, beam), Method.MOMENT_AREA))
                .contains("parabolic segment 0 4 2/3 × 4 × 6 16 2", "= 16 × 2 = 32", "EI·θ_A = -8", "v = -10/EI");
    }
}
