package org.gusset.io.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.drawing.Samples.BEAM;
import static org.gusset.io.internal.drawing.Samples.drawing;
import static org.gusset.io.internal.drawing.Samples.labels;
import static org.gusset.io.internal.drawing.Samples.place;
import static org.gusset.io.internal.drawing.Samples.solve;
import static org.gusset.io.internal.drawing.Samples.texts;

import java.io.IOException;
import org.gusset.io.internal.report.text.TextReport;
import org.gusset.io.internal.results.Outcome;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Envelopes, their causes and influence lines in the tables and drawings. The beams are drawn 600 pixels long. */
class VariableLoadsShownTest {

    /** One loaded span of two has 49wL²/512 at 7L/16, and both give −wL²/8. */
    private static final String TWO_SPANS = BEAM.replace("B: [6, 0]", "B: [8, 0], C: [16, 0]")
                    .replace("AB: [A, B]", "AB: [A, B], BC: [B, C]")
                    .replace("B: roller", "B: roller, C: roller")
                    .replace("A: 0.01, I: 5e-5", "shape: rectangle, b: 0.1, h: 0.4")
            + "loads: [{case: Q, member: [AB, BC], wy: -16, pattern: true}]\n";

    @Test
    void aPatternsEnvelopeIsDrawnWithItsWorstArrangements() throws IOException {
        Outcome beam = solve(TWO_SPANS);
        assertThat(texts(drawing(beam, "Q-beam"), "text"))
                .contains("98 at x = 3.5", "98 at x = 12.5", "−128", "80", "−80");
        assertThat(labels(drawing(beam, "Q-arrangement-1"), "16 kN/m")).hasSize(2);
        assertThat(place(drawing(beam, "Q-arrangement-2"), "16 kN/m", "x")).isLessThan(300);
        assertThat(Samples.text(TextReport.summary(beam)))
                .containsPattern("M = 98 kN·m +AB +pattern on AB\\R")
                .containsPattern("M = -128 kN·m +AB +pattern on AB, BC\\R");
    }

    @Test
    void aSectionIsStressedByThePatternToo() throws IOException {
        // 6·128/bh², and 1.5·80/bh.
        assertThat(texts(drawing(solve(TWO_SPANS), "section-beam"), "text")).contains("48", "−48", "−3");
    }

    @Test
    void theGoverningVehicleStandsWhereItGivesTheMoment() throws IOException {
        // Two equal axles a apart give 2P(L/2 − a/4)²/L, under the one that is a/4 from the middle.
        Outcome crane =
                solve(BEAM + "loads: [{case: crane, along: AB, axles: [60, 60], spacing: [2], direction: forward}]");
        Document worst = drawing(crane, "crane-arrangement-1");
        assertThat(labels(worst, "Case crane – Loads for M = 125 kN·m (sagging) in AB at 2.5 m"))
                .hasSize(1);
        assertThat(labels(worst, "60 kN")).map(text -> text.getAttribute("x")).containsExactlyInAnyOrder("250", "450");
        assertThat(Samples.text(TextReport.summary(crane))).contains("front axle at 4.5 m, forward, spacing 2 m");
    }

    @Test
    void anInfluenceLineShowsItsJumpAndItsAreas() throws IOException {
        // The shear 1.5 m along a span of 6 m steps from −1/4 to 3/4.
        Outcome beam = solve(BEAM + "influence: {shear: {along: AB, get: members.AB.V, at: 1.5}}");
        Document line = drawing(beam, "influence-shear");
        assertThat(texts(line, "text")).contains("0.75 at 1.5", "−0.25 at 1.5");
        assertThat(place(line, "0.75", "y")).isNegative();
        assertThat(String.join(" ", texts(line, "text"))).contains("get: members.AB.V, at: 1.5");
        assertThat(Samples.text(TextReport.summary(beam)))
                .containsPattern("shear +-0.25 +1.5 +0.75 +1.5 +kN per kN +-0.1875 +1.688");
        assertThat(texts(Samples.page(beam), "h2")).contains("Influence lines");
    }

    @Test
    void theReportGivesPeriodsAndParticipation() throws IOException {
        // A tonne on a cantilever's tip, where k = 3EI/L³, has T = 2π√(m/k).
        Outcome mast = solve(BEAM.replace("[6, 0]", "[0, 6]").replace("A: pin, B: roller", "A: fixed")
                + "masses: {B: {x: 1 tonne}}\nanalysis: {vibration: 1}");
        assertThat(texts(Samples.page(mast), "td")).containsSequence("1", "1.876", "0.5331", "100.0");
        assertThat(labels(drawing(mast, "vibration-1"), "Vibration mode 1: 1.876 Hz, period 0.5331 s"))
                .hasSize(1);
    }
}
