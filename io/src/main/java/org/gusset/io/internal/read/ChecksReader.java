package org.gusset.io.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gusset.io.internal.read.Expectation.Side;
import org.gusset.io.internal.read.context.DecimalCommas;
import org.gusset.io.internal.read.context.PlaceKeys;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.Fibre;
import org.jspecify.annotations.Nullable;

/** Reads {@code expect}, {@code tolerance} and {@code sweep}. */
final class ChecksReader {

    static final Vocabulary KEYS = new Vocabulary(
            "key of an expectation",
            "get",
            "equals|equal",
            "at_least",
            "at_most",
            "at",
            "side",
            "y",
            "fibre|fiber",
            "material",
            "case",
            "tolerance|tol",
            "printed",
            "note|notes");

    private final Set<String> parameters;
    private final Problems problems;

    ChecksReader(Set<String> parameters, Problems problems) {
        this.parameters = parameters;
        this.problems = problems;
    }

    Checks read(Fields top) {
        List<Expectation> expectations = new ArrayList<>();
        for (Value entry : Shapes.list(top.get("expect"), "'expect' is a list, each entry after '- '", problems)) {
            Fields fields = Fields.of(entry, KEYS, problems);
            Scalar get = single(fields.require("get", "an expectation"));
            requireOneTest(fields);
            String side = fields.keyword("side", PlaceKeys.SIDES);
            Fibre.Approach fibre = PlaceKeys.approach(fields);
            if (get != null) {
                expectations.add(new Expectation(
                        entry.location(),
                        get,
                        single(fields.get("at")),
                        side == null ? null : side.equals("left") ? Side.LEFT : Side.RIGHT,
                        single(fields.get("y")),
                        fibre,
                        single(fields.get("material")),
                        single(fields.get("case")),
                        single(fields.get("equals")),
                        single(fields.get("at_least")),
                        single(fields.get("at_most")),
                        single(fields.get("tolerance")),
                        fields.text("printed"),
                        fields.text("note")));
            }
        }
        return new Checks(expectations, single(top.get("tolerance")), sweep(top.get("sweep")));
    }

    private void requireOneTest(Fields fields) {
        boolean bounded = fields.has("at_least") || fields.has("at_most");
        if (!bounded && !fields.has("equals")) {
            fields.lacks("an expectation needs 'equals', or 'at_most' or 'at_least'");
        } else if (bounded && fields.has("equals")) {
            problems.error(
                    fields.location("equals"),
                    "'at_most' and 'at_least' take the place of 'equals'; give one or the other");
        }
    }

    private @Nullable Scalar single(@Nullable Value value) {
        if (value instanceof Scalar scalar && !value.isEmpty()) {
            return scalar;
        }
        if (value != null) {
            problems.error(value.location(), "expected one value, not " + value.describe());
        }
        return null;
    }

    private Map<String, List<Value>> sweep(@Nullable Value sweep) {
        Map<String, List<Value>> swept = new LinkedHashMap<>();
        double runs = 1;
        for (Entry entry : Shapes.named(sweep, "'sweep' maps a parameter to a list of values", problems)
                .values()) {
            String name = entry.key().text();
            List<Value> values = Shapes.oneOrMore(entry.value());
            if (!parameters.contains(name)) {
                problems.error(
                        entry.key().location(),
                        "cannot sweep " + Message.quote(name) + ", which is not under 'parameters'"
                                + Spelling.suggest(name, parameters));
            } else if (values.isEmpty()) {
                problems.error(entry.value().location(), "a sweep needs at least one value for " + Message.quote(name));
            } else if (!DecimalCommas.splits(values, problems)) {
                values.forEach(this::single);
                swept.put(name, List.copyOf(values));
                runs *= values.size();
            }
        }
        if (sweep != null && runs > Limits.SWEEP_RUNS) {
            problems.error(
                    sweep.location(),
                    "the sweep has more combinations than the limit of " + Limits.SWEEP_RUNS + "; use fewer values");
        }
        return swept;
    }
}
