package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.Rounding;

/** Tables read straight from the results tree: materials, sections, calculations and timings. */
record PropertyTables(Result.Group root, Figures figures) {
    /** What a closed formula can lose, relative to the largest of its results of one kind. */
    private static final double FORMULA_ROUNDING = 1e-13;

    /** More entries than this side by side would be too wide for a page. */
    private static final int SIDE_BY_SIDE = 5;

    /** The entries of a branch in columns, under their names. */
    List<Table> sideBySide(String key, String title) {
        Map<String, Result.Group> entries = entries(key);
        List<String> names = List.copyOf(entries.keySet());
        List<Table> tables = new ArrayList<>();
        for (int first = 0; first < names.size(); first += SIDE_BY_SIDE) {
            Map<String, Result.Group> some = new LinkedHashMap<>();
            names.stream().skip(first).limit(SIDE_BY_SIDE).forEach(name -> some.put(name, entries.get(name)));
            tables.add(table(title, "Property", some, true));
        }
        return tables;
    }

    List<Table> calculations() {
        return entries("calculations").entrySet().stream()
                .map(entry ->
                        table("Calculation " + entry.getKey(), "Result", Map.of("Value", entry.getValue()), false))
                .toList();
    }

    Optional<Table> timings() {
        return root.get("timings") instanceof Result.Group timings
                ? Optional.of(table("Timings", "Stage", Map.of("Value", timings), false))
                : Optional.empty();
    }

    private Map<String, Result.Group> entries(String key) {
        Map<String, Result.Group> entries = new LinkedHashMap<>();
        if (root.get(key) instanceof Result.Group group) {
            group.forEach((name, entry) -> entries.put(name, (Result.Group) entry));
        }
        return entries;
    }

    private Table table(String title, String heading, Map<String, Result.Group> groups, boolean smallLengths) {
        List<Column> columns = new ArrayList<>(List.of(Column.text(heading)));
        groups.keySet().forEach(name -> columns.add(Column.number(name)));
        columns.add(Column.text("Unit"));
        List<List<String>> rows = new ArrayList<>();
        for (String key : groups.values().stream()
                .flatMap(group -> group.keys().stream())
                .distinct()
                .toList()) {
            List<String> row = new ArrayList<>(List.of(key));
            String unit = "";
            for (Result.Group group : groups.values()) {
                if (group.get(key) instanceof Result.Amount amount) {
                    Kind kind = smallLengths && amount.kind() == Kind.LENGTH ? Kind.DISPLACEMENT : amount.kind();
                    unit = figures.unit(kind);
                    row.add(
                            kind == Kind.COUNT
                                    ? Long.toString((long) amount.value())
                                    : figures.show(
                                            kind,
                                            amount.value(),
                                            FORMULA_ROUNDING * Rounding.largest(group, amount.kind())));
                } else {
                    row.add("");
                }
            }
            row.add(unit);
            rows.add(row);
        }
        return Table.of(title, columns, rows);
    }
}
