package org.gusset.io.internal.read.section;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.context.TableFiles;
import org.gusset.io.internal.table.TableLayout;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Turns a CSV table of sections into the map that a model file would hold. */
public final class SectionTable {

    private static final List<String> NOT_NUMERIC =
            List.of("shape", "catalogue", "axis", "points", "parts", "material", "at", "hole");

    public static final TableLayout LAYOUT = new TableLayout(
            SectionReader.KEYS.after("column", "id|name|section"),
            List.of("id"),
            SectionReader.KEYS.words().stream()
                    .filter(key -> !NOT_NUMERIC.contains(key))
                    .toList());

    private SectionTable() {}

    public static Mapping read(Value file, TableFiles tables, Reading reading) {
        List<Entry> sections = new ArrayList<>();
        tables.forEachRow(file, LAYOUT, table -> {
            Entry section = section(table.row(), reading);
            if (section != null) {
                sections.add(section);
            }
        });
        return new Mapping(sections, file.location());
    }

    private static @Nullable Entry section(Mapping row, Reading reading) {
        Value id = reading.fields(row, LAYOUT.keys()).require("id", "a section");
        Scalar name = id == null ? null : Shapes.name(id, reading.problems());
        List<Entry> keys = row.entries().stream()
                .filter(entry -> !entry.key().text().equals("id"))
                .toList();
        return name == null ? null : new Entry(name, new Mapping(keys, row.location()));
    }
}
