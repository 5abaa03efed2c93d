package org.gusset.io.internal.read.load;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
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
import org.gusset.model.ModelBuilder;
import org.gusset.model.MovingLoad;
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
            "pattern|patterned",
            "along",
            "axles|axle",
            "spacing",
            "lane",
            "direction",
            "notional",
            "of",
            "case|load_case");
    public static final TableLayout TABLE = new TableLayout(
            KEYS,
            List.of(),
            KEYS.words().stream()
                    .filter(key -> !List.of(
                                    "node",
                                    "member",
                                    "axes",
                                    "self_weight",
                                    "pattern",
                                    "along",
                                    "direction",
                                    "of",
                                    "case")
                            .contains(key))
                    .toList());

    /** One entry, and the mark of the problems from before it was read. */
    private record Source(String loadCase, boolean patterned, Fields fields, long mark) {}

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
        if (fields.saysNull("case")) {
            problems.warn(
                    fields.location("case"),
                    "null is no name, so this load is in the case '" + loadCase
                            + "'; name its case, or remove the key");
        }
        Value nodes = fields.get("node");
        Value members = fields.get("member");
        // A spreadsheet fills a column of ticks with FALSE.
        if ((nodes != null || members != null || fields.has("along") || fields.has("notional"))
                && !fields.flag("self_weight")) {
            fields.drop("self_weight");
        }
        boolean patterned = fields.flag("pattern");
        if (!patterned) {
            fields.drop("pattern");
        }
        Source source = new Source(loadCase, patterned, fields, mark);
        Actions actions = new Actions(reading, fields);
        if (fields.has("along") || fields.has("axles") || fields.has("lane")) {
            readMoving(source);
        } else if (fields.has("notional")) {
            readNotional(source);
        } else if (nodes != null && members != null) {
            problems.error(members.location(), "a load acts on a 'node' or on a 'member', not both; make two entries");
        } else if (nodes != null) {
            apply(source, actions.onNode(), () -> nodesIn(nodes));
        } else if (members != null) {
            apply(
                    source,
                    actions.onMember(draft.builder()),
                    () -> draft.groups().members(members));
        } else if (fields.has("self_weight")) {
            fields.allowOnly(List.of("self_weight", "case"), "own weight");
            if (fields.flag("self_weight") && !draft.members().anyDoubtful()) {
                add(source, new Load.SelfWeight());
            }
        } else {
            fields.lacks("a load needs the 'node' or 'member' that it acts on, or 'self_weight: true'");
        }
        entry++;
    }

    private void readMoving(Source source) {
        MovingLoad load = new MovingLoadReader(reading, draft.groups(), source.fields()).read(source.mark());
        if (load != null && !draft.members().anyDoubtful()) {
            draft.builder().movingLoad(source.loadCase(), load);
            loadCameFrom.accept(entry);
        }
    }

    private void readNotional(Source source) {
        Fields fields = source.fields();
        fields.allowOnly(List.of("notional", "of", "case"), "a notional load");
        Value size = Objects.requireNonNull(fields.get("notional"));
        double fraction = reading.formulas()
                .percentage(size)
                .orElseGet(() -> reading.formulas().number(size, Dimension.NONE));
        if (Math.abs(fraction) > 1) {
            problems.warn(
                    size.location(),
                    "'notional' is a fraction of each vertical force, such as 1/200, but this is more than 1");
        }
        Value named = fields.get("of");
        Scalar of = named == null ? null : Shapes.name(named, problems);
        if (!problems.any()) {
            draft.builder().notionalLoad(source.loadCase(), fraction, of == null ? source.loadCase() : of.text());
            loadCameFrom.accept(entry);
        }
    }

    private List<String> nodesIn(Value targets) {
        List<Value> list = Shapes.oneOrMore(targets);
        if (list.isEmpty()) {
            problems.error(targets.location(), "the list is empty; name at least one, or remove the load");
        }
        Set<String> found = new LinkedHashSet<>();
        for (Value target : list) {
            String name = draft.nodes().find(target);
            if (name != null && !found.add(name)) {
                problems.error(target.location(), Message.quote(name) + " is listed twice; remove one");
            }
        }
        return List.copyOf(found);
    }

    /** An unknown target does not keep the others' loads from being checked. */
    private void apply(Source source, List<Function<String, Load>> actions, Supplier<List<String>> targets) {
        boolean sound = !problems.since(source.mark());
        for (String name : targets.get()) {
            for (int i = 0; sound && i < actions.size(); i++) {
                Function<String, Load> action = actions.get(i);
                Load load = reading.make(source.fields(), problems.mark(), () -> action.apply(name));
                if (load != null && canBeJudged(load, name)) {
                    add(source, load);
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

    private void add(Source source, Load load) {
        ModelBuilder builder = draft.builder();
        Supplier<ModelBuilder> adding = () -> source.patterned()
                ? builder.patternedLoad(source.loadCase(), load)
                : builder.load(source.loadCase(), load);
        if (reading.make(source.fields(), problems.mark(), adding) != null) {
            loadCameFrom.accept(entry);
        }
    }
}
