package org.gusset.limit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.internal.check.Refusals;
import org.gusset.internal.check.Require;
import org.gusset.internal.span.Spans;
import org.gusset.model.Model;
import org.gusset.result.Solution;
import org.gusset.result.Warning;

/**
 * The limits of one model, by name. Immutable. A limit that covers nothing, or that the model lacks the data for, is
 * never a pass: it gives a {@link ModelException} whose keys start with {@code limits.NAME}.
 */
public final class DesignLimits {

    private record Fitted(Limit limit, Criterion criterion, List<String> loadings) {}

    private final Model model;
    private final Map<String, Limit> limits;
    private final Map<String, Fitted> fitted = new LinkedHashMap<>();

    private DesignLimits(Model model, Map<String, Limit> limits) {
        this.model = model;
        this.limits = Collections.unmodifiableMap(new LinkedHashMap<>(limits));
        Spans spans = new Spans(model);
        Set<Integer> insideWholeSpans = new HashSet<>();
        Refusals.forEach(
                "limits",
                "limit",
                this.limits,
                (name, limit) -> fitted.put(
                        name,
                        new Fitted(limit, criterion(limit, spans, insideWholeSpans), Coverage.loadings(model, limit))));
    }

    /** Fits one or more limits to a model, in the map's order. */
    public static DesignLimits of(Model model, Map<String, Limit> limits) {
        Require.that(!limits.isEmpty(), "limits", "a verdict needs at least one limit");
        return new DesignLimits(model, limits);
    }

    private Criterion criterion(Limit limit, Spans spans, Set<Integer> insideWholeSpans) {
        return switch (limit.kind()) {
            case UTILISATION -> new UtilisationCriterion(model, limit);
            case DEFLECTION, DEFLECTION_RATIO -> {
                DeflectionCriterion criterion =
                        new DeflectionCriterion(model, limit, spans, insideWholeSpans::contains);
                insideWholeSpans.addAll(criterion.innerNodes());
                yield criterion;
            }
            case DRIFT_RATIO -> new DriftCriterion(model, limit);
            case BUCKLING -> new BucklingCriterion(model, limit);
            case COLLAPSE -> new CollapseCriterion(model, limit);
            case FREQUENCY -> new FrequencyCriterion(limit.value());
        };
    }

    public Map<String, Limit> all() {
        return limits;
    }

    /** These options, with whatever further analyses the limits need. */
    public AnalysisOptions needs(AnalysisOptions options) {
        AnalysisOptions needed = options;
        for (Fitted each : fitted.values()) {
            needed = each.criterion().needs(needed);
        }
        return needed;
    }

    /** Analyses the model to first order and judges it. It throws as {@link Analysis#solve} does. */
    public Verdict judge() {
        return judge(Analysis.solve(model, needs(AnalysisOptions.LINEAR)));
    }

    /** Judges a solution of the model that was found with the options that the limits {@linkplain #needs need}. */
    public Verdict judge(Solution solution) {
        if (solution.model() != model) {
            throw new IllegalArgumentException("the solution is of another model than the limits");
        }
        List<LimitResult> results = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        Refusals.forEach("limits", "limit", fitted, (name, each) -> results.add(judge(name, each, solution, warnings)));
        return new Verdict(results, warnings, solution.failures().isEmpty());
    }

    /** The verdict on a structure that has no answer at all, such as a mechanism: every limit fails. */
    public Verdict unanswered(String reason) {
        List<LimitResult> results = new ArrayList<>();
        limits.forEach((name, limit) -> results.add(new LimitResult(name, limit, null, reason)));
        return new Verdict(results, List.of(), false);
    }

    private static LimitResult judge(String name, Fitted each, Solution solution, List<Warning> warnings) {
        Optional<String> gap = Coverage.unanswered(solution, each.loadings());
        if (gap.isPresent()) {
            return new LimitResult(name, each.limit(), null, gap.get());
        }
        Demand worst = each.criterion()
                .worst(
                        solution,
                        each.loadings(),
                        text -> warnings.add(new Warning(Warning.Kind.LIMIT, "limit '" + name + "': " + text)));
        return new LimitResult(name, each.limit(), worst, "");
    }
}
