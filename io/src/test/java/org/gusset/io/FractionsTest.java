package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mixed numbers, and feet and inches, in a model whose lengths are in inches. */
class FractionsTest {

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private static String model(String x) {
        return "units: {force: lb, length: in}\nparameters: {L: 8 in}\nnodes:\n  A:\n    y: 0\n    x: " + x;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            11-7/8 in         | 11.875
            11 7/8 in         | 11.875
            11-7/8in          | 11.875
            -1-3/4 in         | -1.75
            1-1/2 ft          | 18
            11-7/8"           | 11.875
            11⅞ in            | 11.875
            ¾ in              | 0.75
            3/4 in            | 0.75
            -3/2 ft           | -18
            3/4"              | 0.75
            L - 1-3/4 in      | 6.25
            2*1 3/4 in        | 3.5
            12'               | 144
            12'-6"            | 150
            12'6"             | 150
            12'-6             | 150
            12'-0"            | 144
            12'-6''           | 150
            12′-6″            | 150
            12’-6”            | 150
            12' 6 1/2"        | 150.5
            12' - 6"          | 150
            -12' - 6 1/2"     | -150.5
            12'- 0"           | 144
            12'-6-1/2"        | 150.5
            12'-0 1/2"        | 144.5
            12'-1/2"          | 144.5
            12'-6.25"         | 150.25
            -12'-6"           | -150
            2*12'-6"          | 300
            12'-6"/2 + 1"     | 76
            20' - 6'          | 168
            20' - L           | 232
            -5 ft 6 in        | -66
            5 ft + 6 1/2 in   | 66.5
            L*(1-3/4)         | 2
            11 - 7/8          | 10.125
            3-3/2             | 1.5
            1-3/4*2           | -0.5
            (11 + 7/8)        | 11.875
            (11 - 7/8) in     | 10.125
            """)
    void aLengthWithOneMeaningIsReadWithoutAWord(String x, double inches) {
        ModelFile file = folder.read(model(x));

        assertThat(file.model().x(0)).isCloseTo(inches, within(1e-12));
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"11-7/8, 11.875, mixed number", "11 7/8, 11.875, mixed number", "(11-7/8) in, 10.125, difference"})
    void oneThatCouldSubtractIsWarnedOf(String x, double inches, String reading) {
        ModelFile file = folder.read(model(x));

        assertThat(file.model().x(0)).isEqualTo(inches);
        assertThat(file.warnings()).singleElement().asString().contains(":6:8: ", reading, "(11 + 7/8)", "(11 - 7/8)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "L + 12' - 6\"",
                "12' - 14\"",
                "12'-14\"",
                "12'-6*L",
                "1'000",
                "5 ft 6",
                "12'-6 3/2\"",
                "2*1-3/4 in + L"
            })
    void oneWithTwoMeaningsIsRefused(String x) {
        assertThat(folder.errors(model(x))).singleElement().asString().startsWith("model.yaml:6:8: ");
    }

    @Test
    void aParameterThatDividesByItsUnitIsBlamedForTheErrorThatFollows() {
        assertThat(folder.errors(model("L").replace("8 in", "3/4 in")))
                .hasSize(2)
                .first()
                .asString()
                .contains(":2:17: ", "(3/4) in");
    }

    @Test
    void aTableReadsThemAlikeAndItsHeaderGivesTheUnit() {
        folder.write("nodes.csv", "id,x (ft),y (in)\nA,1-1/2,1 125/128\nB,12'-6\",\"1'-0 1/2\"\"\"\n");
        ModelFile file = folder.read("units: {force: lb, length: in}\nnodes: nodes.csv");

        assertThat(new double[] {
                    file.model().x(0),
                    file.model().y(0),
                    file.model().x(1),
                    file.model().y(1)
                })
                .containsExactly(18, 1 + 125.0 / 128, 150, 12.5);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void lumberHasItsTrueSecondMoment() {
        ModelFile file =
                folder.read("units: {force: lb, length: in}\nsections: {s: {shape: rectangle, b: 1-3/4, h: 11-7/8}}");

        assertThat(file.sections().get("s").inertia().orElseThrow())
                .isCloseTo(1.75 * Math.pow(11.875, 3) / 12, within(1e-10));
    }
}
