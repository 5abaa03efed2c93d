package org.gusset.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class ModelTestsTest {
    private static final String SQUARE = "sections: {s: {shape: rectangle, b: 2, h: 2}}\n";

    @TempDir
    Path folder;

    @Test
    void eachModelIsATestNamedByItsPath() throws IOException {
        Files.createDirectories(folder.resolve(".hidden"));
        Files.writeString(folder.resolve(".hidden/settings.yaml"), "not: a model");
        Files.writeString(folder.resolve("notes.txt"), "not a model");
        Files.writeString(folder.resolve("a.yaml"), SQUARE + "expect: [{get: sections.s.A, equals: 4}]");
        Files.writeString(folder.resolve("b.yml"), SQUARE + "expect: [{get: sections.s.A, equals: 5}]");
        Files.writeString(folder.resolve("c.yaml"), "nodes: [");
        Files.writeString(folder.resolve("d.yaml"), SQUARE);

        List<DynamicTest> tests = ModelTests.under(folder).toList();

        assertThat(tests)
                .extracting(DynamicTest::getDisplayName)
                .containsExactly("a.yaml", "b.yml", "c.yaml", "d.yaml");
        assertThatCode(tests.get(0).getExecutable()::execute).doesNotThrowAnyException();
        assertThatThrownBy(tests.get(1).getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("b.yml:2:10", "expected 5 but found 4");
        assertThatThrownBy(tests.get(2).getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("c.yaml:");
        assertThatThrownBy(tests.get(3).getExecutable()::execute).isInstanceOf(TestAbortedException.class);
    }

    @Test
    void nothingToCheckIsOneFailingTest() throws IOException {
        assertFails(folder, "nothing to check");
        Files.writeString(folder.resolve("idle.yaml"), SQUARE);
        assertFails(folder, "nothing to check");
        assertFails(folder.resolve("absent"), "there is no file");
    }

    private static void assertFails(Path path, String message) {
        List<DynamicTest> tests = ModelTests.under(path).toList();
        assertThat(tests).hasSize(1);
        assertThatThrownBy(tests.get(0).getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }
}
