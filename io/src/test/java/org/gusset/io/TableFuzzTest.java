package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.gusset.model.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever is typed in a table's notes and between its rows, no row is lost without a word. Each load is a different
 * power of two, so their sum shows which were read. The time limit is there to catch a hang.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TableFuzzTest {

    private static final String MODEL =
            "nodes: {A: [0, 0], B: [4, 0]}\nmembers: {AB: [A, B]}\nsupports: {A: fixed}\nloads: loads.csv";
    private static final int ROWS = 5;

    private static final List<String> JUNK = List.of(
            "\"",
            "\"",
            "\"",
            "\"\"",
            "'",
            "6\" pipe",
            "\"big",
            "\"so\"",
            "tank",
            "tank",
            " ",
            "#",
            "# ",
            "```",
            "---",
            ",",
            ";",
            "|",
            "\t",
            "\n",
            "\u00A0",
            "é",
            "1");

    private final Random random = new Random(1);

    @Test
    void everyRowIsReadOrSomethingIsSaid(@TempDir Path path) {
        Folder folder = new Folder(path);
        int silent = 0;
        for (int i = 0; i < 1_000; i++) {
            String table = table();
            folder.write("loads.csv", table);
            try {
                ModelFile file = folder.read(MODEL);
                if (file.warnings().isEmpty()) {
                    silent++;
                    assertThat(total(file)).as(table).isEqualTo((1 << ROWS) - 1);
                }
            } catch (InputException refusal) {
                assertThat(folder.lines(refusal))
                        .as(table)
                        .isNotEmpty()
                        .allMatch(line -> line.matches("loads\\.csv:[1-9]\\d*:[1-9]\\d*: \\S.*"));
            }
        }
        assertThat(silent).isGreaterThan(100);
    }

    private static double total(ModelFile file) {
        return file.model().loadCases().stream()
                .flatMap(name -> file.model().loads(name).stream())
                .mapToDouble(load -> ((Load.Nodal) load).fy())
                .sum();
    }

    private String table() {
        List<String> columns =
                new ArrayList<>(List.of("node", "fy", "note", "comment").subList(0, 3 + random.nextInt(2)));
        Collections.shuffle(columns, random);
        String separator = pick(List.of(",", ",", ";", "\t", "|"));
        List<String> lines = new ArrayList<>(List.of(String.join(separator, columns)));
        for (int row = 0; row < ROWS; row++) {
            String load = Integer.toString(1 << row);
            lines.add(columns.stream()
                    .map(column -> column.equals("node") ? "B" : column.equals("fy") ? load : note())
                    .collect(Collectors.joining(separator)));
        }
        if (random.nextInt(3) == 0) {
            lines.add(random.nextInt(lines.size() + 1), pick(JUNK) + pick(JUNK));
        }
        return String.join(pick(List.of("\n", "\r\n", "\r")), lines) + pick(List.of("", "\n"));
    }

    private String note() {
        return random.nextInt(3) > 0 ? "" : pick(JUNK) + (random.nextBoolean() ? "" : pick(JUNK));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
