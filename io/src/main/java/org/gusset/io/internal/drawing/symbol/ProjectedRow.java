package org.gusset.io.internal.drawing.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.CaseLoads.Stretch;

/**
 * Loads per projected length that follow one another over joined members, as snow does over a roof. They are drawn
 * on one straight base.
 *
 * @param stretches in order along the base
 */
record ProjectedRow(List<Stretch> stretches) {

    /** In pixels: ends this close are one place. */
    private static final double TOUCHING = 0.5;

    /** Sorts projected loads that all act along one axis, in one sense, into rows. */
    static List<ProjectedRow> of(Plan plan, List<Stretch> stretches, Xy base) {
        List<ProjectedRow> rows = new ArrayList<>();
        for (Stretch next : stretches.stream()
                .sorted(Comparator.comparingDouble(
                        stretch -> first(plan, stretch, base).dot(base)))
                .toList()) {
            Optional<ProjectedRow> before = rows.stream()
                    .filter(row -> last(plan, row.stretches.get(row.stretches.size() - 1), base)
                                    .distance(first(plan, next, base))
                            < TOUCHING)
                    .findFirst();
            before.ifPresentOrElse(
                    row -> row.stretches.add(next), () -> rows.add(new ProjectedRow(new ArrayList<>(List.of(next)))));
        }
        return rows;
    }

    /** The end of a stretch that comes first along the base. */
    static Xy first(Plan plan, Stretch stretch, Xy base) {
        return plan.at(stretch.member(), plan.along(stretch.member()).dot(base) >= 0 ? stretch.from() : stretch.to());
    }

    static Xy last(Plan plan, Stretch stretch, Xy base) {
        return first(plan, stretch, base.reversed());
    }
}
