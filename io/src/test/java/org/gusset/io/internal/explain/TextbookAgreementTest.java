package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.internal.stability.Stability;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.Model;
import org.junit.jupiter.api.Test;

class TextbookAgreementTest {
    private static final Path TEXTBOOK = Path.of("../models/textbook");

    @Test
    void everyMethodAgreesWithTheEngineWhereverItApplies() throws IOException {
        Map<Method, Integer> models = new EnumMap<>(Method.class);
        for (Path path : textbook()) {
            LoadedFile file = LoadedFile.read(path);
            Model model = file.model();
            List<String> cases = file.loadings();
            if (cases.isEmpty()
                    || !Stability.of(model).isStable()
                    || file.options().secondOrder()) {
                continue;
            }
            for (Method method : Method.values()) {
                if (cases.stream()
                        .allMatch(
                                name -> new Agreement(model, name, path + " by " + method).holdsIfApplicable(method))) {
                    models.merge(method, 1, Integer::sum);
                }
            }
        }
        assertThat(models)
                .isEqualTo(Map.of(
                        Method.JOINTS,
                        17,
                        Method.SECTIONS,
                        17,
                        Method.GRAPHICAL,
                        17,
                        Method.MACAULAY,
                        118,
                        Method.MOMENT_AREA,
                        111,
                        Method.STIFFNESS,
                        144));
    }

    private static List<Path> textbook() throws IOException {
        try (Stream<Path> files = Files.walk(TEXTBOOK)) {
            return files.filter(path -> path.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }
}
