package org.gusset.io.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gusset.io.internal.formula.WorkedFormula;
import org.gusset.io.internal.read.AsTyped;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.tree.Value;

/** A model's parameters and formulas, as they were typed and as they were worked out. */
record FormulaTables(LoadedFile file, Figures figures, AsTyped typed, int most) {
    private static final int MOST_FORMULAS = 60;

    Table parameters() {
        List<WorkedFormula> parameters = file.contents().formulas().parameters();
        List<Column> columns =
                List.of(Column.text("Name"), Column.text("Given as"), Column.text("Value"), Column.text(""));
        return Echo.table(
                "Parameters",
                columns,
                parameters.stream(),
                parameters.size(),
                most,
                "parameter",
                each -> List.of(
                        each.name(),
                        each.formula().text(),
                        value(each),
                        each.formula().location().line() == 0 ? "set for this run" : ""));
    }

    Table formulas() {
        List<WorkedFormula> all = file.contents().formulas().worked();
        Map<Location, AsTyped.Typed> found =
                typed.at(all.stream().map(each -> each.formula().location()).collect(Collectors.toSet()));
        Location home = Location.of(file.path().toString());
        List<List<String>> rows = new ArrayList<>();
        for (WorkedFormula each : all) {
            Value.Scalar formula = each.formula();
            AsTyped.Typed source = found.getOrDefault(formula.location(), new AsTyped.Typed("", formula.text()));
            // A combination is worked out a factor at a time, in pieces that nobody typed.
            if (source.text().equals(formula.text())) {
                rows.add(List.of(place(formula.location(), home), source.keys(), formula.text(), value(each)));
            }
        }
        List<Column> columns =
                List.of(Column.text("Line"), Column.text("For"), Column.text("Formula"), Column.text("Value"));
        Table table = Table.of("Formulas", columns, rows.subList(0, Math.min(MOST_FORMULAS, rows.size())));
        return rows.size() <= MOST_FORMULAS ? table : table.withNote("Only the first " + MOST_FORMULAS + " are shown.");
    }

    /** Without folders, so that the page does not depend on where it was made. */
    private static String place(Location place, Location home) {
        return (place.file().equals(home.file()) ? "" : place.file().replaceFirst(".*[/\\\\]", "") + " ")
                + place.line();
    }

    private String value(WorkedFormula formula) {
        return figures.inModelUnits(formula.value(), formula.dimension(), Echo.DIGITS);
    }
}
