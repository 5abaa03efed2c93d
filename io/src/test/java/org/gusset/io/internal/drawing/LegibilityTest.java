package org.gusset.io.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.io.internal.drawing.Samples.BEAM;
import static org.gusset.io.internal.drawing.Samples.drawing;
import static org.gusset.io.internal.drawing.Samples.labels;
import static org.gusset.io.internal.drawing.Samples.paths;
import static org.gusset.io.internal.drawing.Samples.place;
import static org.gusset.io.internal.drawing.Samples.points;
import static org.gusset.io.internal.drawing.Samples.texts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.report.text.TextReport;
import org.gusset.io.internal.results.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** That drawings say what a reader needs, where the reader looks for it. */
class LegibilityTest {
    private static final Outcome PORTAL = Samples.kept("portal-long-report");

    @TempDir
    Path folder;

    @Test
    void theStructureNamesEverySectionAndGivesTheEavesHeight() throws IOException {
        // The ridge is 12·tan 6° above the eaves.
        assertThat(texts(drawing(PORTAL, "structure"), "text"))
                .contains("IPE500", "IPE400", "h1", "h2", "h3", "7", "1.261");
    }

    @Test
    void peaksBesideAnApexAreLabelledOnTheirOwnSides() throws IOException {
        Document moments = drawing(PORTAL, "envelope-bending-moment");
        double apex = 300;
        assertThat(labels(moments, "17"))
                .filteredOn(text -> text.getTextContent().endsWith("from B3"))
                .singleElement()
                .satisfies(text ->
                        assertThat(Double.parseDouble(text.getAttribute("x"))).isLessThan(apex - 50));
        assertThat(labels(moments, "17"))
                .filteredOn(text -> text.getTextContent().endsWith("from C"))
                .singleElement()
                .satisfies(text ->
                        assertThat(Double.parseDouble(text.getAttribute("x"))).isGreaterThan(apex + 50));
    }

    @Test
    void aShearIsLabelledOnTheSideOfItsSign() throws IOException {
        // Loads close together leave the steps little room. The reactions are 100 and 20.
        Document beam = drawing(Samples.solve(folder, BEAM + """
                loads:
                  - {member: AB, at: 0.3, fy: -30}
                  - {member: AB, at: 0.6, fy: -30}
                  - {member: AB, at: 0.9, fy: -30}
                  - {member: AB, at: 2.2, fy: -30}
                """), "default-beam");
        double axis = Samples.elements(beam, "path").stream()
                .filter(path -> path.getAttribute("stroke-width").equals("1.3")
                        && path.getAttribute("stroke").equals(Colour.BLACK.hex()))
                .map(path -> points(path).get(0)[1])
                .findFirst()
                .orElseThrow();
        List<Element> shears = Samples.elements(beam, "text").stream()
                .filter(text -> text.getAttribute("fill").equals(Colour.GREEN.hex())
                        && text.getTextContent().matches("−?[0-9]+"))
                .toList();
        assertThat(shears)
                .extracting(Element::getTextContent)
                .containsExactlyInAnyOrder("100", "70", "40", "10", "−20");
        assertThat(shears)
                .allMatch(text ->
                        text.getTextContent().startsWith("−") == (Double.parseDouble(text.getAttribute("y")) > axis));
    }

    @Test
    void noLabelIsOfferedTheFarSideOfItsLine() throws IOException {
        // A rafter's shear at the eaves is negative, and the column's diagram is in the way. The eaves are at y = 31.5.
        assertThat(place(drawing(PORTAL, "envelope-shear-force"), "−98.", "y")).isGreaterThan(31.5 + 10);
    }

