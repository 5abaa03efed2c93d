package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Selection;
import org.gusset.result.Extremes;
import org.gusset.result.InfluenceLine;

/** The influence lines' extremes and areas, and their values at stations. They are in the model's own units. */
public final class InfluenceTables {

    /** An ordinate this small beside the line's greatest is rounding. */
    public static final double ROUNDING = 1e-9;

    private InfluenceTables() {}

    /** The unit of an ordinate, such as "kN·m per kN"; empty in a model without units. */
    public static String unit(InfluenceLine line, Units units) {
        return units.isDeclared() ? units.label(Kind.of(line.quantity()).dimension()) + " per " + units.force() : "";
    }

    static List<Table> of(Outcome outcome, Figures figures) {
        Units units = outcome.file().contents().units();
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> stations = new ArrayList<>();
        int count = outcome.selection().stations();
        outcome.influenceLines().forEach((name, line) -> {
            Extremes range = line.line().extremes();
            double rounding = ROUNDING * range.magnitude();
            double length = line.route().length();
            rows.add(List.of(
                    name,
                    number(range.min(), rounding),
                    figures.show(Kind.LENGTH, range.minAt()),
                    number(range.max(), rounding),
                    figures.show(Kind.LENGTH, range.maxAt()),
                    unit(line, units),
                    number(line.areaNegative(), rounding * length),
                    number(line.areaPositive(), rounding * length)));
            for (int station = 0; station < count; station++) {
                double x = Selection.station(station, count, length);
                stations.add(List.of(
                        name, figures.show(Kind.LENGTH, x), number(line.line().at(x), rounding)));
            }
        });
        Column place = figures.column("at", Kind.LENGTH);
        return List.of(
                Table.of(
                                "Influence lines",
                                List.of(
                                        Column.text("Line"),
                                        Column.number("Least"),
                                        place,
                                        Column.number("Greatest"),
                                        place,
                                        Column.text("Unit"),
                                        Column.number("Area below"),
                                        Column.number("Area above")),
                                rows)
                        .withNote(
                                "Places are distances along the path. An area times a lane load gives that load's result."),
                Table.of("Influence ordinates", List.of(Column.text("Line"), place, Column.number("Value")), stations));
    }

    private static String number(double value, double rounding) {
        return Figures.number(Figures.clean(value, rounding));
    }
}
