package org.gusset.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gusset.AnalysisException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Property(seed = "1", tries = 500)
    void anExactNumberReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(value)) {
            assertThat(Double.parseDouble(ExactNumber.of(value))).isEqualTo(value);
        } else {
            assertThatThrownBy(() -> ExactNumber.of(value)).isInstanceOf(AnalysisException.class);
        }
    }

    @Test
    void anExactNumberIsShortAndNeverMinusZero() {
        assertThat(ExactNumber.of(-0.0)).isEqualTo("0.0");
        assertThat(ExactNumber.of(Double.parseDouble("2e23"))).isEqualTo("2.0E23");
    }

    @Test
    void aFailedWriteLeavesEveryOldFileAndNoDraft() throws IOException {
        Path old = Files.writeString(folder.resolve("a.csv"), "old");
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("a.csv", Content.of("new"));
        files.put("b.csv", out -> {
            out.write("half");
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> new Destination(folder, List.of()).writeFolder(files))
                .isInstanceOf(OutputException.class)
                .hasMessageContaining("No space");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void anInputIsKnownByAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("nodes.csv"), "id,x,y");
        Path link = Files.createLink(folder.resolve("other.csv"), input);
        assertThatThrownBy(() -> new Destination(link, List.of(input))).hasMessageContaining("one of the inputs");
        assertThatThrownBy(
                        () -> new Destination(folder, List.of(input)).writeFolder(Map.of("nodes.csv", Content.of(""))))
                .hasMessageContaining("one of the inputs");
        assertThat(input).hasContent("id,x,y");
    }

    @Test
    void aNameIsNeverAPathOrARepeat() {
        FileNames names = new FileNames();
        assertThat(Stream.of("../up", "Wind", "wind", "nul", "", "-rf", "Süd").map(name -> names.next(name, "svg")))
                .containsExactly("___up.svg", "Wind.svg", "wind-2.svg", "nul_.svg", "_.svg", "_rf.svg", "Süd.svg");
    }
}
