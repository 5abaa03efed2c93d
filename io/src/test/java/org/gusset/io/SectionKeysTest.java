package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gusset.section.Section;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Catalogue names, radii, rigidities and tables of sections, in files. */
class SectionKeysTest {

    private static final String UNITS = "units: {force: N, length: mm}\n";
    private static final String MEMBER =
            "nodes: {A: [0, 0], B: [4000, 0]}\nmembers: {AB: {nodes: [A, B], section: %s}}\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private static Section ofMember(ModelFile file) {
        return file.model().properties(0).section().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IPE 310                                          | did you mean 'IPE300' or 'IPE330'
            beam                                             | define it under 'sections'
            {catalogue: IPE 310}                             | its nearest: IPE300, IPE330
            {catalogue: UB 305x165x40}                       | families IPE, HEA
            {catalogue: IPE 300, axis: sideways}             | use one of strong, weak
            {catalogue: IPE 300, d: 200}                     | 'd' does not apply to the catalogue's IPE300
            {catalogue: IPE 300, I: 5e7}                     | 'I' does not apply
            {catalogue: IPE 300, shape: I}                   | 'shape' does not apply
            {catalogue: IPE 300, h: 30}                      | room for at most
            {catalogue: CHS 168.3x8, t: 5, d_inner: 100}     | not both
            {shape: rectangle, b: 1, h: 2, axis: weak}       | 'axis' does not apply
            {shape: rectangle, b: 1, h: 2, root_radius: 1}   | 'root_radius' does not apply
            {shape: rectangle, b: 1, h: 2, EI: 5}            | 'EI' does not apply
            {shape: rectangle, b: 1, h: 2, Mp: -5}           | 'Mp' must be greater than zero
            {shape: box, b: 9, h: 9, t: 1, corner_radius: 5} | at most 4.5
            {EI: 5, A: 2}                                    | 'A' cannot stand beside
            {EI: 5 kN}                                       | expected
            """)
    void impossibleSectionsAreRefusedWhereTheyStand(String section, String words) {
        assertThat(folder.errors(UNITS + MEMBER.formatted(section)).get(0))
                .startsWith("model.yaml:3:")
                .contains(words);
    }

    @Test
    void theCatalogueNeedsUnits() {
        assertThat(folder.errors(MEMBER.formatted("IPE 300")).get(0)).contains("needs the model's units");
    }

    @Test
    void theModelsOwnNameWinsInAnotherDefinitionToo() {
        String sections = "sections: {beam: IPE 200, IPE 200: {A: 7, I: 9}, IPE 300: IPE 300}\n";
        assertThat(ofMember(folder.read(UNITS + sections + MEMBER.formatted("beam")))
                        .area())
                .hasValue(7);
        assertThat(ofMember(folder.read(UNITS + sections + MEMBER.formatted("IPE 300")))
                        .area())
                .hasValue(5381);
    }

    @Test
    void anotherSpellingOfTheModelsOwnNameIsPointedOut() {
        ModelFile file = folder.read(UNITS + "sections: {IPE 200: {A: 7, I: 9}}\n" + MEMBER.formatted("IPE200"));
        assertThat(ofMember(file).area()).hasValue(2848);
        assertThat(file.warnings()).singleElement().asString().contains("write 'IPE 200'");
    }

    @Test
    void aCatalogueSectionMayBePlated() {
        String plated =
                "{shape: compound, parts: [{catalogue: IPE 300}, {shape: rectangle, b: 150, h: 12, at: [0, 300]}]}";
        assertThat(ofMember(folder.read(UNITS + MEMBER.formatted(plated)))
                        .area()
                        .orElseThrow())
                .isCloseTo(300 * 10.7 + 7.1 * 278.6 + (4 - Math.PI) * 225 + 1800, within(1e-9));
    }

    @Test
    void aTableTakesAnySectionKey() {
        folder.write("own.csv", "name;catalogue;axis;EI (kN*m^2);Mp (kN*m)\npost;HEB 200;weak;;\nrod;;;8,5;20\n");
        assertThat(ofMember(folder.read(UNITS + "sections: own.csv\n" + MEMBER.formatted("post")))
                        .inertia())
                .hasValue(2003e4);
        Section rod = ofMember(folder.read(UNITS + "sections: own.csv\n" + MEMBER.formatted("rod")));
        assertThat(rod.bendingRigidity(null)).hasValue(8.5e9);
        assertThat(rod.plasticMoment(null)).hasValue(20e6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,1,2/a,3,4 | own.csv:3:1
            a,1,-2      | own.csv:2:5
            ,1,2        | own.csv:2:1
            """)
    void aFaultInATableIsLocatedThere(String rows, String place) {
        folder.write("own.csv", "id,A,I\n" + rows.replace('/', '\n') + "\n");
        assertThat(folder.errors(UNITS + "sections: own.csv\n" + MEMBER.formatted("a"))
                        .get(0))
                .startsWith(place);
    }

    @Test
    void aRigidityNeedsNoChoiceOfMaterial() {
        String materials = "materials: {steel: {E: 2e5}, timber: {E: 1e4}}\n";
        assertThat(folder.read(UNITS + materials + MEMBER.formatted("{EI: 5e9}"))
                        .warnings())
                .isEmpty();
    }
}
