package org.gusset.io.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.table.Layout;
import org.gusset.io.internal.table.Table;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Sequence;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.MemberProperties;
import org.jspecify.annotations.Nullable;

/** Reads {@code members}: their names and nodes here, and the rest through a {@link PropertiesReader}. */
final class MemberReader {

    static final Vocabulary KEYS = PropertiesReader.KEYS.after("member key", "nodes", "start|from", "end|to");
    static final Layout TABLE = new Layout(
            PropertiesReader.KEYS.after(
                    "column",
                    "id|name|member|element|member_id|label",
                    "start|from|start_node|node_1|node_i",
                    "end|to|end_node|node_2|node_j"),
            List.of("id", "start", "end"),
            List.of("k", "end_springs"));

    private static final int ID = 0;
    private static final int START = 1;
    private static final int END = 2;

    /** Keeps a table in which every member differs from filling the memory with text. */
    private static final int MOST_SHARED = 100_000;

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;
    private final PropertiesReader properties;

    /** By the text of the cells or keys that gave them, so that like members are read once and share one object. */
    private final Map<String, MemberProperties> shared = new HashMap<>();

    MemberReader(Reading reading, Draft draft, PropertiesReader properties) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
        this.properties = properties;
    }

    void read(@Nullable Value members, Tables tables) {
        long mark = problems.mark();
        boolean complete = (members != null && Tables.isTable(members))
                ? tables.forEachRow(members, TABLE, this::readRow)
                : readEntries(members);
        if (!complete) {
            draft.members().markIncomplete();
            draft.nodes().doubtAll();
        }
        if (!problems.since(mark)) {
            properties.warnOfIdleDefaults();
        }
    }

    private boolean readEntries(@Nullable Value members) {
        long mark = problems.mark();
        List<Entry> entries =
                Shapes.entries(members, "'members' maps each name to [start, end], or names a CSV file", problems);
        boolean complete = !problems.since(mark);
        for (int i = 0; i < entries.size() && !problems.full(); i++) {
            Entry entry = entries.get(i);
            if (Shapes.lacksSpace(entry, problems)) {
                return false;
            }
            boolean brief = !(entry.value() instanceof Mapping);
            Fields fields =
                    reading.fields(brief ? new Mapping(List.of(), entry.key().location()) : entry.value(), KEYS);
            List<Value> ends = brief ? pair(entry.value()) : ends(fields);
            add(entry.key(), ends, fields, brief ? "" : fields.signature(PropertiesReader.KEYS.words()));
        }
        return complete;
    }

    private void readRow(Table table) {
        String signature = table.signatureAfter(END);
        MemberProperties known = draft.members().isRemembering() ? null : shared.get(signature);
        if (known == null || !addPlainRow(table, known)) {
            Fields fields = reading.fields(table.row(), TABLE.keys());
            Value id = fields.require("id", "a member");
            if (id != null) {
                add(id, startAndEnd(fields), fields, signature);
            }
        }
    }

    /** The short way for a large table. Any row that it cannot take is read again in full. */
    private boolean addPlainRow(Table table, MemberProperties known) {
        String name = table.text(ID);
        if (name.isEmpty()) {
            return false;
        }
        try {
            draft.builder().member(name, table.text(START), table.text(END), known);
            return true;
        } catch (ModelException reportedOnTheSecondReading) {
            return false;
        }
    }

    private List<Value> ends(Fields fields) {
        Value nodes = fields.get("nodes");
        if ((nodes != null) == (fields.has("start") || fields.has("end"))) {
            fields.lacks(
                    nodes == null
                            ? "a member needs 'nodes: [start, end]'"
                            : "give 'nodes', or 'start' and 'end', not both");
            return List.of();
        }
        return nodes != null ? pair(nodes) : startAndEnd(fields);
    }

    private static List<Value> startAndEnd(Fields fields) {
        Value start = fields.require("start", "a member");
        Value end = fields.require("end", "a member");
        return start == null || end == null ? List.of() : List.of(start, end);
    }

    private List<Value> pair(Value nodes) {
        if (nodes instanceof Sequence list && list.items().size() == 2) {
            return list.items();
        }
        problems.error(nodes.location(), "expected a member's two nodes, [start, end], not " + nodes.describe());
        return List.of();
    }

    private void add(Value id, List<Value> ends, Fields fields, String signature) {
        String name = draft.members().introduce(id);
        String start = ends.isEmpty() ? null : draft.nodes().find(ends.get(0));
        String end = ends.isEmpty() ? null : draft.nodes().find(ends.get(1));
        MemberProperties meant = propertiesOf(fields, signature);
        // A stand-in keeps the member's length known, so that the places of its loads are still checked.
        MemberProperties used = meant == null ? MemberProperties.frame(null, null) : meant;
        boolean added = name != null
                && start != null
                && end != null
                && reading.attempt(id, () -> draft.builder().member(name, start, end, used));
        if (added && meant != null && fields.isSound()) {
            return;
        }
        if (name != null) {
            draft.members().doubt(name);
            if (!added) {
                draft.members().refuse(name);
            }
        }
        if (ends.isEmpty()) {
            draft.nodes().doubtAll();
        }
        Stream.of(start, end).filter(Objects::nonNull).forEach(draft.nodes()::doubt);
    }

    private @Nullable MemberProperties propertiesOf(Fields fields, String signature) {
        MemberProperties known = shared.get(signature);
        if (known == null) {
            known = properties.read(fields);
            if (known != null && shared.size() < MOST_SHARED) {
                shared.put(signature, known);
            }
        }
        return known;
    }
}
