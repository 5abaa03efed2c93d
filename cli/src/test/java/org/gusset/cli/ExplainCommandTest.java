package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private static final String TRIANGLE = """
            units: {force: kN, length: m}
            parameters: {P: 12}
            defaults: {type: truss}
            nodes: {A: [0, 0], B: [4, 3], C: [8, 0]}
            members: {AB: [A, B], BC: [B, C], AC: [A, C]}
            supports: {A: pin, C: roller}
            loads: [{node: B, fy: -P, case: snow}, {node: B, fx: 8, case: wind}]
            """;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private int explain(String model, String... options) throws IOException {
        out.reset();
        err.reset();
        String path = Files.writeString(folder.resolve("model.yaml"), model).toString();
        return Gusset.run(
                new Console(out, err, false),
                Stream.concat(Stream.of("explain", path), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void worksEveryCaseByWhatFits() throws IOException {
        assertThat(explain(TRIANGLE)).isZero();
        assertThat(out.toString(UTF_8))
                .containsSubsequence(
                        "the method of joints", "Load case snow", "F_AB = -10 kN", "Load case wind", "F_AB = 5 kN");
        assertThat(err.size()).isZero();
    }

    @Test
    void takesMembersACaseAndAParameter() throws IOException {
        assertThat(explain(TRIANGLE, "--members", "AB,AC", "--case", "snow", "--set", "P=24"))
                .isZero();
        assertThat(out.toString(UTF_8))
                .contains("the method of sections", "F_AC = 16 kN (tension)")
                .doesNotContain("wind");
    }

    @Test
    void writesAPageOrTextByTheExtension() throws IOException {
        Path page = folder.resolve("working.html");
        assertThat(explain(TRIANGLE, "--method", "graphical", "-o", page.toString()))
                .isZero();
        assertThat(page).content(UTF_8).startsWith("<!DOCTYPE html>").contains("Bow", "<svg");
        assertThat(explain(TRIANGLE, "-o", folder.resolve("working.txt").toString()))
                .isZero();
        assertThat(folder.resolve("working.txt")).content(UTF_8).contains("F_AB = -10 kN");
        assertThat(explain(TRIANGLE, "-o", folder.resolve("working.json").toString()))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("end the name in .txt or .html");
        assertThat(explain(TRIANGLE, "--format", "json")).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("text or html");
    }

    @Test
    void aRefusalLeavesAnEarlierPageAlone() throws IOException {
        Path page = Files.writeString(folder.resolve("working.html"), "earlier");
        assertThat(explain(TRIANGLE, "--method", "macaulay", "-o", page.toString()))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(page).hasContent("earlier");
    }

    @Test
    void aMethodThatDoesNotApplyIsBadUsage() throws IOException {
        assertThat(explain(TRIANGLE, "--method", "macaulay")).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("not a straight beam", "Use --method joints");
        assertThat(out.size()).isZero();
    }

    @Test
    void aMechanismHasNoAnswer() throws IOException {
        assertThat(explain(TRIANGLE.replace(", AC: [A, C]", ""))).isEqualTo(Exit.NO_ANSWER);
        assertThat(err.toString(UTF_8)).contains("unstable").containsPattern("\\bC\\b");
        assertThat(out.size()).isZero();
    }

    @Test
    void wrongArgumentsGetTheLikelyMend() throws IOException {
        assertThat(explain(TRIANGLE, "--members", "CA")).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("no member 'CA'; did you mean 'AC'?");
        assertThat(explain(TRIANGLE, "--case", "snw")).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("did you mean 'snow'?");
        assertThat(explain(TRIANGLE, "--method", "joint")).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("did you mean 'joints'?");
        assertThat(explain(TRIANGLE, "--method", "joints", "--members", "AB")).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("only with --method sections");
    }

    @Test
    void theManualsExampleIsWhatTheCommandPrints() throws IOException {
        String manual = Files.readString(Path.of("../docs/explain.md"));
        assertThat(explain(block(manual, "yaml"))).isZero();
        assertThat(out.toString(UTF_8)).contains(block(manual, "text"));
    }

    private static String block(String markdown, String language) {
        int start = markdown.indexOf('\n', markdown.indexOf("```" + language)) + 1;
        return markdown.substring(start, markdown.indexOf("```", start));
    }
}
