package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.explain.Worked.fixture;
import static org.gusset.io.internal.explain.Worked.text;

import java.io.IOException;
import java.nio.file.Path;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrussWorkingTest {
    /** Parallel chords 3 apart, panels of 4, and 12 down at C: each reaction is 6. */
    private static final String PRATT = """
            defaults: {type: truss}
            nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 3], H: [12, 3]}
            members: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E], AF: [A, F], FG: [F, G], GH: [G, H], HE: [H, E],
              BF: [B, F], CG: [C, G], DH: [D, H], FC: [F, C], CH: [C, H]}
            """;

    private static final String SIMPLY_SUPPORTED = "supports: {A: pin, E: roller}\nloads: [{node: C, fy: -12}]";

    @TempDir
    Path folder;

    @Test
    void jointsCountsFindsTheReactionsAndMarksZeroForceMembers() throws IOException {
        assertThat(text(Worked.write(folder, PRATT + SIMPLY_SUPPORTED), null))
                .containsSubsequence(
                        "m + r = 13 + 3 = 16",
                        "16 V_E - 12 × 8 = 0",
                        "V_E = 6",
                        "Joint A",
                        "F_AF = -10 (compression)",
                        "F_AB = 8 (tension)")
                .contains("BF 0 zero-force", "CG 0 zero-force", "DH 0 zero-force", "FG -16 compression");
    }

    @Test
    void aCutThroughParallelChordsResolvesForItsDiagonal() throws IOException {
        assertThat(text(Worked.write(folder, PRATT + SIMPLY_SUPPORTED), Method.SECTIONS, "FC"))
                .contains("Cut through BC, FG and FC", "as BC and FG are parallel", "F_FC = 10 (tension)")
                .containsSubsequence("For F_FG, take moments about C", "-8 V_A - 3 F_FG = 0", "F_FG = -16")
                .containsSubsequence("For F_BC, take moments about F", "F_BC = 8");
    }

    @Test
    void membersOnDifferentCutsAreEachFound() throws IOException {
        assertThat(text(Worked.write(folder, PRATT + SIMPLY_SUPPORTED), Method.SECTIONS, "AF", "GH", "CG"))
                .contains("One cut is not enough", "F_AF = -10", "F_GH = -16", "F_CG = 0 (zero-force)");
    }

    @Test
    void aCutThroughAnOverhangNeedsNoReactions() throws IOException {
        String overhanging = PRATT + "supports: {A: pin, B: roller}\nloads: [{node: E, fy: -12}]";
        assertThat(text(Worked.write(folder, overhanging), Method.SECTIONS, "CD", "GH", "CH"))
                .contains("need not be found", "joints D, E and H", "F_GH = 32", "F_CD = -16", "F_CH = -20")
                .doesNotContain("V_A =");
    }

    /** The chords meet at (−4, 0), about which the reaction has a moment of 6 × 4, and the diagonal an arm of 12/√5. */
    @Test
    void aMomentCentreMayLieOffTheTruss() throws IOException {
        String pitched = PRATT.replace("F: [4, 3]", "F: [4, 2]") + SIMPLY_SUPPORTED;
        assertThat(text(Worked.write(folder, pitched), Method.SECTIONS, "FC"))
                .contains("take moments about the point (-4, 0), where the lines of BC and FG meet")
                .contains("F_FC = " + Notation.number(2 * Math.sqrt(5)));
    }

    /** The panel's shear of 6 is shared by two diagonals at a slope of 3 in 5. */
    @Test
    void aDiagonalOfAKTrussTakesTwoCuts() throws IOException {
        assertThat(text(fixture("k-truss"), Method.SECTIONS, "KG"))
                .contains("it takes 2", "F_KG = -5 kN", "F_KC = 5 kN");
    }

    /** About the apex, the tie's 4 F = 35 × 8 − 10 × (6 + 4 + 2). */
    @Test
    void aFinkTrussGoesOnByASection() throws IOException {
        assertThat(text(fixture("fink"), null)).contains("so go on by a section", "KL 40 tension");
    }

    @Test
    void aComplexTrussGoesOnBySimultaneousEquations() throws IOException {
        assertThat(text(fixture("complex"), null)).contains("no section gives a force on its own", "simultaneously");
    }

    /** H = PL/4h. */
    @Test
    void aThreeHingedTrussTakesMomentsAboutItsHinge() throws IOException {
        assertThat(text(fixture("three-hinged"), null))
                .containsSubsequence("about the hinge C", "5 H_A - 6 V_A = 0", "H_A = 18 kN");
    }

    @Test
    void aWallBracketSharesOutItsLoadAndFindsItsReactionsLast() throws IOException {
        assertThat(text(fixture("wall-bracket"), null))
                .containsSubsequence("arm B 0 -12 C 0 -12 12", "F_tie = 20 kN", "H_A = -16 kN");
    }

    @Test
    void aCombinationIsWorkedWithItsFactors() throws IOException {
        String combined = PRATT + """
                supports: {A: pin, E: roller}
                loads: [{node: C, fy: -10, case: dead}, {node: C, fy: -4, case: live}]
                combinations: {ULS: {dead: 1.2, live: 1.5}}
                """;
        assertThat(text(Worked.write(folder, combined), null))
                .containsSubsequence(
                        "Load case dead",
                        "V_E = 5",
                        "Load case live",
                        "V_E = 2",
                        "Combination ULS = 1.2 dead + 1.5 live",
                        "V_E = 9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"k-truss", "fink", "three-hinged", "wall-bracket"})
    void everyMemberAgreesWithTheEngineBothWays(String name) {
        Agreement agreement = new Agreement(LoadedFile.read(fixture(name)).model(), Model.DEFAULT_CASE, name);
        agreement.require(Method.JOINTS);
        agreement.require(Method.SECTIONS);
    }
}
