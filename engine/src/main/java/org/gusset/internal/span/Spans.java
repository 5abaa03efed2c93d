package org.gusset.internal.span;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.span.Framing.Link;
import org.gusset.model.Model;

/** Finds the spans of a model. */
public final class Spans {

    /** How far a node may be from a span's line, relative to the span's length, as for a member's inner nodes. */
    private static final double OFF_LINE = 1e-3;

    private final Model model;
    private final Lazy<Framing> framing;

    public Spans(Model model) {
        this.model = model;
        framing = new Lazy<>(() -> new Framing(model));
    }

    /** A member, cut at the inner nodes that stand on a support. */
    public List<Span> of(int member) {
        List<Integer> nodes = Framing.nodesOf(model, member);
        Span whole = part(member, nodes);
        List<Span> spans = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < nodes.size(); i++) {
            if (i == nodes.size() - 1 || standsOnSupport(nodes.get(i), whole)) {
                spans.add(part(member, nodes.subList(start, i + 1)));
                start = i;
            }
        }
        return spans;
    }

    private Span part(int member, List<Integer> nodes) {
        int from = nodes.get(0);
        int to = nodes.get(nodes.size() - 1);
        return span(Framing.nameOf(model, member, from, to), nodes, List.of(new Span.Stretch(member, from, to)));
    }

    /** The members in line between two nodes. Throws a {@link ModelException} if there is no unbroken line of them. */
    public Span between(int first, int second) {
        String ends = model.nodeName(first) + " to " + model.nodeName(second);
        Span line = new Span(model, ends, List.of(first, second), List.of(), Span.Datum.CHORD);
        List<Integer> nodes = new ArrayList<>(List.of(first));
        List<Span.Stretch> stretches = new ArrayList<>();
        for (int node = first; node != second; node = nodes.get(nodes.size() - 1)) {
            int here = node;
            List<Link> onward = framing.get().at(here).stream()
                    .filter(link -> link.continues(line.cos(), line.sin()) && isOn(line, link.to()))
                    .toList();
            if (onward.isEmpty()) {
                throw new ModelException(
                        "between",
                        "no straight line of members runs from " + ends + ": it stops at " + model.nodeName(here));
            }
            onward.forEach(link -> stretches.add(stretch(link, here)));
            nodes.add(onward.stream()
                    .map(Link::to)
                    .min(Comparator.comparingDouble(next -> along(line, next)))
                    .orElseThrow());
        }
        return span("the span from " + ends, nodes, stretches);
    }

    private Span.Stretch stretch(Link link, int node) {
        return model.placeOf(link.member(), node) < model.placeOf(link.member(), link.to())
                ? new Span.Stretch(link.member(), node, link.to())
                : new Span.Stretch(link.member(), link.to(), node);
    }

    private boolean isOn(Span line, int node) {
        double offset = (model.y(node) - model.y(line.first())) * line.cos()
                - (model.x(node) - model.x(line.first())) * line.sin();
        return node == line.last()
                || (Math.abs(offset) <= OFF_LINE * line.length() && along(line, node) < line.length());
    }

    private double along(Span line, int node) {
        return (model.x(node) - model.x(line.first())) * line.cos()
                + (model.y(node) - model.y(line.first())) * line.sin();
    }

    private Span span(String name, List<Integer> nodes, List<Span.Stretch> stretches) {
        boolean firstFree = framing.get().isFree(nodes.get(0));
        boolean secondFree = framing.get().isFree(nodes.get(nodes.size() - 1));
        Span.Datum datum =
                firstFree == secondFree ? Span.Datum.CHORD : firstFree ? Span.Datum.SECOND_END : Span.Datum.FIRST_END;
        return new Span(model, name, nodes, stretches, datum);
    }

    /** Whether a span that runs through the node rests there on a support, or on a line of columns down to one. */
    public boolean standsOnSupport(int node, Span span) {
        return framing.get().standsOnSupport(node, span.cos(), span.sin());
    }

    /**
     * The ends of a span at which another member carries on in line, with nothing to hold the joint. A floor holds a
     * column, so a steep span counts only where nothing else meets it.
     */
    public IntStream jointsWithinLongerSpan(Span span) {
        return IntStream.of(-1, 1)
                .filter(sense -> runsOn(span, sense < 0 ? span.first() : span.last(), sense))
                .map(sense -> sense < 0 ? span.first() : span.last());
    }

    private boolean runsOn(Span span, int node, int sense) {
        List<Link> links = framing.get().at(node);
        return links.stream().anyMatch(link -> link.continues(sense * span.cos(), sense * span.sin()))
                && (links.size() == 2 || !Framing.isSteep(span.cos(), span.sin()))
                && !framing.get().isTiedToSupport(node, span.cos(), span.sin());
    }
}
