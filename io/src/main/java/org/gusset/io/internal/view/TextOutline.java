package org.gusset.io.internal.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.io.internal.read.Document;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.read.ModelReader;
import org.gusset.io.internal.read.TypedLoad;
import org.gusset.io.internal.read.context.TableFiles;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/** Where in the text each node, member, support, load and parameter is written, by lines counted from 1. */
final class TextOutline {

    private final Fields top;

    TextOutline(Document document) {

        top = Fields.of(document.root(), ModelReader.KEYS, new Problems());
    }

    /** Each part lists a name with its first and last line. A part that is a table has its key's line under "tables". */
    Reply describe(LoadedFile file) {
        Reply outline = new Reply();
        Reply tables = new Reply();
        for (String part : List.of("nodes", "members", "supports", "loads")) {
            Value given = top.get(part);
            outline.with(
                    part,
                    part.equals("loads")
                            ? loads(file)
                            : entries(given).stream()
                                    .map(entry -> List.of(
                                            entry.key().text(),
                                            entry.key().location().line(),
                                            lastLine(
                                                    entry.value(),
                                                    entry.key().location().line())))
                                    .toList());
            if (given != null && TableFiles.isTable(given)) {
                tables.with(part, given.location().line());
            }
        }
        return outline.with("tables", tables)
                .with(
                        "parameters",
                        entries(top.get("parameters")).stream()
                                .map(entry -> List.of(
                                        entry.key().text(),
                                        entry.value().location().line(),
                                        entry.value().location().column(),
                                        entry.value() instanceof Value.Scalar scalar ? scalar.text() : ""))
                                .toList());
    }

    /** For each load that always acts: its case, its number in that case as the drawings count, its entry and its line. */
    private List<List<Object>> loads(LoadedFile file) {
        List<List<Object>> loads = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (TypedLoad load : TypedLoad.in(file)) {
            if (load.isPlain()) {
                int number = counts.merge(load.loadCase(), 1, Integer::sum) - 1;
                loads.add(List.of(load.loadCase(), number, load.entry(), load.line()));
            }
        }
        return loads;
    }

    private static List<Value.Entry> entries(@Nullable Value part) {
        return part instanceof Value.Mapping map ? map.entries() : List.of();
    }

    private static int lastLine(Value value, int least) {
        Stream<Value> inner = value instanceof Value.Sequence list
                ? list.items().stream()
                : entries(value).stream().map(Value.Entry::value);
        return Math.max(
                Math.max(least, value.location().line()),
                inner.mapToInt(item -> lastLine(item, least)).max().orElse(0));
    }
}
