package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.cli.Run.BEAM;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format jsn        | did you mean 'json'
            --fromat json       | did you mean '--format'
            other.yaml          | one argument too many
            --format csv        | -o FOLDER
            --only reaction     | did you mean 'reactions'
            --case defualt      | did you mean 'default'
            --stations 1        | from 2 to 10001
            --stations 99999999 | from 2 to 10001
            --threads 0         | from 1 to
            --set w             | NAME=VALUE
            --set q=3           | q
            --set w=3m          | expected
            """)
    void badUsageExitsTwoWithTheMend(String options, String mend) throws IOException {
        Run run = Run.solve(folder, BEAM, (Object[]) options.split(" ", -1));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(mend).doesNotContain("Exception");
    }

    @Test
    void badInputIsLocated() throws IOException {
        assertThat(Run.solve(folder, BEAM.replace("B: roller", "B: rolller")).err())
                .containsPattern("model.yaml:8:\\d+: .*roller");
        Run lacking = Run.solve(
                folder, BEAM.replace("A: pin", "A: {type: pin, rz: 5000}").replace("E: 200 GPa, ", ""));
        assertThat(lacking.exit()).isEqualTo(2);
        assertThat(lacking.err()).containsPattern("model.yaml:\\d+:\\d+: ");
    }

    @Test
    void helpIsACommandToo() {
        assertThat(Run.of("help")).isEqualTo(Run.of("--help"));
        assertThat(Run.of("help", "solve")).isEqualTo(Run.of("solve", "--help"));
    }

    @Test
    void aDashAsTheOutputIsStandardOutput() throws IOException {
        assertThat(Run.solve(folder, BEAM, "-o", "-")).isEqualTo(Run.solve(folder, BEAM));
        assertThat(Run.of("matrix", folder.resolve("model.yaml"), "-o", "-").out())
                .startsWith("%%MatrixMarket");
        assertThat(Run.of("generate", "beam", "-o", "-")).isEqualTo(Run.of("generate", "beam"));
    }

    @Test
    void helpHasExamplesAndCompletionKnowsTheOptions() {
        for (String command : List.of("solve", "check", "matrix", "completion")) {
            assertThat(Run.of("--help").out()).contains("  " + command);
            assertThat(Run.of(command, "--help").out()).contains("Usage: gusset " + command, "Example");
        }
        assertThat(Run.of("--version").out()).startsWith("gusset ");
        assertThat(Run.of("completion").out()).contains("--stations", "\"supernodal\"", "--junit");
        assertThat(Run.of().exit()).isEqualTo(2);
        assertThat(Run.of("slove").err()).contains("did you mean 'solve'");
    }

    @ParameterizedTest
    @CsvSource({
        "Broken pipe, 0, ''",
        "No space left on device, 2, 'gusset: cannot write standard output: No space left on device'"
    })
    void aClosedPipeIsQuietButAFullDiskIsNot(String reason, int exit, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Gusset.run(new Console(failing, err, false), "--help")).isEqualTo(exit);
        assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
    }

    @Test
    void runningOutOfMemoryOnAnyThreadSaysWhatToDo() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Failures.report(new IllegalStateException(new OutOfMemoryError()), new Console(err, err, false)))
                .isEqualTo(3);
        assertThat(err.toString(UTF_8)).contains("out of memory", "GUSSET_OPTS");
    }

    @Test
    void progressNamesTheStageAndThenWipesItsLine() throws InterruptedException {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        CountDownLatch drawn = new CountDownLatch(1);
        Progress progress = new Progress(
                new PrintStream(terminal, false, UTF_8) {
                    @Override
                    public void flush() {
                        drawn.countDown();
                    }
                },
                0);
        progress.enter("factoring");
        drawn.await();
        progress.stop();
        assertThat(terminal.toString(UTF_8)).matches("(\rgusset: factoring, \\d+ s)+\r +\r");
    }

    /** The first of each pair is read without the parser. */
    @Test
    void theCommonestLinesMeanWhatTheParserWouldTakeThemFor() throws IOException {
        Path model =
                Files.writeString(folder.resolve("beam.yaml"), BEAM + "expect: [{get: reactions.A.fy, equals: 1}]\n");
        assertThat(Run.of("solve", model)).isEqualTo(Run.of("solve", "--", model));
        for (Format format : Format.values()) {
            assertThat(Run.of("solve", model, "--format", format))
                    .isEqualTo(Run.of("solve", "--format", format, model));
        }
        assertThat(Run.of("check", model, "absent.yaml")).isEqualTo(Run.of("check", "--", model, "absent.yaml"));
        assertThat(Run.of("check", model).exit()).isEqualTo(1);
    }
}
