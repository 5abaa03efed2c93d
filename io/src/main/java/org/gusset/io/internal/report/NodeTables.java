package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.element.Axis;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Foundation;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;

/** A case's reactions and displacements, for at most {@code most} nodes. */
record NodeTables(Model model, CaseResult result, Figures figures, int most) {

    Table reactions() {
        List<List<String>> rows = new ArrayList<>();
        model.supportedNodes().limit(most).forEach(node -> {
            Reaction reaction = result.reaction(node);
            boolean takesMoment = model.support(node).orElseThrow().rz() != Support.FREE && model.hasRotation(node);
            rows.add(List.of(
                    model.nodeName(node),
                    force(reaction.fx()),
                    force(reaction.fy()),
                    takesMoment || reaction.mz() != 0 ? show(Quantity.MOMENT, reaction.mz()) : "",
                    result.isOpen(node) ? "open" : ""));
        });
        long count = model.supportedNodes().count();
        List<Reaction> ground = ground();
        if (!ground.isEmpty()) {
            rows.add(List.of("(ground)", total(ground, Reaction::fx), total(ground, Reaction::fy), "", ""));
        }
        if (count > 1 || !ground.isEmpty()) {
            List<String> totals = totals();
            rows.add(List.of("(all)", totals.get(0), totals.get(1), "", ""));
        }
        return Table.of(
                        "Reactions",
                        List.of(
                                Column.text("Node"),
                                figures.column("fx", Kind.FORCE),
                                figures.column("fy", Kind.FORCE),
                                figures.column("mz", Kind.MOMENT),
                                Column.text("")),
                        rows)
                .limited(most, count, "support");
    }

    /** What each foundation carries, and over how much of its length it is in contact. */
    Table foundations() {
        List<List<String>> rows = bedded().limit(most)
                .mapToObj(member -> {
                    MemberResult found = result.member(member);
                    double force =
                            Figures.clean(found.foundationForce().orElseThrow(), result.rounding(Quantity.AXIAL_FORCE));
                    return List.of(
                            model.memberName(member),
                            force(force),
                            Senses.of(model, member, Quantity.GROUND_PRESSURE, force),
                            contact(member, found));
                })
                .toList();
        return Table.of(
                        "Foundations",
                        List.of(
                                Column.text("Member"),
                                figures.column("Force", Kind.FORCE),
                                Column.text(""),
                                new Column("Lifts off", figures.unit(Kind.LENGTH), false)),
                        rows)
                .limited(most, bedded().count(), "foundation");
    }

    /** The stretches that have left a bed which cannot pull. */
    private String contact(int member, MemberResult found) {
        if (model.properties(member).foundation().orElseThrow().ground() == Foundation.Ground.BONDED) {
            return "";
        }
        List<Double> edges = Stream.of(List.of(0.0), found.liftOff(), List.of(model.length(member)))
                .flatMap(List::stream)
                .toList();
        Diagram pressure = found.diagram(Quantity.GROUND_PRESSURE).orElseThrow();
        String lifted = IntStream.range(1, edges.size())
                .filter(edge -> Math.abs(pressure.at((edges.get(edge - 1) + edges.get(edge)) / 2))
                        <= result.rounding(Quantity.GROUND_PRESSURE))
                .mapToObj(edge -> figures.show(Kind.LENGTH, edges.get(edge - 1)) + " to "
                        + figures.show(Kind.LENGTH, edges.get(edge)))
                .collect(Collectors.joining(", "));
        return lifted.isEmpty() ? "nowhere" : lifted;
    }

    private IntStream bedded() {
        return IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).foundation().isPresent());
    }

    Table displacements() {
        List<List<String>> rows = new ArrayList<>();
        for (int node = 0; node < Math.min(most, model.nodeCount()); node++) {
            String name = model.nodeName(node);
            result.displacement(node)
                    .ifPresent(moved -> rows.add(List.of(
                            name,
                            show(Quantity.DISPLACEMENT_X, moved.ux()),
                            show(Quantity.DISPLACEMENT_Y, moved.uy()),
                            moved.rz().isPresent()
                                    ? show(Quantity.ROTATION, moved.rz().getAsDouble())
                                    : "")));
        }
        return Table.of(
                        "Displacements",
                        List.of(
                                Column.text("Node"),
                                figures.column("ux", Kind.DISPLACEMENT),
                                figures.column("uy", Kind.DISPLACEMENT),
                                figures.column("rz", Kind.ROTATION)),
                        rows)
                .limited(most, model.nodeCount(), "node");
    }

    /** The sums of the reactions along x and y, with the ground's. */
    List<String> totals() {
        List<Reaction> all = Stream.concat(model.supportedNodes().mapToObj(result::reaction), ground().stream())
                .toList();
        return List.of(total(all, Reaction::fx), total(all, Reaction::fy));
    }

    /** The force from each foundation, in global axes. */
    private List<Reaction> ground() {
        return bedded().mapToObj(member -> {
                    double across = result.member(member).foundationForce().orElseThrow();
                    Axis axis = Axis.of(model, member);
                    return new Reaction(axis.globalX(0, across), axis.globalY(0, across), 0);
                })
                .toList();
    }

    /** The rounding of a sum grows with the number of its terms. */
    private String total(List<Reaction> reactions, ToDoubleFunction<Reaction> component) {
        DoubleSummaryStatistics all = reactions.stream().mapToDouble(component).summaryStatistics();
        return figures.show(Kind.FORCE, all.getSum(), all.getCount() * result.rounding(Quantity.AXIAL_FORCE));
    }

    private String force(double value) {
        return show(Quantity.AXIAL_FORCE, value);
    }

    private String show(Quantity quantity, double value) {
        return figures.show(Kind.of(quantity), value, result.rounding(quantity));
    }
}
