package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples in the README and the manual. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    private static List<MatchResult> matches(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .toList();
    }

    @Test
    void theReadmeShowsAModelAndWhatItsCommandsPrint() throws IOException {
        Path readme = ROOT.resolve("README.md");
        assertThat(readme).content(UTF_8).contains(Files.readString(ROOT.resolve("models/examples/floor-beam.yaml")));
        List<MatchResult> commands = matches(readme, "\\$ ./(gusset [^\n]*)\n([^$`]*)");
        assertThat(commands).hasSize(3);
        for (MatchResult command : commands) {
            assertThat(run(command.group(1), ROOT).words())
                    .containsSubsequence(Pattern.compile("[…\n]+")
                            .splitAsStream(command.group(2).replaceAll(" +", " "))
                            .filter(part -> !part.isEmpty())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tutorial.md", "recipes.md"})
    void eachModelPassesAndItsCommandsRun(String name) throws IOException {
        Path page = ROOT.resolve("docs").resolve(name);
        String text = Files.readString(page);
        List<MatchResult> steps = models(page);
        assertThat(steps).isNotEmpty().hasSameSizeAs(matches(page, "```yaml"));
        for (MatchResult step : steps) {
            Run check = Run.of("check", save(step));
            assertThat(check.err().lines())
                    .as("warnings that the page does not mention")
                    .allMatch(warning -> text.contains(warning.replaceFirst(".*?\\.yaml: ", "")));
            assertThat(check.exit()).as(check.out()).isZero();
            for (String command : step.group(2).lines().toList()) {
                Run run = run(command, folder);
                assertThat(run.exit()).as(command + run.err()).isZero();
            }
        }
    }

    /** Each model that has commands after it: its text, the commands, and the name that they call it by. */
    private static List<MatchResult> models(Path page) throws IOException {
        return matches(page, "```yaml\n([^`]*)```\\s*```sh\n([^`]*?(\\w+\\.yaml)[^`]*)```");
    }

    private Path save(MatchResult model) throws IOException {
        return Files.writeString(folder.resolve(model.group(3)), model.group(1));
    }

    /** Runs a line of a shell script as if from this folder. */
    private static Run run(String command, Path from) {
        return Run.of(Pattern.compile(" +")
                .splitAsStream(command.replaceAll("#.*", ""))
                .skip(1)
                .map(word -> word.matches(".*(\\.yaml|\\.html|\\.xml|/)") ? from.resolve(word) : word)
                .toArray());
    }

    @Test
    void thePythonRecipePrintsWhatTheManualSays() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/python3")), "Python is not installed");
        Path page = ROOT.resolve("docs/recipes.md");
        for (MatchResult model : models(page)) {
            save(model);
        }
        Path gusset = Files.writeString(
                folder.resolve("gusset"),
                "#!/bin/sh\nexec '" + JAVA + "' -XX:TieredStopAtLevel=1 " + Gusset.class.getName() + " \"$@\"\n");
        assertThat(gusset.toFile().setExecutable(true)).isTrue();
        MatchResult recipe =
                matches(page, "```python\n(.*?)```\\s*```text\n(.*?)```").get(0);
        ProcessBuilder python = new ProcessBuilder("/usr/bin/python3", "-c", recipe.group(1));
        python.environment().put("PATH", folder.toString());
        python.environment().put("CLASSPATH", System.getProperty("java.class.path"));

        assertPrints(python, recipe.group(2));
    }

    private void assertPrints(ProcessBuilder program, String text) throws IOException, InterruptedException {
        Process process =
                program.directory(folder.toFile()).redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .endsWith(text.replace("\n", System.lineSeparator()));
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theJavaExamplesCompileAndPrintWhatTheManualSays() throws IOException, InterruptedException {
        List<MatchResult> examples =
                matches(ROOT.resolve("docs/java-api.md"), "```java\n(.*?)```\\s*```text\n(.*?)```");
        assertThat(examples).hasSize(3);
        for (MatchResult example : examples) {
            assertPrints(
                    new ProcessBuilder(
                            JAVA,
                            "-XX:TieredStopAtLevel=1",
                            "-Duser.language=en",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Files.writeString(folder.resolve("Example.java"), example.group(1))
                                    .toString(),
                            ROOT.resolve("models/examples").toAbsolutePath().toString()),
                    example.group(2));
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : matches(page, "]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in " + page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target)).as(link.group() + " in " + page).contains(link.group(2));
                }
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(ROOT.resolve("README.md"))
                .content(UTF_8)
                .contains(pages().stream()
                        .skip(1)
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    /** The README, and then the manual. */
    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
        }
        return pages;
    }

    private static List<String> anchors(Path page) throws IOException {
        return matches(page, "(?m)^#+ ([^\n]*)").stream()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
