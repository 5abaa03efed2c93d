package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.gusset.model.Load;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Quotes, tags, nulls and code pages: what a parser could take in a way that its author never meant. */
class StrayTextTest {

    private static final String CANTILEVER =
            "nodes: {A: [0, 0], B: [4, 0]}\nmembers: {AB: [A, B]}\nsupports: {A: fixed}\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private ModelFile withLoads(String table) {
        folder.write("loads.csv", table.translateEscapes());
        return folder.read(CANTILEVER + "loads: loads.csv");
    }

    private static double totalLoad(ModelFile file) {
        return file.model().loads("default").stream()
                .mapToDouble(load -> -((Load.Nodal) load).fy())
                .sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,fy,note\nB,-1,\"big one\nB,-10,plain\nB,-100,6\" pipe\n",
                "note;node;fy\r\n\"big one;B;-1\r\nplain;B;-10\r\n6\" pipe;B;-100",
                "node,fy,note\nB,-1,\"big\nB,-10,\"quoted, rightly\"\nB,-100,\n",
                "node,fy,note\nB,-11,\"a note on\ntwo lines, with a comma\"\nB,-100,\n",
                "note,node,fy\n\"a note on\ntwo lines\",B,-11\n,B,-100\n",
                "```csv\nnode,fy\nB,-11\nB,-100\n```\n",
                "```\n| node | fy |\n|:-----|---:|\n| B | -11 |\n| B | -100 |\n```"
            })
    void everyRowOfATableIsRead(String table) {
        ModelFile file = withLoads(table);

        assertThat(totalLoad(file)).isEqualTo(111);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node,fy,note\\nB,-1,tank\\nB,-10,"\\nB,-100,"\\n         | 3:7
            note,node,fy\\ntank,B,-1\\n",B,-10\\n",B,-100\\n         | 3:1
            node,fy,note\\nB,-1,"big\\nB,-10\\nB,-100,pipe of 6"\\n  | 2:6
            node,fy,note\\n# see,"plan\\nB,-10,6"\\nB,-100,\\n       | 2:7
            node,fx,note,fy,comment\\nB,1,"big,-10,6" pipe\\n        | 2:5
            """)
    void quotesThatHoldOtherRowsOrCellsAreWarnedOf(String table, String place) {
        assertThat(withLoads(table).warnings())
                .singleElement()
                .asString()
                .contains("loads.csv:" + place + ": this quote");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loads: [{node: B, fy: !kip -10}]",
                "loads: !include loads.yaml",
                "loads: !dead [{node: B, fy: 1}]",
                "loads: [!!wind {node: B, fy: 1}]",
                "!old title: x",
                "title: !e!x y"
            })
    void aTagIsRefused(String line) {
        assertThat(folder.errors(CANTILEVER + line))
                .singleElement()
                .asString()
                .startsWith("model.yaml:4:" + (line.indexOf('!') + 1) + ": ")
                .contains("YAML tag");
    }

    @Test
    void yamlsOwnTagsAreRead() {
        ModelFile file = folder.read("title: !!str null\nnodes: !!map {A: !!python/tuple [!!float 2, !!int 3]}");

        assertThat(List.of(file.title(), file.model().x(0), file.model().y(0))).containsExactly("null", 2.0, 3.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "~", "NULL"})
    void nullIsAnAbsentKey(String nothing) {
        ModelFile file = folder.read("""
                title: @
                units: @
                nodes: {A: [0, 0], B: [4, 0]}
                members: {AB: {nodes: [A, B], hinges: @, section: @}}
                supports: {A: {type: fixed, angle: @}}
                loads: [{node: B, member: @, wy: @, fy: -1, case: @}]
                """.replace("@", nothing));

        assertThat(file.title()).isEmpty();
        assertThat(file.warnings()).singleElement().asString().contains(":6:", "in the case 'default'");
        assertThat(Folder.facts(file)).isEqualTo(Folder.facts(folder.read(CANTILEVER + "loads: [{node: B, fy: -1}]")));
    }

    @Test
    void soItIsInJsonAndInATablesColumnOfCases() {
        ModelFile json = ModelFile.read(folder.write("model.json", """
                {"version": null, "nodes": {"A": [0, 0], "B": [4, 0]}, "members": {"AB": ["A", "B"]},
                 "loads": [{"node": "B", "fx": null, "fy": -1, "case": null}]}
                """));

        assertThat(List.of(json, withLoads("node,fy,case\nB,-1,NULL"))).allSatisfy(file -> {
            assertThat(totalLoad(file)).isEqualTo(1);
            assertThat(file.warnings()).singleElement().asString().contains("null is no name");
        });
    }

    @Test
    void nullIsTextInQuotesAndANameWhereSomethingIsCalledSo() {
        ModelFile file = folder.read("""
                title: "~"
                nodes: {A: [0, 0], Null: [4, 0]}
                members: {AB: {start: A, end: Null}}
                loads: [{node: Null, fy: -1, case: 'null'}]
                """);

        assertThat(file.title()).isEqualTo("~");
        assertThat(file.model().loads("null")).containsExactly(new Load.Nodal("Null", 0, -1, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Балка перекрытия",
        "windows-1251, Б1",
        "windows-1253, Δοκός",
        "windows-1250, Słup",
        "GBK, 简支梁",
        "GBK, 梁1",
        "Shift_JIS, 単純梁",
        "Shift_JIS, トラス",
        "EUC-KR, 단순보"
    })
    void textInAnotherCodePageIsWarnedOf(String charset, String text) {
        Path model = folder.write("model.yaml", (CANTILEVER + "title: " + text).getBytes(Charset.forName(charset)));
        assertThat(ModelFile.read(model).warnings())
                .singleElement()
                .asString()
                .contains("model.yaml:4:", "save it as UTF-8");

        folder.write("loads.csv", ("node,fy,note\nB,1," + text).getBytes(Charset.forName(charset)));
        assertThat(folder.read(CANTILEVER + "loads: loads.csv").warnings())
                .singleElement()
                .asString()
                .contains("loads.csv:2:", "Windows-1252");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Poutre à l’étage, « façade » où ça plie",
                "Träger Ø20, Größe 5 m², 20 °C ± 5°, µ = 0,3",
                "Ligação nº 1 – ¿cuánto? “Été” ½ × ¾ €5",
                "Päätypalkki på ø, þýðing, 25 kN/m³, 3 ‰"
            })
    void westernTextIsNot(String text) {
        ModelFile file = ModelFile.read(
                folder.write("model.yaml", (CANTILEVER + "title: " + text).getBytes(Charset.forName("windows-1252"))));

        assertThat(file.title()).isEqualTo(text);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void jsonIsKnownByItsContent() {
        String json = "{\n\t\"title\": \"kN\\/m\",\n\t\"nodes\": {\"A\": [1, 2]}\n}";

        assertThat(ModelFile.read(folder.write("stdin", json)).title()).isEqualTo("kN/m");
        assertThat(folder.read("{\"title\": in braces, nodes: {A: [1, 2]}}").title())
                .isEqualTo("in braces");
        assertThat(folder.errors(folder.write("stdin", json.replace("2]", "2"))))
                .singleElement()
                .asString()
                .startsWith("stdin:3:")
                .contains("JSON");
    }

    @Test
    void aQuestionMarkMayStandInBracesAndADotInAnAnchor() {
        ModelFile file = folder.read("""
                {title: misprint? or 5 ?, source: 'a *b.c/d?', description: "x &a.b\\\\?",
                 nodes: {A: &place.1/a [1, 3 *.5], B: *place.1/a, ? C : [2, 2]}}
                """);

        assertThat(List.of(file.title(), file.source(), file.description()))
                .containsExactly("misprint? or 5 ?", "a *b.c/d?", "x &a.b\\?");
        assertThat(file.model().y(1)).isEqualTo(1.5);
        assertThat(file.model().nodeName(2)).isEqualTo("C");
    }
}
