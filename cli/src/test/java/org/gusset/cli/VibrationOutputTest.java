package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VibrationOutputTest {
    /** The post's stiffness is 3·EI/H³ = 4π² kN/m, and its mass in x is 1 tonne, so its period is a second. */
    private static final String POST = """
            units: {force: kN, length: m}
            sections: {post: {EI: 4*pi^2/3}}
            nodes: {A: [0, 0], B: [0, 1]}
            members: {AB: [A, B]}
            supports: {A: fixed}
            masses: {B: {x: 500 kg}}
            loads:
              - {case: G, node: B, fy: -1 tf}
              - {case: Q, member: AB, wx: 1, pattern: true}
              - {case: T, along: AB, axles: 1}
            analysis: {vibration: 1, mass: 0.5*G}
            """;

    @TempDir
    Path folder;

    @Test
    void theReportsSayWhatTheMassIsAndHowMuchOfItMoves() throws IOException {
        assertThat(Run.solve(folder, POST).out())
                .contains("Vibration, with 0.5*G as mass")
                .containsPattern("1 +1 +1 +100.0 +0.0 +100.0 +0.0");
        assertThat(Run.solve(folder, POST, "--format", "html").out()).contains(" in x<");
        Run.solve(folder, POST, "--format", "csv", "-o", folder.resolve("csv").toString());
        assertThat(folder.resolve("csv/vibration_participation.csv")).content().startsWith("mode,x,y");
        assertThat(folder.resolve("csv/vibration_periods.csv")).content().startsWith("mode,value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5*G       | -G             | 11 | with its negative factor, case 'G' acts upward on node B
            0.5*G       | G + T          | 11 | case 'T' has a moving load
            0.5*G       | G or Q         | 11 | 'or' gives alternatives
            0.5*G       | G + Z          | 11 | 'Z'
            mass: 0.5*G | preload: G + Q | 11 | case 'Q' has patterned or moving loads
            x: 500 kg   | z: 500 kg      | 6  | unknown key 'z'
            x: 500 kg   | x: -1, y: 2    | 6  | must be positive
            x: 500 kg   | x: 5 kN        | 6  | this is a weight
            """)
    void mistakesAreLocated(String right, String wrong, int line, String message) throws IOException {
        Run run = Run.solve(folder, POST.replace(right, wrong));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("model.yaml:" + line + ":").contains(message);
    }

    @Test
    void loadsAreMassOnlyWithUnits() throws IOException {
        assertThat(Run.solve(folder, POST.replaceAll("units.*| kg| tf", "")).err())
                .contains("model.yaml:11:", "needs the model's units");
    }
}
