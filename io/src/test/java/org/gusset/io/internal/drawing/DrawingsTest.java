package org.gusset.io.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.drawing.Samples.BEAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.output.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What the drawings say, against values from statics. */
class DrawingsTest {
    private static final String PORTAL = """
            nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
            members: {AB: [A, B], BC: [B, C], %s}
            supports: {A: pin, D: pin}
            hinges: [B]
            loads: [{node: B, fx: 10}]
            """;

    @TempDir
    Path folder;

    @Test
    void labelsThePeakOfATriangularLoadExactly() throws IOException {
        // M = wL²/(9√3) at L/√3, and v = 0.006522·wL⁴/EI at 0.5193·L.
        assertThat(labels(BEAM + "loads: [{member: AB, wy: [0, -12]}]", "default-beam"))
                .contains(
                        "12 kN/m",
                        "12 kN",
                        "24 kN",
                        "12",
                        "−24",
                        "27.71 at x = 3.464",
                        "x = 3.464",
                        "−10.14 at x = 3.116");
    }

    @Test
    void labelsBothSidesOfAJumpAndDrawsItUpright() throws IOException {
        // Reactions of 3 give M = 6 just before the couple and 6 − 18 just after it.
        Document beam = drawing(BEAM + "loads: [{member: AB, at: 2, mz: 18}]", "default-beam");
        assertThat(x(beam, "6")).isLessThan(200);
        assertThat(x(beam, "−12")).isGreaterThan(200);
        assertThat(Samples.elements(beam, "path"))
                .filteredOn(path -> path.getAttribute("stroke").equals(Colour.PURPLE.hex()))
                .singleElement()
                .satisfies(path -> assertThat(path.getAttribute("d")).containsPattern(" 200,[0-9.]+ 200,"));
    }

    @Test
    void labelsEveryLocalPeakAndContraflexure() throws IOException {
        // Built in at both ends: −wL²/12, wL²/24, and M = 0 at L·(1/2 ∓ 1/√12).
        String fixed = BEAM.replace("pin", "fixed").replace("roller", "fixed");
        assertThat(labels(fixed + "loads: [{member: AB, wy: -10}]", "default-beam"))
                .contains("−30", "15 at x = 3", "x = 1.268", "x = 4.732", "30 kN·m");
        // Two humps in one member, of which only the first is the member's extreme: 27.5²/(2·20), and 12.5²/(2·10).
        assertThat(labels(
                        BEAM
                                + "loads: [{member: AB, wy: -20, to: 3}, {member: AB, wy: -10, from: 3}, {member: AB, at: 3, fy: 50}]",
                        "default-beam"))
                .contains("18.91 at x = 1.375", "7.813 at x = 4.75");
    }

