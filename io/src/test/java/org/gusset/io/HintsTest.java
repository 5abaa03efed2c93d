package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hint never changes the dimension, and obeying it works. */
class HintsTest {

    /** Every number has its unit, so a key or unit of another dimension is refused. */
    private static final String MODEL = """
            units: {force: kN, length: m}
            parameters: {w1: 2 kN/m, L1: 6 m}
            materials: {steel: {E: 200 GPa, nu: 0.3, density: 7850 kg/m^3}}
            sections: {beam: {A: 50 cm^2, I: 8000 cm^4, h: 300 mm}}
            nodes: {A: [0, 0], B: [L1, 0]}
            members: {AB: [A, B]}
            supports: {A: fixed, B: {y: 90 kN/m, rz: 70 kN*m/rad}}
            loads:
              - {node: B, mz: 3 kN*m}
              - {node: B, fy: 4 kN}
              - {member: AB, wy: -w1}
              - {node: A, dx: 2 mm}
              - {node: A, drz: 1 deg}
            """;

    private static final Pattern HINT = Pattern.compile("did you mean '([^']+)'");

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    @ParameterizedTest
    @CsvSource({
        "mz:, my:, mz",
        "mz:, Mx:, mz",
        "fy:, Py:, fy",
        "fy:, yf:, fy",
        "fy:, fyy:, fy",
        "wy:, qy:, wy",
        "wy:, w:, wy",
        "dx:, ux:, dx",
        "drz:, rz:, drz",
        "' I:', ' Iz:', I",
        "density:, rho:, density",
        "nu:, v:, nu",
        "GPa, GP, GPa",
        "4 kN, 4 kNN, kN",
        "-w1, -x1, w1",
        "[L1, [x1, L1"
    })
    void obeyingAHintGivesTheModelThatWasMeant(String right, String wrong, String hint) {
        assertThat(folder.errors(MODEL.replace(right, wrong)))
                .singleElement()
                .asString()
                .endsWith("did you mean '" + hint + "'?");
    }

    @ParameterizedTest
    @CsvSource({"E:, EI:", "' I:', ' GJ:'", "h:, weight:", "drz:, ry:", "GPa, GNN", "fy:, 'fy: 1 kN, fz:'", "-w1, -L2"})
    void whatMeasuresSomethingElseIsNotOffered(String right, String wrong) {
        assertThat(folder.errors(MODEL.replace(right, wrong)))
                .isNotEmpty()
                .noneMatch(error -> HINT.matcher(error).find());
    }

    /** Changes each letter of each unit to every other, and obeys whatever hint comes. */
    @Test
    void everyHintAboutAUnitWorks() {
        int hints = 0;
        for (String value : List.of("200 GPa", "300 mm", "4 kN", "1 deg")) {
            String number = value.substring(0, value.indexOf(' ') + 1);
            for (String slip : slips(value.substring(number.length()))) {
                Matcher hint = HINT.matcher(String.join("", folder.errors(MODEL.replace(value, number + slip))));
                if (hint.find()) {
                    hints++;
                    assertThat(folder.errors(MODEL.replace(value, number + hint.group(1))))
                            .as(slip)
                            .isEmpty();
                }
            }
        }
        assertThat(hints).isGreaterThan(150);
    }

    /** A key's first letter is what says its dimension, so a hint keeps it, or goes by the books' other symbol. */
    @Test
    void noHintAboutALoadsSymbolChangesItsDimension() {
        List<String> alike = List.of("fpr", "wq", "du", "m");
        int hints = 0;
        for (String key : List.of("fy", "wy", "dx", "mz")) {
            for (String slip : slips(key)) {
                Matcher hint = HINT.matcher(String.join("", folder.errors(MODEL.replace(key + ":", slip + ":"))));
                if (hint.find() && !hint.group(1).equals("drz")) {
                    hints++;
                    assertThat(alike)
                            .as("%s for %s", hint.group(1), slip)
                            .anyMatch(kind -> kind.indexOf(slip.charAt(0)) >= 0
                                    && kind.indexOf(hint.group(1).charAt(0)) >= 0);
                }
            }
        }
        assertThat(hints).isGreaterThan(8);
    }

    @Test
    void aSpringCanBeOneWaySoNoHintSendsItsAuthorInACircle() {
        assertThat(
                        folder.errors(
                                "nodes: {A: [0, 0], B: [1, 0]}\nmembers: {AB: {nodes: [A, B], type: spring, k: 5, only: tension}}"))
                .isEmpty();
    }

    private static List<String> slips(String word) {
        List<String> slips = new ArrayList<>();
        for (int i = 0; i < word.length(); i++) {
            for (char letter = 'a'; letter <= 'z'; letter++) {
                slips.add(word.substring(0, i) + letter + word.substring(i + 1));
            }
        }
        return slips;
    }
}
