package org.gusset.io.internal.results;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.sparse.Workers;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.limit.DesignLimits;
import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.gusset.result.Envelope;
import org.gusset.result.InfluenceLine;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Mode;
import org.gusset.result.Scope;
import org.gusset.result.Solution;
import org.gusset.result.Timings;
import org.gusset.result.Warning;
import org.jspecify.annotations.Nullable;

/** What came of analysing one model, and which of it is wanted. Every writer takes one. */
public final class Outcome {

    /** @param started {@link System#nanoTime} when the analysis began */
    private record Analysed(
            long started,
            int threads,
            @Nullable Determinacy determinacy,
            @Nullable Solution solution,
            @Nullable String refusal,
            @Nullable Verdict verdict) {}

    private final LoadedFile file;
    private final Analysed analysed;
    private final Selection selection;
    private final Function<Outcome, List<Finding>> checker;
    private final Lazy<List<Finding>> findings;

    private Outcome(LoadedFile file, Analysed analysed, Selection selection, Function<Outcome, List<Finding>> checker) {
        this.file = file;
        this.analysed = analysed;
        this.selection = selection;
        this.checker = checker;
        findings = new Lazy<>(() -> checker.apply(this));
    }

    private Outcome(LoadedFile file, Analysed analysed) {
        this(file, analysed, Selection.ALL, outcome -> List.of());
    }

    /** Everything, analysed as the file asks. */
    public static Outcome of(LoadedFile file) {
        return of(file, file.options());
    }

    /**
     * Analyses the file's structure, if it has one. A model with no trustworthy answer gives a {@link #refusal}, and a
     * loading with none is among the {@link #failures}.
     *
     * @throws org.gusset.io.internal.source.BadInput if the model lacks what the analysis needs
     */
    public static Outcome of(LoadedFile file, AnalysisOptions options) {
        return analyse(file, file.limits().map(limits -> limits.needs(options)).orElse(options))
                .judged();
    }

    /** Some cases, combinations or envelopes alone. There is no verdict, which would not be the model's. */
    public static Outcome of(LoadedFile file, AnalysisOptions options, Collection<String> loadings) {
        return analyse(file, options.withLoadings(loadings).withInfluenceLines(Map.of()))
                .with(new Selection(Set.copyOf(loadings), Set.of(), 0, false, false));
    }

    private static Outcome analyse(LoadedFile file, AnalysisOptions options) {
        if (!file.hasStructure()) {
            return unsolved(file);
        }
        long started = System.nanoTime();
        try {
            Solution solution = Analysis.solve(file.model(), options.withPartialResults(true));
            return new Outcome(
                    file, new Analysed(started, options.threads(), solution.determinacy(), solution, null, null));
        } catch (AnalysisException refused) {
            return new Outcome(
                    file,
                    new Analysed(
                            started,
                            options.threads(),
                            Analysis.determinacy(file.model()),
                            null,
                            refused.getMessage(),
                            null));
        } catch (ModelException incomplete) {
            throw file.locate(incomplete);
        }
    }

    private Outcome judged() {
        Verdict verdict = file.limits().map(this::judge).orElse(null);
        return new Outcome(
                file,
                new Analysed(
                        analysed.started(),
                        analysed.threads(),
                        analysed.determinacy(),
                        analysed.solution(),
                        analysed.refusal(),
                        verdict));
    }

    private Verdict judge(DesignLimits limits) {
        try {
            return solution()
                    .map(limits::judge)
                    .orElseGet(() -> limits.unanswered(refusal().orElseThrow()));
        } catch (AnalysisException refused) {
            return limits.unanswered(String.valueOf(refused.getMessage()));
        } catch (ModelException unfit) {
            throw file.locate(unfit);
        }
    }

    /** For a solution of the file's model that was found elsewhere. */
    public static Outcome of(LoadedFile file, Solution solution) {
        Timings spent = solution.timings();
        double seconds =
                spent.stability() + spent.assemble() + spent.order() + spent.factor() + spent.solve() + spent.recover();
        long started = System.nanoTime() - Math.round(seconds * 1e9);
        return new Outcome(
                        file,
                        new Analysed(started, file.options().threads(), solution.determinacy(), solution, null, null))
                .judged();
    }

    /** All that is known without solving: the structure's determinacy, the materials, sections and calculations. */
    public static Outcome unsolved(LoadedFile file) {
        long started = System.nanoTime();
        Determinacy determinacy = file.hasStructure() ? Analysis.determinacy(file.model()) : null;
        return new Outcome(file, new Analysed(started, 1, determinacy, null, null, null));
    }

