package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says of slack members, open supports and beds that lift off. */
class OneWayOutputTest {

    private static final String PORTAL = """
            materials: {s: {E: 200e6}}
            sections: {frame: {A: 0.006, I: 5e-5}, rod: {A: 3e-4}}
            defaults: {section: frame}
            nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
            supports: {A: pin, D: pin}
            members:
              AB: [A, B]
              DC: [D, C]
              AC: {nodes: [A, C], section: rod, type: truss, only: tension}
            """;

    private static final String CROSSED = PORTAL + """
              DB: {nodes: [D, B], section: rod, type: truss, only: tension}
              BC: [B, C]
            loads: [{node: [B, C], fy: -1800}]
            """;

    @TempDir
    Path folder;

    @Test
    void aFactorBelowOneNamesTheRodsThatWouldTakeUp() throws IOException {
        assertThat(Run.solve(folder, CROSSED + "analysis: {buckling: 1}").err())
                .contains("without members AC and DB", "would take up");
    }

    @Test
    void aSwayToEitherSideIsCalledAChoice() throws IOException {
        Run run = Run.solve(folder, CROSSED + "analysis: {second_order: true}");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("was chosen, and the other is as possible");
    }

    @Test
    void oneLoadingThatFoldsTheBayLeavesTheOthersResults() throws IOException {
        String model = PORTAL + """
              BC: {nodes: [B, C], hinges: both}
            loads: [{node: B, fx: 12, case: right}, {node: B, fx: -12, case: left}]
            """;
        Run all = Run.solve(folder, model, "--format", "json");
        assertThat(all.exit()).isEqualTo(3);
        assertThat(all.err()).contains("in case 'left', with member AC slack");
        assertThat(all.json().at("/cases/right/reactions/D/fy").asDouble()).isCloseTo(12 * 4 / 6.0, within(1e-9));
        Run one = Run.solve(folder, model, "--case", "right");
        assertThat(one.exit()).isZero();
        assertThat(one.err()).isEmpty();
        assertThat(Run.solve(folder, model, "--case", "left").exit()).isEqualTo(3);
    }

    @Test
    void aWideGapIsNoLargeDeflection() throws IOException {
        Run run = Run.solve(folder, """
            materials: {m: {E: 30e6}}
            sections: {s: {A: 1, I: 0.02}}
            nodes: {F: [-20, 1], T: [0, 1], G: [0, 0]}
            members: {FT: [F, T], gap: {nodes: [G, T], type: truss, only: compression}}
            supports: {F: fixed, G: pin}
            loads: [{node: T, fy: -25}, {member: gap, misfit: -0.125}]
            """);
        assertThat(run.out()).contains("slack");
        assertThat(run.err()).isEmpty();
    }

    /** The load is 1 from the edge of a rigid footing, so the pressure is a triangle 3 long and the far end rises. */
    @Test
    void everyFormatShowsWhatHasLiftedOff() throws IOException {
        String model = """
            nodes: {A: [0, 0], B: [6, 0]}
            members: {AB: {nodes: [A, B], type: rigid, foundation: {k: 1e4, only: compression}}}
            supports: {A: roller_y, B: {type: roller, only: up}}
            loads: [{member: AB, at: 1, fy: -90}]
            """;
        assertThat(Run.solve(folder, model).words())
                .containsPattern("B 0 0 open")
                .containsPattern("Lift-off at\\s+AB [\\d.]+ 3\\s");
        JsonNode result = Run.solve(folder, model, "--format", "json").json().at("/cases/default");
        assertThat(result.at("/reactions/B/open").asBoolean()).isTrue();
        assertThat(result.at("/reactions/A").has("open")).isFalse();
        assertThat(result.at("/members/AB/lift_off/0").asDouble()).isCloseTo(3, within(1e-8));
        Run.solve(folder, model, "--format", "csv", "-o", folder.resolve("out"));
        assertThat(Files.readString(folder.resolve("out/reactions.csv")))
                .containsPattern("mz,open\\s")
                .containsPattern("B,0.0,0.0,0.0,true");
    }
}
