package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.cli.Run.BEAM;
import static org.gusset.cli.Run.BRACKET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextOutputTest {
    @TempDir
    Path folder;

    @Test
    void givesGoverningValuesFirstInDisplayUnitsAndWords() throws IOException {
        Run run = Run.solve(folder, BEAM);
        assertThat(run.err()).isEmpty();
        assertThat(run.words())
                .containsSubsequence(
                        "statically determinate",
                        "Utilisation 0.5",
                        "Moment M 60 kN·m sagging member AB at 2 m",
                        "Moment M -20 kN·m hogging",
                        "Normal stress 40 MPa tension",
                        "fy (kN)",
                        "A 0 50",
                        "B 0 60",
                        "uy (mm)");
        assertThat(run.out()).doesNotContainPattern("e-\\d\\d|-0(?![.\\d])");
    }

    @Test
    void saggingDoesNotDependOnTheWayAMemberIsDrawn() throws IOException {
        assertThat(Run.solve(folder, BEAM.replace("BC: [B, C]", "BC: [C, B]")).words())
                .contains("BC B 0 20 20 hogging");
    }

    /** Two simple spans, wL²/8 each. The second is drawn backward, so its sagging moment is negative. */
    @Test
    void governingValuesAreTheLargestInEachPhysicalSense() throws IOException {
        assertThat(Run.solve(folder, """
                                materials: {unit: {E: 1e6}}
                                sections: {unit: {A: 1, I: 1}}
                                nodes: {A: [0, 0], B: [4, 0], C: [10, 0], D: [20, 0], E: [24, 0]}
                                members: {AB: [A, B], CB: [C, B], DE: [D, E]}
                                hinges: [B]
                                supports: {A: pin, B: roller, C: roller, D: fixed}
                                loads: [{member: [AB, CB], wy: -8}, {node: E, fy: -10}]
                                """, "--format", "summary").words())
                .containsSubsequence(
                        "Moment M -36 sagging member CB at 3",
                        "Moment M -40 hogging member DE at 0",
                        "Deflection v -0.0002133 down member DE at 4")
                .doesNotContain("0.000135");
    }

    @Test
    void theDisplayKeyChangesUnits() throws IOException {
        assertThat(Run.solve(folder, BEAM + "display: {stress: kPa}").words()).contains("Normal stress 40000 kPa");
    }

    @Test
    void aTrussHasOneRowABarAndAnEnvelope() throws IOException {
        assertThat(Run.solve(folder, BRACKET).words())
                .containsSubsequence(
                        "strut 4 -40 compression -20 -0.0008",
                        "tie 5 50 tension 25 0.00125",
                        "Combination down = 2 × P",
                        "Envelope",
                        "tie Axial force N -50 up 100 down");
    }

    @Test
    void aLargeModelGetsASummaryUnlessTablesAreNamed() throws IOException {
        Path model = folder.resolve("long.yaml");
        Files.writeString(
                model,
                "nodes:\n" + lines(601, node -> "  n" + node + ": [" + node + ", 0]") + "members:\n"
                        + lines(600, member -> "  m" + member + ": [n" + member + ", n" + (member + 1) + "]")
                        + "supports: {n0: fixed}\nloads: [{node: n600, fy: -1}]");
        assertThat(Run.of("solve", model).words())
                .contains("Moment M -600 hogging member m0", "--format csv")
                .doesNotContain("m300");
        assertThat(Run.of("solve", model, "--only", "members").words())
                .contains("m300 n300 0 1 -300 hogging")
                .doesNotContain("Reactions");
    }

    @Test
    void aCalculationAloneIsReportedWithItsWarnings() throws IOException {
        Run run = Run.solve(folder, """
                calculations:
                  plate: {type: plane_stress, txy: 5}
                  dam: {type: gravity_wall, profile: [[0, 0], [1, 0], [1, 4], [0, 4]], unit_weight: 20, wind: 2}
                """);
        assertThat(run.words()).contains("s1 5", "principal_angle 45 °", "weight 80");
        assertThat(run.err()).startsWith("warning: calculation dam: ");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() throws IOException {
        String model = BEAM.replace("Overhanging beam", "\"\\e]0;x\\a\"").replace("BC:", "\"\\e[2J\\r\":");
        for (Run run : List.of(Run.solve(folder, model), Run.solve(folder, model, "--case", (char) 27 + "[2J"))) {
            assertThat(run.out() + run.err()).isNotEmpty().doesNotContainPattern("[\\p{Cntrl}&&[^\n]]");
        }
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
