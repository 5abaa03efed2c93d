package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.gusset.io.internal.read.LoadedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pratt", "warren", "howe", "lattice", "frame", "beam"})
    void writesOneFileThatSolvesWithoutAWarning(String kind) {
        String model = folder.resolve("model.yaml").toString();
        assertThat(run("generate", kind, "-o", model)).isZero();
        assertThat(run("solve", model)).isZero();
        assertThat(folder.toFile().list()).containsExactly("model.yaml");
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    @Test
    void writesTablesForALargeModelUnlessToldOtherwise() {
        Path tables = folder.resolve("new/tables.yaml");
        Path inline = folder.resolve("inline.yaml");
        run("generate", "lattice", "--size", "30", "-o", tables.toString());
        run("generate", "lattice", "--size", "30", "--inline", "-o", inline.toString());
        assertThat(LoadedFile.read(tables).inputs()).hasSize(5);
        assertThat(LoadedFile.read(tables).model().nodeCount()).isEqualTo(900);
        assertThat(LoadedFile.read(inline).inputs()).hasSize(1);
    }

    @Test
    void shufflesTheSameWayForTheSameSeed() {
        assertThat(printed("generate", "pratt", "--shuffle"))
                .isEqualTo(printed("generate", "pratt", "--shuffle", "1"))
                .isEqualTo(printed("generate", "--shuffle", "pratt"))
                .isEqualTo(printed("generate", "--shuffle", "1", "pratt"))
                .isNotEqualTo(printed("generate", "pratt", "--shuffle", "2"))
                .hasSameSizeAs(printed("generate", "pratt"));
    }

    @ParameterizedTest
    @CsvSource({
        "prat, pratt",
        "pratt --panels 1, at least 2",
        "frame --storeys 0, at least 1",
        "pratt --storeys 2, for a frame or a lattice",
        "beam --height 2, --height: a beam has no height",
        "warren --width 0, --width: the width must be",
        "warren --height NaN, --height: the height must be",
        "warren --load Infinity, --load: the load must be",
        "lattice --size 2000000000, the most is",
        "lattice --tables, needs -o",
        "lattice --tables --inline, opposites",
        "lattice -o model.json, .yaml"
    })
    void refusesWhatMakesNoSense(String arguments, String mend) {
        assertThat(run(("generate " + arguments).split(" ", -1))).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains(mend);
        assertThat(out.size()).isZero();
    }

    private String printed(String... arguments) {
        out.reset();
        run(arguments);
        return out.toString(UTF_8);
    }

    private int run(String... arguments) {
        return Gusset.run(new Console(out, err, false), arguments);
    }
}
