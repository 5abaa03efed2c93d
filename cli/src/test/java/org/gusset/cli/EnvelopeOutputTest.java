package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvelopeOutputTest {
    /** Three simple spans of 8 m, hinged to one another. */
    private static final String STRUCTURE = """
            materials: {steel: {E: 2e8}}
            sections: {beam: {A: 0.01, I: 2e-4}}
            nodes: {A: [0, 0], B: [8, 0], C: [16, 0], D: [24, 0]}
            members: {AB: [A, B], BC: [B, C], CD: [C, D]}
            hinges: [B, C]
            supports: {A: pin, B: roller, C: roller, D: roller}
            """;

    private static final String MODEL = STRUCTURE + """
            loads:
              - {case: G, member: AB, wy: -2}
              - {case: Q, member: [AB, BC], wy: -3, pattern: true}
              - {case: T, along: [AB, BC], axles: [20, 10], spacing: [[2, 5]], direction: backward}
            envelopes: {ULS: G + 2*(Q or T)}
            influence: {R: {along: [AB, BC], get: reactions.B.fy}}
            """;

    @TempDir
    Path folder;

    private static void assertNumber(JsonNode root, String pointer, double expected) {
        assertThat(root.at(pointer).isNumber()).as(pointer).isTrue();
        assertThat(root.at(pointer).asDouble()).as(pointer).isCloseTo(expected, within(1e-8));
    }

    @Test
    void jsonSaysWhatCausesEachExtreme() throws IOException {
        JsonNode root =
                Run.solve(folder, MODEL, "--format", "json", "--stations", 3).json();

        assertThat(root.get("cases").fieldNames()).toIterable().containsExactly("G");
        assertThat(root.get("envelopes").fieldNames())
                .toIterable()
                .containsExactly("ULS", "Q", "T", "G + 2*Q", "G + 2*T");
        JsonNode reaction = root.at("/envelopes/ULS/reactions/A/fy");
        assertNumber(reaction, "/max", 8 + 2 * (20 + 10 * 6 / 8.0));
        assertThat(reaction.get("max_case").asText()).isEqualTo("G + 2*T");
        assertThat(reaction.get("max_vehicles"))
                .hasToString("[{\"at\":0.0,\"direction\":\"backward\",\"spacing\":[2.0]}]");
        assertThat(reaction.has("max_loaded")).isFalse();
        assertThat(root.at("/envelopes/Q/reactions/B/fy/max_loaded")).hasToString("[\"AB\",\"BC\"]");
        assertNumber(root, "/envelopes/Q/members/AB/V/min_with/V", -12);
        assertNumber(root, "/envelopes/Q/members/AB/stations/1/M/max", 24);
        assertNumber(root, "/envelope/nodes/A/rz/max", -2 * 512 / (24 * 4e4));
        assertNumber(root, "/influence/R/area_positive", 8);
        assertNumber(root, "/influence/R/stations/1/value", 1);
    }

    @Test
    void csvKeepsAListInOneCellAndTheValuesFirst() throws IOException {
        Path tables = folder.resolve("tables");
        Run.solve(folder, MODEL, "--format", "csv", "-o", tables, "--stations", 3);

        List<String> reactions = Files.readAllLines(tables.resolve("envelopes_reactions.csv"));
        assertThat(reactions.get(0)).startsWith("envelope,node,fx.min,fx.min_case,fx.max,fx.max_case,fy.min,");
        assertThat(reactions).anyMatch(row -> row.startsWith("Q,B,") && row.contains(",\"AB; BC\","));
        assertThat(reactions)
                .anyMatch(row -> row.startsWith("T,A,") && row.contains(",\"at 0.0 direction backward spacing 2.0\","));
        assertThat(Files.readAllLines(tables.resolve("influence_stations.csv")))
                .hasSize(4)
                .startsWith("line,station,x,value");
    }

    @Test
    void caseTakesAnEnvelopeAndSeveralNames() throws IOException {
        JsonNode one =
                Run.solve(folder, MODEL, "--format", "json", "--case", "ULS").json();
        JsonNode three = Run.solve(folder, MODEL, "--format", "json", "--case", "G,T", "--case", "Q")
                .json();

        assertThat(one.get("envelopes").fieldNames()).toIterable().containsExactly("ULS");
        assertThat(one.fieldNames()).toIterable().doesNotContain("cases", "envelope", "influence");
        assertThat(three.get("cases").fieldNames()).toIterable().containsExactly("G");
        assertThat(three.get("envelopes").fieldNames()).toIterable().containsExactly("Q", "T");
        assertThat(Run.solve(folder, MODEL, "--case", "G,ULZ").err()).contains("'ULZ'", "'ULS'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            loads: [{along: [AB, CD], lane: 1}]                             | 17 | the path has a break
            loads: [{along: AB, axles: [5, -5], spacing: [1]}]              | 32 | give it as a positive number
            influence: {a: {along: [AB, CD], get: reactions.A.fy}}          | 24 | the path has a break
            influence: {a: {along: AB, get: members.AB.Q}}                  | 33 | must end in one of N, V, M
            influence: {a: {along: AB, get: members.AB.M}}                  | 33 | say where with 'at'
            influence: {a: {along: AB, get: members.AB.M, at: 9}}           | 51 | 9 is off the member
            influence: {a: {along: AB, get: nodes.B.rz}}                    | 33 | has no rotation
            """)
    void aFaultIsLocated(String line, int column, String message) throws IOException {
        Run run = Run.solve(folder, STRUCTURE + line + "\n");

        assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains("model.yaml:7:" + column + ": ", message);
    }

    @Test
    void anExpectationMustSayWhichSideOfAJump() throws IOException {
        Path file = Files.writeString(folder.resolve("jump.yaml"), STRUCTURE + """
                loads: [{member: AB, at: 2, fy: -8, pattern: true}]
                expect:
                  - {get: envelopes.default.members.AB.V.max, at: 2, side: left, equals: 6}
                  - {get: envelopes.default.members.AB.V.max, at: 2, equals: 6}
                  - {get: members.AB.V, at: 1, equals: 6}
                """);

        Run run = Run.of("check", file);

        assertThat(run.out() + run.err())
                .contains("jumps there, from 6 to 0", "has an envelope and no single result", "1 passed, 2 failed");
    }
}
