package org.gusset.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.io.internal.read.calculation.CalculationReader;
import org.gusset.io.internal.read.design.LimitsReader;
import org.gusset.io.internal.read.load.InfluenceReader;
import org.gusset.io.internal.read.load.LoadReader;
import org.gusset.io.internal.read.section.MaterialReader;
import org.gusset.io.internal.read.section.SectionReader;
import org.gusset.io.internal.read.structure.MemberReader;
import org.gusset.io.internal.read.structure.PropertiesReader;
import org.gusset.io.internal.read.structure.SupportReader;
import org.gusset.io.internal.tree.Vocabulary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {

    private static final Path DOCS = Path.of("..", "docs");

    private static Schema schema;
    private static JsonNode tree;

    @BeforeAll
    static void readSchema() throws IOException {
        String text = Files.readString(DOCS.resolve("gusset.schema.json"));
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text, InputFormat.JSON);
        tree = new ObjectMapper().readTree(text);
    }

    @Test
    void everyModelFitsTheSchemaAndReadsWithoutAWarning() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", "models"))) {
            assertThat(files.filter(path -> path.toString().matches(".*\\.(ya?ml|json)")))
                    .isNotEmpty()
                    .allSatisfy(SchemaTest::assertValid);
        }
    }

    @Test
    void soDoesTheManualsFirstExample(@TempDir Path folder) throws IOException {
        String example = Files.readString(DOCS.resolve("model-format.md")).split("```(yaml)?", -1)[1];

        assertValid(Files.writeString(folder.resolve("example.yaml"), example));
    }

    private static void assertValid(Path model) throws IOException {
        assertThat(schema.validate(Files.readString(model), InputFormat.YAML))
                .as("%s", model)
                .isEmpty();
        assertThat(LoadedFile.read(model).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "suports: {}",
                "nodes: {A: [6, 5, 0]}",
                "supports: {A: roler}",
                "loads: [{node: A, fz: 1}]",
                "calculations: {c: {type: shaft, sx: 1}}",
                "limits: {floor: {members: AB}}",
                "limits: {floor: {deflection: 1, buckling: 2}}",
                "members: {AB: {type: truss}}",
                "members: {AB: {start: A}}",
                "members: {AB: {nodes: [A, B], start: A}}",
                "members: {AB: {nodes: [A, B], section: [a, b, c, d]}}",
                "members: {AB: {nodes: [A, B], haunch: {start: {section: a}}}}",
                "supports: {A: {angle: 30}}",
                "materials: {m: {E: -1}}",
                "materials: {m: {density: -1}}",
                "masses: {B: -1}",
                "masses: {B: {x: 0, y: -1}}",
                "limits: {floor: {deflection: -1}}",
                "sections: {s: {}}",
                "sections: {s: {A: 0}}",
                "sections: {s: {shape: circle, b: 1, h: 1}}",
                "sections: {s: {shape: tube, d: 9, t: 1, d_inner: 7}}",
                "sections: {s: {shape: compound, parts: [{shape: I, b: 1, h: 2}]}}",
                "combinations: {c: {}}",
                "loads: [{along: AB}]",
                "loads: [{}]",
                "loads: [{case: dead}]",
                "loads: [{node: A}]",
                "loads: [{node: A, wy: 1}]",
                "loads: [{node: A, fy: 1, wy: 1}]",
                "loads: [{node: A, member: AB, fy: 1, wy: 1}]",
                "loads: [{node: A, force: 1}]",
                "loads: [{member: AB, fy: 1}]",
                "loads: [{member: AB, wy: 1, dy: 1}]",
                "loads: [{member: AB, at: 1, wy: 1}]",
                "analysis: {buckling: 500}",
                "analysis: {vibration: -1}",
                "calculations: {c: {type: shaft, rpm: 1}}",
                "calculations: {c: {type: column, length: 1}}",
                "expect: [{get: a, equals: 1, at_most: 2}]",
                "expect: [{get: structure.stable}]"
            })
    void mistakesDoNotFit(String yaml) {
        assertThat(schema.validate(yaml, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void theSchemaHasExactlyTheKeysThatAreRead() {
        Map<String, Vocabulary> maps = Map.of(
                "", ModelReader.KEYS,
                "/properties/defaults", PropertiesReader.KEYS,
                "/properties/analysis", AnalysisReader.KEYS,
                "/definitions/material", MaterialReader.KEYS,
                "/definitions/member", MemberReader.KEYS,
                "/definitions/support", SupportReader.KEYS,
                "/definitions/load", LoadReader.KEYS,
                "/definitions/influence", InfluenceReader.KEYS,
                "/definitions/limit", LimitsReader.KEYS,
                "/definitions/expectation", ChecksReader.KEYS);

        maps.forEach((pointer, keys) -> assertThat(keysAt(pointer)).hasSameElementsAs(keys.words()));
        for (String type : CalculationReader.TYPES.words()) {
            assertThat(keysAt("/definitions/" + type))
                    .hasSameElementsAs(CalculationReader.keysOf(type).words());
        }
        assertThat(keysAt("/definitions/section", "/definitions/part")).hasSameElementsAs(SectionReader.KEYS.words());
    }

    private static List<String> keysAt(String... pointers) {
        List<String> keys = new ArrayList<>();
        for (String pointer : pointers) {
            tree.at(pointer + "/properties").fieldNames().forEachRemaining(keys::add);
        }
        return keys;
    }
}
