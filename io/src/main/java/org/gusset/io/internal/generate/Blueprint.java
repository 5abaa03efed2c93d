package org.gusset.io.internal.generate;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gusset.io.internal.output.Content;

/** A generated model, which can be written as one YAML file or as YAML with CSV tables. */
public final class Blueprint {
    /** Nobody reads a model with more members than this, and tables load several times faster. */
    private static final int MOST_MEMBERS_TO_READ = 2000;

    private final String title;
    private final String properties;
    private final Rows nodes;
    private final Rows members;
    private final Rows supports;
    private final Rows loads;

    /** {@code properties} is the YAML of the sections and defaults. */
    public Blueprint(String title, String properties, Rows nodes, Rows members, Rows supports, Rows loads) {
        this.title = title;
        this.properties = properties;
        this.nodes = nodes;
        this.members = members;
        this.supports = supports;
        this.loads = loads;
    }

    /** The same structure, with its nodes and members listed in an order that depends only on the seed. */
    public Blueprint shuffled(long seed) {
        Random random = new Random(seed);
        return new Blueprint(title, properties, nodes.shuffled(random), members.shuffled(random), supports, loads);
    }

    public boolean isLarge() {
        return members.count() > MOST_MEMBERS_TO_READ;
    }

    public Content inline() {
        return out -> {
            out.write(heading());
            write(out, "nodes", nodes, row -> row.get(0) + ": " + pair(row));
            write(out, "members", members, this::member);
            write(out, "supports", supports, row -> row.get(0) + ": " + row.get(1));
            write(out, "loads", loads, row -> "- " + map(loads, row, 0, new StringJoiner(", ", "{", "}")));
        };
    }

    /** The contents by file name: the tables, which are named after the model, and then the model. */
    public Map<String, Content> withTables(String modelFileName) {
        String stem = plain(modelFileName.replaceFirst("\\.yaml$", ""));
        Map<String, Content> files = new LinkedHashMap<>();
        StringBuilder model = new StringBuilder(heading());
        for (Map.Entry<String, Rows> table : List.of(
                Map.entry("nodes", nodes),
                Map.entry("members", members),
                Map.entry("supports", supports),
                Map.entry("loads", loads))) {
            String name = stem + "-" + table.getKey() + ".csv";
            files.put(name, table.getValue()::writeCsv);
            model.append(table.getKey()).append(": ").append(name).append('\n');
        }
        files.put(modelFileName, Content.of(model.toString()));
        return files;
    }

    /** Spells out by its code any character that might mean something to YAML. */
    private static String plain(String name) {
        return Pattern.compile("[^\\p{L}\\p{N}_.-]")
                .matcher(name)
                .replaceAll(match -> "_" + Integer.toHexString(match.group().codePointAt(0)));
    }

    private String heading() {
        return "title: " + title + "\nunits: {force: kN, length: m}\nmaterials:\n  steel: {E: 200 GPa}\n" + properties;
    }

    private String member(List<String> row) {
        return row.get(0) + ": "
                + (row.size() == 3
                        ? pair(row)
                        : map(members, row, 3, new StringJoiner(", ", "{", "}").add("nodes: " + pair(row))));
    }

    private static String pair(List<String> row) {
        return "[" + row.get(1) + ", " + row.get(2) + "]";
    }

    private static String map(Rows table, List<String> row, int firstColumn, StringJoiner entries) {
        for (int column = firstColumn; column < row.size(); column++) {
            if (!row.get(column).isEmpty()) {
                entries.add(table.columns().get(column) + ": " + row.get(column));
            }
        }
        return entries.toString();
    }

    private static void write(Writer out, String key, Rows table, Function<List<String>, String> line)
            throws IOException {
        out.write(key + ":\n");
        for (int index = 0; index < table.count(); index++) {
            out.write("  " + line.apply(table.row().apply(index)) + "\n");
        }
    }
}
