package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.diagram.Quantities;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.model.Model;
import org.gusset.result.Displacement;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.LoadingEnvelope.Curves;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.SectionForces;

/** An envelope's tables, for the first {@code most} nodes or members. What is zero under every loading is left out. */
record EnvelopeTables(Model model, LoadingEnvelope envelope, Figures figures, int most) {

    /** A stress this small beside the member's greatest is rounding. */
    private static final double STRESS_ROUNDING = 1e-9;

    /** Absent where the quantity is unknown, or is nothing but rounding, as are the stresses of forces that are. */
    static Optional<MinMax> range(LoadingEnvelope envelope, int member, Quantity quantity) {
        boolean occurs =
                switch (quantity) {
                    case NORMAL_STRESS ->
                        range(envelope, member, Quantity.AXIAL_FORCE)
                                .or(() -> range(envelope, member, Quantity.MOMENT))
                                .isPresent();
                    case SHEAR_STRESS -> range(envelope, member, Quantity.SHEAR).isPresent();
                    default -> ResultTree.isAxial(quantity) || !envelope.isPlainBar(member);
                };
        return (occurs ? envelope.member(member, quantity) : Optional.<Curves>empty())
                .map(Curves::extremes)
                .filter(range -> Math.abs(range.largest().value()) > rounding(envelope, quantity, range));
    }

    static double rounding(LoadingEnvelope envelope, Quantity quantity, MinMax range) {
        return Kind.of(quantity) == Kind.STRESS
                ? STRESS_ROUNDING * Math.abs(range.largest().value())
                : envelope.rounding(quantity);
    }

    Table reactions() {
        List<List<String>> rows = new ArrayList<>();
        model.supportedNodes().limit(most).forEach(node -> {
            addNode(rows, node, "fx", Quantity.AXIAL_FORCE, envelope.reaction(node, Reaction::fx));
            addNode(rows, node, "fy", Quantity.AXIAL_FORCE, envelope.reaction(node, Reaction::fy));
            addNode(rows, node, "mz", Quantity.MOMENT, envelope.reaction(node, Reaction::mz));
        });
        return table("Reactions", "Node", rows)
                .limited(most, model.supportedNodes().count(), "support");
    }

    Table displacements() {
        List<List<String>> rows = new ArrayList<>();
        IntStream.range(0, envelope.hasDisplacements() ? Math.min(most, model.nodeCount()) : 0)
                .filter(model::isConnected)
                .forEach(node -> {
                    addNode(rows, node, "ux", Quantity.DISPLACEMENT_X, envelope.displacement(node, Displacement::ux));
                    addNode(rows, node, "uy", Quantity.DISPLACEMENT_Y, envelope.displacement(node, Displacement::uy));
                });
        return table("Displacements", "Node", rows).limited(most, model.nodeCount(), "node");
    }

    Table members() {
        List<List<String>> rows = new ArrayList<>();
        shownMembers().forEach(member -> {
            for (Quantity quantity : ResultTree.RANGED) {
                range(envelope, member, quantity)
                        .ifPresent(range -> rows.add(row(
                                model.memberName(member),
                                Senses.name(quantity),
                                quantity,
                                range,
                                !envelope.isPlainBar(member))));
            }
        });
        return table("Members", "Member", rows).limited(most, model.memberCount(), "member");
    }

