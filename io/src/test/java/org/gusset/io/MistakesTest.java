package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {

    private static final String MODEL = """
            units: {force: kN, length: m}
            parameters: {L: 6 m, w: 2 kN/m}
            materials:
              steel: {E: 200 GPa, unit_weight: 77}
            sections:
              beam: {shape: rectangle, b: 0.1, h: 0.3}
            nodes:
              A: [0, 0]
              B: [L, 0]
              Top: [3, 4]
            members:
              AB: {nodes: [A, B], material: steel}
              tie: {nodes: [A, Top], type: truss}
            supports: {A: pin, B: roller}
            loads:
              - {member: AB, wy: -w, case: dead}
              - {member: AB, at: 2, fy: -5}
              - {node: Top, fx: 1}
              - {node: B, dy: -0.01}
              - {self_weight: true}
            combinations: {ULS: {dead: 1.35}}
            expect:
              - {get: reactions.B.fy, equals: 6}
            """;

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            supports:       | suports:            | 14:1  | did you mean 'supports'?
            parameters:     | paramters:          | 2:1   | did you mean 'parameters'?
            units:          | version: 2\\nunits: | 1:10  | version 1
            force: kN       | force: kg           | 1:16  | kgf
            force: kN       | forse: kN           | 1:9   | unknown key 'forse' in 'units'
            L: 6 m          | L: 6 mtr            | 2:17  | unknown unit 'mtr'
            w: 2 kN/m       | w: 2,5 kN/m         | 2:25  | decimal mark
            E: 200 GPa      | E: 200 kN           | 4:14  | expected a stress
            E: 200 GPa      | E: -200 GPa         | 4:14  | greater than zero
            E: 200 GPa      | E: 200,000          | 4:14  | thousands
            E: 200 GPa      | E:200 GPa           | 4:11  | space after the colon
            E: 200 GPa      | E: 1, e: 2          | 4:17  | repeated
            rectangle       | rectangel           | 6:17  | did you mean 'rectangle'?
            `, h: 0.3`      | ``                  | 6:9   | needs 'h'
            h: 0.3          | h: 0                | 6:39  | greater than zero
            h: 0.3          | d: 0.3              | 6:36  | does not apply
            `[3, 4]`        | `[3,5, 4]`          | 10:8  | decimal comma
            `[3, 4]`        | `[3, 4`             | 10:8  | is not closed
            `[3, 4]`        | `[3, 4/0]`          | 10:12 | division by zero
            `[3, 4]`        | `[0, 0]`            | 13:3  | no length
            `  Top: [3, 4]` | `\\tTop: [3, 4]`    | 10:1  | tab
            members:        | `  A: [1, 1]\\nmembers:` | 11:3 | given at line 8
            `[A, Top]`      | `[A, top]`          | 13:20 | did you mean 'Top'?
            `[A, Top]`      | `[A, Top, B]`       | 13:3  | off the line
            material: steel | material: stel      | 12:33 | did you mean 'steel'?
            type: truss     | type: trus          | 13:32 | did you mean 'truss'?
            type: truss     | type: spring        | 13:8  | 'k'
            B: roller       | B: roler            | 14:23 | did you mean 'roller'?
            B: roller       | B: {y: true}        | 14:27 | fixed, free
            wy: -w          | `wy: [-1,5, -2]`    | 16:23 | decimal comma
            wy: -w          | `wy: [-1,5 kN/m]`   | 16:23 | decimal comma
            wy: -w          | wy: -w, at: 1       | 16:30 | point load
            case: dead      | cse: dead           | 16:26 | did you mean 'case'?
            fy: -5          | fy: -1,5            | 17:29 | decimal mark
            fy: -5          | `fy: `              | 17:28 | not nothing
            at: 2           | at: 7               | 17:22 | off member
            `at: 2, `       | ``                  | 17:5  | needs 'at'
            at: 2           | from: 2             | 17:24 | distributed load
            fx: 1           | mz: 1               | 18:21 | pinned joint
            fx: 1           | force: 1            | 18:5  | needs 'angle'
            node: Top       | `node: [Top, Top]`  | 18:18 | twice
            dy: -0.01       | dx: -0.01           | 19:19 | free in x
            dead: 1.35      | deed: 1.35          | 21:22 | did you mean 'dead'?
            ULS             | dead                | 21:16 | load case's name
            equals          | eqals               | 23:27 | did you mean 'equals'?
            expect:         | ---\\nexpect:       | 23:1  | second YAML document
            `[0, 0]`        | *origin             | 8:6   | no anchor
            `[0, 0]`        | `&a [*a, 0]`        | 8:10  | inside its own anchor
            """)
    void oneMistakeIsOneErrorWithItsPlace(String right, String wrong, String place, String message) {
        assertThat(folder.errors(MODEL.replace(right, wrong.translateEscapes())))
                .singleElement()
                .asString()
                .startsWith("model.yaml:" + place + ": ")
                .contains(message);
    }

    @Test
    void allErrorsComeAtOnceInFileOrder() {
        String model = MODEL.replace("200 GPa", "200 m")
                .replace("at: 2", "at: 9")
                .replace("fx: 1", "fz: 1")
                .replace("dy:", "dx:")
                .replace("dead: 1.35", "live: 1.5");

        assertThat(folder.errors(model))
                .map(error -> error.split(":", -1)[1])
                .containsExactly("4", "17", "18", "19", "21");
    }

    @Test
    void aBadMemberDoesNotHideABadSettlementAtItsNode() {
        String model =
                MODEL.replace("[A, Top], type: truss", "[B, Top], type: trus").replace("dy:", "dx:");

        assertThat(folder.errors(model)).map(error -> error.split(":", -1)[1]).containsExactly("13", "19");
    }

    @Test
    void aLoadThatChangesSignAtACommaWithNoSpaceIsWarnedOf() {
        assertThat(folder.read(MODEL.replace("wy: -w", "wy: [0,-12,5]")).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("'-12,5' is read as two values"));
        assertThat(folder.read(MODEL.replace("wy: -w", "wy: [0,-12,0]")).warnings())
                .noneMatch(warning -> warning.contains("two values"));
    }

    @Test
    void aMemberThatChoosesNoneOfSeveralDefinitionsIsWarnedOf() {
        String weightless = MODEL.replace("  - {self_weight: true}\n", "");
        String materials = weightless.replace("sections:", "  oak: {E: 11 GPa}\nsections:");
        String sections = weightless.replace("sections:", "sections:\n  bar: {A: 1}");

        assertThat(folder.read(materials).warnings())
                .filteredOn(warning -> warning.contains("several"))
                .singleElement()
                .asString()
                .contains("model.yaml:14:8: ", "'material: steel'");
        assertThat(folder.read(sections).warnings())
                .filteredOn(warning -> warning.contains("several"))
                .singleElement()
                .asString()
                .contains("model.yaml:13:7: ", "'section: bar'");
        assertThat(folder.read(materials + "defaults: {material: oak}").warnings())
                .noneMatch(warning -> warning.contains("several"));
    }

    @Test
    void anErrorIsOneLineWhateverTheNamesHold() {
        assertThat(folder.errors("nodes: {\"left\\nend\": [0, 0]}\nsupports: {Z: pin}"))
                .singleElement()
                .asString()
                .endsWith("use one of left end");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        String nodes = IntStream.range(0, 500)
                .mapToObj(i -> "  n" + i + ": [oops, 0]\n")
                .collect(Collectors.joining());

        assertThat(folder.errors("nodes:\n" + nodes))
                .hasSize(51)
                .last()
                .asString()
                .contains("stopped after 50");
    }

    @Test
    void whatIsNoModelAtAllIsSaidToBeSo() {
        assertThat(folder.errors("# nothing\n")).singleElement().asString().contains(":1:1: the file is empty");
        assertThat(folder.errors("title: Beam")).singleElement().asString().contains("the model is empty");
        assertThat(folder.errors("- a\n- b")).singleElement().asString().contains("not a list of 2");
        assertThat(folder.errors(folder.path().resolve("modle.yaml")))
                .singleElement()
                .asString()
                .contains("'model.yaml'?");
        assertThat(folder.errors(folder.write("book.xlsx", new byte[] {'P', 'K', 3, 4})))
                .singleElement()
                .asString()
                .contains("workbook");
        assertThat(folder.errors(folder.write("a.json", "{\n\"nodes\": {A: 1}}")))
                .singleElement()
                .asString()
                .startsWith("a.json:2:");
    }

    @Test
    void inputPastALimitIsRefused() {
        StringBuilder laughs = new StringBuilder("anchors:\n  - &a0 [x, x]\n");
        StringBuilder chain = new StringBuilder("anchors:\n  - &a0 {x: 1}\n");
        for (int i = 1; i < 100; i++) {
            laughs.append("  - &a%s [*a%s, *a%s]\n".formatted(i, i - 1, i - 1));
            chain.append("  - &a%s {<<: *a%s}\n".formatted(i, i - 1));
        }
        assertThat(folder.errors(folder.write("long.json", "{\"title\": \"" + "x".repeat(1_100_000) + "\"}")))
                .singleElement()
                .asString()
                .contains("the limit of");
        String values = "[" + "1, ".repeat(100) + "1]";

        assertThat(new String[] {
                    laughs.toString(),
                    chain.toString(),
                    "nodes: " + "[".repeat(100_000),
                    "title: " + "x".repeat(1_100_000),
                    MODEL.replace("6 m", "(".repeat(100) + "6" + ")".repeat(100)),
                    MODEL.replace("6 m", "2^".repeat(1000) + "1"),
                    MODEL.replace("6 m", "1+".repeat(3000) + "1"),
                    MODEL + "sweep: {L: " + values + ", w: " + values + "}",
                    MODEL + "analysis: {buckling: 1e9}"
                })
                .allSatisfy(model -> assertThat(folder.errors(model))
                        .singleElement()
                        .asString()
                        .contains("the limit of"));
    }

    @Test
    void anEnvelopeIsNoPartOfAnother() {
        assertThat(folder.errors(MODEL + "envelopes: {a: [ULS], b: [a]}"))
                .singleElement()
                .asString()
                .contains(":24:27: ", "'a' is an envelope");
    }

    @Test
    void anEnvelopeWithItsAlternativesNameIsPlaced() {
        assertThat(folder.errors(MODEL + "envelopes: {2*dead: 2*dead}"))
                .singleElement()
                .asString()
                .contains(":24:12: ", "call the envelope something else");
    }

    @Test
    void aNotionalLoadThatFollowsNoLoadIsRefused() {
        String loads =
                "- {notional: 0.01, case: a, of: dead}\n  - {notional: 0.01, case: b, of: c}\n  - {notional: 0.01, case: c, of: dead}";
        assertThat(folder.errors(MODEL.replace("- {self_weight: true}", loads)))
                .singleElement()
                .asString()
                .contains(":21:", "case 'c' has no other loads");
    }
}
