package org.gusset.io.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.io.internal.drawing.Samples.BEAM;
import static org.gusset.io.internal.drawing.Samples.drawing;
import static org.gusset.io.internal.drawing.Samples.labels;
import static org.gusset.io.internal.drawing.Samples.place;
import static org.gusset.io.internal.drawing.Samples.solve;
import static org.gusset.io.internal.drawing.Samples.texts;

import java.io.IOException;
import java.util.List;
import org.gusset.io.internal.report.text.TextReport;
import org.gusset.io.internal.results.Outcome;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Haunches, beds, releases, pivots and one-way supports in the tables and drawings. The beams are drawn 600 pixels long. */
class MembersShownTest {

    /** A cantilever, 400 mm deep at its root and 200 mm from 2 m on. */
    private static final String HAUNCHED = """
            units: {force: kN, length: m}
            materials: {steel: {E: 200 GPa}}
            sections: {beam: {shape: rectangle, b: 0.1, h: 0.2}, root: {shape: rectangle, b: 0.1, h: 0.4}}
            nodes: {A: [0, 0], B: [6, 0]}
            members: {AB: {nodes: [A, B], section: beam, haunch: {start: {section: root, length: 2}}}}
            supports: {A: fixed}
            loads: [{node: B, fy: -10}]
            """;

    @Test
    void aHaunchIsDrawnToScaleWithItsNamesClearOfIt() throws IOException {
        Document structure = drawing(solve(HAUNCHED), "structure");
        List<double[]> outline =
                Samples.points(Samples.paths(structure, "data-member", "AB").get(0));
        assertThat(outline).contains(new double[] {0, 20}, new double[] {0, -20}, new double[] {600, 10});
        assertThat(outline)
                .anySatisfy(corner -> assertThat(corner).containsExactly(new double[] {200, 10}, within(0.01)));
        assertThat(place(structure, "AB", "y")).isLessThan(-10);
        assertThat(place(structure, "beam", "y")).isGreaterThan(10 + 8);
        assertThat(labels(structure, "haunch root, 2 m")).hasSize(1);
    }

    @Test
    void aHaunchedMemberIsCutWhereItsOwnSectionIsMostStressed() throws IOException {
        // 6·40/bh² = 60 MPa where the haunch ends, though the root has the greater moment.
        Document cut = drawing(solve(HAUNCHED), "section-in-AB");
        assertThat(texts(cut, "text")).contains("Section of AB at 2 m from A (mm)", "60", "−60");
    }

    @Test
    void aFootingShowsItsPressureAndWhereItLiftsOff() throws IOException {
        // A stiff footing under P at c from its end bears over 3c, with 2P/3c at that end.
        Outcome footing = solve(BEAM.replace("I: 5e-5", "I: 1e4")
                        .replace("AB: [A, B]", "AB: {nodes: [A, B], foundation: {k: 1e4, only: compression}}")
                        .replace("A: pin, B: roller", "A: roller_y")
                + "loads: [{member: AB, at: 1, fy: -150}]");
        Document beam = drawing(footing, "default-beam");
        assertThat(texts(beam, "text")).contains("Ground pressure p (kN/m)", "100", "x = 3");
        assertThat(place(beam, "lifts off", "x")).isEqualTo(450, within(1.0));
        assertThat(Samples.text(TextReport.summary(footing))).containsPattern("AB +150 +up +3 to 6");
    }

    @Test
    void aSupportThatIsLeftIsMarkedOpen() throws IOException {
        Outcome propped = solve(BEAM.replace("A: pin, B: roller", "A: fixed, B: {type: roller, only: up}")
                + "loads: [{case: lift, node: B, fy: 1}, {case: bear, node: B, fy: -1}]");
        assertThat(labels(drawing(propped, "structure"), "pushes up only")).hasSize(1);
        assertThat(labels(drawing(propped, "lift-beam"), "open"))
                .map(text -> text.getAttribute("data-support"))
                .containsExactly("B");
        assertThat(labels(drawing(propped, "bear-beam"), "open")).isEmpty();
        assertThat(Samples.text(TextReport.summary(propped))).containsPattern("B +0 +0 +open");
    }

    @Test
    void releasesAndPivotsAreExplainedAndListed() throws IOException {
        Outcome scissors = solve("""
                nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3], P: [2, 1.5]}
                members:
                  AC: {nodes: [A, P, C], pivots: [P]}
                  BD: {nodes: [B, P, D]}
                  DC: {nodes: [D, C], releases: {start: [V], end: [N]}}
                supports: {A: pin, B: pin}
                """);
        assertThat(String.join(" ", texts(drawing(scissors, "structure"), "text")))
                .contains("release V", "releases N", "is a pivot");
        assertThat(texts(Samples.page(scissors), "td"))
                .contains("frame, pivot at P", "frame, start released in V, end released in N");
    }
}
