package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Rounding;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Envelope;
import org.gusset.result.Envelope.Range;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;

/** The envelope of the first {@code most} supports or members. What is zero in every case is left out. */
record EnvelopeTables(Model model, Envelope envelope, Figures figures, int most) {

    Table reactions() {
        List<List<String>> rows = new ArrayList<>();
        double force = rounding(result -> result.rounding(Quantity.AXIAL_FORCE));
        double moment = rounding(result -> result.rounding(Quantity.MOMENT));
        model.supportedNodes().limit(most).forEach(node -> {
            add(rows, model.nodeName(node), "fx", Kind.FORCE, envelope.reaction(node, Reaction::fx), force);
            add(rows, model.nodeName(node), "fy", Kind.FORCE, envelope.reaction(node, Reaction::fy), force);
            add(rows, model.nodeName(node), "mz", Kind.MOMENT, envelope.reaction(node, Reaction::mz), moment);
        });
        return table("Reactions", "Node", rows)
                .limited(most, model.supportedNodes().count(), "support");
    }

    Table members() {
        List<List<String>> rows = new ArrayList<>();
        IntStream.range(0, Math.min(most, model.memberCount())).forEach(member -> {
            boolean plain = envelope.cases().stream()
                    .allMatch(result -> result.member(member).isPlainBar());
            for (Quantity quantity : ResultTree.RANGED) {
                if (!plain || ResultTree.isAxial(quantity)) {
                    envelope.member(member, quantity)
                            .ifPresent(range -> add(
                                    rows,
                                    model.memberName(member),
                                    Senses.name(quantity),
                                    Kind.of(quantity),
                                    range,
                                    rounding(result -> Rounding.of(result, model.properties(member), quantity))));
                }
            }
        });
        return table("Members", "Member", rows).limited(most, model.memberCount(), "member");
    }

    private double rounding(ToDoubleFunction<CaseResult> inCase) {
        return envelope.cases().stream().mapToDouble(inCase).max().orElseThrow();
    }

    private void add(List<List<String>> rows, String name, String quantity, Kind kind, Range range, double rounding) {
        if (Math.max(-range.min(), range.max()) > rounding) {
            rows.add(List.of(
                    name,
                    quantity,
                    figures.unit(kind),
                    figures.show(kind, range.min(), rounding),
                    range.minCase(),
                    figures.show(kind, range.max(), rounding),
                    range.maxCase()));
        }
    }

    private static Table table(String title, String noun, List<List<String>> rows) {
        return Table.of(
                title,
                List.of(
                        Column.text(noun),
                        Column.text("Quantity"),
                        Column.text("Unit"),
                        Column.number("Least"),
                        Column.text("in"),
                        Column.number("Greatest"),
                        Column.text("in")),
                rows);
    }
}
