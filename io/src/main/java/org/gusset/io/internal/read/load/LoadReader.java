package org.gusset.io.internal.read.load;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.context.Roster;
import org.gusset.io.internal.read.context.TableFiles;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.table.TableLayout;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/** Reads {@code loads}: each entry's case and what it acts on. {@link Actions} reads what acts. */
public final class LoadReader {

    public static final Vocabulary KEYS = new Vocabulary(
            "load key",
            "node|nodes|joint",
            "member|members|element",
            "fx",
            "fy",
            "mz|moment",
            "force",
            "angle",
            "at",
            "wx",
            "wy",
            "from",
            "to",
            "axes|axis",
            "dx",
            "dy",
            "drz",
            "temperature",
            "gradient",
            "misfit",
            "self_weight",
            "case|load_case");
    public static final TableLayout TABLE = new TableLayout(
            KEYS,
            List.of(),
            KEYS.words().stream()
                    .filter(key -> !List.of("node", "member", "axes", "self_weight", "case")
                            .contains(key))
                    .toList());

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;
    private final IntConsumer loadCameFrom;
    private int entry;
    private boolean allCasesKnown = true;

    /** Tells {@code loadCameFrom} the index of the entry or row that gave each load, as it is added. */
    public LoadReader(Reading reading, Draft draft, IntConsumer loadCameFrom) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
        this.loadCameFrom = loadCameFrom;
    }

    /** Says whether the case of every load is known. */
    public boolean read(@Nullable Value loads, TableFiles tables) {
        if (loads != null && TableFiles.isTable(loads)) {
            return tables.forEachRow(loads, TABLE, table -> readEntry(table.row())) && allCasesKnown;
        }
        long mark = problems.mark();
        List<Value> entries =
                Shapes.list(loads, "'loads' is a list, each entry after '- ', or names a CSV file", problems);
        allCasesKnown = !problems.since(mark);
        for (int i = 0; i < entries.size() && !problems.full(); i++) {
            readEntry(entries.get(i));
        }
        return allCasesKnown && !problems.full();
    }

    private void readEntry(Value value) {
        long mark = problems.mark();
        Fields fields = reading.fields(value, KEYS);
        Value named = fields.get("case");
        Scalar name = named == null ? null : Shapes.name(named, problems);
        String loadCase = name == null ? Model.DEFAULT_CASE : name.text();
        allCasesKnown &= name != null || (named == null && !fields.mayBeMisspelt("case"));
        draft.cases().putIfAbsent(loadCase, fields.location("case"));
        Value nodes = fields.get("node");
        Value members = fields.get("member");
        // A spreadsheet fills a column of ticks with FALSE.
        if ((nodes != null || members != null) && !fields.flag("self_weight")) {
            fields.drop("self_weight");
        }
        Actions actions = new Actions(reading, fields);
        if (nodes != null && members != null) {
            problems.error(members.location(), "a load acts on a 'node' or on a 'member', not both; make two entries");
        } else if (nodes != null) {
            apply(loadCase, fields, nodes, draft.nodes(), actions.onNode(), mark);
        } else if (members != null) {
            apply(loadCase, fields, members, draft.members(), actions.onMember(draft.builder()), mark);
        } else if (fields.has("self_weight")) {
            fields.allowOnly(List.of("self_weight", "case"), "own weight");
            if (fields.flag("self_weight") && !draft.members().anyDoubtful()) {
                add(loadCase, new Load.SelfWeight());
            }
        } else {
            fields.lacks("a load needs the 'node' or 'member' that it acts on, or 'self_weight: true'");
        }
        entry++;
    }

    private void apply(
            String loadCase,
            Fields fields,
            Value targets,
            Roster roster,
            List<Function<String, Load>> actions,
            long mark) {
        boolean sound = !problems.since(mark);
        List<Value> list = Shapes.oneOrMore(targets);
        if (list.isEmpty()) {
            problems.error(targets.location(), "the list is empty; name at least one, or remove the load");
        }
        Set<String> seen = new HashSet<>();
        for (Value target : list) {
            String name = roster.find(target);
            if (name != null && !seen.add(name)) {
                problems.error(target.location(), Message.quote(name) + " is listed twice; remove one");
            }
            for (int i = 0; name != null && sound && i < actions.size(); i++) {
                Function<String, Load> action = actions.get(i);
                Load load = reading.make(fields, problems.mark(), () -> action.apply(name));
                if (load != null && canBeJudged(load, name)) {
                    add(loadCase, load);
                }
            }
        }
    }

    /** Whether all that the engine would check the load against was read without an error. */
    private boolean canBeJudged(Load load, String target) {
        if (load instanceof Load.OnMember) {
            return load instanceof Load.Point
                    || load instanceof Load.Distributed
                    || !draft.members().isDoubtful(target);
        }
        boolean needsOnlySupport = load instanceof Load.Settlement settlement && settlement.drz() == 0;
        return !draft.nodes().isDoubtful(target)
                && (needsOnlySupport || !draft.nodes().isJointDoubtful(target));
    }

    private void add(String loadCase, Load load) {
        draft.builder().load(loadCase, load);
        loadCameFrom.accept(entry);
    }
}
