package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each model is large enough for its solving and its writing to be shared out. */
class ThreadsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        24 | json    | analysis: {buckling: 2, vibration: 2}
        24 | summary | analysis: {second_order: true}
        """)
    void aLargeFrameGivesTheSameBytesOnAnyNumber(int bays, String format, String analysis) throws IOException {
        assertSame(frame(bays).replace("{E: 200 GPa}", "{E: 200 GPa, density: 7850 kg/m^3}") + analysis, format);
    }

    @ParameterizedTest
    @CsvSource({"json", "text"})
    void soDoPatternedFloors(String format) throws IOException {
        String model = frame(5).replace("wy: -20}", "wy: -20, pattern: true}");
        assertThat(model).contains("pattern");
        assertSame(model, format);
    }

    private static String frame(int bays) {
        return Run.of("generate", "frame", "--bays", bays, "--storeys", bays, "--inline")
                .out();
    }

    private void assertSame(String model, String format) throws IOException {
        Run alone = Run.solve(folder, model, "--format", format, "--threads", 1);
        assertThat(alone.exit()).as(alone.err()).isZero();
        assertThat(Run.solve(folder, model, "--format", format, "--threads", 3)).isEqualTo(alone);
    }
}
