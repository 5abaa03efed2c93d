package org.gusset.io;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.io.internal.drawing.SvgFiles;
import org.gusset.io.internal.expect.CheckRun;
import org.gusset.io.internal.export.Csv;
import org.gusset.io.internal.export.Json;
import org.gusset.io.internal.html.HtmlReport;
import org.gusset.io.internal.html.Stamp;
import org.gusset.io.internal.report.text.TextReport;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.limit.Verdict;
import org.gusset.result.Solution;
import org.gusset.result.Warning;

/** The results of an analysis, ready to be written in any format. Immutable. */
public final class Results {

    /** The most points on a member that can be asked for. */
    public static final int MOST_STATIONS = 10_001;

    /** The tables of a case. */
    public enum Table {
        NODES,
        REACTIONS,
        MEMBERS
    }

    private final Outcome outcome;

    private Results(Outcome outcome) {
        this.outcome = outcome.checkedBy(CheckRun::findings);
    }

    /** Analyses a model as its file asks. */
    public static Results of(ModelFile file) {
        return of(file, file.options());
    }

    /**
     * Analyses a model, and does whatever more its limits need. Where there is no trustworthy answer it does not throw: see {@link #refusal} and {@link
     * #failures}.
     *
     * @throws InputException if the model lacks what the analysis needs
     */
    public static Results of(ModelFile file, AnalysisOptions options) {
        return new Results(InputException.translating(() -> Outcome.of(file.loaded(), options)));
    }

    /**
     * Analyses, warns of and fails for one case, combination or envelope alone. There is then no envelope over all the combinations, no influence line and no verdict.
     *
     * @throws ModelException if the model has no such loading
     * @throws InputException if the model lacks what the analysis needs
     */
    public static Results of(ModelFile file, AnalysisOptions options, String loading) {
        return of(file, options, List.of(loading));
    }

    /**
     * The same for one or more cases, combinations and envelopes.
     *
     * @throws ModelException if the model lacks one of them, or none is named
     * @throws InputException if the model lacks what the analysis needs
     */
    public static Results of(ModelFile file, AnalysisOptions options, Collection<String> loadings) {
        if (loadings.isEmpty()) {
            throw new ModelException("case", "name at least one case, combination or envelope");
        }
        loadings.forEach(name -> ModelFile.requireLoadingOrEnvelope(file.loaded(), name));
        return new Results(InputException.translating(() -> Outcome.of(file.loaded(), options, loadings)));
    }

    /** For a solution of the file's own model, which gives it a title, units, limits and expectations. */
    public static Results of(ModelFile file, Solution solution) {
        if (solution.model() != file.model()) {
            throw new IllegalArgumentException("the solution is of another model than the file's");
        }
        return new Results(InputException.translating(() -> Outcome.of(file.loaded(), solution)));
    }

    /** For any solution, with no title and no units. */
    public static Results of(Solution solution) {
        return of(ModelFile.of(solution.model()), solution);
    }

    /** Writes only these tables, however large the model. With none, the usual ones. */
    public Results withTables(Collection<Table> tables) {
        Set<Selection.Part> parts = tables.stream()
                .map(table -> Selection.Part.valueOf(table.name()))
                .collect(Collectors.toSet());
        Selection now = outcome.selection();
        return with(new Selection(now.loadings(), parts, now.stations(), now.timings(), now.full()));
    }

    /** Also writes this many equally spaced points on each member, both ends included; 0 for none. */
    public Results withStations(int count) {
        if (count != 0 && (count < 2 || count > MOST_STATIONS)) {
            throw new ModelException("stations", "stations must be from 2 to " + MOST_STATIONS + ", not " + count);
        }
        Selection now = outcome.selection();
        return with(new Selection(now.loadings(), now.only(), count, now.timings(), now.full()));
    }

    /** Whether the time that each stage took is written. */
    public Results withTimings(boolean wanted) {
        Selection now = outcome.selection();
        return with(new Selection(now.loadings(), now.only(), now.stations(), wanted, now.full()));
    }

    /** Whether the text and the printed page hold every table of every loading, however many there are. */
    public Results withEverything(boolean wanted) {
        Selection now = outcome.selection();
        return with(new Selection(now.loadings(), now.only(), now.stations(), now.timings(), wanted));
    }

    private Results with(Selection selection) {
        return new Results(outcome.with(selection));
    }

    /** Absent for a model with no structure, and after a refusal. */
    public Optional<Solution> solution() {
        return outcome.solution();
    }

    /** Why there is no trustworthy answer at all. JSON, HTML and SVG then show the counts and any mechanism. */
    public Optional<String> refusal() {
        return outcome.refusal();
    }

    /** Why each loading that has no answer has none, where others have one. */
    public Map<String, String> failures() {
        return outcome.failures();
    }

    /** Absent for a model with no limits, and where one loading was analysed alone. */
    public Optional<Verdict> verdict() {
        return outcome.verdict();
    }

    /** The warnings of the reader, the calculations, the analysis and the limits. */
    public List<Warning> diagnostics() {
        return outcome.diagnostics();
    }

    /** The report for a terminal. A large model gets the summary, unless tables are asked for by name. */
    public Output text() {
        return Outputs.of(TextReport.full(outcome));
    }

    /** The governing values and the reactions. */
    public Output summary() {
        return Outputs.of(TextReport.summary(outcome));
    }

    public Output json() {
        return Outputs.of(Json.of(ResultTree.of(outcome), outcome.workers()));
    }

    /** The tables that have rows, by file name. */
    public Map<String, Output> csv() {
        return Outputs.of(Csv.of(outcome));
    }

    /**
     * One page that needs no other file. It is dated today, or by the environment's {@code SOURCE_DATE_EPOCH}.
     *
     * @throws ModelException if that variable is not a number of seconds
     */
    public Output html() {
        return Outputs.of(HtmlReport.of(outcome, Stamp.now()));
    }

    /** Each drawing, by file name. Empty if there is nothing to draw, as for a model of materials alone. */
    public Map<String, Output> svg() {
        return Outputs.of(new SvgFiles(outcome).folder());
    }

    /** Every drawing on one sheet. Absent if there is nothing to draw. */
    public Optional<Output> svgSheet() {
        SvgFiles drawings = new SvgFiles(outcome);
        return drawings.isEmpty() ? Optional.empty() : Optional.of(Outputs.of(drawings.sheet()));
    }
}
