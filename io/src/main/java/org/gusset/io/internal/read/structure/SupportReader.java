package org.gusset.io.internal.read.structure;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.gusset.io.internal.formula.Dimension;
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
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Support;
import org.jspecify.annotations.Nullable;

/** Reads {@code supports}. */
public final class SupportReader {

    public static final Vocabulary KEYS = new Vocabulary("support key", "type", "x", "y", "rz", "angle", "only", "gap");
    private static final Vocabulary SENSES =
            new Vocabulary("sense in which a support pushes", "up|compression", "down", "left", "right", "both|none");
    public static final Vocabulary TYPES = new Vocabulary(
            "support type",
            "pin|pinned|hinge|hinged",
            "fixed|fix|clamped|built_in|encastre|encastré",
            "roller|rollers",
            "roller_y",
            "guided",
            "guided_y");
    private static final Vocabulary HOLDS = new Vocabulary("restraint", "fixed|held|restrained", "free");
    public static final TableLayout TABLE = new TableLayout(
            KEYS.after("column", "node|id|joint|name|node_id"),
            List.of("node"),
            List.of("x", "y", "rz", "angle", "gap"),
            HOLDS);

    private static final Support NOTHING_HELD = new Support(Support.FREE, Support.FREE, Support.FREE, 0);

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;

    public SupportReader(Reading reading, Draft draft) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
    }

    public void read(@Nullable Value supports, TableFiles tables) {
        long mark = problems.mark();
        if (supports != null && TableFiles.isTable(supports)) {
            if (!tables.forEachRow(supports, TABLE, this::readRow)) {
                draft.nodes().doubtAll();
            }
            return;
        }
        String expected = "'supports' maps a node to its support, as in {A: pin, B: roller}, or names a CSV file";
        Collection<Entry> entries = Shapes.named(supports, expected, problems).values();
        if (problems.since(mark)) {
            draft.nodes().doubtAll();
        }
        for (Entry entry : entries) {
            long start = problems.mark();
            Value value = entry.value();
            add(entry.key(), value instanceof Mapping ? detailed(reading.fields(value, KEYS), start) : named(value));
        }
    }

    private void readRow(TableCursor table) {
        long mark = problems.mark();
        Fields fields = reading.fields(table.row(), TABLE.keys());
        Value node = fields.require("node", "a support");
        if (node != null) {
            add(node, detailed(fields, mark));
        }
    }

    private void add(Value name, @Nullable Support support) {
        String node = draft.nodes().find(name);
        if (node != null
                && (support == null
                        || !reading.attempt(name, () -> draft.builder().support(node, support)))) {
            draft.nodes().doubt(name);
        }
    }

    private @Nullable Support named(Value type) {
        String word = TYPES.read(type, problems);
        return word == null
                ? null
                : switch (word) {
                    case "pin" -> Support.PIN;
                    case "fixed" -> Support.FIXED;
                    case "roller" -> Support.ROLLER;
                    case "roller_y" -> Support.ROLLER_Y;
                    case "guided" -> Support.GUIDED;
                    default -> Support.GUIDED_Y;
                };
    }

    private @Nullable Support detailed(Fields fields, long mark) {
        Value type = fields.get("type");
        Support typed = type == null ? null : named(type);
        Support base = typed == null ? NOTHING_HELD : typed;
        if (type == null && !fields.has("x") && !fields.has("y") && !fields.has("rz")) {
            fields.lacks("this support holds nothing; give it a 'type', or 'x', 'y' or 'rz'");
        }
        double x = stiffness(fields.get("x"), Dimension.FORCE_PER_LENGTH, base.x());
        double y = stiffness(fields.get("y"), Dimension.FORCE_PER_LENGTH, base.y());
        double rz = stiffness(fields.get("rz"), Dimension.MOMENT, base.rz());
        double angle = Math.toRadians(reading.number(fields, "angle", Dimension.DIRECTION, 0) % 360);
        warnOfFlags(fields);
        String only = fields.keyword("only", SENSES);
        double gap = reading.number(fields, "gap", Dimension.LENGTH, 0);
        boolean bothWays =
                only == null ? fields.get("only") == null && !fields.mayBeMisspelt("only") : only.equals("both");
        if (bothWays && Math.abs(gap) > 0) {
            problems.error(
                    fields.location("gap"),
                    "a gap is on one side of the node; say which way the support pushes once it touches, as in 'only: up'");
        }
        return reading.make(fields, mark, () -> {
            Support support = new Support(x, y, rz, angle);
            return only == null || bothWays
                    ? support
                    : support.only(Support.Sense.valueOf(only.toUpperCase(Locale.ROOT)), gap);
        });
    }

    private double stiffness(@Nullable Value value, Dimension dimension, double ofType) {
        if (value == null) {
            return ofType;
        }
        String text = value instanceof Scalar scalar ? scalar.text() : "";
        if (!text.isEmpty()
                && !reading.formulas().hasParameter(text)
                && text.chars().allMatch(Character::isLetter)) {
            String word = HOLDS.match(text);
            if (word == null) {
                problems.error(
                        value.location(), "expected fixed, free or a spring's stiffness, not " + value.describe());
            }
            return "fixed".equals(word) ? Support.HELD : Support.FREE;
        }
        return reading.formulas().number(value, dimension);
    }

    /** Other programs write 1 for held and 0 for free. */
    private void warnOfFlags(Fields fields) {
        StringBuilder flags = new StringBuilder();
        for (String key : List.of("x", "y", "rz")) {
            flags.append(fields.get(key) instanceof Scalar scalar ? scalar.text() + " " : "");
        }
        if (flags.indexOf("1") >= 0 && flags.toString().matches("([01] ){2,3}")) {
            problems.warn(fields.location(), "1 is read as a spring's stiffness; write 'fixed' to hold the node");
        }
    }
}
