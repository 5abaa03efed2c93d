package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Outcome;
import org.gusset.result.Mode;
import org.gusset.result.Participation;
import org.gusset.result.Scope;

/** Each mode's frequency, period and share of the mass, with the running sums by which codes judge that there are modes enough. */
final class VibrationTable {

    private VibrationTable() {}

    static Table of(Outcome outcome, Figures figures) {
        List<List<String>> rows = new ArrayList<>();
        double sumX = 0;
        double sumY = 0;
        for (Mode mode : outcome.vibration()) {
            Participation share = mode.participation().orElseThrow();
            sumX += share.x();
            sumY += share.y();
            rows.add(List.of(
                    String.valueOf(rows.size() + 1),
                    Figures.number(mode.value()),
                    Figures.number(1 / mode.value()),
                    percent(share.x()),
                    percent(share.y()),
                    percent(sumX),
                    percent(sumY)));
        }
        return Table.of(
                title(outcome.scope()),
                List.of(
                        Column.number("Mode"),
                        figures.column("Frequency", Kind.FREQUENCY),
                        figures.column("Period", Kind.TIME),
                        Column.number("Mass in x (%)"),
                        Column.number("in y (%)"),
                        Column.number("Sum in x (%)"),
                        Column.number("in y (%)")),
                rows);
    }

    private static String title(Scope scope) {
        return "Vibration"
                + (scope.mass().isEmpty() ? "" : ", with " + scope.mass() + " as mass")
                + (scope.preload().isEmpty() ? "" : ", preloaded by " + scope.preload());
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f", 100 * share);
    }
}
