package org.gusset.limit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.check.Require;
import org.gusset.internal.span.Span;
import org.gusset.internal.span.Spans;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;

/** The movement across each span, against a distance or a part of the span's length. */
final class DeflectionCriterion implements Criterion {
    private final Model model;
    private final Limit limit;
    private final Spans finder;
    private final List<Span> spans;
    private final IntPredicate insideWholeSpan;

    /** @param insideWholeSpan whether some limit measures a span that runs on through a node */
    DeflectionCriterion(Model model, Limit limit, Spans finder, IntPredicate insideWholeSpan) {
        this.model = model;
        this.limit = limit;
        this.finder = finder;
        this.insideWholeSpan = insideWholeSpan;
        spans = limit.ends().isEmpty()
                ? Arrays.stream(Coverage.members(model, limit))
                        .mapToObj(finder::of)
                        .flatMap(List::stream)
                        .toList()
                : List.of(finder.between(node(0), node(1)));
        Require.that(!spans.isEmpty(), "", "the model has no members, so the limit covers nothing");
    }

    private int node(int end) {
        String name = limit.ends().get(end);
        int node = model.nodeIndex(name);
        Require.that(node >= 0, "between", "there is no node '" + name + "'");
        return node;
    }

    /** The nodes inside the span, if the limit names one by its ends. */
    List<Integer> innerNodes() {
        return limit.ends().isEmpty() ? List.of() : spans.get(0).innerNodes();
    }

    @Override
    public Demand worst(Solution solution, List<String> loadings, Consumer<String> warnings) {
        List<LoadingEnvelope> results = Coverage.displaced(solution, loadings);
        if (!warnOfBars(warnings)) {
            warnOfPieces(warnings);
            warnOfCranks(warnings);
            warnOfRidges(warnings);
            warnOfTiedRoofs(results, warnings);
            warnOfUnheldEnds(warnings);
        }
        warnOfInnerSupports(warnings);
        warnOfSettlement(results, warnings);
        return spans.stream()
                .flatMap(span -> demands(span, results))
                .reduce(Demand::worse)
                .orElseThrow();
    }

    private Stream<Demand> demands(Span span, List<LoadingEnvelope> results) {
        return span.stretches().stream()
                .flatMap(stretch -> results.stream().map(result -> demand(span, stretch, result)));
    }

    private Demand demand(Span span, Span.Stretch stretch, LoadingEnvelope result) {
        double found = span.deflection(stretch, result);
        double allowed = limit.kind() == Limit.Kind.DEFLECTION ? limit.value() : span.length() / limit.value();
        return new Demand(
                found / allowed, model.memberName(stretch.member()), result.name(), found, span.length(), span.name());
    }

    /** Whether every span is a single bar, so that the limit would pass a truss however far that sagged. */
    private boolean warnOfBars(Consumer<String> warnings) {
        boolean onlyBars = spans.stream().allMatch(Span::isLoneBar);
        if (onlyBars) {
            warnings.accept("each bar is measured from its own ends, so the movement of the truss is not checked."
                    + " Its bars are pieces of one span: name that span's ends with 'between'");
        }
        return onlyBars;
    }

    /** A cantilever with a post on its tip moves some five times as far as it bends from its chord. */
    private void warnOfUnheldEnds(Consumer<String> warnings) {
        int[] tips = spans.stream().flatMapToInt(finder::unheldEnds).distinct().toArray();
        if (tips.length > 0) {
            warnings.accept("nothing but its span holds up " + Words.list("node", tips, model::nodeName)
                    + ", as at a cantilever's tip; but an end with a support or another member is not free, so the"
                    + " span is measured from the line through its ends, and that end's own movement is not checked");
        }
    }

    /** Each piece of a span bends little from its own chord, so measuring them one by one passes a span that fails. */
    private void warnOfPieces(Consumer<String> warnings) {
        if (!limit.ends().isEmpty()) {
            return;
        }
        boolean listed = !limit.members().isEmpty();
        int[] joints = nodesOfSpans(finder::jointsWithinLongerSpan, node -> listed || !insideWholeSpan.test(node));
        if (joints.length > 0) {
            warnings.accept("members meet in line with no support at " + Words.list("node", joints, model::nodeName)
                    + ", so they look like pieces of one span, yet each is measured from its own ends."
                    + " Name the whole span's ends with 'between'");
        }
    }

