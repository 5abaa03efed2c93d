package org.gusset.io.internal.results;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.gusset.result.Envelope;
import org.gusset.result.Mode;
import org.gusset.result.Solution;
import org.jspecify.annotations.Nullable;

/** What came of analysing one model file, and which of it is wanted. Every writer takes one. */
public final class Outcome {
    private final LoadedFile file;
    private final Selection selection;
    private final long started;
    private final double readSeconds;
    private final @Nullable Determinacy determinacy;
    private final @Nullable Solution solution;
    private final @Nullable String refusal;

    private Outcome(
            LoadedFile file,
            Selection selection,
            long started,
            double readSeconds,
            @Nullable Determinacy determinacy,
            @Nullable Solution solution,
            @Nullable String refusal) {
        this.file = file;
        this.selection = selection;
        this.started = started;
        this.readSeconds = readSeconds;
        this.determinacy = determinacy;
        this.solution = solution;
        this.refusal = refusal;
    }

    /** Everything, analysed as the file asks. */
    public static Outcome of(LoadedFile file) {
        return of(file, file.options(), Selection.ALL, System.nanoTime());
    }

    /**
     * Analyses the file's structure, if it has one. A model with no trustworthy answer gives a {@link #refusal}.
     *
     * @param started {@link System#nanoTime} from before the file was read
     * @throws org.gusset.io.internal.source.BadInput if the model lacks what the analysis needs
     */
    public static Outcome of(LoadedFile file, AnalysisOptions options, Selection selection, long started) {
        double read = secondsSince(started);
        Model model = file.model();
        if (!file.hasStructure()) {
            return new Outcome(file, selection, started, read, null, null, null);
        }
        try {
            Solution solution = Analysis.solve(model, options);
            String wanted = selection.loadCase();
            boolean leftOut = wanted != null
                    && solution.cases().stream()
                            .noneMatch(result -> result.name().equals(wanted));
            String refusal = leftOut ? "case '" + wanted + "' has no answer on its own; choose a combination" : null;
            return new Outcome(file, selection, started, read, solution.determinacy(), solution, refusal);
        } catch (AnalysisException refused) {
            return new Outcome(file, selection, started, read, Analysis.determinacy(model), null, refused.getMessage());
        } catch (ModelException incomplete) {
            throw file.locate(incomplete);
        }
    }

    /** All that is known without solving: the structure's determinacy, the materials, sections and calculations. */
    public static Outcome unsolved(LoadedFile file) {
        return new Outcome(
                file,
                Selection.ALL,
                System.nanoTime(),
                0,
                file.hasStructure() ? Analysis.determinacy(file.model()) : null,
                null,
                null);
    }

    /** The names of the file's load cases, and then of its combinations. */
    public static List<String> caseNames(LoadedFile file) {
        return Stream.concat(file.model().loadCases().stream(), file.model().combinations().keySet().stream())
                .toList();
    }

    /** The same analysis with every case and table. */
    public Outcome unselected() {
        return new Outcome(
                file, Selection.ALL, started, readSeconds, determinacy, solution, solution == null ? refusal : null);
    }

    public LoadedFile file() {
        return file;
    }

    public Selection selection() {
        return selection;
    }

    /** Absent for a file with no structure. An unstable structure's holds its mechanism. */
    public Optional<Determinacy> determinacy() {
        return Optional.ofNullable(determinacy);
    }

    /** Absent for a file with no structure, and after a refusal. */
    public Optional<Solution> solution() {
        return refusal == null ? Optional.ofNullable(solution) : Optional.empty();
    }

    /** Why there is no trustworthy answer. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** The selected cases and combinations. */
    public List<CaseResult> cases() {
        String wanted = selection.loadCase();
        return solution().map(Solution::cases).orElse(List.of()).stream()
                .filter(result -> wanted == null || result.name().equals(wanted))
                .toList();
    }

    /** Absent where there are no loads, or one case was selected. */
    public Optional<Envelope> envelope() {
        return selection.loadCase() == null ? solution().flatMap(Solution::envelope) : Optional.empty();
    }

    public List<Mode> vibration() {
        return solution().map(Solution::vibration).orElse(List.of());
    }

    /** The reader's, the calculations' and the analysis's. */
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(file.warnings());
        file.calculations()
                .forEach((name, calculation) -> calculation
                        .warnings()
                        .forEach(warning -> warnings.add("calculation " + name + ": " + warning)));
        if (solution != null) {
            warnings.addAll(solution.warnings());
        }
        return List.copyOf(warnings);
    }

    double readSeconds() {
        return readSeconds;
    }

    /** Since reading began, so it includes what has been written so far. */
    double totalSeconds() {
        return secondsSince(started);
    }

    private static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
