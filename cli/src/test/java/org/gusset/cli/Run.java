package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command in this process. */
record Run(int exit, String out, String err) {

    /** Reactions of 50 and 60 kN, 60 kN·m under the point load, and contraflexure at 3.5 m. */
    static final String BEAM = """
            title: Overhanging beam
            units: {force: kN, length: m}
            parameters: {w: 20 kN/m}
            materials: {steel: {E: 200 GPa, allowable: 80 MPa}}
            sections: {beam: {shape: rectangle, b: 100 mm, h: 300 mm}}
            nodes: {A: [0, 0], B: [4, 0], C: [5, 0]}
            members: {AB: [A, B], BC: [B, C]}
            supports: {A: pin, B: roller}
            loads:
              - {member: AB, wy: -w, to: 2}
              - {member: AB, at: 2, fy: -50}
              - {node: C, fy: -20}
            """;

    /** A 3-4-5 bracket: 40 of compression in the strut and 50 of tension in the tie, under case P. */
    static final String BRACKET = """
            materials: {m: {E: 1e5}}
            sections: {s: {A: 2}}
            defaults: {type: truss}
            nodes: {A: [0, 0], B: [4, 0], C: [0, 3]}
            members: {strut: [A, B], tie: [C, B]}
            supports: {A: pin, C: pin}
            loads: [{node: B, fy: -30, case: P}]
            combinations: {down: {P: 2}, up: {P: -1}}
            """;

    static Run of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Gusset.run(
                new Console(out, err, false),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Saves the model in the folder, and solves it. */
    static Run solve(Path folder, String model, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("model.yaml"), model);
        return of(
                Stream.concat(Stream.of("solve", file), Arrays.stream(options)).toArray());
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    /** The output with runs of spaces as one, so that a test does not depend on the widths of columns. */
    String words() {
        return out.replaceAll(" +", " ");
    }
}
