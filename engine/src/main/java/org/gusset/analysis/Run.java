package org.gusset.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.further.OneWay;
import org.gusset.internal.further.Vibration;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.solution.LayoutCheck;
import org.gusset.internal.solution.ResultCheck;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.sparse.EjmlSolver;
import org.gusset.internal.sparse.Factor;
import org.gusset.internal.sparse.IterativeSolver;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.SupernodalSolver;
import org.gusset.internal.stability.Linkage;
import org.gusset.internal.stability.Stability;
import org.gusset.internal.structure.Equations;
import org.gusset.internal.structure.MissingStiffness;
import org.gusset.internal.structure.Stiffness;
import org.gusset.internal.structure.Structure;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Determinacy;
import org.gusset.result.Mechanism;
import org.gusset.result.Mode;
import org.gusset.result.Solution;
import org.gusset.result.Timings;

/** One analysis, from the stability verdict to the checked results. */
final class Run {
    /** From this many members on, the layout is worth checking on a thread of its own. */
    private static final int LARGE = 20_000;

    private final Model model;
    private final AnalysisOptions options;
    private final Set<String> warnings = new LinkedHashSet<>();
    private long lap = System.nanoTime();

    Run(Model model, AnalysisOptions options) {
        this.model = model;
        this.options = options;
    }

    Solution solve() {
        model.requireLoadData();
        options.progress().accept("checking stability");
        CompletableFuture<List<String>> layout = model.memberCount() >= LARGE && options.threads() > 1
                ? CompletableFuture.supplyAsync(() -> LayoutCheck.warnings(model))
                : CompletableFuture.completedFuture(LayoutCheck.warnings(model));
        Determinacy determinacy = Stability.of(model);
        determinacy.mechanism().ifPresent(mechanism -> {
            throw unstable(determinacy, mechanism, layout.join());
        });
        if (model.loadCases().isEmpty() && options.vibrationModes() == 0) {
            if (model.memberCount() > 0) {
                warnings.add("the model has no loads, so there are no forces or displacements");
            }
            return new Solution(
                    model,
                    determinacy,
                    List.of(),
                    List.of(),
                    allWarnings(layout),
                    new Timings(lap(), 0, 0, 0, 0, 0, 0, 0));
        }
        Structure structure = new Structure(model, hasStiffness(determinacy), goesBeyondLinear());
        boolean rigidMembersAreRedundant = rigidMembersAreRedundant(determinacy);
        double stability = lap();

        options.progress().accept("factoring " + structure.equations() + " equations");
        Stiffness stiffness = Stiffness.of(structure, rigidMembersAreRedundant);
        double stiffnessSeconds = lap();
        Equations equations = new Equations(stiffness, solver());
        lap();

        List<SolvedCase> cases = new Cases(equations, options, warnings::add).solve();
        List<Mode> vibration = vibration(equations);
        double solve = lap();

        cases.forEach(result -> ResultCheck.of(result, warnings::add));
        List<String> said = allWarnings(layout);
        Factor factor = equations.factor();
        return new Solution(
                model,
                determinacy,
                List.copyOf(cases),
                vibration,
                said,
                new Timings(
                        stability,
                        stiffnessSeconds + equations.assembleSeconds(),
                        factor.orderSeconds(),
                        factor.factorSeconds(),
                        solve,
                        lap(),
                        structure.equations(),
                        factor.nonzeros()));
    }

    private List<Mode> vibration(Equations equations) {
        if (options.vibrationModes() == 0) {
            return List.of();
        }
        options.progress().accept("finding the modes of vibration");
        if (options.secondOrder() || OneWay.members(model).findAny().isPresent()) {
            warnings.add("the modes of vibration are those of the unloaded structure, with every member engaged");
        }
        return Vibration.modes(equations, options.vibrationModes(), warnings::add);
    }

    /** A slip in the layout is often the cause, so those go with the verdict. */
    private static AnalysisException unstable(Determinacy determinacy, Mechanism mechanism, List<String> layout) {
        String count = determinacy.mechanisms() > 1 ? " (in " + determinacy.mechanisms() + " independent ways)" : "";
        return new AnalysisException("the structure is unstable" + count + ": " + mechanism.description()
                + layout.stream().map(warning -> "\n  note: " + warning).collect(Collectors.joining()));
    }

    private boolean goesBeyondLinear() {
        return options.secondOrder() || options.bucklingModes() > 0 || options.vibrationModes() > 0;
    }

    /** Whether the model gives its stiffness. Only the forces of a determinate one can be found without. */
    private boolean hasStiffness(Determinacy determinacy) {
        MissingStiffness missing = MissingStiffness.in(model).orElse(null);
        if (missing == null) {
            return true;
        }
        if (determinacy.staticIndeterminacy() > 0) {
            throw missing.refusal("the structure is statically indeterminate to degree "
                    + determinacy.staticIndeterminacy() + ", so its forces depend on stiffness");
        }
        if (goesBeyondLinear()) {
            throw missing.refusal("buckling, vibration and second-order effects depend on stiffness");
        }
        if (!missing.isDeliberate()) {
            warnings.add("displacements are left out; to get them, " + missing.mend());
        }
        return false;
    }

    private boolean rigidMembersAreRedundant(Determinacy determinacy) {
        IntPredicate isRigid = member -> model.properties(member).type() == MemberProperties.Type.RIGID;
        int[] rigid = IntStream.range(0, model.memberCount()).filter(isRigid).toArray();
        if (rigid.length == 0 || determinacy.staticIndeterminacy() == 0) {
            return false;
        }
        IntPredicate keepsLength =
                member -> Compliance.of(model.properties(member), 1).axial() == 0;
        boolean redundant = Linkage.ofUnyielding(model, keepsLength, isRigid).selfStressStates()
                > Linkage.ofUnyielding(model, keepsLength.and(isRigid.negate()), isRigid)
                        .selfStressStates();
        if (redundant) {
            warnings.add("rigid " + Words.list("member", rigid, model::memberName)
                    + " and the supports hold one another more than statics needs, so the forces in them are not unique;"
                    + " those given are for members of one very stiff section");
        }
        return redundant;
    }

    private LinearSolver solver() {
        return switch (options.solver()) {
            case AUTO, SUPERNODAL -> new SupernodalSolver(options.threads());
            case EJML -> new EjmlSolver();
            case ITERATIVE -> new IterativeSolver();
        };
    }

    private List<String> allWarnings(CompletableFuture<List<String>> layout) {
        return Stream.concat(layout.join().stream(), warnings.stream()).toList();
    }

    /** The seconds since the last call. */
    private double lap() {
        long start = lap;
        lap = System.nanoTime();
        return (lap - start) / 1e9;
    }
}