    /** Each node once, though several spans may end there. */
    private int[] nodesOfSpans(Function<Span, IntStream> ofSpan, IntPredicate wanted) {
        return spans.stream().flatMapToInt(ofSpan).filter(wanted).distinct().toArray();
    }

    private void warnOfCranks(Consumer<String> warnings) {
        int[] cranks = nodesOfSpans(finder::cranks, insideWholeSpan.negate());
        if (cranks.length > 0) {
            warnings.accept("members meet at an angle with no support at " + Words.list("node", cranks, model::nodeName)
                    + ", so they look like pieces of one cranked or arched span, yet each is measured from its own ends."
                    + " Name the whole span's ends with 'between'");
        }
    }

    /** A rafter is measured from its own ends, so the fall of the ridge, which is most of a roof's, goes unchecked. */
    private void warnOfRidges(Consumer<String> warnings) {
        int[] ridges = nodesOfSpans(finder::ridges, insideWholeSpan.negate());
        if (ridges.length > 0) {
            warnings.accept("each rafter is measured from its own ends, so the fall of the ridge at "
                    + Words.list("node", ridges, model::nodeName)
                    + " is not checked. Name the two eaves with 'between'");
        }
    }

    /** A tie usually holds the ridge up, so this warns only where the roof as a whole would not meet the limit. */
    private void warnOfTiedRoofs(List<LoadingEnvelope> results, Consumer<String> warnings) {
        int[] ridges = spans.stream()
                .flatMap(finder::tiedRoofs)
                .distinct()
                .filter(roof -> !insideWholeSpan.test(roof.innerNodes().get(0)))
                .filter(roof -> demands(roof, results).anyMatch(demand -> demand.ratio() > 1))
                .mapToInt(roof -> roof.innerNodes().get(0))
                .toArray();
        if (ridges.length > 0) {
            warnings.accept("the fall of the ridge at " + Words.list("node", ridges, model::nodeName)
                    + " is not checked, and from eaves to eaves the roof deflects by more than this limit allows."
                    + " To check it, name the two eaves with 'between', and make the tie a truss member");
        }
    }

    /** A stiff footing sinks, and a stiff pile tilts, with next to no deflection from its own ends. */
    private void warnOfSettlement(List<LoadingEnvelope> results, Consumer<String> warnings) {
        if (limit.kind() != Limit.Kind.DEFLECTION) {
            return;
        }
        int[] sunk = spans.stream()
                .filter(span -> span.stretches().stream().anyMatch(stretch -> isOnBed(stretch.member())))
                .filter(span -> demands(span, results).allMatch(demand -> demand.ratio() <= 1))
                .flatMap(span -> span.stretches().stream())
                .mapToInt(Span.Stretch::member)
                .distinct()
                .filter(member -> isOnBed(member)
                        && results.stream().anyMatch(result -> movement(member, result) > limit.value()))
                .toArray();
        if (sunk.length > 0) {
            warnings.accept("the movement of " + Words.list("member", sunk, model::memberName)
                    + " against the ground is more than this limit, but is not checked: a span is measured from its own"
                    + " ends, so settlement does not count");
        }
    }

    private boolean isOnBed(int member) {
        return model.properties(member).foundation().isPresent();
    }

    private static double movement(int member, LoadingEnvelope result) {
        return Math.abs(result.member(member, Quantity.DEFLECTION)
                .orElseThrow()
                .extremes()
                .largest()
                .value());
    }

    private void warnOfInnerSupports(Consumer<String> warnings) {
        int[] supported = innerNodes().stream()
                .mapToInt(Integer::intValue)
                .filter(node -> finder.standsOnSupport(node, spans.get(0)))
                .toArray();
        if (supported.length > 0 && limit.kind() == Limit.Kind.DEFLECTION_RATIO) {
            warnings.accept(spans.get(0).name() + " is supported at " + Words.list("node", supported, model::nodeName)
                    + ", yet its whole length sets the deflection allowed. Give each span a limit of its own");
        }
    }
}
