package org.gusset.io.internal.read.structure;

import static org.gusset.io.internal.formula.Dimension.LENGTH;

import java.util.List;
import org.gusset.ModelException;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.context.TableFiles;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.table.TableCursor;
import org.gusset.io.internal.table.TableLayout;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads {@code nodes}. */
public final class NodeReader {

    private static final Vocabulary KEYS = new Vocabulary("key of a node", "x", "y");
    public static final TableLayout TABLE = new TableLayout(
            new Vocabulary(
                    "column", "id|name|node|joint|node_id|label", "x|x_coord|x_coordinate", "y|y_coord|y_coordinate"),
            List.of("id", "x", "y"),
            List.of("x", "y"));

    private static final int ID = 0;
    private static final int X = 1;
    private static final int Y = 2;

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;

    public NodeReader(Reading reading, Draft draft) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
    }

    public void read(@Nullable Value nodes, TableFiles tables) {
        if (nodes != null && TableFiles.isTable(nodes)) {
            if (!tables.forEachRow(nodes, TABLE, this::readRow)) {
                draft.nodes().markIncomplete();
            }
            return;
        }
        long mark = problems.mark();
        List<Entry> entries = Shapes.entries(nodes, "'nodes' maps each name to [x, y], or names a CSV file", problems);
        if (problems.since(mark)) {
            draft.nodes().markIncomplete();
        }
        for (int i = 0; i < entries.size() && !problems.full(); i++) {
            Entry entry = entries.get(i);
            if (Shapes.lacksSpace(entry, problems)) {
                draft.nodes().markIncomplete();
                return;
            }
            Value place = entry.value();
            add(
                    entry.key(),
                    place instanceof Mapping
                            ? place(reading.fields(place, KEYS))
                            : reading.numbers(place, LENGTH, "x", "y"));
        }
    }

    private void readRow(TableCursor table) {
        if (!addPlainRow(table)) {
            Fields fields = reading.fields(table.row(), TABLE.keys());
            Value id = fields.require("id", "a node");
            double[] place = place(fields);
            if (id != null) {
                add(id, place);
            }
        }
    }

    /** The short way for a large table. Any row that it cannot take is read again in full. */
    private boolean addPlainRow(TableCursor table) {
        String name = table.text(ID);
        double x = table.plainNumber(X, LENGTH);
        double y = table.plainNumber(Y, LENGTH);
        if (name.isEmpty() || Double.isNaN(x) || Double.isNaN(y)) {
            return false;
        }
        try {
            draft.builder().node(name, x, y);
            draft.nodes().remember(name, table, ID);
            return true;
        } catch (ModelException reportedOnTheSecondReading) {
            return false;
        }
    }

    private double[] place(Fields fields) {
        return new double[] {
            reading.required(fields, "x", LENGTH, "a node"), reading.required(fields, "y", LENGTH, "a node")
        };
    }

    private void add(Value id, double[] place) {
        String name = draft.nodes().introduce(id);
        if (name != null
                && (Double.isNaN(place[0] + place[1])
                        || !reading.attempt(id, () -> draft.builder().node(name, place[0], place[1])))) {
            draft.nodes().refuse(name);
        }
    }
}
