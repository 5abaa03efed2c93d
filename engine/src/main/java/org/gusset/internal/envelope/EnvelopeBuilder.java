package org.gusset.internal.envelope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gusset.AnalysisException;
import org.gusset.internal.envelope.source.LoadSource;
import org.gusset.internal.envelope.source.PatternUnit;
import org.gusset.internal.envelope.source.Sources;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.model.Model;
import org.gusset.result.Arrangement;
import org.gusset.result.Envelopes;
import org.gusset.result.InfluenceLine;
import org.gusset.result.LoadingEnvelope;

/** Gathers a model's loadings into its envelopes. Every solve is made here, so that reading them needs none. */
public final class EnvelopeBuilder {
    private final LinearStatics statics;
    private final Model model;
    private final Sources sources;
    private final GaugeStore store;
    private final Map<String, List<Alternative>> loadings = new LinkedHashMap<>();

    public EnvelopeBuilder(LinearStatics statics) {
        this.statics = statics;
        model = statics.structure().model();
        sources = new Sources(statics);
        store = new GaugeStore(statics.structure());
    }

    /** Adds a loading that has one result. */
    public void add(SolvedCase result) {
        loadings.put(result.name(), List.of(new SingleResult(result, List.of(), store)));
    }

    /** Adds a variable loading of a linear structure, and returns arrangements of it to be checked: a heavy one last, after those that are worst for struts if they are wanted. */
    public List<SolvedCase> superpose(String name, boolean struts) {
        List<Superposition.Term> terms = new ArrayList<>();
        List<FactoredLoad> heavy = new ArrayList<>(LoadSet.of(model, name).loads());
        LoadSet.factors(model, name).forEach((loadCase, factor) -> {
            for (LoadSource source : factor == 0 ? List.<LoadSource>of() : sources.of(loadCase)) {
                terms.add(new Superposition.Term(source, factor));
                source.heavyArrangement().forEach(load -> heavy.add(new FactoredLoad(load, factor)));
            }
        });
        Superposition loading = new Superposition(name, terms, store);
        loadings.put(name, List.of(loading));
        List<SolvedCase> results = new ArrayList<>();
        for (Arrangement arrangement : struts ? WorstStruts.of(loading, statics.structure()) : List.<Arrangement>of()) {
            List<FactoredLoad> loads = new ArrayList<>(LoadSet.of(model, name).loads());
            arrangement.loads().forEach(load -> loads.add(new FactoredLoad(load, 1)));
            results.add(solve(name, loads));
        }
        results.add(solve(name, heavy));
        return results;
    }

    private SolvedCase solve(String name, List<FactoredLoad> loads) {
        return new SolvedCase(statics.solve(new LoadSet(name, loads)), List.of());
    }

    /** Adds a variable loading whose patterns must each be solved, and returns their results, the heaviest last. */
    public List<SolvedCase> enumerate(String name, Function<LoadSet, Equilibrium> solver) {
        List<SolvedCase> results = new ArrayList<>();
        List<Alternative> alternatives = new ArrayList<>();
        for (List<PatternUnit.Factored> pattern : Patterns.of(model, name)) {
            Interrupts.check();
            try {
                SolvedCase result = new SolvedCase(solver.apply(Patterns.loads(model, name, pattern)), List.of());
                results.add(result);
                alternatives.add(new SingleResult(result, pattern, store));
            } catch (AnalysisException refused) {
                throw new AnalysisException(Patterns.describe(pattern) + ", " + refused.getMessage());
            }
        }
        loadings.put(name, alternatives);
        return results;
    }

    /** Takes back a loading that is not to be trusted. */
    public void remove(String name) {
        loadings.remove(name);
    }

    public boolean isEmpty() {
        return loadings.isEmpty();
    }

    public InfluenceLines influenceLines() {
        return new InfluenceLines(sources, store);
    }

    /** A named envelope is left out unless it is wanted and each of its loadings has an answer. */
    public Envelopes build(Predicate<String> wanted, Map<String, InfluenceLine> lines) {
        Map<String, LoadingEnvelope> all = new LinkedHashMap<>();
        model.envelopes().forEach((name, over) -> {
            if (wanted.test(name) && loadings.keySet().containsAll(over)) {
                all.put(name, over(name, over));
            }
        });
        Map<String, LoadingEnvelope> listed = new LinkedHashMap<>(all);
        for (String name : loadings.keySet()) {
            all.put(name, over(name, List.of(name)));
            if (model.isVariable(name)) {
                listed.put(name, all.get(name));
            }
        }
        List<String> combinations = loadings.keySet().stream()
                .filter(model.combinations()::containsKey)
                .toList();
        List<String> overall = combinations.isEmpty() ? List.copyOf(loadings.keySet()) : combinations;
        return new Found(
                Collections.unmodifiableMap(listed),
                all,
                overall.isEmpty() ? Optional.empty() : Optional.of(over("", overall)),
                Collections.unmodifiableMap(lines));
    }

    private LoadingEnvelope over(String name, List<String> names) {
        List<Alternative> alternatives = names.stream()
                .flatMap(each -> Objects.requireNonNull(loadings.get(each)).stream())
                .toList();
        return new WorstOf(name, names, names.stream().anyMatch(model::isVariable), alternatives, store);
    }

    private record Found(
            Map<String, LoadingEnvelope> listed,
            Map<String, LoadingEnvelope> all,
            Optional<LoadingEnvelope> overall,
            Map<String, InfluenceLine> influenceLines)
            implements Envelopes {
        @Override
        public Optional<LoadingEnvelope> named(String name) {
            return Optional.ofNullable(all.get(name));
        }
    }
}
