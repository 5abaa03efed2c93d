package org.gusset.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.check.Refusals;
import org.gusset.internal.check.Require;
import org.gusset.internal.envelope.EnvelopeBuilder;
import org.gusset.internal.envelope.InfluenceLines;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.nonlinear.NonlinearStatics;
import org.gusset.internal.solution.EarlyBuckling;
import org.gusset.internal.solution.ResultCheck;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.solution.Warnings;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.sparse.Workers;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Envelopes;
import org.gusset.result.InfluenceLine;
import org.gusset.result.Warning;

/** Solves a model's load cases and then its combinations, side by side, and reports on them in order. */
final class Cases {

    /** With fewer elements, a linear loading is solved before another thread could wake. */
    private static final int FEWEST_TO_SHARE = 100;

    /** With more, each solve keeps the cores busy by itself, and several factors at once might not fit. */
    private static final int MOST_TO_FACTOR_SIDE_BY_SIDE = 200_000;

    private final LinearStatics statics;
    private final Model model;
    private final AnalysisOptions options;
    private final Warnings warnings;
    private final boolean superposes;
    private final FixedLoadings fixed;
    private final Workers workers;
    private final Map<String, String> failures = new LinkedHashMap<>();
    private final EnvelopeBuilder envelopes;
    /** Of each variable loading, the arrangements that stand for it when the results are checked. */
    private final Map<String, List<SolvedCase>> arrangements = new LinkedHashMap<>();

    Cases(LinearStatics statics, AnalysisOptions options, Warnings warnings) {
        this.statics = statics;
        this.options = options;
        this.warnings = warnings;
        model = statics.structure().model();
        envelopes = new EnvelopeBuilder(statics);
        superposes = !NonlinearStatics.isNeeded(model, options.secondOrder());
        fixed = new FixedLoadings(statics, options, superposes);

        int elements = statics.structure().elementCount();
        boolean linear = superposes && options.bucklingModes() == 0 && !options.collapse();
        boolean shared = linear ? elements >= FEWEST_TO_SHARE : elements <= MOST_TO_FACTOR_SIDE_BY_SIDE;
        workers = shared ? new Workers(options.threads()) : Workers.ALONE;
    }

    /** The results of the loadings that have one each. */
    List<SolvedCase> solve() {
        List<SolvedCase> solved = new ArrayList<>();
        List<String> wanted = wanted();
        Iterator<Attempt<SolvedCase>> attempts = solveFixed(wanted).iterator();
        for (String name : wanted) {
            try {
                if (model.isVariable(name)) {
                    options.enter("solving case " + name);
                    arrangements.put(name, solveVariable(name));
                } else {
                    SolvedCase result = attempts.next().finish(warnings);
                    solved.add(result);
                    envelopes.add(result);
                }
            } catch (AnalysisException refusal) {
                if (isOnlyAnIngredient(name)) {
                    warnings.add(
                            Warning.Kind.LOADING,
                            "case '" + name
                                    + "' cannot stand alone, so it has results only as part of its combinations");
                } else {
                    fail(name, Words.inCase(name) + refusal.getMessage());
                }
            }
        }
        if (options.bucklingModes() > 0) {
            warnIfNothingIsCompressed(solved);
            warnOfVariableLoadings(Warning.Kind.BUCKLING, "buckling");
        }
        if (options.collapse()) {
            warnOfVariableLoadings(Warning.Kind.COLLAPSE, "collapse");
        }
        return solved;
    }

    private List<Attempt<SolvedCase>> solveFixed(List<String> wanted) {
        List<String> names =
                wanted.stream().filter(name -> !model.isVariable(name)).toList();
        return workers.map(
                names.size(),
                index -> options.enter("solving case " + names.get(index)),
                index -> new Attempt<>(own -> fixed.solve(names.get(index), own)));
    }

    /** Uplift among other loadings is ordinary. Where no loading compresses anything, a sign may be wrong. */
    private void warnIfNothingIsCompressed(List<SolvedCase> solved) {
        if (solved.stream().map(SolvedCase::name).allMatch(fixed::isUncompressed)) {
            solved.forEach(result -> warnings.add(
                    Warning.Kind.BUCKLING,
                    Words.inCase(result.name()) + "no member is in compression, so nothing buckles"));
        }
    }

    private void warnOfVariableLoadings(Warning.Kind kind, String analysis) {
        List<String> names = List.copyOf(arrangements.keySet());
        if (!names.isEmpty()) {
            warnings.add(
                    kind,
                    analysis + " leaves out "
                            + Words.list(
                                    "loading", IntStream.range(0, names.size()).toArray(), names::get)
                            + ", since patterned or moving loads have no one factor; give the arrangement that matters"
                            + " as a case of fixed loads");
        }
    }

