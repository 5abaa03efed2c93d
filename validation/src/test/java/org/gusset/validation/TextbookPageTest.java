package org.gusset.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.io.Check;
import org.gusset.io.internal.report.Figures;
import org.junit.jupiter.api.Test;

/** Keeps docs/textbook.md in step with the models. {@code -Dgusset.update} rewrites it. */
class TextbookPageTest {
    private static final Path MODELS = Path.of("../models/textbook");
    private static final Path PAGE = Path.of("../docs/textbook.md");

    private static final String INTRODUCTION = """
            # The textbook suite

            <!-- Generated from models/textbook by TextbookPageTest; docs/validation.md says how to refresh it. -->

            [models/textbook](../models/textbook) has a model for each worked problem or derived formula that could be recovered from
            five sets of lecture notes. Their figures are lost, so each geometry is rebuilt from the arithmetic, and any assumption is
            in the model's `description`. [Validation](validation.md) says how to run them.

            | Prefix | Notes |
            | --- | --- |
            | `mohanty` | S. Mohanty, *Structural Mechanics*, lecture notes, C.V. Raman Polytechnic |
            | `sahu` | S. K. Sahu, *Structural Mechanics*, learning material, 2020–21 |
            | `me16a` | *ME16A, chapter 3: Bending Moments and Shearing Forces in Beams* |
            | `harsha` | S. P. Harsha, *Strength of Materials*, lecture 25, IIT Roorkee (NPTEL) |
            | `axial` | *Axial Force, Shear, and Bending Moment*, course notes |

            ## Coverage

            A check is one expectation in one run of a sweep.

            | Topic | Models | Expectations | Checks | Misprints |
            | --- | ---: | ---: | ---: | ---: |
            """;

    private static final String MISPRINTS = """

            ## Misprints

            In these places the printed value is not the right one. The misprints are model-labelled: a language model found and
            explained them, and the notes' authors have not confirmed them. Each right value is one that the suite checks.
            """;

    private final List<CheckedFile> files = CheckReport.of(MODELS).files();

    @Test
    void thePageIsCurrent() throws IOException {
        if (System.getProperty("gusset.update") != null) {
            Files.writeString(PAGE, page());
        }
        assertThat(Files.readString(PAGE))
                .as("docs/textbook.md, which -Dgusset.update refreshes")
                .isEqualTo(page());
    }

    private String page() {
        Map<String, List<CheckedFile>> topics = files.stream()
                .collect(Collectors.groupingBy(
                        file -> file.path().getParent().getFileName().toString(), TreeMap::new, Collectors.toList()));
        StringBuilder page = new StringBuilder(INTRODUCTION);
        topics.forEach((topic, models) -> page.append(coverage(topic, models)));
        page.append(coverage("**all**", files)).append(MISPRINTS);
        topics.forEach((topic, models) -> {
            String rows = models.stream()
                    .flatMap(file -> misprints(file).map(check -> misprint(topic, file, check)))
                    .collect(Collectors.joining());
            if (!rows.isEmpty()) {
                page.append("\n### " + topic
                        + "\n\n| Model | Result | Printed | Right | Why |\n| --- | --- | --- | --- | --- |\n" + rows);
            }
        });
        return page.toString();
    }

    private static String coverage(String topic, List<CheckedFile> models) {
        return row(
                topic,
                models.size(),
                models.stream().flatMap(TextbookPageTest::ownRun).count(),
                models.stream().mapToInt(file -> file.checks().size()).sum(),
                models.stream().flatMap(TextbookPageTest::misprints).count());
    }

    private static String misprint(String topic, CheckedFile file, Check check) {
        String name = file.path().getFileName().toString();
        String right = "`" + check.written() + "`";
        if (check.expected() instanceof Number number) {
            String value = Figures.join(Figures.number(number.doubleValue(), 6), check.unit());
            right = check.written().matches("-?[0-9.]+") || right.equals("`" + value + "`")
                    ? value
                    : right + " = " + value;
        }
        return row(
                "[" + name.replace(".yaml", "") + "](../models/textbook/" + topic + "/" + name + ")",
                "`" + check.subject() + "`",
                markdown(check.printed()),
                right,
                markdown(check.note()));
    }

    private static Stream<Check> ownRun(CheckedFile file) {
        return file.checks().stream().filter(check -> check.run().isEmpty());
    }

    private static Stream<Check> misprints(CheckedFile file) {
        return ownRun(file).filter(check -> !check.printed().isEmpty());
    }

    private static String markdown(String text) {
        return text.strip().replaceAll("\\s+", " ").replaceAll("[*_|<]", "\\\\$0");
    }

    private static String row(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
