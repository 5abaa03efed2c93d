package org.gusset.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.further.Buckling;
import org.gusset.internal.further.OneWay;
import org.gusset.internal.further.SlackSearch;
import org.gusset.internal.further.SlackSearch.Outcome;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.structure.Equations;
import org.gusset.internal.structure.Equilibrium;
import org.gusset.internal.structure.Loading;
import org.gusset.internal.structure.Structure;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.Mode;

/** Solves a model's load cases and then its combinations: by superposition where that holds, otherwise each alone. */
final class Cases {
    private final Equations equations;
    private final Structure structure;
    private final Model model;
    private final AnalysisOptions options;
    private final Consumer<String> warnings;
    private final boolean superposes;
    private final Map<String, Equilibrium> linearCases = new HashMap<>();

    Cases(Equations equations, AnalysisOptions options, Consumer<String> warnings) {
        this.equations = equations;
        this.options = options;
        this.warnings = warnings;
        structure = equations.structure();
        model = structure.model();
        superposes = !options.secondOrder() && OneWay.members(model).findAny().isEmpty();
    }

    List<SolvedCase> solve() {
        List<SolvedCase> solved = new ArrayList<>();
        for (String name : Stream.concat(model.loadCases().stream(), model.combinations().keySet().stream())
                .toList()) {
            options.progress().accept("solving case " + name);
            try {
                solved.add(solve(name));
            } catch (AnalysisException refusal) {
                String reason = Objects.requireNonNull(refusal.getMessage());
                if (superposes
                        || model.combinations().isEmpty()
                        || model.combinations().containsKey(name)) {

                    throw new AnalysisException(Words.inCase(name) + reason);
                }
                warnings.accept("case '" + name + "' cannot stand alone, and is left out: " + reason);
            }
        }
        return solved;
    }

    private SolvedCase solve(String name) {
        Outcome outcome = superposes
                ? linear(name)
                : SlackSearch.solve(equations, new Loading(structure, name), options.secondOrder());
        List<Mode> modes = options.bucklingModes() == 0
                ? List.of()
                : Buckling.modes(outcome.equations(), outcome.linear(), options.bucklingModes(), warnings);
        SolvedCase result = new SolvedCase(outcome.state(), modes);
        if (options.secondOrder() && result.loadFactor().isPresent()) {
            warnings.accept(
                    "second-order stresses grow faster than the loads, so a load factor is only 1 over the utilisation; check a scaled load as a combination");
        }
        return result;
    }

    private Outcome linear(String name) {
        Equilibrium state = model.combinations().containsKey(name)
                ? Equilibrium.superposed(structure, name, linearCases)
                : Equilibrium.solve(equations, new Loading(structure, name));
        linearCases.put(name, state);
        return new Outcome(equations, state, state);
    }
}
