package org.gusset.io.internal.read.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.limit.Limit;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/** Reads {@code limits}. */
public final class LimitsReader {
    public static final Vocabulary KEYS = new Vocabulary(
            "key of a limit",
            "utilisation|utilization",
            "deflection",
            "deflection_ratio",
            "drift_ratio",
            "buckling",
            "collapse",
            "frequency",
            "in",
            "members|member",
            "between");

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;
    private final @Nullable Model model;

    /** The model is null if it has faults, and then the names of its loadings are not known. */
    public LimitsReader(Reading reading, Draft draft, @Nullable Model model) {
        this.reading = reading;
        this.draft = draft;
        this.model = model;
        problems = reading.problems();
    }

    /** Those that are sound, in file order. */
    public Map<String, Limit> read(@Nullable Value all) {
        Map<String, Limit> limits = new LinkedHashMap<>();
        for (Entry entry : Shapes.named(all, "'limits' maps a name to each limit", problems)
                .values()) {
            String name = entry.key().text();
            if (entry.value() instanceof Scalar lone && KEYS.match(name) != null) {
                problems.error(
                        entry.key().location(),
                        "each limit has a name of your own; write 'NAME: {" + name + ": " + lone.text() + "}'");
                continue;
            }
            Limit limit = limit(reading.fields(entry.value(), KEYS));
            if (limit != null) {
                limits.put(name, limit);
            }
        }
        return limits;
    }

    private @Nullable Limit limit(Fields fields) {
        long mark = problems.mark();
        Limit.Kind kind = kind(fields);
        if (kind == null) {
            return null;
        }
        double value = reading.required(fields, kind.key(), dimension(kind), "a limit");
        Value in = fields.get("in");
        Value members = fields.get("members");
        Value between = fields.get("between");
        String[] loadings = in == null ? null : loadings(in);
        String[] listed =
                members == null ? null : draft.groups().members(members).toArray(String[]::new);
        List<String> ends = between == null ? null : ends(between);
        return reading.make(fields, mark, () -> {
            Limit limit = Limit.of(kind, value);
            limit = loadings == null ? limit : limit.in(loadings);
            limit = listed == null ? limit : limit.on(listed);
            return ends == null ? limit : limit.between(ends.get(0), ends.get(1));
        });
    }

    private Limit.@Nullable Kind kind(Fields fields) {
        List<Limit.Kind> given = Arrays.stream(Limit.Kind.values())
                .filter(kind -> fields.has(kind.key()))
                .toList();
        if (given.isEmpty()) {
            fields.lacks("a limit needs one of "
                    + Arrays.stream(Limit.Kind.values()).map(Limit.Kind::key).collect(Collectors.joining(", ")));
        } else if (given.size() > 1) {
            problems.error(
                    fields.location(given.get(1).key()),
                    "a limit is on one thing, and this has '" + given.get(0).key() + "' and '"
                            + given.get(1).key() + "'; make it two limits");
        }
        return given.size() == 1 ? given.get(0) : null;
    }

    private static Dimension dimension(Limit.Kind kind) {
        return switch (kind) {
            case DEFLECTION -> Dimension.LENGTH;
            case FREQUENCY -> Dimension.FREQUENCY;
            default -> Dimension.NONE;
        };
    }

    private String[] loadings(Value given) {
        List<String> known = new ArrayList<>();
        if (model != null) {
            known.addAll(model.envelopes().keySet());
            known.addAll(model.loadCases());
            known.addAll(model.combinations().keySet());
        }
        List<String> names = new ArrayList<>();
        for (Value item : Shapes.oneOrMore(given)) {
            Scalar name = Shapes.name(item, problems);
            if (name != null && known.contains(name.text())) {
                names.add(name.text());
            } else if (name != null && (model == null || problems.any())) {
                problems.consequence();
            } else if (name != null) {
                problems.error(
                        name.location(),
                        "there is no case, combination or envelope " + Message.quote(name.text())
                                + (name.text().matches("(?s).*[+*].*")
                                        ? "; give the formula a name under 'combinations'"
                                        : Spelling.suggest(name.text(), known)));
            }
        }
        return names.toArray(String[]::new);
    }

    private List<String> ends(Value given) {
        List<Value> items = Shapes.oneOrMore(given);
        if (items.size() != 2) {
            problems.error(given.location(), "expected a span's two end nodes, as in [A, C], not " + given.describe());
            return List.of();
        }
        return items.stream().map(draft.nodes()::find).filter(Objects::nonNull).toList();
    }
}
