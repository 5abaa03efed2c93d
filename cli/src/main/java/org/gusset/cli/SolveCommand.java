package org.gusset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.analysis.Solver;
import org.gusset.io.ModelFile;
import org.gusset.io.Output;
import org.gusset.io.OutputTarget;
import org.gusset.io.Results;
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

    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "Only this load case, combination or envelope. Repeat it, or use commas, for several.")
    List<String> loadings = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "TABLE",
            split = ",",
            completionCandidates = Choices.Tables.class,
            description = "Only these of nodes, reactions and members.")
    Set<Results.Table> only = new LinkedHashSet<>();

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

    @Option(
            names = "--full",
            description = "Every loading and table in the text report, and in the HTML report when it is printed.")
    boolean full;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        int points = stations == null ? 0 : inRange("--stations", stations, 2, Results.MOST_STATIONS);
        inRange("--threads", threads, 1, MOST_THREADS);
        Format chosen = format != null ? format : Format.impliedBy(output, Format.values());
        if (chosen == Format.CSV && output == null) {
            throw new UsageException("--format csv writes a folder of tables; name it with -o FOLDER");
        }
        ModelFile file = model.read(console);
        OutputTarget target = output == null ? null : OutputTarget.at(output, file.inputs());
        Results results = analyse(file)
                .withTables(only)
                .withStations(points)
                .withTimings(timings)
                .withEverything(full);
        console.warnOf(results.diagnostics());
        List<String> unanswered = Stream.concat(results.refusal().stream(), results.failures().values().stream())
                .toList();
        unanswered.forEach(reason -> console.message(model.path + ": " + reason));
        if (results.refusal().isEmpty() || chosen.describesRefusal()) {
            console.progress().enter("writing the results");
            write(chosen, results, target);
        }
        return unanswered.isEmpty() ? Exit.DONE : Exit.NO_ANSWER;
    }

    private Results analyse(ModelFile file) {
        AnalysisOptions options =
                file.options().withSolver(solver).withThreads(threads).withProgress(console.progress()::enter);
        if (loadings.isEmpty()) {
            return Results.of(file, options);
        }
        try {
            return Results.of(
                    file,
                    options,
                    loadings.stream().flatMap(given -> names(given, file)).toList());
        } catch (ModelException unknown) {
            throw UsageException.ofOption(unknown);
        }
    }

    /** A name may itself hold a comma. */
    private static Stream<String> names(String given, ModelFile file) {
        return file.loadings().contains(given) || file.model().envelopes().containsKey(given)
                ? Stream.of(given)
                : Stream.of(given.split(",", -1)).map(String::strip);
    }

    private void write(Format chosen, Results results, @Nullable OutputTarget target) {
        switch (chosen) {
            case TEXT -> console.send(results.text(), target);
            case SUMMARY -> console.send(results.summary(), target);
            case JSON -> console.send(results.json(), target);
            case CSV -> Objects.requireNonNull(target).writeFolder(results.csv());
            case HTML -> console.send(page(results), target);
            case SVG -> writeDrawings(results, target);
        }
    }

    private static Output page(Results results) {
        try {
            return results.html();
        } catch (ModelException malformedDate) {
            throw new UsageException(String.valueOf(malformedDate.getMessage()));
        }
    }

    /** A folder gets a file for each drawing; a path that ends in .svg, or standard output, gets them on one sheet. */
    private void writeDrawings(Results results, @Nullable OutputTarget target) {
        if (target == null || String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".svg")) {
            console.send(results.svgSheet().orElseThrow(SolveCommand::nothingToDraw), target);
            return;
        }
        Map<String, Output> drawings = results.svg();
        if (drawings.isEmpty()) {
            throw nothingToDraw();
        }
        target.writeFolder(drawings);
    }

    private static UsageException nothingToDraw() {
        return new UsageException("this model has nothing to draw: no structure, no section with a shape and no"
                + " plane_stress, section_stress or gravity_wall calculation; use --format html or text");
    }

    private static int inRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new UsageException(option + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }
}
