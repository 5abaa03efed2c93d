package org.gusset.io.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.drawing.Samples.place;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gusset.io.ModelFile;
import org.gusset.io.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class WallDrawingTest {

    @TempDir
    Path folder;

    @Test
    void showsEachForceOnAWallWithAHeel() throws IOException {
        Document drawing = draw("""
                profile: [[0, 0], [3.2, 0], [3.2, 0.5], [2.4, 0.5], [2.4, 5], [2, 5], [2, 0.5], [0, 0.5]], unit_weight: 25,
                  soil: {depth: 5, unit_weight: 18, friction_angle: 30, surcharge: 10}""");

        // Ka = 1/3. V = 267 acts 0.3164 m off the middle, so the base has 83.44·(1 ± 0.5932).
        assertThat(Samples.texts(drawing, "text"))
                .contains(
                        "wall 85 kN/m, x = 1.918 m",
                        "soil 162 kN/m, x = 1 m",
                        "surcharge 20 kN/m, x = 1 m",
                        "soil 75 kN/m, y = 1.667 m",
                        "surcharge 16.67 kN/m, y = 2.5 m",
                        "3.333 kN/m²",
                        "33.33 kN/m²");
        assertThat(place(drawing, "33.95 kN/m²", "x")).isLessThan(place(drawing, "132.9 kN/m²", "x"));
        assertThat(place(drawing, "33.95 kN/m²", "y")).isLessThan(place(drawing, "132.9 kN/m²", "y"));
        assertThat(drawing.getDocumentElement().getTextContent()).doesNotContain("tension", "overturns");
    }

    @Test
    void saysThatAWallNeedsTensionAndOverturns() throws IOException {
        Document drawing = draw("profile: [[0, 0], [0.6, 0], [0.6, 8], [0, 8]], unit_weight: 20, wind: 1.5");

        // e = 12·4/96 = 0.5 m, so the base has 160·(1 ± 5).
        assertThat(Samples.texts(drawing, "text"))
                .contains("wind 12 kN/m, y = 4 m", "reaction 96.75 kN/m, x = 0.8 m", "−640 kN/m²", "960 kN/m²");
        assertThat(drawing.getDocumentElement().getTextContent()).contains("tension", "overturns");
    }

    @Test
    void putsTheGreaterPressureAtTheHeelOfAnEmptyDam() throws IOException {
        Document drawing = draw("profile: [[0, 0], [6, 0], [0, 10]], unit_weight: 20");

        // A triangle's weight acts at the edge of the middle third.
        assertThat(place(drawing, "200 kN/m²", "x")).isLessThan(place(drawing, "0 kN/m²", "x"));
    }

    private Document draw(String keys) throws IOException {
        String model = "units: {force: kN, length: m}\ncalculations: {w: {type: gravity_wall, " + keys + "}}";
        return Samples.drawing(Samples.solve(folder, model), "wall-w");
    }

    @Test
    void theTableAndTheDrawingShowPressuresInOneUnit() {
        String wall =
                "units: {force: kN, length: m}\ncalculations: {w: {type: gravity_wall, profile: [[0, 0], [6, 0], [0, 10]], unit_weight: 20}}\n";
        Map.of("", "kN/m²", "display: {stress: kPa}", "kPa").forEach((display, unit) -> {
            Results results = Results.of(ModelFile.parse(wall + display));
            assertThat(results.text().asString()).containsPattern("pressure_max +200 +" + unit);
            assertThat(results.svgSheet().orElseThrow().asString()).contains("200 " + unit);
        });
    }
}
