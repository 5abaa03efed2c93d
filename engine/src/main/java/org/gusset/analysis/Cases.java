package org.gusset.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.check.Require;
import org.gusset.internal.collapse.PlasticCollapse;
import org.gusset.internal.eigen.Buckling;
import org.gusset.internal.envelope.EnvelopeBuilder;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.nonlinear.NonlinearStatics;
import org.gusset.internal.nonlinear.Settled;
import org.gusset.internal.solution.EarlyBuckling;
import org.gusset.internal.solution.ResultCheck;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.solution.Warnings;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Collapse;
import org.gusset.result.Envelopes;
import org.gusset.result.InfluenceLine;
import org.gusset.result.Mode;
import org.gusset.result.Warning;

/** Solves a model's load cases and then its combinations: by superposition where that holds, otherwise each alone. */
final class Cases {

    private final LinearStatics statics;
    private final Model model;
    private final AnalysisOptions options;
    private final Warnings warnings;
    private final boolean superposes;
    private final Map<String, Equilibrium> linearCases = new HashMap<>();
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
    }

    /** The results of the loadings that have one each. */
    List<SolvedCase> solve() {
        List<SolvedCase> solved = new ArrayList<>();
        for (String name : wanted()) {
            options.enter("solving case " + name);
            try {
                if (model.isVariable(name)) {
                    arrangements.put(name, solveVariable(name));
                } else {
                    SolvedCase result = solve(name);
                    solved.add(result);
                    envelopes.add(result);
                }
            } catch (AnalysisException refusal) {
                String reason = Objects.requireNonNull(refusal.getMessage());
                if (isOnlyAnIngredient(name)) {
                    warnings.add(
                            Warning.Kind.LOADING, "case '" + name + "' cannot stand alone, and is left out: " + reason);
                } else {
                    fail(name, Words.inCase(name) + reason);
                }
            }
        }
        if (options.bucklingModes() > 0) {
            warnOfVariableLoadings(Warning.Kind.BUCKLING, "buckling");
        }
        if (options.collapse()) {
            warnOfVariableLoadings(Warning.Kind.COLLAPSE, "collapse");
        }
        return solved;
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
        for (SolvedCase result : solved) {
            try {
                ResultCheck.of(result, options.secondOrder(), warnings);
                buckling.check(result);
                trusted.add(result);
            } catch (AnalysisException refusal) {
                fail(result.name(), Objects.requireNonNull(refusal.getMessage()));
            }
        }
        arrangements.forEach((name, results) -> {
            try {
                ResultCheck.ofArrangements(results, options.secondOrder(), warnings);
                buckling.check(results.get(results.size() - 1));
            } catch (AnalysisException refusal) {
                fail(name, Objects.requireNonNull(refusal.getMessage()));
            }
        });
        if (envelopes.isEmpty() && !failures.isEmpty()) {
            throw new AnalysisException(failures.values().iterator().next());
        }
        buckling.reportTo(warnings);
        return trusted;
    }

    Map<String, InfluenceLine> influenceLines() {
        return InfluenceSearch.find(options, envelopes.influenceLines(), superposes);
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
        return !superposes
                && options.loadings().isEmpty()
                && !model.combinations().isEmpty()
                && !model.combinations().containsKey(name)
                && model.envelopes().values().stream().noneMatch(over -> over.contains(name));
    }

    private List<SolvedCase> solveVariable(String name) {
        return superposes
                ? List.of(envelopes.superpose(name))
                : envelopes.enumerate(
                        name, loads -> settle(loads, options.secondOrder()).state());
    }

    private SolvedCase solve(String name) {
        Settled settled = superposes
                ? Settled.linear(statics.system(), linear(name))
                : settle(LoadSet.of(model, name), options.secondOrder());
        settled.choice().ifPresent(choice -> warnings.add(Warning.Kind.SECOND_ORDER, Words.inCase(name) + choice));
        List<Mode> modes = options.bucklingModes() == 0
                ? List.of()
                : Buckling.modes(
                        settled.trial(), settled.linear(), options.bucklingModes(), warnings.of(Warning.Kind.BUCKLING));
        SolvedCase result = new SolvedCase(settled.state(), modes, collapse(name));
        if (options.secondOrder() && result.loadFactor().isPresent()) {
            warnings.add(
                    Warning.Kind.SECOND_ORDER,
                    "second-order stresses grow faster than the loads, so a load factor is only 1 over the utilisation; check a scaled load as a combination");
        }
        return result;
    }

    private Optional<Collapse> collapse(String name) {
        if (!options.collapse()) {
            return Optional.empty();
        }
        options.enter("finding the collapse of case " + name);
        return Optional.of(PlasticCollapse.of(
                statics.system().stiffness(),
                LoadSet.of(model, name),
                loads -> settle(loads, false).state(),
                warnings.of(Warning.Kind.COLLAPSE)));
    }

    private Settled settle(LoadSet loads, boolean secondOrder) {
        return new NonlinearStatics(statics.system(), secondOrder).solve(loads);
    }

    private Equilibrium linear(String name) {
        return model.combinations().containsKey(name)
                ? Equilibrium.superposed(
                        statics.structure(), LoadSet.of(model, name), LoadSet.factors(model, name), this::linearCase)
                : linearCase(name);
    }

    private Equilibrium linearCase(String name) {
        return linearCases.computeIfAbsent(name, key -> statics.solve(LoadSet.of(model, name)));
    }
}
