package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingFormatsTest {
    private static final String BEAM = "../models/examples/overhanging-beam.yaml";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void aFolderGetsAFileForEachDrawing() {
        assertThat(run("solve", BEAM, "--format", "svg", "-o", folder.toString()))
                .isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("structure.svg", "default-beam.svg", "section-beam.svg");
    }

    @Test
    void anSvgFileOrStandardOutputGetsOneSheet() {
        Path sheet = folder.resolve("beam.svg");
        assertThat(run("solve", BEAM, "-o", sheet.toString())).isZero();
        assertThat(run("solve", BEAM, "--format", "svg")).isZero();
        assertThat(sheet)
                .content(UTF_8)
                .isEqualTo(out.toString(UTF_8))
                .contains("Structure", "Bending moment", "Section beam");
        assertThat(err.size()).isZero();
    }

    @Test
    void thePageHasTheExpectedAnswers() {
        assertThat(run("solve", BEAM, "--format", "html")).isZero();
        assertThat(out.toString(UTF_8))
                .startsWith("<!DOCTYPE html>")
                .contains("Expected answers", "members.AB.contraflexure.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "sheet.svg"})
    void aMechanismIsDrawnButStillFails(String name) throws IOException {
        Path model = Files.writeString(
                folder.resolve("loose.yaml"),
                "{nodes: {A: [0, 0], B: [3, 0]}, members: {AB: [A, B]}, supports: {A: pin}}");
        assertThat(run("solve", model.toString(), "-o", folder.resolve(name).toString()))
                .isEqualTo(Exit.NO_ANSWER);
        assertThat(folder.resolve(name)).content(UTF_8).contains(">Mechanism<");
    }

    @Test
    void saysSoWhenThereIsNothingToDraw() throws IOException {
        Path model = Files.writeString(folder.resolve("steel.yaml"), "materials: {steel: {E: 200, nu: 0.3}}");
        assertThat(run("solve", model.toString(), "--format", "svg")).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains("nothing to draw");
    }

    private int run(String... arguments) {
        return Gusset.run(new Console(out, err, false), arguments);
    }
}
