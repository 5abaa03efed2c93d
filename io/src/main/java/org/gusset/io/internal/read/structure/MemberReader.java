package org.gusset.io.internal.read.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.gusset.io.internal.tree.Value.Sequence;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.MemberProperties;
import org.jspecify.annotations.Nullable;

/** Reads {@code members}: their names and nodes here, and the rest through a {@link PropertiesReader}. */
public final class MemberReader {

    public static final Vocabulary KEYS =
            PropertiesReader.KEYS.after("member key", "nodes", "start|from", "end|to", "pivots|pivot");
    public static final TableLayout TABLE = new TableLayout(
            PropertiesReader.KEYS.after(
                    "column",
                    "id|name|member|element|member_id|label",
                    "start|from|start_node|node_1|node_i",
                    "end|to|end_node|node_2|node_j",
                    "nodes",
                    "pivots|pivot"),
            List.of("id", "start|nodes", "end|nodes"),
            List.of("k", "end_springs", "foundation"));

    /** Keeps a table in which every member differs from filling the memory with text. */
    private static final int MOST_SHARED = 100_000;

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;
    private final PropertiesReader properties;

    /** By the text of the cells or keys that gave them, so that like members are read once and share one object. */
    private final Map<String, MemberProperties> shared = new HashMap<>();

    public MemberReader(Reading reading, Draft draft, PropertiesReader properties) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
        this.properties = properties;
    }

    public void read(@Nullable Value members, TableFiles tables) {
        long mark = problems.mark();
        boolean complete =
                (members != null && TableFiles.isTable(members)) ? readTable(members, tables) : readEntries(members);
        if (!complete) {
            draft.members().markIncomplete();
            draft.nodes().doubtAllJoints();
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
            List<Value> ends = brief ? nodeList(entry.value()) : ends(fields);
            add(entry.key(), ends, fields, brief ? "" : fields.signature(PropertiesReader.KEYS.words()));
        }
        return complete;
    }

    private boolean readTable(Value name, TableFiles tables) {
        MemberBatch batch =
                new MemberBatch(draft.builder(), (id, start, end, known) -> add(id, List.of(start, end), null, known));
        boolean complete = tables.forEachRow(name, TABLE, table -> readRow(table, batch));
        batch.flush();
        return complete;
    }

    private void readRow(TableCursor table, MemberBatch batch) {
        String signature = table.signatureAfter(MemberBatch.END);
        MemberProperties known = shared.get(signature);
        String name = known == null ? null : batch.offer(table, known);
        if (name != null) {
            draft.members().remember(name, table, MemberBatch.ID);
            return;
        }
        batch.flush();
        Fields fields = reading.fields(table.row(), TABLE.keys());
        Value id = fields.require("id", "a member");
        if (id != null) {
            add(id, fields.has("nodes") ? ends(fields) : startAndEnd(fields), fields, signature);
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
        return nodes != null ? nodeList(nodes) : startAndEnd(fields);
    }

    private static List<Value> startAndEnd(Fields fields) {
        Value start = fields.require("start", "a member");
        Value end = fields.require("end", "a member");
        return start == null || end == null ? List.of() : List.of(start, end);
    }

    private List<Value> nodeList(Value nodes) {
        if (nodes instanceof Sequence list && list.items().size() >= 2) {
            return list.items();
        }
        problems.error(nodes.location(), "expected a member's two nodes, [start, end], not " + nodes.describe());
        return List.of();
    }

    private void add(Value id, List<Value> ends, Fields fields, String signature) {
        long mark = problems.mark();
        MemberProperties known = shared.get(signature);
        MemberProperties read = known != null ? known : properties.read(fields);
        if (read != null && fields.isSound() && !problems.since(mark)) {
            if (known == null && shared.size() < MOST_SHARED) {
                shared.put(signature, read);
            }
            add(id, ends, fields.get("pivots"), read);
            return;
        }
        // A stand-in keeps the member's length known, so that the places of its loads are still checked.
        add(id, ends, null, read != null ? read : MemberProperties.frame(null, null));
        draft.members().doubt(id);
        if (read == null) {
            ends.forEach(draft.nodes()::doubtJoint);
        }
    }

    private void add(Value id, List<Value> ends, @Nullable Value pivots, MemberProperties known) {
        String name = draft.members().introduce(id);
        List<String> nodes =
                ends.stream().map(draft.nodes()::find).filter(Objects::nonNull).toList();
        if (name != null
                && !ends.isEmpty()
                && nodes.size() == ends.size()
                && reading.attempt(id, () -> draft.builder().member(name, nodes, known))) {
            addPivots(name, pivots);
            return;
        }
        if (name != null) {
            draft.members().refuse(name);
        }
        if (ends.isEmpty()) {
            draft.nodes().doubtAllJoints();
        }
        ends.forEach(draft.nodes()::doubtJoint);
    }

    private void addPivots(String member, @Nullable Value pivots) {
        for (Value pivot : pivots == null || pivots.isNull() ? List.<Value>of() : Shapes.oneOrMore(pivots)) {
            String node = draft.nodes().find(pivot);
            if (node != null) {
                reading.attempt(pivot, () -> draft.builder().pivot(member, node));
            }
        }
    }
}
