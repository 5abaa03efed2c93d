package org.gusset.io.internal.read.load;

import static org.gusset.io.internal.formula.Dimension.FORCE;
import static org.gusset.io.internal.formula.Dimension.LENGTH;
import static org.gusset.io.internal.formula.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.gusset.io.internal.formula.Degrees;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.DecimalCommas;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Load.Axes;
import org.gusset.model.ModelBuilder;

/** The loads that one entry describes, each waiting for the name of the node or member that it acts on. */
final class Actions {

    private static final Vocabulary AXES = new Vocabulary("kind of axes", "global", "local", "projected");

    private static final List<String> NODE_KEYS =
            List.of("node", "fx", "fy", "mz", "force", "angle", "dx", "dy", "drz", "axes", "pattern", "case");
    private static final List<String> MEMBER_KEYS = List.of(
            "member",
            "at",
            "fx",
            "fy",
            "mz",
            "force",
            "angle",
            "wx",
            "wy",
            "from",
            "to",
            "axes",
            "temperature",
            "gradient",
            "misfit",
            "pattern",
            "case");

    private record Forces(double fx, double fy, double mz) {}

    private final Reading reading;
    private final Problems problems;
    private final Fields fields;
    private final List<Function<String, Load>> actions = new ArrayList<>();

    Actions(Reading reading, Fields fields) {
        this.reading = reading;
        this.problems = reading.problems();
        this.fields = fields;
    }

    List<Function<String, Load>> onNode() {
        fields.allowOnly(NODE_KEYS, "a load on a node");
        if (axes() != Axes.GLOBAL) {
            problems.error(
                    fields.location("axes"), "a load on a node is in global axes; turn it with 'force' and 'angle'");
        }
        if (hasForces()) {
            Forces forces = forces();
            actions.add(node -> new Load.Nodal(node, forces.fx, forces.fy, forces.mz));
        }
        if (hasAny("dx", "dy", "drz")) {
            double dx = reading.number(fields, "dx", LENGTH, 0);
            double dy = reading.number(fields, "dy", LENGTH, 0);
            double drz = reading.number(fields, "drz", Dimension.ROTATION, 0);
            actions.add(node -> new Load.Settlement(node, dx, dy, drz));
        }
        return requireSome("'fx', 'fy', 'mz', or a settlement such as 'dy'");
    }

    List<Function<String, Load>> onMember(ModelBuilder model) {
        fields.allowOnly(MEMBER_KEYS, "a load on a member");
        Axes axes = axes();
        boolean distributed = hasAny("wx", "wy");
        if (hasForces()) {
            point(model, axes);
        } else if (fields.has("at") && fields.isSound()) {
            problems.error(
                    fields.location("at"),
                    "'at' places a point load; add 'fx', 'fy' or 'mz', or use 'from' and 'to' for a distributed one");
        }
        if (distributed) {
            distributed(model, axes);
        } else if (hasAny("from", "to") && fields.isSound()) {
            problems.error(
                    fields.location(fields.has("from") ? "from" : "to"),
                    "'from' and 'to' bound a distributed load; add 'wy' or 'wx', or use 'at' for a point load");
        }
        if (hasAny("temperature", "gradient")) {
            double rise = reading.number(fields, "temperature", TEMPERATURE, 0);
            double gradient = reading.number(fields, "gradient", TEMPERATURE, 0);
            actions.add(member -> new Load.Temperature(member, rise, gradient));
        }
        if (fields.has("misfit")) {
            double excess = reading.number(fields, "misfit", LENGTH, 0);
            actions.add(member -> new Load.Misfit(member, excess));
        }
        return hasAny("at", "from", "to") ? actions : requireSome("'wy', 'fy' with 'at', 'temperature' or 'misfit'");
    }

    private void point(ModelBuilder model, Axes axes) {
        if (!hasAny("at", "from", "to")) {
            fields.lacks("a point load on a member needs 'at', such as 'at: 50%'; a load spread along it is 'wy'");
        } else if (!fields.has("at") && hasAny("wx", "wy")) {
            fields.lacks("the point load in this entry needs 'at'");
        }
        Forces forces = forces();
        DoubleUnaryOperator at = place("at", 0);
        actions.add(member -> new Load.Point(member, along(model, member, at), forces.fx, forces.fy, forces.mz, axes));
    }

    private void distributed(ModelBuilder model, Axes axes) {
        Intensity wx = intensity("wx");
        Intensity wy = intensity("wy");
        DoubleUnaryOperator from = place("from", 0);
        DoubleUnaryOperator to = place("to", Load.END);
        actions.add(member ->
                new Load.Distributed(member, wx, wy, along(model, member, from), along(model, member, to), axes));
    }

    private static double along(ModelBuilder model, String member, DoubleUnaryOperator place) {
        return place.applyAsDouble(model.length(member).orElseThrow());
    }

    /** A distance as a function of the member's length. */
    private DoubleUnaryOperator place(String key, double ifAbsent) {
        Value value = fields.get(key);
        OptionalDouble fraction =
                value == null ? OptionalDouble.empty() : reading.formulas().percentage(value);
        if (fraction.isPresent()) {
            return length -> fraction.getAsDouble() * length;
        }
        double distance = reading.number(fields, key, LENGTH, ifAbsent);
        return length -> distance;
    }

    private Intensity intensity(String key) {
        Value value = fields.get(key);
        if (value == null) {
            return Intensity.NONE;
        }
        List<Value> items = Shapes.oneOrMore(value);
        if (DecimalCommas.splits(items, problems)) {
            return Intensity.NONE;
        }
        if (items.isEmpty() || items.size() > 3) {
            problems.error(
                    value.location(),
                    "'" + key + "' is one value (uniform), two (linear) or three (a parabola), not "
                            + value.describe());
            return Intensity.NONE;
        }
        DecimalCommas.doubtChangeOfSign(items, problems);
        double[] w = items.stream()
                .mapToDouble(item -> reading.formulas().number(item, Dimension.FORCE_PER_LENGTH))
                .toArray();
        return w.length == 3 ? new Intensity(w[0], w[1], w[2]) : Intensity.linear(w[0], w[w.length - 1]);
    }

    private boolean hasForces() {
        return hasAny("fx", "fy", "mz", "force", "angle");
    }

    private Forces forces() {
        double mz = reading.number(fields, "mz", Dimension.MOMENT, 0);
        if (!hasAny("force", "angle")) {
            return new Forces(reading.number(fields, "fx", FORCE, 0), reading.number(fields, "fy", FORCE, 0), mz);
        }
        if (hasAny("fx", "fy")) {
            problems.error(
                    fields.location(fields.has("force") ? "force" : "angle"),
                    "give 'force' with 'angle', or 'fx' and 'fy', but not both");
            return new Forces(0, 0, mz);
        }
        double force = reading.required(fields, "force", FORCE, "a load with an 'angle'");
        double angle = reading.required(fields, "angle", Dimension.DIRECTION, "a load with a 'force'");
        return new Forces(force * Degrees.cos(angle) + 0.0, force * Degrees.sin(angle) + 0.0, mz);
    }

    private Axes axes() {
        String word = fields.keyword("axes", AXES);
        return word == null ? Axes.GLOBAL : Axes.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private List<Function<String, Load>> requireSome(String examples) {
        if (actions.isEmpty()) {
            fields.lacks("this load has no size; give it " + examples);
        }
        return actions;
    }

    private boolean hasAny(String... keys) {
        for (String key : keys) {
            if (fields.has(key)) {
                return true;
            }
        }
        return false;
    }
}
