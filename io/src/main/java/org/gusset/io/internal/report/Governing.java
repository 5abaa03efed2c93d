package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.internal.diagram.Quantities;
import org.gusset.internal.sparse.Workers;
import org.gusset.io.internal.report.Peaks.Peak;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView.Stressed;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Extreme;
import org.gusset.result.Quantity;
import org.gusset.result.Utilisation;

/** The values of a case or an envelope that size the structure, and where they occur. */
final class Governing {

    private final Model model;
    private final Figures figures;
    private final List<List<String>> rows = new ArrayList<>();

    private Governing(Model model, Figures figures) {
        this.model = model;
        this.figures = figures;
    }

    static Table of(Model model, CaseResult result, Figures figures, Selection selection, Workers workers) {
        Governing governing = new Governing(model, figures);
        if (selection.includes(Part.MEMBERS)) {
            result.governing().ifPresent(most -> {
                governing.utilisation(most, "");
                governing.addRatio(
                        "Load factor",
                        Figures.factor(result.loadFactor().orElseThrow()),
                        ResultTree.word(most.limit()),
                        governing.member(most.member()),
                        "");
            });
        }
        if (!result.buckling().isEmpty()) {
            double factor = result.buckling().get(0).value();
            governing.addRatio(
                    "Buckling factor",
                    Figures.factor(factor),
                    "",
                    Figures.isBelowOne(factor) ? "mode 1: BUCKLES below this load" : "mode 1",
                    "");
        }
        governing.extremes(result, selection, workers);
        return governing.table();
    }

    private void extremes(CaseResult result, Selection selection, Workers workers) {
        List<Quantity> axes = selection.includes(Part.NODES) && result.hasDisplacements()
                ? List.of(Quantity.DISPLACEMENT_X, Quantity.DISPLACEMENT_Y)
                : List.of();
        if (!selection.includes(Part.MEMBERS)) {
            axes.forEach(axis -> movement(axis, GreatestMovement.of(model, result, axis)));
            return;
        }
        Map<Quantity, GreatestMovement> atNodes = new EnumMap<>(Quantity.class);
        axes.forEach(axis -> atNodes.put(axis, GreatestMovement.atNodes(model, result, axis)));
        Peaks peaks = Peaks.of(model, result, atNodes, workers);
        members(peaks, false);
        peaks.movements().forEach(this::movement);
    }

    /** The values, and then where the variable loads stand for the forces among them. */
    static List<Table> of(EnvelopeView view, Figures figures, Workers workers) {
        Governing governing = new Governing(view.model(), figures);
        boolean several = view.loadings().size() > 1;
        Optional<Stressed> most = view.greatestUtilisation();
        most.ifPresent(found -> governing.utilisation(found.utilisation(), several ? found.loading() : ""));
        Peaks peaks = Peaks.of(view.model(), view.envelope(), workers);
        governing.members(peaks, several);
        return List.of(
                governing.table(),
                governing.arrangements(view.envelope().isVariable() ? Quantities.FORCES : List.of(), peaks));
    }

    private Table arrangements(List<Quantity> quantities, Peaks peaks) {
        Causes causes = new Causes(figures);
        return Table.of(
                "Governing arrangements",
                List.of(Column.text("For"), Column.text("In"), Column.text("Variable loads")),
                quantities.stream()
                        .flatMap(quantity -> peaks.of(quantity).stream()
                                .map(peak -> List.of(
                                        quantity.symbol() + " = " + figures.withUnit(Kind.of(quantity), peak.value()),
                                        model.memberName(peak.member()),
                                        causes.of(peak.cause().orElseThrow().arrangement()))))
                        .filter(row -> !row.get(2).isEmpty())
                        .toList());
    }

    private Table table() {
        return Table.of(
                Report.GOVERNING,
                List.of(
                        Column.text("Quantity"),
                        Column.number("Value"),
                        Column.text("Unit"),
                        Column.text("Sense"),
                        Column.text("Where"),
                        Column.text("Under")),
                rows);
    }

    private void utilisation(Utilisation most, String under) {
        addRatio(
                "Utilisation",
                Report.ratio(most),
                ResultTree.word(most.limit()),
                member(most.member()) + (Report.overstressed(most) ? ": OVERSTRESSED" : ""),
                under);
    }

    private void members(Peaks peaks, boolean namesLoading) {
        for (Quantity quantity : ResultTree.RANGED) {
            for (Peak peak : peaks.of(quantity)) {
                add(
                        Senses.name(quantity),
                        Kind.of(quantity),
                        peak.value(),
                        Senses.of(model, peak.member(), quantity, peak.value()),
                        member(peak.member()) + (peak.constant() ? "" : at(peak.at())),
                        peak.cause()
                                .filter(cause -> namesLoading)
                                .map(Extreme::loading)
                                .orElse(""));
            }
        }
    }

    private void movement(Quantity quantity, GreatestMovement most) {
        if (most.value() != 0) {
            String sense = quantity == Quantity.DISPLACEMENT_X
                    ? (most.value() > 0 ? "right" : "left")
                    : most.value() > 0 ? "up" : "down";
            add(
                    "Displacement " + quantity.symbol(),
                    Kind.DISPLACEMENT,
                    most.value(),
                    sense,
                    most.member() < 0 ? "node " + model.nodeName(most.node()) : member(most.member()) + at(most.at()),
                    "");
        }
    }

    private String member(int member) {
        return "member " + model.memberName(member);
    }

    private String at(double distance) {
        return " at " + figures.withUnit(Kind.LENGTH, distance);
    }

    private void addRatio(String name, String figure, String sense, String where, String under) {
        rows.add(List.of(name, figure, "", sense, where, under));
    }

    private void add(String name, Kind kind, double value, String sense, String where, String under) {
        rows.add(List.of(name, figures.show(kind, value), figures.unit(kind), sense, where, under));
    }
}
