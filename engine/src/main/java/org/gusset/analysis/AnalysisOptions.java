package org.gusset.analysis;

import java.util.function.Consumer;
import org.gusset.ModelException;

/** What to find beyond linear statics, and how. Immutable: start from {@link #LINEAR}. */
public final class AnalysisOptions {
    /** The most modes of one kind that can be asked for. */
    public static final int MOST_MODES = 100;

    /** Linear statics, by the default solver, on every core. */
    public static final AnalysisOptions LINEAR =
            new AnalysisOptions(0, 0, false, Solver.AUTO, Runtime.getRuntime().availableProcessors(), stage -> {});

    private final int bucklingModes;
    private final int vibrationModes;
    private final boolean secondOrder;
    private final Solver solver;
    private final int threads;
    private final Consumer<String> progress;

    private AnalysisOptions(
            int bucklingModes,
            int vibrationModes,
            boolean secondOrder,
            Solver solver,
            int threads,
            Consumer<String> progress) {
        this.bucklingModes = bucklingModes;
        this.vibrationModes = vibrationModes;
        this.secondOrder = secondOrder;
        this.solver = solver;
        this.threads = threads;
        this.progress = progress;
    }

    /** Also finds the lowest buckling modes of every case. */
    public AnalysisOptions withBuckling(int modes) {
        return new AnalysisOptions(
                modeCount("buckling", modes), vibrationModes, secondOrder, solver, threads, progress);
    }

    /** Also finds the lowest modes of free vibration. */
    public AnalysisOptions withVibration(int modes) {
        return new AnalysisOptions(
                bucklingModes, modeCount("vibration", modes), secondOrder, solver, threads, progress);
    }

    /** Whether equilibrium is taken on the displaced shape (P-Δ and P-δ). */
    public AnalysisOptions withSecondOrder(boolean wanted) {
        return new AnalysisOptions(bucklingModes, vibrationModes, wanted, solver, threads, progress);
    }

    public AnalysisOptions withSolver(Solver chosen) {
        return new AnalysisOptions(bucklingModes, vibrationModes, secondOrder, chosen, threads, progress);
    }

    /** The results do not depend on the number of threads. */
    public AnalysisOptions withThreads(int count) {
        if (count < 1) {
            throw new ModelException("threads", "the number of threads must be at least 1");
        }
        return new AnalysisOptions(bucklingModes, vibrationModes, secondOrder, solver, count, progress);
    }

    /** The listener is told, in a few words, each stage that the analysis enters. */
    public AnalysisOptions withProgress(Consumer<String> listener) {
        return new AnalysisOptions(bucklingModes, vibrationModes, secondOrder, solver, threads, listener);
    }

    public int bucklingModes() {
        return bucklingModes;
    }

    public int vibrationModes() {
        return vibrationModes;
    }

    public boolean secondOrder() {
        return secondOrder;
    }

    Solver solver() {
        return solver;
    }

    int threads() {
        return threads;
    }

    Consumer<String> progress() {
        return progress;
    }

    private static int modeCount(String key, int modes) {
        if (modes < 0 || modes > MOST_MODES) {
            throw new ModelException(key, "'" + key + "' is a number of modes, from 0 to " + MOST_MODES);
        }
        return modes;
    }
}