    /** The same analysis, of which something else is wanted. */
    public Outcome with(Selection wanted) {
        return new Outcome(file, analysed, wanted, checker);
    }

    /** The same, with {@link #findings} from this checker, which is not called until they are read. */
    public Outcome checkedBy(Function<Outcome, List<Finding>> newChecker) {
        return new Outcome(file, analysed, selection, newChecker);
    }

    public LoadedFile file() {
        return file;
    }

    /** As many threads as the analysis was allowed, for results that are worked out as they are written. */
    public Workers workers() {
        return new Workers(analysed.threads());
    }

    public Selection selection() {
        return selection;
    }

    /** The analyses that were run, which need not be those that the file asks for. */
    public Scope scope() {
        AnalysisOptions asked = file.options();
        return solution()
                .map(Solution::scope)
                .orElseGet(() -> new Scope(
                        asked.bucklingModes(), asked.vibrationModes(), asked.secondOrder(), asked.collapse(), "", ""));
    }

    /** Absent for a file with no structure. An unstable structure's holds its mechanism. */
    public Optional<Determinacy> determinacy() {
        return Optional.ofNullable(analysed.determinacy());
    }

    /** Absent for a file with no structure, and after a refusal. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(analysed.solution());
    }

    /** Why there is no trustworthy answer at all. */
    public Optional<String> refusal() {
        return Optional.ofNullable(analysed.refusal());
    }

    /** Why each loading that has no answer has none, where others have one. Each reason names its loading. */
    public Map<String, String> failures() {
        return solution().map(Solution::failures).orElse(Map.of());
    }

    /** The selected cases and combinations. */
    public List<CaseResult> cases() {
        return solution().map(Solution::cases).orElse(List.of()).stream()
                .filter(result -> selection.includes(result.name()))
                .toList();
    }

    /** Absent where there are no loads, a loading has no answer, or one case was selected. */
    public Optional<Envelope> envelope() {
        return !selection.isByName() ? solution().flatMap(Solution::envelope) : Optional.empty();
    }

    /** The named envelopes and the variable loadings that were solved. */
    public Map<String, LoadingEnvelope> envelopes() {
        Map<String, LoadingEnvelope> envelopes =
                new LinkedHashMap<>(solution().map(Solution::envelopes).orElse(Map.of()));
        envelopes.keySet().removeIf(name -> !selection.includes(name));
        return envelopes;
    }

    public Map<String, InfluenceLine> influenceLines() {
        return solution().map(Solution::influenceLines).orElse(Map.of());
    }

    public List<Mode> vibration() {
        return solution().map(Solution::vibration).orElse(List.of());
    }

    /** Absent for a model with no limits, and where one loading was analysed alone. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(analysed.verdict());
    }

    /** A limit's result in one sentence, with lengths in the unit that displacements are shown in. */
    public String describe(LimitResult result) {
        Display.Shown unit = file.contents().display().displacement();
        return result.describe(
                (length, digits) -> (Words.number(unit.convert(length), digits) + " " + unit.label()).strip());
    }

    /** What came of the model's expectations that the selected results can answer, without its sweep. */
    public List<Finding> findings() {
        return findings.get();
    }

    /** The text of each of the {@link #diagnostics}. */
    public List<String> warnings() {
        return diagnostics().stream().map(Warning::text).toList();
    }

    /** The reader's warnings, the calculations' and the analysis's. */
    public List<Warning> diagnostics() {
        Set<Warning> warnings = new LinkedHashSet<>(file.diagnostics());
        file.calculations()
                .forEach((name, calculation) -> calculation
                        .warnings()
                        .forEach(text ->
                                warnings.add(new Warning(Warning.Kind.OTHER, "calculation " + name + ": " + text))));
        warnings.addAll(analysisWarnings());
        return List.copyOf(warnings);
    }

    /** The warnings of the analysis and of the limits, which have no place in the file. */
    public List<Warning> analysisWarnings() {
        return Stream.concat(solution().map(Solution::diagnostics).stream(), verdict().map(Verdict::warnings).stream())
                .flatMap(List::stream)
                .toList();
    }

    double readSeconds() {
        return file.readSeconds();
    }

    /** Reading, and all since the analysis began, so it includes what has been written so far. */
    double totalSeconds() {
        return readSeconds() + (System.nanoTime() - analysed.started()) / 1e9;
    }
}
