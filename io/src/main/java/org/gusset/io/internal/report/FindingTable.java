package org.gusset.io.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Result;
import org.jspecify.annotations.Nullable;

/** A model's expectations beside what was found. */
public final class FindingTable {
    private static final int DIGITS = 6;

    private FindingTable() {}

    /** Absent if the model expects nothing. */
    public static Optional<Table> of(Outcome outcome) {
        Units units = outcome.file().contents().units();
        List<List<String>> rows =
                outcome.findings().stream().map(finding -> row(finding, units)).toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Table.of(
                        "Expected answers",
                        Stream.of("Result", "Expected", "Found", "Verdict", "Note")
                                .map(Column::text)
                                .toList(),
                        rows));
    }

    /** One value, with its unit if it is a number; empty for none. */
    public static String show(@Nullable Result value, Units units, int digits) {
        if (value instanceof Result.Amount amount) {
            return Figures.join(
                    Figures.number(amount.value(), digits),
                    units.label(amount.kind().dimension()));
        }
        return value instanceof Result.Flag flag
                ? String.valueOf(flag.value())
                : value instanceof Result.Text text ? text.value() : "";
    }

    private static List<String> row(Finding finding, Units units) {
        String remark = finding.claim().remark();
        return List.of(
                finding.claim().subject(),
                show(finding.expected(), units, DIGITS),
                show(finding.actual(), units, DIGITS),
                finding.passed() ? "passed" : "FAILED",
                (finding.explanation() + (finding.passed() || remark.isEmpty() ? "" : ". ") + remark).strip());
    }
}
