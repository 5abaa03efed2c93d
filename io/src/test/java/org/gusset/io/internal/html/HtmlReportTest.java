package org.gusset.io.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.io.internal.drawing.Samples.BEAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.Samples;
import org.gusset.io.internal.report.Report;
import org.gusset.io.internal.results.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class HtmlReportTest {

    @TempDir
    Path folder;

    @Test
    void holdsWhatACheckerNeeds() throws IOException {
        Document page = Samples.parsePage(Samples.text(HtmlReport.of(Samples.example("portal-frame"), Stamp.now())));
        assertThat(Samples.texts(page, "option"))
                .containsExactly(
                        "Envelope", "Case dead", "Case snow", "Case wind", "Combination gravity", "Combination sway");
        assertThat(Samples.texts(page, "caption"))
                .contains("Nodes", "Members", "Supports", "Loads", "Combinations", "Reactions", "Loadings");
        assertThat(Samples.texts(page, "td"))
                .contains("wy = -3.6 kN/m, per projected length", "own weight", "275", "77");
        assertThat(Samples.texts(page, "th")).contains("x (m)", "E (MPa)");
        assertThat(String.join(" ", Samples.texts(page, "p")))
                .contains("indeterminate to degree 1", "Equilibrium holds", Report.SIGNS, "Drawn on the tension side");
    }

    @Test
    void showsWhatWasTypedBesideWhatItCameTo() throws IOException {
        Document page = page(BEAM.replace("A: 0.01, I: 5e-5", "shape: rectangle, b: 100 mm, h: 3*b") + """
                parameters: {b: 100 mm, psi: 0.7}
                loads: [{case: G, member: AB, wy: -2 kPa * 3 m}, {case: Q, node: B, fx: 1}]
                combinations: {ULS: 1.35*G + 1.5*psi*Q}
                limits: {floor: {deflection_ratio: 360, in: G}}
                """);
        assertThat(Samples.texts(page, "td"))
                .containsSequence("b", "100 mm", "0.1 m")
                .containsSequence("loads.wy", "-2 kPa * 3 m", "-6 kN/m")
                .containsSequence("beam", "shape: rectangle, b: 100 mm, h: 3*b", "30000", "2.25e8")
                .containsSequence("ULS", "1.35 × G + 1.05 × Q", "1.35*G + 1.5*psi*Q")
                .containsSequence("floor", "deflection_ratio: 360, in: G")
                .noneMatch(cell -> cell.contains("(1)"));
    }

    @Test
    void aNotionalLoadIsListedAsItsRuleAndDoesNotCrowdItsCombination() throws IOException {
        Outcome outcome = Samples.solve(BEAM + """
                loads: [{case: G, member: AB, wy: -8}, {case: N, notional: 1/200, of: G}, {case: N, node: B, fx: 3}]
                combinations: {ULS: G + N}
                """);
        Document page = Samples.page(outcome);
        assertThat(Samples.texts(page, "td"))
                .containsSequence("N", "node B", "fx = 3 kN")
                .containsSequence("N", "each vertical force of G", "notional: 1/200 of it, horizontally")
                .noneMatch(cell -> cell.startsWith("wx"));
        assertThat(Samples.texts(Samples.drawing(outcome, "N-beam"), "text")).contains("0.04 kN/m");
        assertThat(Samples.texts(Samples.drawing(outcome, "ULS-beam"), "text")).doesNotContain("0.04 kN/m");
        assertThat(String.join(" ", Samples.texts(page, "p"))).contains("under 1% of the greatest are not drawn");
    }

    /** Over the middle of two equal spans, M = −wL²/8 and V = ∓5wL/8. */
    @Test
    void aMemberThroughANodeHasItsForcesOnBothSides() throws IOException {
        Document page = page(BEAM.replace("B: [6, 0]", "B: [8, 0], C: [4, 0]")
                        .replace("[A, B]", "[A, C, B]")
                        .replace("B: roller", "B: roller, C: roller")
                + "loads: [{member: AB, wy: -10}]");
        assertThat(Samples.texts(page, "td").stream().filter(cell -> !cell.isEmpty()))
                .containsSequence("before C", "0", "−25", "−20", "hogging", "AB", "after C", "0", "25", "−20");
    }

    @Test
    void theOverallEnvelopeIsPrintedOnlyIfItHoldsMoreThanTheNamedOnes() throws IOException {
        String model = BEAM + """
                loads: [{case: G, member: AB, wy: -2}, {case: Q, member: AB, wy: -3}]
                envelopes: {ULS: (1.35 or 1)*G + 1.5*Q, SLS: G + (1 or 0.3)*Q}
                """;
        assertThat(printedEnvelopes(page(model))).hasSize(2);
        assertThat(printedEnvelopes(page(model + "combinations: {fire: G + 0.5*Q}")))
                .hasSize(3);
    }

    private static List<String> printedEnvelopes(Document page) {
        return Samples.elements(page, "article").stream()
                .filter(article -> !article.getAttribute("class").contains(Blocks.EXTRA))
                .map(article -> article.getElementsByTagName("h3").item(0).getTextContent())
                .filter(heading -> heading.startsWith("Envelope"))
                .toList();
    }

    @Test
    void groundThatCannotPullIsNeverSaidTo() throws IOException {
        Document page = page("""
                units: {force: kN, length: m}
                materials: {C30: {E: 33 GPa, unit_weight: 25}}
                sections: {strip: {shape: rectangle, b: 1.2, h: 0.5}}
                nodes: {A: [0, 0], B: [1, 0], C: [7, 0], D: [8, 0]}
                members: {strip: {nodes: [A, B, C, D], foundation: {k: 36000, only: compression}}}
                supports: {A: {x: fixed}}
                loads:
                  - {case: G, self_weight: true}
                  - {case: G, node: [B, C], fy: -200}
                  - {case: W, node: B, fy: 190, mz: -40}
                  - {case: W, node: C, fy: -190, mz: -40}
                combinations: {EQU: 0.9*G + 1.1*W, SLS: G + W}
                """);
        assertThat(Samples.texts(page, "td")).containsSequence("kN/m", "up").doesNotContainSequence("kN/m", "down");
    }

    @Test
    void theDateIsThatOfSourceDateEpoch() throws IOException {
        // One second before 2001 began in UTC.
        String html = Samples.text(HtmlReport.of(Samples.example("overhanging-beam"), Stamp.of("978307199")));
        assertThat(html)
                .contains("2000-12-31")
                .isEqualTo(Samples.text(HtmlReport.of(Samples.example("overhanging-beam"), Stamp.of("978307199"))));
        assertThatThrownBy(() -> Stamp.of("yesterday"))
                .hasMessageContaining("SOURCE_DATE_EPOCH must be a whole number");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String name = "</template><b a=\"&lt;\">";
        String yaml = BEAM.replace("AB:", "'" + name + "':")
                + "title: '%1$s'\ndescription: '%1$s'\nloads: [{case: '%1$s', member: '%1$s', wy: -1}]".formatted(name);
        Document page = page(yaml);
        assertThat(Samples.elements(page, "b")).isEmpty();
        for (String tag : List.of("title", "h1", "p", "td", "text")) {
            assertThat(Samples.texts(page, tag)).contains(name);
        }
    }

    @Test
    void aMechanismIsDrawnAndGetsNoResults() throws IOException {
        Document page = page(BEAM.replace("pin", "roller") + "loads: [{member: AB, wy: -1}]");
        assertThat(Samples.texts(page, "figcaption")).containsExactly("Mechanism", "Structure (m)", "Loads");
        assertThat(Samples.texts(page, "p")).anyMatch(text -> text.startsWith("No answer"));
        assertThat(Samples.elements(page, "article")).isEmpty();
    }

    @Test
    void aLargeModelIsThinnedButKeepsItsExtremes() throws IOException {
        // A girder of square panels under a load of 2 at mid-span: the chord force there is PL/4h.
        int panels = 1500;
        StringBuilder nodes = new StringBuilder("id,x,y\n");
        StringBuilder members = new StringBuilder("id,start,end\n");
        for (int i = 0; i <= panels; i++) {
            nodes.append("b%1$s,%1$s,0\nt%1$s,%1$s,1\n".formatted(i));
            members.append("v%1$s,b%1$s,t%1$s\n".formatted(i));
            members.append(
                    i == 0 ? "" : "B%2$s,b%1$s,b%2$s\nT%2$s,t%1$s,t%2$s\nd%2$s,b%1$s,t%2$s\n".formatted(i - 1, i));
        }
        Files.writeString(folder.resolve("nodes.csv"), nodes);
        Files.writeString(folder.resolve("members.csv"), members);
        Outcome outcome = Samples.solve(
                folder,
                "{defaults: {type: truss}, nodes: nodes.csv, members: members.csv, supports: {b0: pin, b1500: roller}, loads: [{node: b750, fy: -2}]}");
        String html = Samples.text(HtmlReport.of(outcome, Stamp.now()));
        assertThat(html)
                .hasSizeLessThan(300_000)
                .contains("This model is large", "The 6,001 members are drawn as", "Heights are exaggerated");
        assertThat(Samples.texts(Samples.parsePage(html), "text")).contains("B750: 750", "T751: −750");
    }

    @Test
    void casesThatAreLeftOutAreNamedAndStayInTheEnvelope() throws IOException {
        String loads = IntStream.rangeClosed(1, 700)
                .mapToObj(load -> "{case: c" + load + ", member: AB, wy: -" + load + "}")
                .collect(Collectors.joining(", ", "loads: [", "]"));
        Document page = page(BEAM + loads);
        assertThat(Samples.texts(page, "option"))
                .contains("Case c1", "Envelope", "Case c700")
                .doesNotContain("Case c699");
        assertThat(Samples.texts(page, "p")).anyMatch(text -> text.contains("--case NAME") && text.endsWith("c699."));
        assertThat(Samples.texts(page, "text")).contains("3150 at x = 3");
    }

    private Document page(String yaml) throws IOException {
        return Samples.parsePage(Samples.text(HtmlReport.of(Samples.solve(folder, yaml), Stamp.now())));
    }
}
