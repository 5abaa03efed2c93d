package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other ways to write one model all give that model. */
class SpellingsTest {

    private static final String CLEAN = """
            units: {force: kN, length: m}
            materials:
              acier: {E: 200 GPa}
            sections:
              poutre: {A: 4000 mm²}
            nodes:
              Pié: [0, 0]
              B: [4, 0]
            members:
              AB: [Pié, B]
            supports: {Pié: pin, B: roller}
            loads:
              - {member: AB, at: 2, fy: -4}
            """;

    private Folder folder;
    private List<Object> clean;

    @BeforeEach
    void readCleanModel(@TempDir Path path) {
        folder = new Folder(path);
        clean = Folder.facts(folder.read(CLEAN));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void inAnyEncoding(String encoding, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding));

        assertThat(Folder.facts(ModelFile.read(folder.write("other.yaml", bytes))))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\t\n\t\n", "\n\t# note\n"})
    void withAnyLineEnds(String end) {
        assertThat(Folder.facts(folder.read(CLEAN.replace("\n", end)))).isEqualTo(clean);
    }

    @Test
    void editedInTwoEncodingsOrWithAnAccentApartFromItsLetter() {
        String asBytes = new String(CLEAN.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        byte[] mixed = asBytes.replace("{PiÃ©:", "{Pié:").getBytes(StandardCharsets.ISO_8859_1);

        assertThat(Folder.facts(ModelFile.read(folder.write("mixed.yaml", mixed))))
                .isEqualTo(clean);
        assertThat(Folder.facts(folder.read(CLEAN.replace("{Pié:", "{Pie\u0301:"))))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x"})
    void withALongTitleOfCharactersThatSpanBuffers(String shift) {
        String title = shift + "𠀀".repeat(20_000);

        assertThat(folder.read("title: " + title + "\n" + CLEAN).title()).isEqualTo(title);
    }

    @Test
    void pastedFromAPdf() {
        assertThat(Folder.facts(folder.read(CLEAN.replace(' ', '\u00A0').replace("-4", "\u200B−4"))))
                .isEqualTo(clean);
        assertThat(Folder.facts(folder.read(CLEAN.replace(": ", ":\t")))).isEqualTo(clean);
    }

    @Test
    void inOtherCasesAndSpellingsAndAnotherOrder() {
        assertThat(Folder.facts(folder.read("""
                ---
                Loads: [{Member: AB, At: 2, Fy: -4 KN}]
                SUPPORTS: {Pié: Hinged, B: ROLLER}
                Members: {AB: {From: Pié, To: B}}
                Nodes: {Pié: [0, -0], B: [4000 MM, .0]}
                Sections: {poutre: {Area: 4000 mm2}}
                Materials: {acier: {Youngs Modulus: 200000 Mpa}}
                Units: {Force: KN, Length: metres}
                version: 1
                ---
                """))).isEqualTo(clean);
    }

    @Test
    void withAnchorsAliasesAndMergeKeys() {
        assertThat(Folder.facts(folder.read("""
                anchors:
                  - &here {at: 2, fy: 99}
                  - &there {at: 3, member: AB}
                units: {force: kN, length: m}
                materials: {acier: {E: 200 GPa}}
                sections: {poutre: {A: 4000 mm²}}
                nodes: {&first Pié: [&zero 0, *zero], B: [4, *zero]}
                members: {AB: [*first, B]}
                supports: {*first : pin, B: roller}
                loads:
                  - {fy: -4, <<: [*here, *there]}
                """))).isEqualTo(clean);
    }

    @Test
    void withACommaInAFunctionInsideBrackets() {
        assertThat(Folder.facts(
                        folder.read(CLEAN.replace("at: 2", "at: min(3, 2, 4)").replace("[4, 0]", "[MAX(1, 4), 0]"))))
                .isEqualTo(clean);
    }

    @Test
    void asJson() {
        Path json = folder.write("model.json", """
                {"$schema": "gusset.schema.json", "units": {"force": "kN", "length": "m"},
                \t"materials": {"acier": {"E": "200 GPa"}}, "sections": {"poutre": {"A": 4e-3}},
                \t"nodes": {"Pi\\u00e9": [0, 0], "B": [4, 0]}, "members": {"AB": ["Pié", "B"]}, "hinges": null,
                \t"supports": {"Pié": "pin", "B": "roller"}, "loads": [{"member": "AB", "at": 2, "fy": -4},]}
                """);

        assertThat(Folder.facts(ModelFile.read(json))).isEqualTo(clean);
    }
}
