package org.gusset.io.internal.report;

import java.util.List;
import org.gusset.io.internal.results.Outcome;
import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;

/** Each limit with its ratio, in the model's order. */
final class LimitTable {

    private LimitTable() {}

    static Table of(Outcome outcome, Verdict verdict) {
        return Table.of(
                "Limits",
                List.of(
                        Table.Column.text("Limit"),
                        Table.Column.number("Ratio"),
                        Table.Column.text("Result"),
                        Table.Column.text("Governed by")),
                verdict.limits().stream().map(limit -> row(outcome, limit)).toList());
    }

    private static List<String> row(Outcome outcome, LimitResult limit) {
        boolean known = limit.ratio().isPresent();
        return List.of(
                limit.name(),
                known ? Judgement.ratio(limit) : "",
                limit.passed() ? "pass" : known ? "FAIL" : "ERROR",
                outcome.describe(limit));
    }
}
