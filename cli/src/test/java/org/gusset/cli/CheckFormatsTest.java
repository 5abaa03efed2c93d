package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** What other programs read of a check. */
class CheckFormatsTest {
    @TempDir
    Path folder;

    @Test
    void aDashPrintsOnlyTheJUnitXml() throws Exception {
        Run run = Run.of("check", expectingNodes(4), "--junit", "-");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(find("/testsuites/@failures", run)).isEqualTo("1");
        assertThat(Path.of("-")).doesNotExist();
    }

    @Test
    void theClassAfterTheLastDotNamesTheModel() throws Exception {
        Run run = Run.of("check", expectingNodes(3), "--junit", "-");
        assertThat(find("//testcase/@classname", run)).endsWith("bracket_v2");
    }

    @Test
    void aCountKeepsTheFractionThatWasExpectedOfIt() throws IOException {
        JsonNode check =
                Run.of("check", expectingNodes(3.5), "--format", "json").json().at("/checks/0");
        assertThat(check.get("expected").asText()).isEqualTo("3.5");
        assertThat(check.get("actual").asText()).isEqualTo("3");
    }

    private Path expectingNodes(double count) throws IOException {
        return Files.writeString(
                folder.resolve("bracket.v2.yaml"),
                Run.BRACKET + "expect: [{get: structure.nodes, equals: " + count + "}]");
    }

    private static String find(String path, Run run) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new StringReader(run.out())));
    }
}
