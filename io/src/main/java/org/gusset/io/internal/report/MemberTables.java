package org.gusset.io.internal.report;

import static org.gusset.result.Quantity.AXIAL_FORCE;
import static org.gusset.result.Quantity.MOMENT;
import static org.gusset.result.Quantity.NORMAL_STRESS;
import static org.gusset.result.Quantity.SHEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Rounding;
import org.gusset.io.internal.results.Selection;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;

/** A case's tables of members: one row for a plain bar, and end forces and extremes for any other. */
final class MemberTables {
    private final Model model;
    private final CaseResult result;
    private final Figures figures;
    private final List<List<String>> bars = new ArrayList<>();
    private final List<List<String>> ends = new ArrayList<>();
    private final List<List<String>> extremes = new ArrayList<>();
    private final List<List<String>> points = new ArrayList<>();
    private final List<List<String>> stations = new ArrayList<>();

    MemberTables(Model model, CaseResult result, Figures figures) {
        this.model = model;
        this.result = result;
        this.figures = figures;
    }

    /** For the first {@code most} members. */
    List<Table> tables(int most, int stationCount) {
        for (int member = 0; member < Math.min(most, model.memberCount()); member++) {
            MemberResult found = result.member(member);
            if (found.isPlainBar()) {
                addBar(member, found);
            } else {
                addEnd(member, model.nodeName(model.startNode(member)), found.start());
                for (int node : model.innerNodes(member)) {
                    addInner(member, node, found);
                }
                addEnd(member, model.nodeName(model.endNode(member)), found.end());
                addExtremes(member, found);
                addPoints(member, found);
            }
            addStations(member, found, stationCount);
        }
        Column name = Column.text("Member");
        Column sense = Column.text("");
        Column place = figures.column("at", Kind.LENGTH);
        Column utilisation = Column.number("Utilisation");
        List<Column> stationColumns = new ArrayList<>(List.of(name, figures.column("x", Kind.LENGTH)));
        ResultTree.AT_STATIONS.forEach(quantity -> stationColumns.add(column(quantity)));
        return Stream.of(
                        Table.of(
                                "Bar forces",
                                List.of(
                                        name,
                                        figures.column("Length", Kind.LENGTH),
                                        column(AXIAL_FORCE),
                                        sense,
                                        figures.column("Stress", Kind.STRESS),
                                        figures.column("Elongation", Kind.DISPLACEMENT),
                                        utilisation,
                                        sense),
                                bars),
                        Table.of(
                                "Member end forces",
                                List.of(
                                        name,
                                        Column.text("Node"),
                                        column(AXIAL_FORCE),
                                        sense,
                                        column(SHEAR),
                                        column(MOMENT),
                                        sense),
                                ends),
                        Table.of(
                                "Extremes along members",
                                List.of(
                                        name,
                                        Column.text("Quantity"),
                                        Column.text("Unit"),
                                        Column.number("Least"),
                                        place,
                                        sense,
                                        Column.number("Greatest"),
                                        place,
                                        sense),
                                extremes),
                        Table.of(
                                "Member checks",
                                List.of(
                                        name,
                                        new Column("Zero shear at", place.unit(), false),
                                        new Column("Contraflexure at", place.unit(), false),
                                        new Column("Lift-off at", place.unit(), false),
                                        utilisation,
                                        sense),
                                points),
                        Table.of("Stations", stationColumns, stations))
                .map(table -> table.limited(most, model.memberCount(), "member"))
                .toList();
    }

    private void addBar(int member, MemberResult found) {
        double force = clean(member, AXIAL_FORCE, found.start().axial());
        OptionalDouble elongation = found.elongation();
        bars.add(List.of(
                model.memberName(member),
                figures.show(Kind.LENGTH, model.length(member)),
                figures.show(Kind.FORCE, force),
                found.isSlack()
                        ? "slack"
                        : force == 0 ? "no force" : Senses.of(model, member, Quantity.AXIAL_FORCE, force),
                found.extremes(NORMAL_STRESS)
                        .map(range -> show(member, NORMAL_STRESS, force > 0 ? range.max() : range.min()))
                        .orElse(""),
                elongation.isPresent() ? show(member, Quantity.AXIAL_DISPLACEMENT, elongation.getAsDouble()) : "",
                ratio(found),
                found.utilisation()
                        .filter(Report::overstressed)
                        .map(most -> "OVERSTRESSED")
                        .orElse("")));
    }

