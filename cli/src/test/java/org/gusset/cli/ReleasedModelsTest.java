package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models in every key and spelling of the release still open, and their results still have its JSON keys and CSV columns. */
class ReleasedModelsTest {
    /** The keys within these are the user's names. */
    private static final Set<String> NAMED =
            Set.of("cases", "nodes", "members", "reactions", "materials", "sections", "calculations");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"frame.yaml", "bracing.yaml", "supports.yaml", "sections.yaml", "truss.json"})
    void everySpellingMeansTheSame(String model) throws IOException {
        List<JsonNode> results = new ArrayList<>();
        boolean more = true;
        for (int turn = 0; more; turn++) {
            more = Released.writeModels(folder, turn);
            results.add(((ObjectNode) json(0, "solve", folder.resolve(model))).without("warnings"));
        }
        assertThat(results).hasSizeGreaterThan(1).containsOnly(results.get(0));
    }

    @Test
    void everyExpectationUnitAndFunctionKeepsItsMeaning() throws IOException {
        boolean more = true;
        for (int turn = 0; more; turn++) {
            more = Released.writeModels(folder, turn);
            assertThat(json(0, "check", folder).get("passed").asInt()).isEqualTo(3 * 17 + 40);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void everyEncodingOpens(String encoding) throws IOException {
        String text = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "title: Poutre é\n" + Run.BRACKET;
        Path model =
                Files.writeString(folder.resolve("model.yml"), text.replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(json(0, "solve", model).get("title").asText()).isEqualTo("Poutre é");
    }

    @Test
    void resultsKeepTheirKeysAndTypes() throws IOException {
        Released.writeModels(folder, 0);
        Set<String> keys = new TreeSet<>();
        for (String model : List.of("frame.yaml", "bracing.yaml", "supports.yaml", "sections.yaml", "truss.json")) {
            collect("solve", json(0, "solve", folder.resolve(model), "--stations=3", "--timings"), keys);
        }
        Path mechanism = Files.writeString(folder.resolve("mechanism.yaml"), ReleasedCommandsTest.MECHANISM);
        collect("refusal", json(3, "solve", mechanism), keys);
        collect("check", json(2, "check", folder.resolve("checked.yaml"), folder.resolve("absent.yaml")), keys);
        assertThat(Released.lines("json-keys.txt")).isNotEmpty().isSubsetOf(keys);
    }

    @Test
    void tablesKeepTheirColumnsInPlace() throws IOException {
        Released.writeModels(folder, 0);
        Path tables = folder.resolve("tables");
        for (String model : List.of("frame.yaml", "bracing.yaml", "supports.yaml", "sections.yaml", "truss.json")) {
            Run.of("solve", folder.resolve(model), "--stations=3", "--timings", "--format=csv", "-o", tables);
        }
        assertThat(Released.lines("csv-columns.txt")).isNotEmpty().allSatisfy(line -> {
            String[] fileAndHeader = line.split(" ", 2);
            assertThat(Files.readAllLines(tables.resolve(fileAndHeader[0])).get(0) + ",")
                    .startsWith(fileAndHeader[1] + ",");
        });
    }

    private static void collect(String path, JsonNode value, Set<String> keys) {
        if (value.isArray()) {
            value.forEach(item -> collect(path + "[]", item, keys));
        } else if (value.isObject()) {
            boolean named = NAMED.contains(path.substring(path.lastIndexOf('.') + 1));
            value.properties()
                    .forEach(entry -> collect(path + "." + (named ? "*" : entry.getKey()), entry.getValue(), keys));
        } else {
            keys.add(path + " " + value.getNodeType());
        }
    }

    private static JsonNode json(int exit, Object... arguments) throws IOException {
        List<Object> words = new ArrayList<>(List.of(arguments));
        words.add("--format=json");
        Run run = Run.of(words.toArray());
        assertThat(run.exit())
                .as("the exit code of %s, which said: %s", words, run.err())
                .isEqualTo(exit);
        return run.json();
    }
}
