package org.gusset.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.Equations;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.collapse.Strength;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.solution.EarlyBuckling;
import org.gusset.internal.solution.LayoutCheck;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.solution.Warnings;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.sparse.Workers;
import org.gusset.internal.stability.Stability;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.gusset.result.Envelopes;
import org.gusset.result.InfluenceLine;
import org.gusset.result.Mode;
import org.gusset.result.Solution;
import org.gusset.result.Warning;

/** One analysis, from the stability verdict to the checked results. */
final class AnalysisRun {

    /** From this many members on, work that the solve does not wait for is worth a thread of its own. */
    private static final int LARGE = 2_000;

    private final Model model;
    private final Mesh mesh;
    private final Workers aside;
    private final AnalysisOptions options;
    private final Warnings warnings = new Warnings();
    private final FreeVibration vibration;
    private final Stopwatch clock = new Stopwatch();
    private final Lazy<List<String>> layout;
    private final Lazy<Determinacy> determinacy;

    AnalysisRun(Model model, AnalysisOptions options) {
        this.model = model;
        this.options = options;
        model.requireLoadData();
        vibration = new FreeVibration(model, options, warnings);
        mesh = Mesh.of(model);
        layout = new Lazy<>(() -> LayoutCheck.warnings(mesh));
        determinacy = new Lazy<>(() -> Stability.of(mesh));
        aside = model.memberCount() >= LARGE ? new Workers(options.threads()) : Workers.ALONE;
    }

    Solution solve() {
        if (options.collapse()) {
            Strength.require(mesh);
        }
        options.enter("checking stability");
        if (model.loadCases().isEmpty()
                && options.vibrationModes() == 0
                && options.influenceLines().isEmpty()) {
            requireStable();
            return unloaded();
        }
        LinearStatics statics = factor();
        // Refinement leaves a core free, which until now the factor and Java's compiler have needed.
        aside.ifIdle(layout::get);
        Cases cases = new Cases(statics, options, warnings);
        Map<String, InfluenceLine> lines = cases.influenceLines();
        List<SolvedCase> solved = cases.solve();
        List<Mode> modes = vibration.modes(statics.system());
        clock.finished(Stopwatch.Phase.SOLVING);
        List<CaseResult> results = cases.checked(solved);
        return new Solution(
                model,
                determinacy.get(),
                results,
                modes,
                allWarnings(),
                clock.timings(statics.system()),
                options.scope(),
                cases.failures(),
                cases.envelopes(lines));
    }

    /** A slip in the layout is often the cause of a mechanism, so those go with the verdict. */
    private void requireStable() {
        int mechanisms = determinacy.get().mechanisms();
        determinacy.get().mechanism().ifPresent(mechanism -> {
            String count = mechanisms > 1 ? " (in " + mechanisms + " independent ways)" : "";
            throw new AnalysisException("the structure is unstable" + count + ": " + mechanism.description()
                    + layout.get().stream()
                            .map(warning -> "\n  note: " + warning)
                            .collect(Collectors.joining()));
        });
        clock.finished(Stopwatch.Phase.STABILITY);
    }

    private Solution unloaded() {
        if (model.memberCount() > 0) {
            warnings.add(Warning.Kind.LOADING, "the model has no loads, so there are no forces or displacements");
        }
        return new Solution(
                model,
                determinacy.get(),
                List.of(),
                List.of(),
                allWarnings(),
                clock.withoutSolve(),
                options.scope(),
                Map.of(),
                Envelopes.NONE);
    }

    /** Assembly need not wait for the verdict on stability, but a mechanism comes before whatever else it finds wrong. */
    private LinearStatics factor() {
        Lazy<Equations> equations = new Lazy<>(this::assemble);
        aside.both(this::requireStable, equations::get);
        options.enter("factoring " + equations.get().matrix().size() + " equations");
        LinearStatics statics = LinearStatics.of(equations.get(), options.linearSolver());
        clock.finished(Stopwatch.Phase.FACTORING);
        return statics;
    }

    private Equations assemble() {
        StiffnessCheck stiffness = new StiffnessCheck(mesh, determinacy, warnings.of(Warning.Kind.STIFFNESS));
        Structure structure = new Structure(
                mesh,
                stiffness.basis(options.goesBeyondLinear()),
                options.goesBeyondLinear() || EarlyBuckling.looksAtWhole(model),
                vibration.loadedNodes());
        return Equations.of(BasicStiffness.of(structure, stiffness.rigidMembersAreRedundant()));
    }

    private List<Warning> allWarnings() {
        return Stream.concat(
                        layout.get().stream().map(text -> new Warning(Warning.Kind.LAYOUT, text)),
                        warnings.list().stream())
                .toList();
    }
}
