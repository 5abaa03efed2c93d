package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.report.Peaks.Peak;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;
import org.gusset.result.Utilisation;

/** The values of a case that size the structure, and where they occur. */
final class Governing {
    private final Model model;
    private final CaseResult result;
    private final Figures figures;
    private final List<List<String>> rows = new ArrayList<>();

    private Governing(Model model, CaseResult result, Figures figures) {
        this.model = model;
        this.result = result;
        this.figures = figures;
    }

    static Table of(Model model, CaseResult result, Figures figures, Selection selection) {
        Governing governing = new Governing(model, result, figures);
        if (selection.includes(Part.MEMBERS)) {
            result.governing().ifPresent(governing::utilisation);
        }
        governing.buckling();
        if (selection.includes(Part.MEMBERS)) {
            governing.members();
        }
        if (selection.includes(Part.NODES) && result.hasDisplacements()) {
            governing.movement(Quantity.DISPLACEMENT_X, "right", "left");
            governing.movement(Quantity.DISPLACEMENT_Y, "up", "down");
        }
        return Table.of(
                "Governing values",
                List.of(
                        Column.text("Quantity"),
                        Column.number("Value"),
                        Column.text("Unit"),
                        Column.text("Sense"),
                        Column.text("Where")),
                governing.rows);
    }

    private void utilisation(Utilisation most) {
        String limit = ResultTree.word(most.limit());
        String where = "member " + model.memberName(most.member());
        add(
                "Utilisation",
                Kind.RATIO,
                most.ratio(),
                limit,
                where + (Report.overstressed(most) ? ": OVERSTRESSED" : ""));
        add("Load factor", Kind.RATIO, result.loadFactor().orElseThrow(), limit, where);
    }

    private void buckling() {
        if (!result.buckling().isEmpty()) {
            double factor = result.buckling().get(0).value();
            add("Buckling factor", Kind.RATIO, factor, "", factor < 1 ? "mode 1: BUCKLES below this load" : "mode 1");
        }
    }

    private void members() {
        Peaks peaks = new Peaks(model, result);
        for (Quantity quantity : ResultTree.RANGED) {
            for (Peak peak : peaks.of(quantity)) {
                String place = peak.constant() ? "" : " at " + figures.withUnit(Kind.LENGTH, peak.at());
                add(
                        Senses.name(quantity),
                        Kind.of(quantity),
                        peak.value(),
                        Senses.of(model, peak.member(), quantity, peak.value()),
                        "member " + model.memberName(peak.member()) + place);
            }
        }
    }

    private void movement(Quantity quantity, String positive, String negative) {
        GreatestMovement most = GreatestMovement.of(model, result, quantity);
        if (most.value() != 0) {
            add(
                    "Displacement " + quantity.symbol(),
                    Kind.DISPLACEMENT,
                    most.value(),
                    most.value() > 0 ? positive : negative,
                    most.member() < 0
                            ? "node " + model.nodeName(most.node())
                            : "member " + model.memberName(most.member()) + " at "
                                    + figures.withUnit(Kind.LENGTH, most.at()));
        }
    }

    private void add(String name, Kind kind, double value, String sense, String where) {
        rows.add(List.of(name, figures.show(kind, value), figures.unit(kind), sense, where));
    }
}
