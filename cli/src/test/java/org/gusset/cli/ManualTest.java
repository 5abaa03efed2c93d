package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples in the README and the manual. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    private static List<MatchResult> matches(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .toList();
    }

    @Test
    void theReadmeShowsTheModelThatMadeItsPicture() throws IOException {
        assertThat(ROOT.resolve("README.md"))
                .content(UTF_8)
                .contains(Files.readString(ROOT.resolve("models/examples/overhanging-beam.yaml")));
    }

    @Test
    void theTutorialsModelsPassAndItsCommandsRun() throws IOException {
        List<MatchResult> steps = matches(ROOT.resolve("docs/tutorial.md"), "```yaml\n(.*?)```\\s*```sh\n(.*?)```");
        assertThat(steps).hasSize(3);
        for (MatchResult step : steps) {
            Run check = Run.of("check", Files.writeString(folder.resolve("beam.yaml"), step.group(1)));
            assertThat(check.exit()).as(check.out() + check.err()).isZero();
            for (String command : step.group(2).lines().toList()) {
                Run run = Run.of(Pattern.compile(" +")
                        .splitAsStream(command.replaceAll("#.*", ""))
                        .skip(1)
                        .map(word -> word.matches(".*\\.(yaml|html)") ? folder.resolve(word) : word)
                        .toArray());
                assertThat(run.exit()).as(command + run.err()).isZero();
            }
        }
    }

    @Test
    void theJavaExamplesCompileAndPrintWhatTheManualSays() throws IOException, InterruptedException {
        List<MatchResult> examples =
                matches(ROOT.resolve("docs/java-api.md"), "```java\n(.*?)```\\s*```text\n(.*?)```");
        assertThat(examples).hasSize(3);
        for (MatchResult example : examples) {
            Process java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Duser.language=en",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Files.writeString(folder.resolve("Example.java"), example.group(1))
                                    .toString(),
                            ROOT.resolve("models/examples").toString())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
                    .endsWith(example.group(2).replace("\n", System.lineSeparator()));
            assertThat(java.waitFor()).isZero();
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
        }
        for (Path page : pages) {
            for (MatchResult link : matches(page, "]\\(([\\w./-]+)[#)]")) {
                assertThat(page.resolveSibling(link.group(1)))
                        .as("a link in " + page)
                        .exists();
            }
        }
    }
}
