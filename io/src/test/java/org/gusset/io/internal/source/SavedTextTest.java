package org.gusset.io.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedTextTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void anEditKeepsTheEncodingTheMarkAndTheLineEnds(String name, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            Function<String, byte[]> file =
                    text -> ((marked ? "\uFEFF" : "") + text.replace("\n", end)).getBytes(Charset.forName(name));
            SavedText saved = new SavedText("model.yaml", file.apply("title: Träger\nnodes: {}\n"));
            assertThat(saved.text()).isEqualTo("title: Träger\nnodes: {}\n");
            assertThat(saved.encode("title: Träger\n# 20 °C\nnodes: {}"))
                    .isEqualTo(file.apply("title: Träger\n# 20 °C\nnodes: {}"));
        }
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNotReplaced() throws IOException {
        SavedText saved = new SavedText("model.yaml", "title: Träger\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> saved.encode("title: σ\n")).isInstanceOf(CharacterCodingException.class);
    }
}
