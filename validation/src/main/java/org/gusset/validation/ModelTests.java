package org.gusset.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.validation.internal.ModelFinder;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs the limits and the {@code expect} lists of model files as JUnit 5 tests. The project that calls it supplies JUnit.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; models() {
 *     return ModelTests.under(Path.of("models"));
 * }
 * </pre>
 */
public final class ModelTests {

    private ModelTests() {}

    /**
     * One test for each model under a folder, named by its path, or one for a file. A test fails as {@code gusset check}
     * would, and is skipped for a model that expects nothing. Where no model expects anything, there is one failing test.
     */
    public static Stream<DynamicTest> under(Path path) {
        List<Path> models = ModelFinder.under(path);
        if (models.stream().allMatch(model -> CheckedFile.of(model, Map.of()).isIdle())) {
            return Stream.of(DynamicTest.dynamicTest("models under " + path, () -> {
                throw new AssertionError(path + ": " + CheckReport.NOTHING_TO_CHECK);
            }));
        }
        return models.stream()
                .map(model -> DynamicTest.dynamicTest(
                        (model.equals(path) ? model : path.relativize(model)).toString(),
                        model.toUri(),
                        () -> verify(model)));
    }

    private static void verify(Path model) {
        CheckedFile checked = CheckedFile.of(model, Map.of());
        Assumptions.assumeFalse(checked.isIdle(), "the model has no limits and no 'expect' list");
        if (checked.failed() > 0) {
            throw new AssertionError((checked.error() + "\n" + String.join("\n", checked.failures())).strip());
        }
    }
}
