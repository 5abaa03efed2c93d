package org.gusset.internal.span;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /**
     * The members in line between two nodes or, failing those, the pitched ones. A lone bar is only their tie, so they count
     * beside it. Throws a {@link ModelException} if there is no unbroken run of either.
     */
    public Span between(int first, int second) {
        String ends = model.nodeName(first) + " to " + model.nodeName(second);
        Span line = new Span(model, spanName(first, second), List.of(first, second), List.of(), Span.Datum.CHORD);
        return run(line, link -> link.continues(line.cos(), line.sin()) && isOn(line, link.to()))
                .filter(straight -> !straight.isLoneBar())
                .or(() -> run(line, link -> advances(line, link)))
                .orElseThrow(() -> new ModelException(
                        "between", "no members run from " + ends + ", along that line or within 45° of it"));
    }

    private String spanName(int first, int second) {
        return "the span from " + model.nodeName(first) + " to " + model.nodeName(second);
    }

    /** Every way from one end of the line to the other by such links, each of which must lead further along it. */
    private Optional<Span> run(Span line, Predicate<Link> onward) {
        List<Integer> reached = new ArrayList<>(List.of(line.first()));
        Set<Integer> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            framing.get().at(reached.get(i)).stream()
                    .filter(onward)
                    .map(Link::to)
                    .filter(seen::add)
                    .forEach(reached::add);
        }
        if (!seen.contains(line.last())) {
            return Optional.empty();
        }
        // Backwards from the far end, so that dead ends are left out.
        reached.sort(Comparator.comparingDouble(node -> -line.along(node)));
        Set<Integer> nodes = new LinkedHashSet<>(List.of(line.last()));
        List<Span.Stretch> stretches = new ArrayList<>();
        for (int node : reached) {
            for (Link link : framing.get().at(node)) {
                if (onward.test(link) && nodes.contains(link.to())) {
                    nodes.add(node);
                    stretches.add(stretch(link, node));
                }
            }
        }
        List<Integer> ordered = new ArrayList<>(nodes);
        Collections.reverse(ordered);
        Collections.reverse(stretches);
        return Optional.of(span(line.name(), ordered, stretches));
    }

    private boolean advances(Span line, Link link) {
        double run = link.cos() * line.cos() + link.sin() * line.sin();
        double rise = link.sin() * line.cos() - link.cos() * line.sin();
        return run > 0
                && !Framing.isSteep(run, rise)
                && (link.to() == line.last() || line.along(link.to()) < line.length());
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
                || (Math.abs(offset) <= OFF_LINE * line.length() && line.along(node) < line.length());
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

    /** The ends of a span that are the ridge of an untied roof. */
    public IntStream ridges(Span span) {
        return IntStream.of(span.first(), span.last())
                .filter(node ->
                        isRidge(node) && !isTied(node) && !framing.get().isTiedToSupport(node, span.cos(), span.sin()));
    }

    /** The ends of a span at which one other member carries on at an angle, as in a stair or an arch, and nothing holds it. */
    public IntStream cranks(Span span) {
        return IntStream.of(span.first(), span.last())
                .filter(node -> isCrank(node)
                        && !isRidge(node)
                        && !framing.get().isTiedToSupport(node, span.cos(), span.sin()));
    }

    /** The tied roofs of which a span is a rafter or the tie, each as its two rafters from eaves to eaves. */
    public Stream<Span> tiedRoofs(Span span) {
        IntStream overTie = framing.get().at(span.first()).stream()
                .mapToInt(Link::to)
                .filter(node -> framing.get().at(node).stream().anyMatch(link -> link.to() == span.last()));
        return IntStream.concat(IntStream.of(span.first(), span.last()), overTie)
                .filter(node -> isRidge(node) && model.support(node).isEmpty() && isTied(node))
                .mapToObj(ridge -> {
                    Link one = framing.get().at(ridge).get(0);
                    Link other = framing.get().at(ridge).get(1);
                    return span(
                            spanName(one.to(), other.to()),
                            List.of(one.to(), ridge, other.to()),
                            List.of(stretch(one, ridge), stretch(other, ridge)));
                });
    }

    /** Whether two rafters meet at the node, and no other member. */
    private boolean isRidge(int node) {
        return isCrank(node) && framing.get().at(node).stream().allMatch(link -> link.sin() < 0);
    }

    private boolean isCrank(int node) {
        List<Link> links = framing.get().at(node);
        if (links.size() != 2) {
            return false;
        }
        Link one = links.get(0);
        Link other = links.get(1);
        return links.stream().noneMatch(link -> Framing.isSteep(link.cos(), link.sin()))
                && one.cos() * other.cos() < 0
                && one.crosses(other.cos(), other.sin());
    }

    private boolean isTied(int ridge) {
        List<Link> rafters = framing.get().at(ridge);
        return framing.get().at(rafters.get(0).to()).stream()
                .anyMatch(tie -> tie.to() == rafters.get(1).to());
    }

    /** The ends of a beam that nothing else holds up, though they are not free, so that it is measured from its chord. */
    public IntStream unheldEnds(Span span) {
        if (span.datum() != Span.Datum.CHORD || Framing.isSteep(span.cos(), span.sin())) {
            return IntStream.empty();
        }
        return IntStream.of(span.first(), span.last())
                .filter(end -> jointsWithinLongerSpan(span).noneMatch(joint -> joint == end))
                .filter(end -> !framing.get().isFree(end) && framing.get().hangsFrom(span, end));
    }

    private boolean runsOn(Span span, int node, int sense) {
        List<Link> links = framing.get().at(node);
        return links.stream().anyMatch(link -> link.continues(sense * span.cos(), sense * span.sin()))
                && (links.size() == 2 || !Framing.isSteep(span.cos(), span.sin()))
                && !framing.get().isTiedToSupport(node, span.cos(), span.sin());
    }
}
