package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command, flag and keyword of the release is still taken, and ends with the same exit code. */
class ReleasedCommandsTest {
    static final String MECHANISM = Run.BRACKET.replace("C: pin", "C: roller");

    private static final String GIRDER = """
            defaults: {type: truss}
            nodes: {A: [0, 0], B: [2, 2], C: [4, 0], D: [6, 2], E: [8, 0]}
            members: {AB: [A, B], AC: [A, C], BC: [B, C], BD: [B, D], CD: [C, D], CE: [C, E], DE: [D, E]}
            supports: {A: pin, E: roller}
            loads: [{node: C, fy: -10}]
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeModels() throws IOException {
        Released.writeModels(folder, 0);
        Files.writeString(folder.resolve("mechanism.yaml"), MECHANISM);
        Files.writeString(folder.resolve("girder.yaml"), GIRDER);
        Files.writeString(folder.resolve("wrong.yaml"), GIRDER + "expect: [{get: reactions.A.fy, equals: 6}]");
    }

    static Stream<String> lines() throws IOException {
        return Released.lines("commands.txt").stream()
                .flatMap(
                        line -> IntStream.range(0, Released.turns(line)).mapToObj(turn -> Released.choose(line, turn)));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void endsAsItDid(String line) {
        String[] words = line.split(" ", -1);
        Run run = Run.of(Arrays.stream(words)
                .skip(1)
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
        assertThat(run.exit())
                .as("the exit code of '%s', which said: %s", line, run.err())
                .isEqualTo(Integer.parseInt(words[0]));
    }
}
