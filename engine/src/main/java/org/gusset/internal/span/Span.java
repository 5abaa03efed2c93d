package org.gusset.internal.span;

import java.util.List;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Displacement;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;

/**
 * A run of members between two nodes, straight or pitched. Its deflection is its movement square to the line between
 * them, less that of a datum: the chord through its displaced end nodes or, if one end is free, the other end.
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

    /** Whether it is one pin-ended bar or spring, which stays near the line through its ends however far those move. */
    public boolean isLoneBar() {
        MemberProperties.Type type = model.properties(stretches.get(0).member()).type();
        return innerNodes().isEmpty() && (type == MemberProperties.Type.TRUSS || type == MemberProperties.Type.SPRING);
    }

    public double length() {
        return Math.hypot(model.x(last()) - model.x(first()), model.y(last()) - model.y(first()));
    }

    double cos() {
        return (model.x(last()) - model.x(first())) / length();
    }

    double sin() {
        return (model.y(last()) - model.y(first())) / length();
    }

    /**
     * The size of the largest deflection within one of its stretches. A member at an angle α to the span moves across
     * it by v·cos α + u·sin α, which is cos α times its own deflection v from a suitable line. That takes u, which only
     * a pitched member needs, as linear between the stretch's nodes.
     */
    public double deflection(Stretch stretch, LoadingEnvelope results) {
        int member = stretch.member();
        double cosAlpha = runOf(member) * cos() + riseOf(member) * sin();
        double found = Math.abs(cosAlpha
                * results.deflection(
                                member,
                                model.placeOf(member, stretch.from()),
                                model.placeOf(member, stretch.to()),
                                state -> datumAt(stretch.from(), member, state) / cosAlpha,
                                state -> datumAt(stretch.to(), member, state) / cosAlpha)
                        .largest()
                        .value());
        return found <= results.rounding(Quantity.DEFLECTION) ? 0 : found;
    }

    /** The datum's movement across the span abreast of a node, less u·sin α. */
    private double datumAt(int node, int member, CaseResult state) {
        double share =
                switch (datum) {
                    case CHORD -> along(node) / length();
                    case FIRST_END -> 0;
                    case SECOND_END -> 1;
                };
        Displacement moved = state.displacement(node).orElseThrow();
        double u = moved.ux() * runOf(member) + moved.uy() * riseOf(member);
        double sinAlpha = riseOf(member) * cos() - runOf(member) * sin();
        return (1 - share) * across(state, first()) + share * across(state, last()) - u * sinAlpha;
    }

    private double across(CaseResult state, int node) {
        Displacement moved = state.displacement(node).orElseThrow();
        return moved.uy() * cos() - moved.ux() * sin();
    }

    /** How far along the line from the first end to the second a node lies. */
    double along(int node) {
        return (model.x(node) - model.x(first())) * cos() + (model.y(node) - model.y(first())) * sin();
    }

    private double runOf(int member) {
        return (model.x(model.endNode(member)) - model.x(model.startNode(member))) / model.length(member);
    }

    private double riseOf(int member) {
        return (model.y(model.endNode(member)) - model.y(model.startNode(member))) / model.length(member);
    }
}
