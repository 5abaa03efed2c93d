package org.gusset.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gusset.internal.buckling.Buckling;
import org.gusset.internal.collapse.PlasticCollapse;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.nonlinear.NonlinearStatics;
import org.gusset.internal.nonlinear.Settled;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.solution.Warnings;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.Collapse;
import org.gusset.result.Mode;
import org.gusset.result.Warning;

/** Solves cases and combinations of fixed loads, on any threads: by superposition where that holds, otherwise each alone. */
final class FixedLoadings {

    private final LinearStatics statics;
    private final Model model;
    private final AnalysisOptions options;
    private final boolean superposes;
    private final Map<String, Lazy<Equilibrium>> linearCases = new ConcurrentHashMap<>();
    private final Set<String> uncompressed = ConcurrentHashMap.newKeySet();

    FixedLoadings(LinearStatics statics, AnalysisOptions options, boolean superposes) {
        this.statics = statics;
        this.options = options;
        this.superposes = superposes;
        model = statics.structure().model();
    }

    SolvedCase solve(String name, Warnings warnings) {
        Settled settled = superposes
                ? Settled.linear(statics.system(), linear(name))
                : settle(LoadSet.of(model, name), options.secondOrder());
        settled.choice().ifPresent(choice -> warnings.add(Warning.Kind.SECOND_ORDER, Words.inCase(name) + choice));
        List<Mode> modes = options.bucklingModes() == 0
                ? List.of()
                : Buckling.modes(
                        settled.trial(), settled.linear(), options.bucklingModes(), warnings.of(Warning.Kind.BUCKLING));
        if (options.bucklingModes() > 0
                && modes.isEmpty()
                && !new GeometricStiffness(settled.linear()).hasCompression()) {
            uncompressed.add(name);
        }
        SolvedCase result = new SolvedCase(settled.state(), modes, collapse(name, warnings));
        if (options.secondOrder() && result.loadFactor().isPresent()) {
            warnings.add(
                    Warning.Kind.SECOND_ORDER,
                    "second-order stresses grow faster than the loads, so the reserve may be less than a utilisation or its"
                            + " load factor suggests; to find it, check a combination with larger factors");
        }
        return result;
    }

    /** Whether a loading that was solved for buckling has no member in compression. */
    boolean isUncompressed(String name) {
        return uncompressed.contains(name);
    }

    private Optional<Collapse> collapse(String name, Warnings warnings) {
        if (!options.collapse()) {
            return Optional.empty();
        }

        return Optional.of(PlasticCollapse.of(
                statics.system().stiffness(),
                LoadSet.of(model, name),
                loads -> settle(loads, false).state(),
                warnings.of(Warning.Kind.COLLAPSE)));
    }

    Settled settle(LoadSet loads, boolean secondOrder) {
        return new NonlinearStatics(statics.system(), secondOrder).solve(loads);
    }

    private Equilibrium linear(String name) {
        return model.combinations().containsKey(name)
                ? Equilibrium.superposed(
                        statics.structure(), LoadSet.of(model, name), LoadSet.factors(model, name), this::linearCase)
                : linearCase(name);
    }

    private Equilibrium linearCase(String name) {
        return linearCases
                .computeIfAbsent(name, key -> new Lazy<>(() -> statics.solve(LoadSet.of(model, name))))
                .get();
    }
}