    /** The results that deserve some trust. */
    List<CaseResult> checked(List<SolvedCase> solved) {
        List<CaseResult> trusted = new ArrayList<>();
        EarlyBuckling buckling = new EarlyBuckling(statics.system());
        List<EarlyBuckling.Finding> findings = new ArrayList<>();
        Iterator<Attempt<Optional<EarlyBuckling.Finding>>> checks = workers.map(
                        solved.size(),
                        index -> {},
                        index -> new Attempt<>(own -> {
                            ResultCheck.of(solved.get(index), options.secondOrder(), own);
                            return buckling.check(solved.get(index));
                        }))
                .iterator();

        for (SolvedCase result : solved) {
            try {
                checks.next()
                        .finish(warnings)
                        .filter(found -> !(found.isFree() && isOnlyAnIngredient(found.loading())))
                        .ifPresent(findings::add);
                trusted.add(result);
            } catch (AnalysisException refusal) {
                fail(result.name(), Objects.requireNonNull(refusal.getMessage()));
            }
        }
        arrangements.forEach((name, results) -> {
            try {
                ResultCheck.ofArrangements(results, options.secondOrder(), warnings);
                buckling.checkArrangements(results).ifPresent(findings::add);
            } catch (AnalysisException refusal) {
                fail(name, Objects.requireNonNull(refusal.getMessage()));
            }
        });
        if (envelopes.isEmpty() && !failures.isEmpty()) {
            throw new AnalysisException(failures.values().iterator().next());
        }
        buckling.report(findings, this::isOnlyCombined, warnings);
        if (!options.secondOrder() && EarlyBuckling.looksAtWhole(model)) {
            warnOfAmplification(solved);
        }
        return trusted;
    }

    /** The loads of a result with one-way parts include its gaps, so only a fixed loading's can be had afresh. */
    private void warnOfAmplification(List<SolvedCase> solved) {
        Stream<SolvedCase> variable =
                superposes ? arrangements.values().stream().flatMap(List::stream) : Stream.empty();
        new Amplification(
                        statics.system(),
                        result -> superposes ? result.state().loading().given() : LoadSet.of(model, result.name()))
                .check(Stream.concat(solved.stream(), variable)
                        .filter(result -> !failures.containsKey(result.name()) && !isOnlyCombined(result.name()))
                        .toList())
                .ifPresent(warnings.of(Warning.Kind.AMPLIFIED));
    }

    Map<String, InfluenceLine> influenceLines() {
        InfluenceLines lines = envelopes.influenceLines();
        Map<String, InfluenceLine> found = new LinkedHashMap<>();
        Refusals.forEach("influence", "influence line", options.influenceLines(), (name, influence) -> {
            options.enter("finding influence line " + name);
            Require.that(
                    superposes,
                    "get",
                    "results are not in proportion to the load in second order or with parts that act one way, so"
                            + " there is no such line; find it on a linear model");
            found.put(name, influence.find(lines));
        });
        return found;
    }

    /** Those of the results that were {@linkplain #checked checked}. */
    Envelopes envelopes(Map<String, InfluenceLine> lines) {
        return envelopes.build(
                name -> options.loadings().map(chosen -> chosen.contains(name)).orElse(true), lines);
    }

    Map<String, String> failures() {
        return failures;
    }

    private void fail(String name, String reason) {
        if (!options.partialResults()) {
            throw new AnalysisException(reason);
        }
        failures.put(name, reason);
        envelopes.remove(name);
    }

    private List<String> wanted() {
        List<String> all = Stream.concat(model.loadCases().stream(), model.combinations().keySet().stream())
                .toList();
        Set<String> chosen = options.loadings().orElse(null);
        if (chosen == null) {
            return all;
        }
        Set<String> needed = new HashSet<>();
        for (String name : chosen) {
            Require.that(
                    all.contains(name) || model.envelopes().containsKey(name),
                    "case",
                    "there is no case, combination or envelope '" + name + "'");
            needed.addAll(model.envelopes().getOrDefault(name, List.of(name)));
        }
        return all.stream().filter(needed::contains).toList();
    }

    /** Wind alone may lift a structure that stands in every combination, and then nobody asked for wind alone. */
    private boolean isOnlyAnIngredient(String name) {
        return !superposes && isOnlyCombined(name);
    }

    private boolean isOnlyCombined(String name) {
        return options.loadings().isEmpty()
                && !model.combinations().isEmpty()
                && !model.combinations().containsKey(name)
                && model.envelopes().values().stream().noneMatch(over -> over.contains(name));
    }

    private List<SolvedCase> solveVariable(String name) {
        return superposes
                ? envelopes.superpose(name, EarlyBuckling.looksAt(model))
                : envelopes.enumerate(
                        name,
                        loads -> fixed.settle(loads, options.secondOrder()).state());
    }
}
