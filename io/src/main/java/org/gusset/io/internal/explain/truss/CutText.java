package org.gusset.io.internal.explain.truss;

import java.util.ArrayList;
import java.util.List;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.internal.hand.truss.Stage;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.page.Steps;
import org.gusset.io.internal.explain.sketch.TrussSketches;

/** Writes the equations of the free body on one side of a cut. */
record CutText(Page page, Notation notation, Steps steps, Truss truss, TrussSketches sketches) {
    void write(Stage.Cut cut) {
        page.beside(() -> sketches.cut(cut), () -> writeEquations(cut));
    }

    private void writeEquations(Stage.Cut cut) {
        List<String> carried = new ArrayList<>();
        truss.restraints().stream()
                .filter(restraint -> cut.joints().contains(restraint.node()))
                .map(notation::symbol)
                .forEach(carried::add);
        for (int node : cut.joints()) {
            LoadedBar.Force load = truss.load(node);
            if (load.x() != 0 || load.y() != 0) {
                carried.add(load(load) + " at " + notation.node(node));
            }
        }
        page.paragraph("Cut through " + notation.members(cut.members()) + ", and take as the free body "
                + (cut.joints().size() == 1
                        ? "joint " + notation.nodes(cut.joints()) + " alone"
                        : "the part with " + notation.joints(cut.joints()))
                + ". Besides the forces in the cut members it carries "
                + (carried.isEmpty() ? "nothing" : Notation.list(carried)) + ".");
        for (Step step : cut.steps()) {
            page.paragraph(step.found().isEmpty() ? "An equation that has not been used:" : reason(cut, step));
            steps.write(List.of(step), steps::label);
        }
    }

    /** "3 kN to the right with 4 kN down". */
    String load(LoadedBar.Force load) {
        List<String> parts = new ArrayList<>();
        if (load.x() != 0) {
            parts.add(notation.force(Math.abs(load.x())) + (load.x() > 0 ? " to the right" : " to the left"));
        }
        if (load.y() != 0) {
            parts.add(notation.force(Math.abs(load.y())) + (load.y() > 0 ? " up" : " down"));
        }
        return String.join(" with ", parts);
    }

    /** Why this equation is the one for its member. */
    private String reason(Stage.Cut cut, Step step) {
        Equation equation = step.equations().get(0);
        String purpose =
                "For " + notation.symbol(step.found().keySet().iterator().next()) + ", ";
        List<Integer> avoided = cut.members().stream()
                .filter(member -> !equation.holds(new Unknown.BarForce(member)))
                .toList();
        String others = notation.members(avoided);
        if (equation.basis() instanceof Basis.Moments centre) {
            return purpose + "take moments about " + (centre.node() == Basis.NO_NODE ? "the point " : "")
                    + steps.centre(centre)
                    + (avoided.isEmpty()
                            ? ""
                            : avoided.size() == 1
                                    ? ", which lies on " + others
                                    : ", where the lines of " + others + " meet")
                    + ":";
        }
        return purpose
                + (avoided.isEmpty()
                        ? "resolve:"
                        : avoided.size() == 1 || cut.joints().size() == 1
                                ? "resolve at right angles to " + others + ":"
                                : "there is no moment centre, as " + others
                                        + " are parallel; resolve at right angles to them:");
    }
}