    /** One row for each member, for print. */
    Table membersInBrief(SectionNames sections) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Member"), Column.text("Section")));
        for (Quantity quantity : Quantities.FORCES) {
            columns.add(figures.column(quantity.symbol() + " min", Kind.of(quantity)));
            columns.add(figures.column(quantity.symbol() + " max", Kind.of(quantity)));
        }
        columns.addAll(List.of(Column.number("Utilisation"), Column.text("in"), Column.text("")));
        List<List<String>> rows = new ArrayList<>();
        shownMembers().forEach(member -> {
            List<String> row =
                    new ArrayList<>(List.of(model.memberName(member), sections.of(model.properties(member))));
            for (Quantity quantity : Quantities.FORCES) {
                Optional<MinMax> range = range(envelope, member, quantity);
                row.add(range.map(found -> show(quantity, found, found.min())).orElse(""));
                row.add(range.map(found -> show(quantity, found, found.max())).orElse(""));
            }
            row.addAll(envelope.utilisation(member)
                    .map(found -> List.of(
                            Report.ratio(found.utilisation()),
                            loading(found.extreme()),
                            Report.overstressed(found.utilisation()) ? "OVERSTRESSED" : ""))
                    .orElse(List.of("", "", "")));
            rows.add(row);
        });
        return Table.of("Members in brief", columns, rows).limited(most, model.memberCount(), "member");
    }

    /** For each extreme of N, V and M, the forces that go with it and where the variable loads stand. */
    Table causes() {
        List<List<String>> rows = new ArrayList<>();
        Causes causes = new Causes(figures);
        shownMembers()
                .forEach(member -> Quantities.FORCES.forEach(quantity -> range(envelope, member, quantity)
                        .ifPresent(range -> {
                            for (Extreme end : List.of(range.min(), range.max())) {
                                if (Math.abs(end.value()) > envelope.rounding(quantity)) {
                                    SectionForces with = end.forces().orElseThrow();
                                    rows.add(List.of(
                                            model.memberName(member),
                                            (end.equals(range.max()) ? "greatest " : "least ") + quantity.symbol(),
                                            force(
                                                    Quantity.AXIAL_FORCE,
                                                    quantity == Quantity.AXIAL_FORCE ? end.value() : with.axial()),
                                            force(
                                                    Quantity.SHEAR,
                                                    quantity == Quantity.SHEAR ? end.value() : with.shear()),
                                            force(Quantity.MOMENT, with.moment()),
                                            causes.of(end.arrangement())));
                                }
                            }
                        })));
        List<Column> columns = new ArrayList<>(List.of(Column.text("Member"), Column.text("For")));
        Quantities.FORCES.forEach(quantity -> columns.add(figures.column(quantity.symbol(), Kind.of(quantity))));
        columns.add(Column.text("Variable loads"));
        return Table.of("Forces that act together", columns, rows).limited(most, model.memberCount(), "member");
    }

    Table stations(int count) {
        List<Quantity> quantities = List.of(Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT, Quantity.DEFLECTION);
        List<Column> columns = new ArrayList<>(List.of(Column.text("Member"), figures.column("x", Kind.LENGTH)));
        quantities.forEach(quantity -> List.of(" min", " max")
                .forEach(end -> columns.add(figures.column(quantity.symbol() + end, Kind.of(quantity)))));
        List<List<String>> rows = new ArrayList<>();
        shownMembers()
                .forEach(member -> IntStream.range(0, count).forEach(station -> {
                    double x = Selection.station(station, count, model.length(member));
                    List<String> row = new ArrayList<>(List.of(model.memberName(member), figures.show(Kind.LENGTH, x)));
                    for (Quantity quantity : quantities) {
                        row.addAll(envelope.member(member, quantity)
                                .map(curves -> curves.at(x))
                                .map(found ->
                                        List.of(show(quantity, found, found.min()), show(quantity, found, found.max())))
                                .orElse(List.of("", "")));
                    }
                    rows.add(row);
                }));
        return Table.of("Stations", columns, rows).limited(most, model.memberCount(), "member");
    }

    private IntStream shownMembers() {
        return IntStream.range(0, Math.min(most, model.memberCount()));
    }

    private void addNode(List<List<String>> rows, int node, String component, Quantity like, MinMax range) {
        if (Math.abs(range.largest().value()) > envelope.rounding(like)) {
            rows.add(row(model.nodeName(node), component, like, range, false));
        }
    }

    private List<String> row(String name, String heading, Quantity quantity, MinMax range, boolean placed) {
        List<String> row = new ArrayList<>(List.of(name, heading, figures.unit(Kind.of(quantity))));
        for (Extreme end : List.of(range.min(), range.max())) {
            row.addAll(List.of(
                    show(quantity, range, end), placed ? figures.show(Kind.LENGTH, end.at()) : "", loading(end)));
        }
        return row;
    }

    private String loading(Extreme extreme) {
        return envelope.loadings().size() > 1 ? extreme.loading() : "";
    }

    private String show(Quantity quantity, MinMax range, Extreme end) {
        return figures.show(Kind.of(quantity), end.value(), rounding(envelope, quantity, range));
    }

    private String force(Quantity quantity, double value) {
        return figures.show(Kind.of(quantity), value, envelope.rounding(quantity));
    }

    private Table table(String title, String noun, List<List<String>> rows) {
        Column place = figures.column("at", Kind.LENGTH);
        return Table.of(
                title,
                List.of(
                        Column.text(noun),
                        Column.text("Quantity"),
                        Column.text("Unit"),
                        Column.number("Least"),
                        place,
                        Column.text("in"),
                        Column.number("Greatest"),
                        place,
                        Column.text("in")),
                rows);
    }
}
