package org.gusset.io.internal.read.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.analysis.Influence;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.PlaceKeys;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Model;
import org.gusset.model.Route;
import org.gusset.result.Quantity;
import org.gusset.section.ExtremeFibre;
import org.gusset.section.Fibre;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** Reads {@code influence}. */
public final class InfluenceReader {
    public static final Vocabulary KEYS =
            new Vocabulary("key of an influence line", "along", "get", "at", "side", "y", "fibre|fiber");

    private static final Pattern AT_AN_END = Pattern.compile("(.+)\\.(start|end)");
    private static final List<String> REACTIONS = List.of("fx", "fy", "mz");
    private static final List<String> DISPLACEMENTS = List.of("ux", "uy", "rz");
    private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;
    private final @Nullable Model model;

    /** The model is null if it has faults, and then no line is made. */
    public InfluenceReader(Reading reading, Draft draft, @Nullable Model model) {
        this.reading = reading;
        this.draft = draft;
        this.model = model;
        problems = reading.problems();
    }

    /** Those that are sound, in file order. */
    public Map<String, Influence> read(@Nullable Value all) {
        Map<String, Influence> lines = new LinkedHashMap<>();
        for (Entry entry : Shapes.named(all, "'influence' maps a name to each line", problems)
                .values()) {
            if (!(entry.value() instanceof Value.Mapping)
                    && KEYS.match(entry.key().text()) != null) {
                problems.error(
                        entry.key().location(),
                        "each influence line has a name of your own; write 'NAME: {along: ..., get: ...}'");
                break;
            }
            Influence line = line(reading.fields(entry.value(), KEYS));
            if (line != null) {
                lines.put(entry.key().text(), line);
            }
        }
        return lines;
    }

    private @Nullable Influence line(Fields fields) {
        long mark = problems.mark();
        Value path = fields.require("along", "an influence line");
        Value get = fields.require("get", "an influence line");
        List<String> along = path == null ? List.of() : draft.groups().members(path);
        Supplier<Influence> line = get == null ? null : result(fields, along, get);
        Model whole = model;
        return line == null || whole == null
                ? null
                : reading.make(fields, mark, () -> {
                    Route.of(whole, along);
                    return line.get();
                });
    }

    /** A name may hold dots, so it is whatever lies between the first step and the last. */
    private @Nullable Supplier<Influence> result(Fields fields, List<String> along, Value get) {
        String text = get instanceof Scalar scalar ? scalar.text().strip() : "";
        int first = text.indexOf('.');
        int last = text.lastIndexOf('.');
        String table = first < last ? text.substring(0, first) : "";
        List<String> keys =
                switch (table) {
                    case "reactions" -> REACTIONS;
                    case "nodes" -> DISPLACEMENTS;
                    case "members" -> QUANTITIES.stream().map(Quantity::symbol).toList();
                    default -> List.of();
                };
        int key = keys.indexOf(text.substring(last + 1));
        if (key < 0) {
            problems.error(
                    get.location(),
                    keys.isEmpty()
                            ? "expected a result such as reactions.A.fy, nodes.B.uy or members.AB.M, not "
                                    + get.describe()
                            : Message.quote(text) + " must end in one of " + String.join(", ", keys));
            return null;
        }
        Scalar name = new Scalar(text.substring(first + 1, last), get.location());
        if (table.equals("members")) {
            Matcher end = AT_AN_END.matcher(name.text());
            if (!end.matches() || (model != null && model.memberIndex(name.text()) >= 0)) {
                return inMember(fields, along, draft.members().find(name), QUANTITIES.get(key), fields.get("at"));
            }
            fields.allowOnly(List.of("along", "get", "y", "fibre"), "the influence line of a result at a member's end");
            return inMember(
                    fields,
                    along,
                    draft.members().find(new Scalar(end.group(1), get.location())),
                    QUANTITIES.get(key),
                    new Scalar(end.group(2).equals("start") ? "0%" : "100%", get.location()));
        }
        fields.allowOnly(List.of("along", "get"), "the influence line of a result at a node");
        String node = draft.nodes().find(name);
        Influence.Component component = List.of(
                        Influence.Component.X, Influence.Component.Y, Influence.Component.ROTATION)
                .get(key);
        return node == null
                ? null
                : () -> table.equals("nodes")
                        ? Influence.ofDisplacement(along, node, component)
                        : Influence.ofReaction(along, node, component);
    }

    private @Nullable Supplier<Influence> inMember(
            Fields fields, List<String> along, @Nullable String member, Quantity quantity, @Nullable Value given) {
        if (member == null || model == null || model.memberIndex(member) < 0) {
            return null;
        }
        int index = model.memberIndex(member);
        Double at = given == null ? null : reading.formulas().distance(given, model.length(index));
        String side = fields.keyword("side", PlaceKeys.SIDES);
        boolean isStress = quantity == Quantity.NORMAL_STRESS || quantity == Quantity.SHEAR_STRESS;
        if (!isStress) {
            fields.allowOnly(List.of("along", "get", "at", "side"), "the influence line of anything but a stress");
        }
        double height = isStress ? height(fields.get("y"), index, at == null ? 0 : at) : 0;
        Fibre.Approach approach = isStress ? PlaceKeys.approach(fields) : Fibre.Approach.EITHER;
        Influence.Side from = side == null ? null : Influence.Side.valueOf(side.toUpperCase(Locale.ROOT));
        return () -> Influence.ofMember(
                along,
                quantity,
                new Influence.Place(member, at, from, isStress ? new Fibre(height, approach, null) : null));
    }

    /** Above the centroid: a length, or {@code top} or {@code bottom}. */
    private double height(@Nullable Value y, int member, double at) {
        int up = y instanceof Scalar word ? PlaceKeys.edge(word.text(), reading.formulas()) : 0;
        if (y == null || up == 0) {
            return y == null ? 0 : reading.formulas().number(y, Dimension.LENGTH);
        }
        Model whole = Objects.requireNonNull(model);
        double length = whole.length(member);
        Section section = whole.properties(member)
                .sectionAt(at >= 0 ? Math.min(at, length) : 0, length)
                .orElse(null);
        List<ExtremeFibre> edges = section == null
                ? List.of()
                : section.extremeFibres(whole.properties(member).material().orElse(null));
        if (edges.isEmpty()) {
            problems.error(
                    y.location(), "the section has no depth, so it has no top or bottom; give it 'h' or a shape");
        }

        return up * edges.stream().mapToDouble(edge -> up * edge.height()).max().orElse(0);
    }
}
