package org.gusset.validation;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The project's own models, through the call that other projects use. */
class ModelsTest {

    @TestFactory
    Stream<DynamicTest> textbook() {
        return ModelTests.under(Path.of("../models/textbook"));
    }

    @TestFactory
    Stream<DynamicTest> examples() {
        return ModelTests.under(Path.of("../models/examples"));
    }

    @TestFactory
    Stream<DynamicTest> acceptance() {
        return ModelTests.under(Path.of("src/test/resources/acceptance"));
    }
}