    /** A continuous beam's moments over its supports are here. Each side has a row where they differ. */
    private void addInner(int member, int node, MemberResult found) {
        double x = model.placeOf(member, node);
        Diagram axial = found.axialForce();
        Diagram shear = found.shear();
        Diagram moment = found.moment();
        String name = model.nodeName(node);
        boolean jumps = axial.jumpsAt(x) || shear.jumpsAt(x) || moment.jumpsAt(x);
        if (jumps) {
            addEnd(member, "before " + name, new SectionForces(axial.leftOf(x), shear.leftOf(x), moment.leftOf(x)));
        }
        addEnd(member, jumps ? "after " + name : name, new SectionForces(axial.at(x), shear.at(x), moment.at(x)));
    }

    private void addEnd(int member, String node, SectionForces forces) {
        double axial = clean(member, AXIAL_FORCE, forces.axial());
        double moment = clean(member, MOMENT, forces.moment());
        ends.add(List.of(
                model.memberName(member),
                node,
                figures.show(Kind.FORCE, axial),
                model.properties(member).carries() != MemberProperties.Carries.BOTH
                                && result.member(member).isSlack()
                        ? "slack"
                        : Senses.of(model, member, Quantity.AXIAL_FORCE, axial),
                show(member, SHEAR, forces.shear()),
                figures.show(Kind.MOMENT, moment),
                Senses.of(model, member, Quantity.MOMENT, moment)));
    }

    private void addExtremes(int member, MemberResult found) {
        for (Quantity quantity : ResultTree.RANGED) {
            found.extremes(quantity).ifPresent(range -> {
                double min = clean(member, quantity, range.min());
                double max = clean(member, quantity, range.max());
                Kind kind = Kind.of(quantity);
                if (min != 0 || max != 0) {
                    extremes.add(List.of(
                            model.memberName(member),
                            Senses.name(quantity),
                            figures.unit(kind),
                            figures.show(kind, min),
                            figures.show(Kind.LENGTH, range.minAt()),
                            Senses.of(model, member, quantity, min),
                            figures.show(kind, max),
                            figures.show(Kind.LENGTH, range.maxAt()),
                            Senses.of(model, member, quantity, max)));
                }
            });
        }
    }

    private void addPoints(int member, MemberResult found) {
        List<String> row = List.of(
                model.memberName(member),
                places(found.shear().signChanges()),
                places(found.moment().signChanges()),
                places(found.liftOff()),
                ratio(found),
                found.utilisation()
                        .filter(most -> !ratio(found).equals("0"))
                        .map(most ->
                                ResultTree.word(most.limit()) + (Report.overstressed(most) ? ": OVERSTRESSED" : ""))
                        .orElse(""));
        if (row.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
            points.add(row);
        }
    }

    private void addStations(int member, MemberResult found, int count) {
        List<Optional<Diagram>> diagrams = count == 0
                ? List.of()
                : ResultTree.AT_STATIONS.stream().map(found::diagram).toList();
        for (int station = 0; station < count; station++) {
            double x = Selection.station(station, count, model.length(member));
            List<String> row = new ArrayList<>(List.of(model.memberName(member), figures.show(Kind.LENGTH, x)));
            for (int index = 0; index < diagrams.size(); index++) {
                Quantity quantity = ResultTree.AT_STATIONS.get(index);
                row.add(diagrams.get(index)
                        .map(diagram -> show(member, quantity, diagram.at(x)))
                        .orElse(""));
            }
            stations.add(row);
        }
    }

    private String places(List<Double> places) {
        return places.stream().map(place -> figures.show(Kind.LENGTH, place)).collect(Collectors.joining(", "));
    }

    private static String ratio(MemberResult found) {
        return found.utilisation().map(Report::ratio).orElse("");
    }

    private Column column(Quantity quantity) {
        return figures.column(quantity.symbol(), Kind.of(quantity));
    }

    private double clean(int member, Quantity quantity, double value) {
        return Figures.clean(value, Rounding.of(result, model.properties(member), quantity));
    }

    private String show(int member, Quantity quantity, double value) {
        return figures.show(Kind.of(quantity), clean(member, quantity, value));
    }
}
