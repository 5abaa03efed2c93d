package org.gusset.internal.span;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Displacement;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;

/**
 * A straight run of members between two nodes. Its deflection is its movement across itself, less that of a datum: the
 * chord through its displaced end nodes or, if one end is free, the other end.
 *
 * @param nodes from the first end to the second
 */
public record Span(Model model, String name, List<Integer> nodes, List<Stretch> stretches, Datum datum) {

    /** What deflection is measured from. */
    public enum Datum {
        CHORD,
        FIRST_END,
        SECOND_END
    }

    /** The part of one member between two of its nodes, which are in the member's own order. */
    public record Stretch(int member, int from, int to) {}

    int first() {
        return nodes.get(0);
    }

    int last() {
        return nodes.get(nodes.size() - 1);
    }

    public List<Integer> innerNodes() {
        return nodes.subList(1, nodes.size() - 1);
    }

    public double length() {
        return distance(first(), last());
    }

    double cos() {
        return (model.x(last()) - model.x(first())) / length();
    }

    double sin() {
        return (model.y(last()) - model.y(first())) / length();
    }

    /** The size of the largest deflection within one of its stretches. */
    public double deflection(Stretch stretch, LoadingEnvelope results) {
        int member = stretch.member();
        double found = Math.abs(results.deflection(
                        member,
                        model.placeOf(member, stretch.from()),
                        model.placeOf(member, stretch.to()),
                        datumAt(stretch.from(), member),
                        datumAt(stretch.to(), member))
                .largest()
                .value());
        return found <= results.rounding(Quantity.DEFLECTION) ? 0 : found;
    }

    /** The datum's movement abreast of a node, along the member's own y axis, as the member's deflection is. */
    private ToDoubleFunction<CaseResult> datumAt(int node, int member) {
        double share =
                switch (datum) {
                    case CHORD -> distance(first(), node) / length();
                    case FIRST_END -> 0;
                    case SECOND_END -> 1;
                };
        return state -> (1 - share) * across(state, first(), member) + share * across(state, last(), member);
    }

    private double across(CaseResult state, int node, int member) {
        Displacement moved = state.displacement(node).orElseThrow();
        int start = model.startNode(member);
        int end = model.endNode(member);
        return (moved.uy() * (model.x(end) - model.x(start)) - moved.ux() * (model.y(end) - model.y(start)))
                / model.length(member);
    }

    private double distance(int from, int to) {
        return Math.hypot(model.x(to) - model.x(from), model.y(to) - model.y(from));
    }
}
