package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.span.Framing;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.report.loading.CollapseView;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Collapse;
import org.gusset.result.Quantity;

/** A loading's collapse factor beside the others that bound its strength, and at most {@code most} of the parts that yield. */
record CollapseTables(Model model, CaseResult result, Collapse collapse, Figures figures, int most) {

    List<Table> all() {
        return List.of(factors(), hinges(), bars());
    }

    private Table factors() {
        List<List<String>> rows = new ArrayList<>();
        OptionalDouble factor = collapse.factor();
        rows.add(row(
                collapse.hinges().isEmpty() && factor.isPresent() ? "First yield" : "First hinge",
                collapse.firstHinge(),
                ""));
        rows.add(row("Collapse", factor, Figures.isBelowOne(factor.orElse(1)) ? "COLLAPSES" : ""));
        result.buckling().stream()
                .findFirst()
                .ifPresent(mode -> rows.add(row(
                        "Elastic buckling",
                        OptionalDouble.of(mode.value()),
                        mode.value() < factor.orElse(Double.POSITIVE_INFINITY) ? "comes before collapse" : "")));
        return Table.of(
                        "Plastic collapse",
                        List.of(Column.text("Event"), Column.number("Load factor"), Column.text("")),
                        rows)
                .withNote("Rigid-plastic and first order, with Mp not reduced by N or V.");
    }

    private static List<String> row(String event, OptionalDouble factor, String remark) {
        return List.of(event, factor.isPresent() ? Figures.factor(factor.getAsDouble()) : "never", remark);
    }

    private Table hinges() {
        return Table.of(
                        "Plastic hinges",
                        List.of(
                                Column.text("Member"),
                                figures.column("at", Kind.LENGTH),
                                Column.text("Node"),
                                figures.column("M", Kind.MOMENT),
                                Column.text("")),
                        collapse.hinges().stream()
                                .limit(most)
                                .map(hinge -> List.of(
                                        model.memberName(hinge.member()),
                                        figures.show(Kind.LENGTH, hinge.at()),
                                        nodeAt(hinge),
                                        figures.show(Kind.MOMENT, hinge.moment()),
                                        Senses.of(model, hinge.member(), Quantity.MOMENT, hinge.moment())))
                                .toList())
                .limited(most, collapse.hinges().size(), "hinge");
    }

    private String nodeAt(Collapse.Hinge hinge) {
        int member = hinge.member();
        return Framing.nodesOf(model, member).stream()
                .filter(node ->
                        Math.abs(model.placeOf(member, node) - hinge.at()) <= Places.SAME_PLACE * model.length(member))
                .map(model::nodeName)
                .findFirst()
                .orElse("");
    }

    private Table bars() {
        return Table.of(
                        "Bars that yield",
                        List.of(Column.text("Member"), figures.column("N", Kind.FORCE), Column.text("")),
                        collapse.yielded().stream().limit(most).map(this::bar).toList())
                .limited(most, collapse.yielded().size(), "bar");
    }

    private List<String> bar(int member) {
        double force = CollapseView.yieldForce(collapse, member);
        return List.of(
                model.memberName(member),
                figures.show(Kind.FORCE, force),
                Senses.of(model, member, Quantity.AXIAL_FORCE, force));
    }
}