    @Test
    void valuesFarBelowThePeakAreNotLabelled() throws IOException {
        // The overhang carries V = 0.003 and M = −0.006, beside 30 and 90.
        Document beam = drawing(
                Samples.solve(
                        folder,
                        BEAM.replace("B: [6, 0]", "B: [6, 0], C: [8, 0]")
                                        .replace("AB: [A, B]", "AB: [A, B], BC: [B, C]")
                                + "loads: [{member: AB, at: 3, fy: -60}, {node: C, fy: -0.003}]"),
                "default-beam");
        assertThat(texts(beam, "text")).contains("30", "90", "0.003 kN").doesNotContain("0.003", "−0.006");
        assertThat(String.join(" ", texts(beam, "text")))
                .contains("Values under 0.1% of the greatest are not labelled.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"loads", "axial-force", "shear-force", "bending-moment", "deflected-shape"})
    void aSlackBraceIsMarkedInEveryDrawingOfItsCase(String name) throws IOException {
        Outcome braced = Samples.solve(folder, """
                materials: {steel: {E: 2e8}}
                sections: {all: {A: 0.01, I: 1e-4}}
                nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
                members:
                  AB: [A, B]
                  BC: [B, C]
                  DC: [D, C]
                  AC: {nodes: [A, C], type: truss, only: tension}
                  DB: {nodes: [D, B], type: truss, only: tension}
                supports: {A: pin, D: pin}
                loads: [{node: B, fx: 10}]
                """);
        assertThat(labels(drawing(braced, "default-" + name), "slack"))
                .extracting(text -> text.getAttribute("data-member"))
                .containsExactly("DB");
    }

    @ParameterizedTest
    @CsvSource({
        "kN, m, 2500 kg, 2.5 tonne",
        "kN, mm, 2.5 tonne, 2.5 tonne",
        "N, mm, 2.5 tonne, 2500 kg",
        "kip, ft, 453.59237 kg, 1000 lbm"
    })
    void aMassIsShownInAUnitOfMass(String force, String length, String given, String shown) throws IOException {
        String model = BEAM.replace("force: kN, length: m", "force: " + force + ", length: " + length) + "masses: {B: "
                + given + "}";
        assertThat(texts(drawing(Samples.solve(folder, model), "structure"), "text"))
                .contains(shown);
    }

    @Test
    void aSpringsLabelStaysAboveTheDimensions() throws IOException {
        Document structure = drawing(Samples.solve(folder, BEAM.replace("B: roller", "B: {y: 5000}")), "structure");
        assertThat(place(structure, "ky = 5000", "y")).isLessThan(place(structure, "6", "y") - 14);
    }

    @Test
    void snowStandsOnOneLevelBase() throws IOException {
        Document loads = drawing(PORTAL, "S-loads");
        assertThat(labels(loads, "3.6 kN/m projected")).hasSize(1);
        assertThat(paths(loads, "fill-opacity", "0.16")).singleElement().satisfies(band -> {
            assertThat(points(band).stream().map(point -> point[0]).distinct()).containsExactlyInAnyOrder(0.0, 600.0);
            assertThat(points(band).stream().map(point -> point[1]).distinct())
                    .hasSize(2)
                    .allMatch(y -> y < 0);
        });
    }

    @Test
    void aSheetOfManyCasesStaysWithinWhatRenderersTake() throws IOException {
        String loads = IntStream.rangeClosed(1, 70)
                .mapToObj(load -> "{case: c" + load + ", member: AB, wy: -" + load + "}")
                .collect(Collectors.joining(", ", "loads: [", "]"));
        Document sheet = Samples.parse(Samples.text(new SvgFiles(Samples.solve(folder, BEAM + loads)).sheet()));
        assertThat(labels(sheet, "Case c")).hasSize(70);
        assertThat(List.of("width", "height"))
                .allSatisfy(side -> assertThat(
                                Double.parseDouble(sheet.getDocumentElement().getAttribute(side)))
                        .isBetween(1000.0, 32_767.0));
    }

    @Test
    void theTablesAndTheDrawingGiveTheSameGreatestMovement() throws IOException {
        // A propped column bows by 5wL⁴/384EI = 16.875 mm between nodes that do not move sideways.
        Outcome column = Samples.solve(
                folder,
                BEAM.replace("[6, 0]", "[0, 6]").replace("roller", "roller_y") + "loads: [{member: AB, wx: 10}]");
        assertThat(texts(drawing(column, "default-deflected-shape"), "text")).contains("ux = 16.88 mm");
        assertThat(Samples.text(TextReport.summary(column)))
                .containsPattern("Displacement ux +16.88 +mm +right +member AB at 3 m");
    }

    @Test
    void partsCarryTheirNamesAndTheFigureItsTransform() throws IOException {
        Document loads = drawing(PORTAL, "ULS1_G_S-loads");
        double[] matrix = Samples.elements(loads, "g").stream()
                .filter(group -> group.hasAttribute("data-transform"))
                .flatMap(group -> Stream.of(group.getAttribute("data-transform").split(" ", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] top = points(paths(loads, "data-member", "colR").get(0)).get(1);
        assertThat(top)
                .containsExactly(new double[] {matrix[0] * 24 + matrix[4], matrix[3] * 7 + matrix[5]}, within(0.06));
        assertThat(paths(loads, "data-node", "C")).isNotEmpty();
        assertThat(paths(loads, "data-support", "E")).isNotEmpty();
        assertThat(labels(loads, "own weight").get(0).getAttribute("data-load")).isEqualTo("[[\"G\",0]]");
        assertThat(paths(loads, "data-load", "[[\"EHF\",1]]")).isNotEmpty();
    }
}
