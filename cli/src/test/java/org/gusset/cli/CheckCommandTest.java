package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.cli.Run.BEAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void exitsZeroOnlyIfEveryCheckPasses() throws IOException {
        assertThat(Run.of("check", expecting("right.yaml", "60")))
                .isEqualTo(new Run(0, "1 passed, 0 failed, in 1 model\n", ""));
        expecting("wrong.yaml", "61");
        Run run = Run.of("check", folder);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "wrong.yaml:14:5: reactions.B.fy: expected 61 kN but found 60 kN",
                        "1 passed, 1 failed, in 2 models");
    }

    @Test
    void aModelsWarningsAreShownThoughItsChecksPass() throws IOException {
        Path model = Files.writeString(folder.resolve("slips.yaml"), """
                nodes: {A: [0, 0], B: [4, 0], C: [9, 9]}
                members: {AB: [A, B]}
                supports: {A: fixed}
                loads: [{node: B, fx: sin(pi/6), fy: -1}]
                expect: [{get: reactions.A.fy, equals: 1}]
                """);
        Run run = Run.of("check", model);

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("slips.yaml:4:23: ", "in degrees", "slips.yaml: node C has no members");
    }

    @Test
    void theStructureCanBeCheckedThoughItsLoadsLackTheirMaterials() throws IOException {
        Path model = Files.writeString(folder.resolve("bare.yaml"), """
                nodes: {A: [0, 0], B: [4, 0]}
                members: {AB: [A, B]}
                supports: {A: fixed}
                loads: [{self_weight: true}, {member: AB, temperature: 5}]
                expect: [{get: structure.stable, equals: true}]
                """);
        assertThat(Run.of("check", model).exit()).isZero();
        for (String command : List.of("solve", "explain")) {
            Run run = Run.of(command, model);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("bare.yaml:4:", "unit_weight", "alpha");
        }
    }

    @Test
    void oneBadFileDoesNotHideTheOthers() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), "nodes: {A: [0, 0}");
        expecting("b.yaml", "61");
        expecting("c.yaml", "60");
        Run run = Run.of("check", folder, folder.resolve("absent.yaml"), "--format", "json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("a.yaml:1:", "absent.yaml");
        assertThat(run.json().get("passed").asInt()).isEqualTo(1);
        assertThat(run.json().get("failed").asInt()).isEqualTo(3);
        assertThat(run.json().get("checks"))
                .extracting(check -> check.get("passed").asBoolean())
                .containsExactly(false, false, true, false);
        assertThat(run.json().at("/checks/1/expected").asDouble()).isEqualTo(61);
    }

    @Test
    void anExpectationAtFaultIsAnErrorOnStandardError() throws IOException {
        Path model = expecting("length.yaml", "60 m");
        for (String format : List.of("text", "json")) {
            Run run = Run.of("check", model, "--format", format);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("length.yaml:14:5: ", "expected a force");
        }
        assertThat(Run.of("check", model).out()).isEqualTo("0 passed, 1 failed, in 1 model\n");
    }

    @Test
    void nothingToCheckIsAnError() throws IOException {
        assertThat(Run.of("check", folder).exit()).isEqualTo(2);
        Path idle = Files.writeString(folder.resolve("idle.yaml"), BEAM);
        Run run = Run.of("check", idle, expecting("right.yaml", "60"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("idle.yaml: nothing to check");
        assertThat(Run.of("check", folder).exit()).isZero();
    }

    @Test
    void junitXmlParsesWhateverTheNotesHold() throws Exception {
        expecting("a&b.yaml", "61, note: \"<x> ]]> \\\" \\e \\uFFFF\"");
        expecting("c.yaml", "60");
        expecting("d.yaml", "60 m");
        Path xml = folder.resolve("out/checks.xml");
        Run.of("check", folder, "--junit", xml);
        Element root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "errors").map(root::getAttribute))
                .containsExactly("3", "1", "1");
        assertThat(root.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        assertThat(root.getElementsByTagName("failure").item(0).getTextContent())
                .contains("a&b.yaml", "<x> ]]> \"");
    }

    @Test
    void junitXmlNeverOverwritesAModel() throws IOException {
        Path model = expecting("right.yaml", "60");
        assertThat(Run.of("check", folder, "--junit", model).exit()).isEqualTo(2);
        assertThat(model).content().startsWith("title");
    }

    private Path expecting(String name, String value) throws IOException {
        return Files.writeString(
                folder.resolve(name), BEAM + "expect:\n  - {get: reactions.B.fy, equals: " + value + "}\n");
    }
}
