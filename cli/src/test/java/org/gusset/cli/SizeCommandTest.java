package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SizeCommandTest {

    /** The moment is 45 kN·m, so the section needs Z = 225 cm³. An IPE 200 has 194, and an IPE 220 has 252. */
    private static final String BEAM = """
            units: {force: kN, length: m}
            parameters: {w: 10 kN/m, h: 400 mm}
            materials: {steel: {E: 210 GPa, unit_weight: 77, allowable: 200 MPa}}
            sections: {beam: IPE 400}
            nodes: {A: [0, 0], B: [6, 0]}
            members: {AB: {nodes: [A, B], section: beam}}
            supports: {A: pin, B: roller}
            loads: [{member: AB, wy: -w}]
            limits: {strength: {utilisation: 1}}
            """;

    /** Z = b·h²/6 is 225 cm³ at h = 150 mm. */
    private static final String FLAT = BEAM.replace("IPE 400", "{shape: rectangle, b: 60 mm, h: h}");

    @TempDir
    Path folder;

    private Run size(String model, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("model.yaml"), model);
        return Run.of(Stream.concat(Stream.of("size", file), Stream.of(options)).toArray());
    }

    private JsonNode choice(String model) throws IOException {
        return size(model, "--format", "json").json().get("choice");
    }

    static List<Path> acceptanceModels() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../validation/src/test/resources/acceptance/size"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("acceptanceModels")
    void makesTheChoiceThatTheModelsFirstLinesName(Path model) throws IOException {
        List<String> lines = Files.readAllLines(model);
        JsonNode expected = new ObjectMapper().readTree(lines.get(0).substring("# choice:".length()));
        String[] amount = lines.get(1).substring(2).split(": ", -1);

        Run run = Run.of("size", model, "--format", "json");

        JsonNode found = run.json();
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(found.get("choice")).hasSameSizeAs(expected);
        expected.fieldNames().forEachRemaining(name -> {
            JsonNode chosen = found.get("choice").get(name);
            if (expected.get(name).isNumber()) {
                assertThat(chosen.asDouble()).isCloseTo(expected.get(name).asDouble(), withinPercentage(1e-6));
            } else {
                assertThat(chosen).isEqualTo(expected.get(name));
            }
        });
        assertThat(found.get(amount[0]).asDouble()).isCloseTo(Double.parseDouble(amount[1]), withinPercentage(2e-6));
        assertThat(found.get("limits"))
                .isNotEmpty()
                .allMatch(limit -> limit.get("passed").asBoolean());
    }

    @Test
    void printsWhatToWriteInTheModel() throws IOException {
        assertThat(size(BEAM + "size: {beam: IPE}").out()).contains("  sections:\n    beam: IPE220\n");
        assertThat(size(FLAT + "size: {h: {from: 100 mm, to: 300 mm, step: 20 mm}}")
                        .out())
                .contains("  parameters:\n    h: 160 mm\n");
    }

    @Test
    void aValueThatMeetsTheLimitExactlyIsChosen() throws IOException {
        assertThat(choice(FLAT + "size: {h: {from: 0.1, to: 0.3, step: 0.01}}")
                        .get("h")
                        .asDouble())
                .isEqualTo(0.15);
    }

    @Test
    void whereNothingPassesItShowsTheNearestAndExitsWithOne() throws IOException {
        String model = BEAM + "size: {beam: [IPE 160, IPE 200, IPE 180]}";
        Run text = size(model);
        JsonNode json = size(model, "--format", "json").json();

        assertThat(text.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(text.out()).contains("NO CHOICE PASSES", "beam: IPE200", "FAIL");
        assertThat(json.get("verdict").asText()).isEqualTo("fail");
        assertThat(json.at("/limits/strength/ratio").asDouble()).isCloseTo(225 / 194.3, withinPercentage(0.01));
    }

    /** About the weak axis, an HEB 200 has Z = 200 cm³ and an HEB 220 has 258. */
    @Test
    void aSectionOnItsWeakAxisStaysOnIt() throws IOException {
        assertThat(size(BEAM.replace("IPE 400", "{catalogue: HEB 300, axis: weak}") + "size: {beam: HEB}")
                        .out())
                .contains("beam: {catalogue: HEB220, axis: weak}");
    }

    @Test
    void aSectionOfTheModelsOwnIsNotTakenForTheCataloguesOfThatName() throws IOException {
        String model = BEAM.replace("IPE 400", "IPE 400, IPE100: {shape: circle, d: 1}");

        assertThat(choice(model + "size: {beam: IPE}").get("beam").asText()).isEqualTo("IPE220");
        assertThat(size(model + "size: {beam: IPE100}").out()).contains("beam: {shape: circle, d: 1}  # IPE100");
    }

    @Test
    void theChoicesMayComeFromATable() throws IOException {
        Files.writeString(folder.resolve("stock.csv"), """
                id,shape,b (mm),h (mm)
                beam,rectangle,100,300
                thin,rectangle,20,200
                deep,rectangle,20,300
                """);

        assertThat(choice(BEAM.replace("{beam: IPE 400}", "stock.csv") + "size: {beam: [beam, thin, deep]}")
                        .get("beam")
                        .asText())
                .isEqualTo("deep");
    }

    /** Four times the load needs twice the depth. */
    @Test
    void setChangesAParameterAndHoldsOneThatWouldBeChosen() throws IOException {
        String model = FLAT + "size: {h: {from: 100 mm, to: 500 mm}}";

        assertThat(size(model, "--set", "w=40", "--format", "json")
                        .json()
                        .at("/choice/h")
                        .asDouble())
                .isCloseTo(0.3, withinPercentage(1e-6));
        assertThat(size(model, "--set", "h=0.2").err()).contains("nothing is left to choose");
    }

    @Test
    void choicesThatCannotBeBuiltArePassedOverWithAWarning() throws IOException {
        Run run = size(FLAT + "size: {h: {from: 0, to: 0.3, step: 0.1}}", "--format", "json");

        assertThat(run.json().at("/choice/h").asDouble()).isEqualTo(0.2);
        assertThat(run.err()).contains("cannot be chosen, such as h = 0");
    }

    @Test
    void aSectionWithNoStressesDoesNotWinByEscapingTheLimit() throws IOException {
        String model = BEAM.replace("IPE 400", "IPE 400, stub: IPE 100, vague: {A: 5 cm^2, I: 9000 cm^4}")
                .replace("B: [6, 0]", "B: [6, 0], C: [7, 0]")
                .replace("members: {", "members: {BC: {nodes: [B, C], section: stub}, ");
        Run run = size(model + "size: {beam: [vague, IPE]}");

        assertThat(run.out()).contains("beam: IPE220");
        assertThat(run.err()).contains("beam = vague", "member AB cannot be checked");
    }

    /** Stress alone allows an IPE 80, whose Euler load over 6 m is 46 kN. */
    @Test
    void aChoiceThatBucklesSaysSo() throws IOException {
        String strut = BEAM.replace("{member: AB, wy: -w}", "{node: B, fx: -100}") + "size: {beam: IPE}";

        assertThat(size(strut).out()).contains("beam: IPE80", "CAUTION", "BUCKLES");
        assertThat(size(strut.replace("limits: {", "limits: {stable: {buckling: 1.5}, "))
                        .out())
                .contains("beam: IPE120")
                .doesNotContain("BUCKLES");
    }

    @Test
    void aChoiceThatIsOverstressedWhereNoLimitLooksSaysSo() throws IOException {
        assertThat(size(BEAM.replace("utilisation: 1", "deflection_ratio: 100") + "size: {beam: IPE}")
                        .out())
                .contains("CAUTION", "OVERSTRESSED");
    }

    /** The IPE 80 fails most by stress. In stress the flat has 2.1 and the IPE 100 6.6, but the flat sags by 8.3. */
    @Test
    void theNearestIsJudgedByEveryLimitAndNotOnlyByTheOneThatRuledItOut() throws IOException {
        String model = BEAM.replace("beam: IPE 400", "beam: IPE 400, flat: {shape: rectangle, b: 2 m, h: 18 mm}")
                .replace("{utilisation: 1}", "{utilisation: 1}, sag: {deflection: 100 mm}");

        assertThat(choice(model + "size: {beam: [IPE 80, IPE 100, flat]}")
                        .get("beam")
                        .asText())
                .isEqualTo("IPE100");
    }

    @Test
    void aMechanismHasNoAnswer() throws IOException {
        Run run = size(BEAM.replace("A: pin", "A: roller") + "size: {beam: [IPE 200, IPE 300]}");

        assertThat(run.exit()).isEqualTo(Exit.NO_ANSWER);
        assertThat(run.err()).contains("no choice has an answer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            IPE                                          | 'size' maps a section or a parameter
            {baem: IPE}                                  | did you mean 'beam'
            {rafter: IPE}                                | name it under 'sections' or 'parameters'
            {beam: IPE 310}                              | did you mean 'IPE300'
            {beam: timber}                               | the families are
            {beam: []}                                   | nothing to choose from
            {beam: {from: 1, to: 2}}                     | make a dimension a parameter
            {h: [100 mm, 200 mm]}                        | so it takes a range
            {h: {from: 1}}                               | 'to'
            {h: {from: 2, to: 1}}                        | 'to' must be more than 'from'
            {h: {from: -1e308, to: 1e308}}               | too wide to search
            {h: {from: 1, to: 2, step: 0}}               | greater than zero
            {h: {from: 1, to: 2, step: 1e-9}}            | make 'step' larger
            {h: {from: 1 kN, to: 2}}                     | expected a length
            {h: {from: 1, to: 2}, w: {from: 1, to: 2}}   | only one parameter may have no 'step'
            """)
    void aMistakeIsPlacedAndExplained(String size, String message) throws IOException {
        Run run = size(BEAM + "size: " + size);

        assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains("model.yaml:10:", message);
    }

    @Test
    void itNeedsChoicesAndLimits() throws IOException {
        assertThat(size(BEAM).err()).contains("does not say what may be chosen");
        assertThat(size(BEAM.replaceAll("limits.*", "size: {beam: IPE}")).err()).contains("has no limits");
    }
}
