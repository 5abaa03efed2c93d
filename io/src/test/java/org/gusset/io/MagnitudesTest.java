package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bare numbers from a handbook, in a model with other units. */
class MagnitudesTest {

    @TempDir
    Path path;

    private List<String> warnings(String units, String material, String section, double span) {
        return new Folder(path)
                .read("""
                        units: {force: %s}
                        materials: {m: {%s}}
                        sections: {s: {%s}}
                        nodes: {A: [0, 0], B: [%s, 0]}
                        members: {AB: [A, B]}
                        """.formatted(units.replace(" ", ", length: "), material, section, span))
                .warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kip ft | E: 29000   | small
            kip ft | E: 3600    | small
            lb in  | E: 29000   | small
            lb ft  | E: 29e6    | small
            kip in | E: 29e6    | large
            kN m   | E: 200     | small
            kN m   | E: 2.1e5   | small
            kN m   | E: 2e11    | large
            kN cm  | E: 210     | small
            kN mm  | E: 210000  | large
            N mm   | E: 200     | small
            N m    | E: 2*10^8  | small
            kN m   | G: 81000   | small
            """)
    void anAbsurdModulusIsWarnedOf(String units, String material, String fault) {
        assertThat(warnings(units, material, "A: 50 cm^2", 6))
                .singleElement()
                .asString()
                .contains(":2:20: ", "too " + fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kN m   | yield: 355          | small
            kip ft | yield: 50           | small
            kN m   | allowable: 275      | small
            kN m   | allowable: 275e6    | large
            kN mm  | allowable: 275      | large
            N mm   | unit_weight: 78.5   | large
            kip ft | unit_weight: 490    | large
            N m    | unit_weight: 78.5   | small
            kN m   | alpha: 12           | large
            """)
    void soIsAnAbsurdStrengthWeightOrExpansion(String units, String key, String fault) {
        assertThat(warnings(units, "E: 200 GPa, " + key, "A: 50 cm^2", 6))
                .singleElement()
                .asString()
                .contains("a bare '" + key.substring(0, key.indexOf(':')), "too " + fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kip ft | A: 10.3, I: 510                   | 30   | large
            kip ft | A: 14.4, I: 272                   | 12   | large
            kN m   | A: 53.8, I: 8356                  | 6    | large
            kN m   | A: 50 cm^2, I: 8e7                | 6    | large
            kN m   | shape: rectangle, b: 300, h: 500  | 6    | large
            kN m   | shape: circle, d: 20              | 6    | large
            N mm   | A: 0.005, I: 8e-5                 | 6000 | small
            N mm   | shape: rectangle, b: 0.3, h: 0.5  | 6000 | small
            """)
    void soIsAnAbsurdSection(String units, String section, double span, String fault) {
        assertThat(warnings(units, "E: 200 GPa", section, span))
                .singleElement()
                .asString()
                .contains(":3:", "too " + fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kip in | E: 29000        | A: 10.3, I: 510                  | 360
            kip ft | E: 29000*144    | A: 10.3/144, I: 510/12^4         | 30
            kip ft | E: 580000       | A: 60, I: 500                    | 150
            lb in  | E: 1.6e6        | shape: rectangle, b: 1.5, h: 7.25 | 144
            kN m   | E: 3e7          | shape: rectangle, b: 0.25, h: 6  | 9
            kN m   | E: 1.1e7, G: 69e4 | A: 1.5, I: 4.5                 | 9
            kN m   | E: 1            | A: 1, I: 1                       | 1
            kN m   | E: 2e8          | A: 1000, I: 8e-5                 | 6
            kN m   | E: 2e8, yield: 355e3, unit_weight: 78.5, alpha: 12e-6 | A: 0.01 | 6
            N mm   | E: 3e4, allowable: 1, unit_weight: 24e-6 | A: 9e4  | 3000
            kN m   | E: 1e15         | A: 0.01                          | 6
            kN m   | E: 5 MPa        | A: 500 m^2                       | 6
            N mm   | E: 2800         | shape: circle, d: 1              | 3000
            N mm   | E: 2e5          | shape: circle, d: 100            | 100
            """)
    void whatIsRealOrHasItsUnitIsNot(String units, String material, String section, double span) {
        assertThat(warnings(units, material, section, span)).isEmpty();
    }

    @Test
    void definitionsInPlaceAreCheckedTooButNotWithoutUnits() {
        String model = """
                nodes: {A: [0, 0], B: [30, 0]}
                members: {AB: {nodes: [A, B], material: {E: 29000}, section: {A: 10.3, I: 510}}}
                """;

        assertThat(new Folder(path)
                        .read(model + "units: {force: kip, length: ft}")
                        .warnings())
                .hasSize(2);
        assertThat(new Folder(path).read(model).warnings()).isEmpty();
    }
}
