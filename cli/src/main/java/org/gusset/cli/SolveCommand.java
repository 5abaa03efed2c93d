package org.gusset.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.analysis.Solver;
import org.gusset.io.internal.drawing.SvgFiles;
import org.gusset.io.internal.html.HtmlReport;
import org.gusset.io.internal.output.Destination;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.TextReport;
import org.gusset.io.internal.results.Csv;
import org.gusset.io.internal.results.Json;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;
import org.gusset.validation.internal.CheckRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Analyses a model.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gusset solve beam.yaml",
            "  gusset solve beam.yaml --set L=7.5m --case ULS --stations 11",
            "  gusset solve frame.yaml -o report.html",
            "  gusset solve truss.yaml --format csv -o results",
            "  gusset solve large.yaml --format json --only reactions --timings"
        })
final class SolveCommand implements Callable<Integer> {
    private static final int MOST_STATIONS = 10_001;
    private static final int MOST_THREADS = 1_024;

    private final Console console;

    @Mixin
    final ModelArgument model = new ModelArgument();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), summary, json, csv (a folder), html or svg (a folder).")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            converter = OutputPath.class,
            paramLabel = "PATH",
            description = "Where to write. Its extension implies the format.")
    @Nullable
    Path output;

    @Option(names = "--case", paramLabel = "NAME", description = "Only this load case or combination.")
    @Nullable
    String loadCase;

    @Option(
            names = "--only",
            paramLabel = "TABLE",
            split = ",",
            completionCandidates = Choices.Tables.class,
            description = "Only these of nodes, reactions and members.")
    Set<Part> only = new LinkedHashSet<>();

    @Option(
            names = "--stations",
            paramLabel = "N",
            description = "Also N equally spaced points on each member, both ends included.")
    @Nullable
    Integer stations;

    @Option(
            names = "--solver",
            paramLabel = "SOLVER",
            completionCandidates = Choices.Solvers.class,
            description = "auto (the default), supernodal, ejml or iterative.")
    Solver solver = Solver.AUTO;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use. The default is one for each core.")
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--timings", description = "Also the time that each stage took.")
    boolean timings;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        long started = System.nanoTime();
        Selection selection = new Selection(
                loadCase, only, stations == null ? 0 : inRange("--stations", stations, 2, MOST_STATIONS), timings);
        inRange("--threads", threads, 1, MOST_THREADS);
        Format chosen = format != null ? format : output == null ? Format.TEXT : Format.impliedBy(output);
        if (chosen == Format.CSV && output == null) {
            throw new UsageException("--format csv writes a folder of tables; name it with -o FOLDER");
        }
        LoadedFile file = model.read(console);
        requireCase(file);
        Destination destination = output == null ? null : new Destination(output, file.inputs());
        AnalysisOptions options =
                file.options().withSolver(solver).withThreads(threads).withProgress(console.progress()::enter);
        Outcome outcome = Outcome.of(file, options, selection, started);
        console.warn(outcome.warnings());
        outcome.refusal().ifPresent(reason -> console.message(model.path + ": " + reason));
        if (outcome.refusal().isEmpty() || chosen.describesRefusal()) {
            console.progress().enter("writing the results");
            write(chosen, outcome, destination);
        }
        return outcome.refusal().isEmpty() ? Exit.DONE : Exit.NO_ANSWER;
    }

    private void write(Format chosen, Outcome outcome, @Nullable Destination destination) {
        switch (chosen) {
            case TEXT -> console.send(TextReport.full(outcome), destination);
            case SUMMARY -> console.send(TextReport.summary(outcome), destination);
            case JSON -> console.send(Json.of(ResultTree.of(outcome)), destination);
            case CSV -> Objects.requireNonNull(destination).writeFolder(Csv.of(outcome));
            case HTML ->
                console.send(
                        HtmlReport.of(outcome, CheckRun.table(outcome).stream().toList()), destination);
            case SVG -> writeDrawings(new SvgFiles(outcome), destination);
        }
    }

    /** A folder gets a file for each drawing; a path that ends in .svg, or standard output, gets them on one sheet. */
    private void writeDrawings(SvgFiles drawings, @Nullable Destination destination) {
        if (drawings.isEmpty()) {
            throw new UsageException(
                    "this model has nothing to draw: no structure, no section with a shape and no plane_stress or section_stress calculation; use --format html or text");
        }
        if (destination == null
                || String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".svg")) {
            console.send(drawings.sheet(), destination);
        } else {
            destination.writeFolder(drawings.folder());
        }
    }

    private void requireCase(LoadedFile file) {
        List<String> names = Outcome.caseNames(file);
        if (loadCase != null && !names.contains(loadCase)) {
            throw new UsageException("--case: the model has no case or combination " + Message.quote(loadCase)
                    + Spelling.suggest(loadCase, names));
        }
    }

    private static int inRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new UsageException(option + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }
}