    @Test
    void aBeamLooksTheSameWhicheverWayItsMembersRun() throws IOException {
        String beam = BEAM.replace("B: [6, 0]", "B: [6, 0], C: [8, 0]") + "loads: [{member: [AB, BC], wy: -10}]";
        Document forward = drawing(beam.replace("AB: [A, B]", "AB: [A, B], BC: [B, C]"), "default-beam");
        Document backward = drawing(beam.replace("AB: [A, B]", "BC: [C, B], AB: [B, A]"), "default-beam");
        assertThat(Samples.texts(forward, "text")).contains("−20", "35.56 at x = 2.667", "x = 5.333");
        assertThat(Samples.texts(backward, "text")).containsAll(Samples.texts(forward, "text"));
        assertThat(String.join(" ", Samples.texts(backward, "text")))
                .contains("the other sign there for members AB and BC");
        assertThat(y(backward, "35.56 at x = 2.667")).isGreaterThan(y(backward, "−20"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"CD: [C, D] | −40", "DC: [D, C] | 40"})
    void drawsMomentsOnTheTensionSide(String column, String label) throws IOException {
        // The right column takes all of the load, and its outer face is stretched. It stands at x = 450 on the paper.
        Document moments = drawing(PORTAL.formatted(column), "default-bending-moment");
        assertThat(Samples.elements(moments, "text"))
                .filteredOn(text -> text.getTextContent().equals(label))
                .anySatisfy(text ->
                        assertThat(Double.parseDouble(text.getAttribute("x"))).isGreaterThan(450 + 40));
    }

    @Test
    void saysInWordsWhichBarsAreInTension() throws IOException {
        String truss = """
                defaults: {type: truss}
                nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
                members: {AB: [A, B], BC: [B, C], AD: [A, D], DC: [D, C], BD: [B, D]}
                supports: {A: pin, C: roller}
                loads: [{node: D, fy: -60}]
                """;
        assertThat(labels(truss, "default-axial-force")).contains("40 T", "50 C", "0");
        assertThat(files(truss)).containsOnlyKeys("structure.svg", "default-loads.svg", "default-axial-force.svg");
    }

    @Test
    void anEnvelopeReachesTheExtremesOfItsCombinations() throws IOException {
        String model = BEAM + """
                loads: [{case: dead, member: AB, wy: -10}, {case: wind, member: AB, wy: 20}]
                combinations: {down: {dead: 1.4}, up: {dead: 1, wind: 1.5}}
                """;
        assertThat(labels(model, "envelope-beam")).contains("63 at x = 3", "−90 at x = 3");
        assertThat(labels(model, "up-beam")).contains("20 kN/m");
    }

    @Test
    void showsEveryKindOfLoadAndRestraint() throws IOException {
        String model = Files.readString(Path.of("src/test/resources/org/gusset/io/internal/drawing/every-symbol.yaml"));
        assertThat(labels(model, "structure"))
                .contains(
                        "EH, k = 800 kN/m",
                        "FE, rigid",
                        "k = 5000 kN·m/rad",
                        "kθ = 3000 kN·m/rad",
                        "kx = 2000 kN/m, ky = 9000 kN/m",
                        "at 30°");
        assertThat(labels(model, "forces-loads"))
                .contains("4 kN/m", "12 kN/m", "10 kN/m", "2 kN/m", "20 kN at 60°", "15 kN·m", "8 kN", "12 kN");
        assertThat(labels(model, "strains-loads"))
                .contains(
                        "ΔT +30 °C, top 10 °C warmer",
                        "3 mm too short",
                        "moves 10 mm",
                        "turns 0.002 rad",
                        "own weight");
    }

    @Test
    void showsASectionsStressesWhereTheyGovern() throws IOException {
        // σ = 6M/bh² under M = 45 at mid-span, and τ = 1.5·V/bh under V = 30 at the support.
        List<String> labels = labels(
                BEAM.replace("A: 0.01, I: 5e-5", "shape: rectangle, b: 0.1, h: 0.3") + "loads: [{member: AB, wy: -10}]",
                "section-beam");
        assertThat(labels).contains("−30", "30", "1.5", "100", "150", "300");
        assertThat(String.join(" ", labels)).contains("M = 45 kN·m", "AB at 3 m from A", "V = 30 kN");
    }

    @Test
    void drawsMohrsCircleWithNoStructure() throws IOException {
        assertThat(labels("calculations: {p: {type: plane_stress, sx: 50, sy: -10, txy: 40, angle: 45}}", "mohr-p"))
                .contains(
                        "σ₁ = 70",
                        "σ₂ = −30",
                        "τmax = 50",
                        "X (50, 40)",
                        "Y (−10, −40)",
                        "P (60, −30)",
                        "2θp = 53.13°");
    }

    @Test
    void drawsModesWithTheirValues() throws IOException {
        // π²EI/L² = 2742 kN, and (π/2L²)·√(EI/m) = 13.8 Hz for 0.1 t/m.
        String model = BEAM.replace("E: 200 GPa", "E: 200 GPa, density: 10000 kg/m^3")
                + "loads: [{node: B, fx: -1}]\nanalysis: {buckling: 1, vibration: 1}";
        assertThat(labels(model, "default-buckling-1")).contains("Buckling mode 1: load factor 2742");
        assertThat(labels(model, "vibration-1")).contains("Vibration mode 1: 13.8 Hz, period 0.07247 s");
    }

    @Test
    void namesOfCasesAreNeitherPathsNorEachOther() throws IOException {
        String loads = Stream.of("../up", "a/b", "a:b", "A/B", "envelope", "x".repeat(300), "x".repeat(301))
                .map(name -> "{case: '" + name + "', node: B, fx: 1}")
                .collect(Collectors.joining(", ", "loads: [", "]"));
        assertThat(files(BEAM + loads).keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .hasSize(9)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z0-9_-]{1,60}\\.svg"));
    }

    @ParameterizedTest
    @CsvSource({
        "overhanging-beam, default-beam",
        "portal-frame, utilisation",
        "plastic-portal, default-collapse-mechanism"
    })
    void thePicturesInTheManualAreCurrent(String example, String drawing) throws IOException {
        assertThat(Files.readString(Path.of("..", "docs", "images", example + ".svg")))
                .as("gusset solve models/examples/%s.yaml --format svg -o FOLDER makes it, as %s.svg", example, drawing)
                .isEqualToNormalizingNewlines(Samples.text(
                        new SvgFiles(Samples.example(example)).folder().get(drawing + ".svg")));
    }

    private Map<String, Content> files(String yaml) throws IOException {
        return new SvgFiles(Samples.solve(folder, yaml)).folder();
    }

    private Document drawing(String yaml, String name) throws IOException {
        return Samples.parse(Samples.text(files(yaml).get(name + ".svg")));
    }

    private List<String> labels(String yaml, String name) throws IOException {
        return Samples.texts(drawing(yaml, name), "text");
    }

    private static double x(Document drawing, String label) {
        return Double.parseDouble(first(drawing, label).getAttribute("x"));
    }

    private static double y(Document drawing, String label) {
        return Double.parseDouble(first(drawing, label).getAttribute("y"));
    }

    private static Element first(Document drawing, String label) {
        return Samples.elements(drawing, "text").stream()
                .filter(text -> text.getTextContent().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
