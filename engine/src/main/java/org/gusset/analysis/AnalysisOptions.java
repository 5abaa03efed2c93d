package org.gusset.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.cholesky.EjmlSolver;
import org.gusset.internal.sparse.cholesky.SupernodalSolver;
import org.gusset.internal.sparse.iterative.IterativeSolver;
import org.gusset.internal.text.Words;
import org.gusset.result.Scope;
import org.jspecify.annotations.Nullable;

/** What to find beyond linear statics, and how. Immutable: start from {@link #LINEAR}. */
public final class AnalysisOptions {

    /** The most modes of one kind that can be asked for. */
    public static final int MOST_MODES = 100;

    /** Linear statics, by the default solver, on every core. */
    public static final AnalysisOptions LINEAR = new AnalysisOptions(new Settings());

    /** Changed only while a copy is made. */
    private static final class Settings {
        int bucklingModes;
        int vibrationModes;
        Map<String, Double> mass = Map.of();
        Map<String, Double> preload = Map.of();
        OptionalDouble gravity = OptionalDouble.empty();
        boolean secondOrder;
        boolean collapse;
        Solver solver = Solver.AUTO;
        int threads = Runtime.getRuntime().availableProcessors();
        Consumer<String> progress = stage -> {};

        @Nullable
        Set<String> loadings;

        boolean partialResults;
        Map<String, Influence> influence = Map.of();

        Settings copy() {
            Settings copy = new Settings();
            copy.bucklingModes = bucklingModes;
            copy.vibrationModes = vibrationModes;
            copy.mass = mass;
            copy.preload = preload;
            copy.gravity = gravity;
            copy.secondOrder = secondOrder;
            copy.collapse = collapse;
            copy.solver = solver;
            copy.threads = threads;
            copy.progress = progress;
            copy.loadings = loadings;
            copy.partialResults = partialResults;
            copy.influence = influence;
            return copy;
        }
    }

    private final Settings settings;

    private AnalysisOptions(Settings settings) {
        this.settings = settings;
    }

    private AnalysisOptions with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new AnalysisOptions(copy);
    }

    /** Also finds the lowest buckling modes of every case. */
    public AnalysisOptions withBuckling(int modes) {
        return with(copy -> copy.bucklingModes = modeCount("buckling", modes));
    }

    /** Also finds the lowest modes of free vibration. */
    public AnalysisOptions withVibration(int modes) {
        return with(copy -> copy.vibrationModes = modeCount("vibration", modes));
    }

    /**
     * In vibration, counts the vertical loads of these cases and combinations, each times its factor, as mass where they
     * act. It needs {@linkplain #withGravity gravity}. Own weight is skipped, since the members' mass counts already; a
     * patterned load counts in full; and the analysis refuses upward and moving loads.
     */
    public AnalysisOptions withMass(Map<String, Double> factors) {
        return with(copy -> copy.mass = finite("mass", factors));
    }

    /**
     * Finds the modes of vibration about the first-order axial forces of these cases and combinations, each times its
     * factor, without the members that they slacken. It adds no mass. The analysis refuses a variable preload, or one
     * that buckles the structure.
     */
    public AnalysisOptions withPreload(Map<String, Double> factors) {
        return with(copy -> copy.preload = finite("preload", factors));
    }

    /** The acceleration that relates a load to its mass, in the model's units: 9.80665 with metres and seconds. */
    public AnalysisOptions withGravity(double acceleration) {
        return with(copy -> copy.gravity = OptionalDouble.of(Require.positive("gravity", acceleration)));
    }

    /** Whether equilibrium is taken on the displaced shape (P-Δ and P-δ). */
    public AnalysisOptions withSecondOrder(boolean wanted) {
        return with(copy -> copy.secondOrder = wanted);
    }

    /** Whether the plastic collapse of every case is found too. */
    public AnalysisOptions withCollapse(boolean wanted) {
        return with(copy -> copy.collapse = wanted);
    }

    public AnalysisOptions withSolver(Solver chosen) {
        return with(copy -> copy.solver = chosen);
    }

    /** The results do not depend on the number of threads. */
    public AnalysisOptions withThreads(int count) {
        if (count < 1) {
            throw new ModelException("threads", "the number of threads must be at least 1");
        }
        return with(copy -> copy.threads = count);
    }

    /** The listener is told, in a few words, each stage that the analysis enters. */
    public AnalysisOptions withProgress(Consumer<String> listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Analyses, warns of and fails for these cases, combinations and envelopes alone. A name that the model lacks is refused. */
    public AnalysisOptions withLoadings(Collection<String> names) {
        return with(copy -> copy.loadings = new LinkedHashSet<>(names));
    }

    /**
     * Whether a loading that has no answer is listed in the solution's {@linkplain org.gusset.result.Solution#failures
     * failures}, beside the others' results. Otherwise, and if no loading has an answer, the analysis throws.
     */
    public AnalysisOptions withPartialResults(boolean wanted) {
        return with(copy -> copy.partialResults = wanted);
    }

    /** Also finds these influence lines, by name, in place of any that were asked for before. */
    public AnalysisOptions withInfluenceLines(Map<String, Influence> lines) {
        return with(copy -> copy.influence = new LinkedHashMap<>(lines));
    }

    public int bucklingModes() {
        return settings.bucklingModes;
    }

    public int vibrationModes() {
        return settings.vibrationModes;
    }

    /** The factors on the cases and combinations that count as mass. */
    public Map<String, Double> mass() {
        return settings.mass;
    }

    /** The factors on the cases and combinations about which the structure vibrates. */
    public Map<String, Double> preload() {
        return settings.preload;
    }

    OptionalDouble gravity() {
        return settings.gravity;
    }

    public boolean secondOrder() {
        return settings.secondOrder;
    }

    public boolean collapse() {
        return settings.collapse;
    }

    Scope scope() {
        return new Scope(
                bucklingModes(), vibrationModes(), secondOrder(), collapse(), formula(mass()), formula(preload()));
    }

    private static String formula(Map<String, Double> factors) {
        return factors.isEmpty() ? "" : Words.formula(factors);
    }

    boolean goesBeyondLinear() {
        return secondOrder() || bucklingModes() > 0 || vibrationModes() > 0;
    }

    LinearSolver linearSolver() {
        return switch (settings.solver) {
            case AUTO, SUPERNODAL -> new SupernodalSolver(threads());
            case EJML -> new EjmlSolver();
            case ITERATIVE -> new IterativeSolver();
        };
    }

    /** How many threads the analysis may use. */
    public int threads() {
        return settings.threads;
    }

    /** Tells the listener of a stage, unless the analysis has been cancelled. */
    void enter(String stage) {
        Interrupts.check();
        settings.progress.accept(stage);
    }

    /** Absent if all are wanted. */
    Optional<Set<String>> loadings() {
        return Optional.ofNullable(settings.loadings);
    }

    Map<String, Influence> influenceLines() {
        return settings.influence;
    }

    boolean partialResults() {
        return settings.partialResults;
    }

    private static Map<String, Double> finite(String key, Map<String, Double> factors) {
        factors.values().forEach(factor -> Require.finite(key, factor));
        return Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }

    private static int modeCount(String key, int modes) {
        if (modes < 0 || modes > MOST_MODES) {
            throw new ModelException(key, "'" + key + "' is a number of modes, from 0 to " + MOST_MODES);
        }
        return modes;
    }
}
