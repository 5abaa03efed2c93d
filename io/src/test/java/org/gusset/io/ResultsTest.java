package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.limit.Limit;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Warning;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    private static final Model BUILT = Model.builder()
            .node("A", 0, 0)
            .node("B", 6, 0)
            .member(
                    "AB",
                    "A",
                    "B",
                    MemberProperties.frame(Material.elastic(200e6), Section.of(Shape.rectangle(0.1, 0.3))))
            .support("A", Support.PIN)
            .support("B", Support.ROLLER)
            .load(Load.uniform("AB", -16))
            .build();

    /** The strut buckles at π²·EI/L² = 987. */
    private static final String STRUT = """
            parameters: {P: 2000}
            sections: {s: {EA: 1e9, EI: 1e4}}
            nodes: {A: [0, 0], B: [0, 10]}
            members: {AB: [A, B]}
            supports: {A: pin, B: roller_y}
            loads:
              - {case: light, node: B, fy: -100}
              - {case: heavy, node: B, fy: -P}
            analysis: {second_order: true}
            limits: {straight: {deflection: 1, in: light}}
            """;

    @Test
    void aSolutionBuiltInJavaIsWrittenInEveryFormat() {
        Results results = Results.of(Analysis.solve(BUILT));

        assertThat(results.text().asString()).contains("48", "72");
        assertThat(results.summary().asString()).contains("72");
        assertThat(results.json().asString()).contains("\"fy\": 48.0");
        assertThat(results.csv().get("reactions.csv").asString()).contains("default,A,0.0,48.0");
        assertThat(results.html().asString()).startsWith("<!DOCTYPE html>").contains("72");
        assertThat(results.svg()).isNotEmpty();
        assertThat(results.svgSheet().orElseThrow().asString()).contains("<svg", "72");
    }

    @Test
    void aModelBuiltInJavaMayHaveATitleUnitsAndLimits() {
        ModelFile file = ModelFile.of(BUILT, "Lintel", "kN", "m").withLimits(Map.of("sag", Limit.deflection(0.005)));

        assertThat(Results.of(file).text().asString()).startsWith("Lintel").contains("AB deflects 6 mm, over 5 mm");
        assertThat(WorkedSolution.of(file).text().asString()).contains("Macaulay", "48");
        assertThat(file.stiffnessMatrix().asString()).contains("\n3 3 ");
        assertThat(file.inputs()).isEmpty();
        assertThatThrownBy(() -> ModelFile.of(BUILT, "", "kN", "parsec")).isInstanceOf(InputException.class);
    }

    /** Under 10 kN/m over 6 m, L/300 needs I = 4,018 cm⁴ and L/150 half of that: an IPE 270 and an IPE 220. */
    @Test
    void limitsGivenInJavaHoldWhenTheModelIsVariedOrSized() {
        ModelFile file = ModelFile.parse("""
                units: {force: kN, length: m}
                parameters: {w: 1}
                materials: {steel: {E: 210 GPa}}
                sections: {beam: IPE 400}
                nodes: {A: [0, 0], B: [6, 0]}
                members: {AB: [A, B]}
                supports: {A: pin, B: roller}
                loads: [{member: AB, wy: -w}]
                limits: {floor: {deflection_ratio: 150}}
                size: {beam: IPE}
                """);
        Map<String, String> loaded = Map.of("w", "10");
        Sizing strict = Sizing.of(
                file.withLimits(Map.of("floor", Limit.deflectionRatio(300))).with(loaded));

        assertThat(Sizing.of(file.with(loaded)).choice()).containsEntry("beam", "IPE220");
        assertThat(strict.choice()).containsEntry("beam", "IPE270");
        assertThat(Results.of(strict.model()).html().asString())
                .contains("IPE270")
                .doesNotContain("IPE 400");
    }

    @Test
    void theWritersDescribeTheAnalysisThatWasRun() {
        ModelFile file = ModelFile.parse(STRUT);
        Results results = Results.of(file, Analysis.solve(file.model(), AnalysisOptions.LINEAR.withBuckling(1)));

        assertThat(results.text().asString()).doesNotContain("Second-order analysis");
        assertThat(results.html().asString()).doesNotContain("Second-order analysis");
        assertThat(results.json().asString()).contains("\"buckling\"", "9.8696");
    }

    @Test
    void aLoadingWithNoAnswerLeavesTheOthersButFailsTheVerdict() {
        Results results = Results.of(ModelFile.parse(STRUT));

        assertThat(results.failures()).containsOnlyKeys("heavy");
        assertThat(results.json().asString())
                .contains("\"light\": {", "\"failures\"")
                .doesNotContain("\"envelope\"");
        assertThat(results.text().asString()).contains("'heavy'");
        assertThat(results.html().asString()).containsIgnoringCase("no answer");
        assertThat(results.verdict().orElseThrow().limit("straight").passed()).isTrue();
        assertThat(results.verdict().orElseThrow().passed()).isFalse();
        assertThat(Verification.of(ModelFile.parse(STRUT)).passed()).isFalse();
        assertThat(Verification.of(ModelFile.parse(STRUT).with(Map.of("P", "200")))
                        .passed())
                .isTrue();
    }

    @Test
    void oneLoadingIsAnalysedAlone() {
        ModelFile file = ModelFile.parse(STRUT);
        Results light = Results.of(file, file.options(), "light");

        assertThat(light.failures()).isEmpty();
        assertThat(light.verdict()).isEmpty();
        assertThat(light.json().asString()).doesNotContain("heavy");
        assertThat(Results.of(file, file.options(), "heavy").refusal()).isPresent();
        assertThatThrownBy(() -> Results.of(file, file.options(), "hevy"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("did you mean 'heavy'");
    }

    @Test
    void warningsHaveKinds() {
        Results results = Results.of(ModelFile.parse(STRUT.replace("nodes: {", "nodes: {C: [5, 5], ")));

        assertThat(results.diagnostics()).extracting(Warning::kind).contains(Warning.Kind.LAYOUT);
        assertThat(results.json().asString()).contains("\"kind\": \"layout\"");
    }

    @Test
    void textIsReadAsYamlOrJsonAndItsFaultsHavePlaces() {
        assertThat(ModelFile.parse("{\"materials\": {\"oak\": {\"E\": 11}}}").materials())
                .containsKey("oak");
        assertThatThrownBy(() -> ModelFile.parse(STRUT.replace("[A, B]", "[A, Z]")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("model:4:");
    }

    @Test
    void aTargetSparesTheInputs(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("new/beam.yaml");
        StandardModel.of(StandardModel.Form.BEAM).size(2).yaml().save(model);
        ModelFile file = ModelFile.read(model);

        assertThat(file.model().memberCount()).isEqualTo(2);
        assertThatThrownBy(() -> OutputTarget.at(model, file.inputs())).isInstanceOf(UncheckedIOException.class);
        OutputTarget.at(folder, file.inputs())
                .writeFolder(Results.of(file)
                        .withTables(List.of(Results.Table.NODES))
                        .csv());
        assertThat(Files.readAllLines(folder.resolve("nodes.csv"))).hasSizeGreaterThan(3);
        assertThat(folder.resolve("members.csv")).doesNotExist();
    }
}
