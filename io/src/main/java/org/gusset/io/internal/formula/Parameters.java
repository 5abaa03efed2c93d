package org.gusset.io.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** A model's named values. Each is worked out after those it uses, in whatever order they are written. */
final class Parameters {

    private static final List<String> NOT_FINITE = List.of("nan", "inf", "infinity");

    private final Map<String, Value> definitions;
    private final Map<String, Measure> values = new HashMap<>();
    private final Set<String> settled = new LinkedHashSet<>();

    Parameters(Map<String, Value> definitions) {
        this.definitions = definitions;
    }

    Set<String> names() {
        return definitions.keySet();
    }

    /** Those that have a value. One made of bare numbers has no dimension of its own. */
    List<WorkedFormula> worked() {
        List<WorkedFormula> worked = new ArrayList<>();
        definitions.forEach((name, definition) -> {
            Measure value = values.get(name);
            if (value != null && definition instanceof Scalar formula) {
                Dimension dimension = value.isAngle()
                        ? Dimension.ROTATION
                        : value.knowledge() == Measure.Knowledge.KNOWN ? value.dimension() : Dimension.NONE;
                worked.add(new WorkedFormula(name, formula, value.value(), dimension));
            }
        });
        return worked;
    }

    Measure value(String name) {
        Measure value = values.get(name);
        if (value == null) {
            throw FormulaException.consequence();
        }
        return value;
    }

    FormulaException unknown(String name) {
        if (NOT_FINITE.contains(Spelling.fold(name))) {
            return new FormulaException("the value must be a finite number");
        }
        return new FormulaException(
                "unknown parameter " + Message.quote(name),
                new FormulaException.Slip(name, names(), "; give a number, or define it under 'parameters'"));
    }

    /** A depth-first walk with its own stack, so that no chain of parameters is too long. */
    void evaluate(Formulas formulas, Problems problems) {
        Deque<String> path = new ArrayDeque<>();
        Set<String> onPath = new LinkedHashSet<>();
        for (String start : names()) {
            if (!settled.contains(start)) {
                path.push(start);
                onPath.add(start);
            }
            while (!path.isEmpty()) {
                String name = path.element();
                Value definition = definition(name);
                String needed = firstUnsettled(definition);
                if (needed != null && onPath.add(needed)) {
                    path.push(needed);
                    continue;
                }
                if (needed != null) {
                    problems.error(definition.location(), circle(needed, new ArrayList<>(onPath)));
                } else {
                    Measure value = formulas.quantity(definition);
                    if (value != null) {
                        values.put(name, value.named());
                    }
                }
                settled.add(name);
                onPath.remove(path.pop());
            }
        }
    }

    private Value definition(String name) {
        return Objects.requireNonNull(definitions.get(name));
    }

    private @Nullable String firstUnsettled(Value definition) {
        if (!(definition instanceof Scalar formula)) {
            return null;
        }
        List<Token> tokens;
        try {
            tokens = Lexer.split(formula.text(), names());
        } catch (FormulaException reportedWhenEvaluated) {
            return null;
        }
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof Token.Name name
                    && names().contains(name.text())
                    && !settled.contains(name.text())
                    && !tokens.get(i + 1).is("(")) {
                return name.text();
            }
        }
        return null;
    }

    private static String circle(String repeated, List<String> path) {
        List<String> circle = path.subList(path.indexOf(repeated), path.size());
        if (circle.size() == 1) {
            return "the parameter " + Message.quote(repeated) + " refers to itself; give it a value";
        }
        return "the parameters refer to each other in a circle, "
                + Message.quote(String.join(" -> ", circle) + " -> " + repeated) + "; give one of them a value";
    }
}
