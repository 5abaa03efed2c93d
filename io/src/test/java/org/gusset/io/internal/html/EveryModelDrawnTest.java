package org.gusset.io.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.Samples;
import org.gusset.io.internal.drawing.SvgFiles;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Outcome;
import org.gusset.result.Determinacy;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Draws the textbook and example models, and some awkward ones. */
class EveryModelDrawnTest {

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.walk(Samples.MODELS)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelIsDrawn(Path model) throws IOException {
        LoadedFile file = LoadedFile.read(model);
        Outcome outcome = Outcome.of(file);
        assertSolved(outcome);
        assertSound(outcome);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{nodes: {A: [0, 0], B: [0, 3]}, members: {M: [A, B]}, supports: {A: fixed}}",
                "{nodes: {A: [0, 0], B: [3, 0]}, members: {M: [A, B]}}",
                "{nodes: {A: [0, 0], B: [3, 0]}, members: {M: [A, B]}, supports: {A: fixed}, loads: [{node: B, fy: 0}]}",
                "{nodes: {A: [0, 0], B: [3, 0], C: [1, 9]}, members: {M: [A, B]}, supports: {A: fixed}, loads: [{node: A, fy: 1}]}",
                "{nodes: {A: [0, 0], B: [1e-9, 1e-9]}, members: {M: [A, B]}, supports: {A: fixed}, loads: [{node: B, fy: 1e-20}]}",
                "{nodes: {A: [5e8, 0], B: [500000003, 0]}, members: {M: [B, A]}, supports: {A: fixed}, loads: [{member: M, wy: 1e30}]}",
                "{nodes: {A: [0, 0], B: [1e-4, 0], C: [9, 0]}, members: {M: [A, B], N: [B, C]}, supports: {A: fixed}, loads: [{member: M, wy: [-1, 1]}, {member: N, at: 0, mz: 1}]}",
                "{nodes: {A: [0, 0], B: [3, 0], C: [4, 0], D: [6, 0]}, members: {M: [A, B], N: [C, D]}, supports: {A: fixed, D: fixed}, loads: [{node: [B, C], fy: 1}]}",
                "{nodes: {A: [0, 0], B: [0, 3]}, members: {M: [A, B]}, supports: {A: fixed}, loads: [{member: M, wy: 1, axes: projected}]}",
                "{calculations: {none: {type: plane_stress}, even: {type: plane_stress, sx: 5, sy: 5}, far: {type: plane_stress, sx: 1e9, sy: 1e9, txy: 1}}}"
            })
    void awkwardModelsAreDrawn(String yaml, @TempDir Path folder) throws IOException {
        Outcome outcome = Samples.solve(folder, yaml);
        assertSolved(outcome);
        assertSound(outcome);
    }

    /** Only a mechanism may go without results, and it is drawn instead. */
    private static void assertSolved(Outcome outcome) {
        if (outcome.determinacy().filter(Determinacy::isStable).isPresent()) {
            assertThat(outcome.refusal()).isEmpty();
            assertThat(outcome.failures()).isEmpty();
            assertThat(outcome.cases().isEmpty() && outcome.envelope().isEmpty())
                    .isEqualTo(outcome.file().loadings().isEmpty());
        }
    }

    private static void assertSound(Outcome outcome) throws IOException {
        String html = Samples.text(HtmlReport.of(outcome, Stamp.now()));
        Document page = Samples.parsePage(html);
        assertThat(html).doesNotContain("NaN", "Infinity", ">null<", ">−0<", "http:", "https:");
        // The alternatives of an "or" may be left to their envelope.
        long written = outcome.cases().stream()
                .filter(result -> !outcome.file().model().isAlternative(result.name()))
                .count();
        assertThat(Samples.elements(page, "article")).hasSizeGreaterThanOrEqualTo((int) written);
        SvgFiles drawings = new SvgFiles(outcome);
        assertThat(outcome.file().hasStructure() && drawings.isEmpty()).isFalse();
        if (!drawings.isEmpty()) {
            String sheet = Samples.text(drawings.sheet());
            assertThat(sheet).doesNotContain("NaN", "Infinity", ">−0<");
            Document svg = Samples.parse(sheet);
            long columns = Samples.elements(svg, "g").stream()
                    .filter(group -> group.getParentNode().isSameNode(svg.getDocumentElement()))
                    .count();
            assertThat(Double.parseDouble(svg.getDocumentElement().getAttribute("width")) / columns)
                    .isLessThan(1400);
        }
    }
}
