package org.gusset.io.internal.explain.page;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.output.PlainText;

/** Writes equations: each in symbols, then with the values found earlier put in, then solved. */
public final class Steps {
    /** A longer label goes on a line of its own. */
    private static final int LONGEST_BESIDE = 26;

    private final Page page;
    private final Notation notation;
    private final Map<Unknown, Double> known = new HashMap<>();

    public Steps(Page page, Notation notation) {
        this.page = page;
        this.notation = notation;
    }

    /** The usual label of an equation of equilibrium. */
    public String label(Basis basis) {
        if (basis instanceof Basis.Forces forces) {
            Direction direction = forces.direction();
            return (direction.sin() == 0 ? "ΣFx" : direction.cos() == 0 ? "ΣFy" : "ΣF at " + Notation.angle(direction))
                    + " = 0";
        }
        if (basis instanceof Basis.Hinge hinge) {
            return "ΣM about the hinge " + notation.node(hinge.node()) + " = 0, for the part with "
                    + notation.node(hinge.side());
        }
        return "ΣM about " + centre((Basis.Moments) basis) + " = 0";
    }

    public String centre(Basis.Moments centre) {
        return centre.node() == Basis.NO_NODE
                ? "(" + number(centre.x()) + ", " + number(centre.y()) + ")"
                : notation.node(centre.node());
    }

    public void write(List<Step> steps, Function<Basis, String> label) {
        write(steps, label, this::leftSide);
    }

    /** The same, where {@code opening} gives an equation's left side as it is first written. */
    public void write(List<Step> steps, Function<Basis, String> label, Function<Equation, String> opening) {
        int margin =
                margin(steps.stream().flatMap(step -> step.equations().stream()).toList(), label);
        for (Step step : steps) {
            for (Equation equation : step.equations()) {
                List<String> lines = new ArrayList<>(forms(equation, opening));
                if (step.found().isEmpty()) {
                    lines.set(lines.size() - 1, lines.get(lines.size() - 1) + "  ✓ (a check)");
                } else if (step.equations().size() == 1) {
                    String result = results(step).get(0);
                    // "H_A = 0" is its own answer.
                    lines.removeIf(line -> result.equals(line) || result.startsWith(line + " "));
                    lines.add(result);
                } else if (!lines.contains(collected(equation))) {
                    lines.add(collected(equation));
                }
                labelled(label.apply(equation.basis()), lines, margin);
            }
            if (step.equations().size() > 1) {
                labelled("Together", results(step), margin);
            }
            known.putAll(step.found());
        }
    }

    /** Steps of equilibrium, each beside a sketch of its free body: the whole structure, or the part on one side of a hinge. */
    public void writeSketched(
            List<Step> steps,
            Function<Basis, String> label,
            Supplier<Drawing> whole,
            Function<Basis.Hinge, Drawing> part) {
        for (int next = 0; next < steps.size(); ) {
            Optional<Basis.Hinge> hinge = hinge(steps.get(next));
            List<Step> run = steps.stream()
                    .skip(next)
                    .takeWhile(step -> hinge(step).equals(hinge))
                    .toList();
            page.beside(() -> hinge.map(part).orElseGet(whole), () -> write(run, label));
            next += run.size();
        }
    }

    private static Optional<Basis.Hinge> hinge(Step step) {
        return step.equations().stream()
                .map(Equation::basis)
                .filter(Basis.Hinge.class::isInstance)
                .map(Basis.Hinge.class::cast)
                .findFirst();
    }

    /** Equations that are set down now and solved later. */
    public void state(List<Equation> equations, Function<Basis, String> label) {
        int margin = margin(equations, label);
        equations.forEach(equation -> labelled(label.apply(equation.basis()), forms(equation, this::leftSide), margin));
    }

    private static int margin(List<Equation> equations, Function<Basis, String> label) {
        return 3
                + equations.stream()
                        .mapToInt(equation -> PlainText.width(label.apply(equation.basis())))
                        .filter(width -> width <= LONGEST_BESIDE)
                        .max()
                        .orElse(0);
    }

    public String leftSide(Equation equation) {
        return Algebra.of(equation.left(), notation, Map.of());
    }

    private List<String> forms(Equation equation, Function<Equation, String> opening) {
        return Stream.of(
                        opening.apply(equation) + " = " + Algebra.of(equation.right(), notation, Map.of()),
                        Algebra.of(equation.left(), notation, known) + " = "
                                + Algebra.of(equation.right(), notation, known))
                .distinct()
                .toList();
    }

    private String collected(Equation equation) {
        Algebra left = new Algebra();
        equation.coefficients(known).forEach((unknown, coefficient) -> left.add(coefficient, notation.symbol(unknown)));
        return left + " = " + number(equation.constant(known).value());
    }

    private List<String> results(Step step) {
        return step.found().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Steps::rank)))
                .map(found -> notation.value(found.getKey(), found.getValue()))
                .toList();
    }

    /** Forces in the model's order, and then the rest. */
    private static int rank(Unknown unknown) {
        if (unknown instanceof Unknown.Restraint restraint) {
            return Integer.MIN_VALUE + 3 * restraint.node() + restraint.axis();
        }
        return unknown instanceof Unknown.BarForce bar ? bar.member() : Integer.MAX_VALUE;
    }

    private void labelled(String label, List<String> lines, int margin) {
        int gap = margin - PlainText.width(label) - 1;
        if (gap < 1) {
            page.line(label + ":");
        }
        for (int i = 0; i < lines.size(); i++) {
            page.line(i == 0 && gap >= 1 ? label + ":" + " ".repeat(gap) : " ".repeat(margin), lines.get(i));
        }
    }
}
