package org.gusset.io.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Schema;
import org.jspecify.annotations.Nullable;

/** The results tree as a folder of tables. Names stand in columns, so the files' names are fixed. */
public final class Csv {
    /** Each file, then the path to its rows. A step that ends in a colon takes every entry, and names its column. */
    private static final List<String> TABLES = List.of(
            "model",
            "warnings warnings number:",
            "failures failures case:",
            "limits limits limit:",
            "materials materials material:",
            "sections sections section:",
            "calculations calculations calculation: result:",
            "cases cases case:",
            "nodes cases case: nodes node:",
            "reactions cases case: reactions node:",
            "members cases case: members member:",
            "stations cases case: members member: stations station:",
            "envelope_reactions envelope reactions node:",
            "envelope_nodes envelope nodes node:",
            "envelope_members envelope members member:",
            "envelope_stations envelope members member: stations station:",
            "envelopes_reactions envelopes envelope: reactions node:",
            "envelopes_nodes envelopes envelope: nodes node:",
            "envelopes_members envelopes envelope: members member:",
            "envelopes_stations envelopes envelope: members member: stations station:",
            "influence influence line:",
            "influence_stations influence line: stations station:",
            "buckling cases case: buckling factors mode:",
            "buckling_nodes cases case: buckling modes mode: nodes node:",
            "buckling_stations cases case: buckling modes mode: members member: stations station:",
            "collapse_hinges cases case: collapse hinges hinge:",
            "collapse_yielded cases case: collapse yielded bar:",
            "vibration vibration frequencies mode:",
            "vibration_periods vibration periods mode:",
            "vibration_participation vibration participation mode:",
            "vibration_nodes vibration modes mode: nodes node:",
            "vibration_stations vibration modes mode: members member: stations station:",
            "timings timings");

    /** These columns of an envelope follow all its values, which so keep the places that they have always had. */
    private static final Pattern CAUSE = Pattern.compile(".*_(at|with\\..|loaded|vehicles)|utilisation");

    /** Likewise in the other tables: these keys stand among older ones in the JSON, but their columns come last. */
    private static final Pattern ADDED = Pattern.compile("extremes\\.p\\..*|Z_plastic");

    private static final Schema<Result> LONE_VALUE = new Schema<Result>().cell("value", value -> value);

    private Csv() {}

    /** The tables that have rows, by file name. */
    public static Map<String, Content> of(Outcome outcome) {
        Result root = ResultTree.of(outcome);
        Map<String, Content> files = new LinkedHashMap<>();
        for (String table : TABLES) {
            List<String> words = List.of(table.split(" ", -1));
            List<String> path = words.subList(1, words.size());
            if (hasRows(root, path)) {
                List<String> keyColumns = path.stream()
                        .filter(Csv::isEvery)
                        .map(step -> step.replace(":", ""))
                        .toList();
                Predicate<String> later = (table.startsWith("envelope") ? CAUSE : ADDED).asMatchPredicate();
                files.put(
                        words.get(0) + ".csv",
                        Chunks.content(
                                out -> rows(root, path, new ArrayList<>(), new CsvTable(out, keyColumns, later))));
            }
        }
        return files;
    }

    private static boolean isEvery(String step) {
        return step.endsWith(":");
    }

    /** The entries of a long table have the same keys, so the first few stand for them all. */
    private static boolean hasRows(@Nullable Result at, List<String> path) {
        if (at == null || path.isEmpty()) {
            return at != null;
        }
        List<String> rest = path.subList(1, path.size());
        if (at instanceof Result.Items items) {
            return items.size() > 0 && hasRows(items.item().apply(0), rest);
        }
        Result.Group group = (Result.Group) at;
        if (!isEvery(path.get(0))) {
            return hasRows(group.get(path.get(0)), rest);
        }
        return group.keys().stream().anyMatch(key -> hasRows(group.get(key), rest));
    }

    private static void rows(@Nullable Result at, List<String> path, List<String> keys, CsvTable table) {
        if (at == null) {
            return;
        }
        if (path.isEmpty()) {
            table.row(keys, at instanceof Schema.Row<?> row ? row : LONE_VALUE.of(at));
            return;
        }
        List<String> rest = path.size() == 1 ? List.of() : path.subList(1, path.size());
        BiConsumer<String, Result> descend = (key, value) -> {
            keys.add(key);
            rows(value, rest, keys, table);
            keys.remove(keys.size() - 1);
        };
        if (at instanceof Result.Items items) {
            for (int index = 0; index < items.size(); index++) {
                descend.accept(String.valueOf(index + 1), items.item().apply(index));
            }
        } else if (isEvery(path.get(0))) {
            ((Result.Group) at).forEach(descend);
        } else {
            rows(((Result.Group) at).get(path.get(0)), rest, keys, table);
        }
    }
}
