package org.gusset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gusset.io.ModelFile;
import org.gusset.io.Output;
import org.gusset.io.Results;
import org.gusset.validation.internal.ModelFinder;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every model in the project can be written in each format, with no noise in the text. */
class EveryModelTest {

    @TestFactory
    Stream<DynamicTest> writesCleanly() {
        return ModelFinder.under(Path.of("../models")).stream()
                .map(model -> DynamicTest.dynamicTest(model.toString(), () -> write(model)));
    }

    private void write(Path model) throws IOException {
        Run text = Run.of("solve", model, "--stations", 3);
        if (text.exit() != Exit.DONE) {
            assertThat(model)
                    .as("only a model of determinacy has no answer: " + text.err())
                    .content()
                    .contains("get: structure.");
            assertThat(text.err()).startsWith(model.toString());
            return;
        }
        assertThat(text.out()).isNotBlank().doesNotContainPattern("\\de-(1[3-9]|[2-9]\\d)| -0\\s|NaN|Infinity");
        assertThat(Run.of("solve", model, "--format", "json", "--stations", 3)
                        .json()
                        .get("version")
                        .asInt())
                .isOne();
        for (Output table : Results.of(ModelFile.read(model)).csv().values()) {
            StringWriter out = new StringWriter();
            table.writeTo(out);
            assertThat(out.toString().lines()).hasSizeGreaterThan(1).noneMatch(line -> line.contains(",-0.0,"));
        }
    }
}
