package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gusset.cli.Run.BEAM;
import static org.gusset.cli.Run.BRACKET;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonOutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "supernodal", "ejml", "iterative"})
    void everySolverGivesTheReactions(String solver) throws IOException {
        Run run = Run.solve(folder, BEAM, "--format", "json", "--solver", solver, "--threads", 1);
        assertThat(run.err()).isEmpty();
        assertNumber(run.json(), "/cases/default/reactions/A/fy", 50);
        assertNumber(run.json(), "/cases/default/reactions/B/fy", 60);
    }

    @Test
    void hasTheKeysOfTheContract() throws IOException {
        JsonNode root = json(BEAM, "--stations", "5", "--timings");
        assertKeys(
                root,
                "version",
                "title",
                "units",
                "warnings",
                "structure",
                "materials",
                "sections",
                "cases",
                "envelope",
                "timings");
        JsonNode result = root.at("/cases/default");
        assertKeys(result, "nodes", "reactions", "members", "load_factor", "governed_by", "strain_energy", "accuracy");
        assertKeys(result.at("/reactions/B"), "fx", "fy", "mz");
        assertKeys(
                result.at("/members/AB"),
                "start",
                "end",
                "elongation",
                "extremes",
                "zero_shear",
                "contraflexure",
                "utilisation",
                "stations");
        assertKeys(result.at("/members/AB/extremes"), "N", "V", "M", "v", "sigma", "tau");
        assertKeys(result.at("/members/AB/stations/0"), "x", "N", "V", "M", "u", "v", "theta");
        assertNumber(result, "/members/AB/stations/1/M", 40);
        assertNumber(result, "/members/AB/stations/4/x", 4);
        assertNumber(result, "/members/AB/extremes/sigma/max", 40_000);
        assertNumber(result, "/members/AB/contraflexure/0", 3.5);
        assertNumber(result, "/load_factor", 2);
        assertThat(root.at("/timings/equations").isInt()).isTrue();
        assertThat(root.at("/timings/total").asDouble())
                .isGreaterThan(root.at("/timings/read").asDouble());
    }

    @Test
    void leavesOutWhatDoesNotApply() throws IOException {
        JsonNode root = json(BRACKET.replace("materials: {m: {E: 1e5}}\n", ""));
        assertKeys(root, "version", "warnings", "structure", "sections", "cases", "envelope");
        assertKeys(root.at("/cases/P"), "reactions", "members", "accuracy");
        assertKeys(root.at("/cases/P/members/tie"), "start", "end");
        assertKeys(json(BRACKET).at("/cases/P/nodes/B"), "ux", "uy");
    }

    @Test
    void theEnvelopeIsOverTheCombinations() throws IOException {
        JsonNode tie = json(BRACKET).at("/envelope/members/tie/N");
        assertNumber(tie, "/min", -50);
        assertNumber(tie, "/max", 100);
        assertThat(List.of(tie.get("min_case").asText(), tie.get("max_case").asText()))
                .containsExactly("up", "down");
    }

    @Test
    void selectsACaseAndItsTables() throws IOException {
        JsonNode root = json(BRACKET, "--case", "up", "--only", "reactions");
        assertKeys(root.get("cases"), "up");
        assertKeys(root.at("/cases/up"), "reactions", "strain_energy", "accuracy");
        assertKeys(json(BRACKET, "--only", "reactions").get("envelope"), "reactions");
    }

    @Test
    void marksSlackMembers() throws IOException {
        JsonNode members = json(BRACKET.replace("tie: [C, B]", "tie: [C, B], cable: {nodes: [C, B], only: tension}"))
                .get("cases");
        assertThat(members.at("/up/members/cable/slack").toString()).isEqualTo("true");
        assertThat(members.at("/down/members/cable/slack").toString()).isEqualTo("false");
        assertThat(members.at("/up/members/tie").has("slack")).isFalse();
    }

    /** A pinned column buckles at π²EI/L² in half a sine wave, and vibrates at (π/2L²)·√(EI/m). */
    @Test
    void hasModesWithStations() throws IOException {
        JsonNode root = json("""
     materials: {m: {E: 1000, density: 1}}
     sections: {s: {A: 1, I: 0.001}}
     nodes: {A: [0, 0], B: [0, 2]}
     members: {AB: [A, B]}
     supports: {A: pin, B: roller_y}
     loads: [{node: B, fy: -1}]
     analysis: {buckling: 2, vibration: 1}
     """);
        assertThat(root.at("/cases/default/buckling/factors/0").asDouble())
                .isCloseTo(Math.PI * Math.PI / 4, withinPercentage(1e-4));
        assertThat(root.at("/vibration/frequencies/0").asDouble()).isCloseTo(Math.PI / 8, withinPercentage(1e-4));
        JsonNode mode = root.at("/cases/default/buckling/modes/0");
        assertKeys(mode, "nodes", "members");
        assertThat(Math.abs(mode.at("/members/AB/stations/5/v").asDouble())).isCloseTo(1, withinPercentage(1e-4));
    }

    @Test
    void setsAParameter() throws IOException {
        assertNumber(json(BEAM, "--set", "w=0 kN/m"), "/cases/default/reactions/A/fy", 20);
    }

    @Test
    void aMechanismStillHasItsStructure() throws IOException {
        Run run = Run.solve(folder, BEAM.replace("A: pin", "A: roller"), "--format", "json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().at("/structure/classification").asText()).isEqualTo("unstable");
        assertThat(run.json().has("cases")).isFalse();
    }

    @Test
    void textSurvivesWhateverItHolds() throws IOException {
        assertThat(json(BEAM.replace("Overhanging beam", "\"a \\\"b\\\" \\\\ \\e[2J\\n橋 🌉\""))
                        .get("title")
                        .asText())
                .isEqualTo("a \"b\" \\ " + (char) 27 + "[2J\n橋 🌉");
    }

    private JsonNode json(String model, String... options) throws IOException {
        Run run = Run.solve(
                folder,
                model,
                Stream.concat(Stream.of("--format", "json"), Arrays.stream(options))
                        .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return run.json();
    }

    private static void assertKeys(JsonNode node, String... keys) {
        assertThat(node.fieldNames()).toIterable().containsExactly(keys);
    }

    private static void assertNumber(JsonNode node, String pointer, double expected) {
        assertThat(node.requiredAt(pointer).asDouble()).isCloseTo(expected, withinPercentage(1e-8));
    }
}
