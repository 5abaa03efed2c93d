package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.report.loading.CaseView;
import org.gusset.io.internal.report.loading.CollapseView;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;

/** Every case and combination in one row, so that a checker sees which governs and that the loads add up. */
final class LoadingTable {

    private LoadingTable() {}

    static Table of(Model model, List<CaseView> cases, Figures figures) {
        List<Column> columns = List.of(
                Column.text("Loading"),
                figures.column("Σ fx", Kind.FORCE),
                figures.column("Σ fy", Kind.FORCE),
                figures.column("ux", Kind.DISPLACEMENT),
                figures.column("uy", Kind.DISPLACEMENT),
                Column.number("Buckling factor"),
                Column.number("Collapse factor"),
                Column.number("Utilisation"),
                Column.text("Member"));
        return Table.of(
                        "Loadings",
                        columns,
                        cases.stream()
                                .map(view -> row(model, view.result(), figures))
                                .toList())
                .withNote("The sums are of the reactions, and ux and uy are the greatest anywhere.");
    }

    private static List<String> row(Model model, CaseResult result, Figures figures) {
        List<String> row = new ArrayList<>(List.of(result.name()));
        row.addAll(new NodeTables(model, result, figures, 0).totals());
        for (Quantity axis : List.of(Quantity.DISPLACEMENT_X, Quantity.DISPLACEMENT_Y)) {
            row.add(
                    result.hasDisplacements()
                            ? figures.show(
                                    Kind.DISPLACEMENT,
                                    GreatestMovement.of(model, result, axis).value())
                            : "");
        }
        row.add(
                result.buckling().isEmpty()
                        ? ""
                        : Figures.factor(result.buckling().get(0).value()));
        row.add(CollapseView.of(result)
                .map(view -> Figures.factor(view.factor()))
                .orElse(""));
        row.addAll(result.governing()
                .map(most -> List.of(
                        Report.ratio(most),
                        model.memberName(most.member()) + (Report.overstressed(most) ? ": OVERSTRESSED" : "")))
                .orElse(List.of("", "")));
        return row;
    }
}
