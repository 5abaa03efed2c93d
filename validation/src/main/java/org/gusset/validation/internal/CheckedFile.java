package org.gusset.validation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.tree.Value;

/**
 * The checks of one model file, run after run of its sweep.
 *
 * @param warnings those of the run with the model's own parameters
 * @param error why the file could not be checked at all, or empty
 */
public record CheckedFile(
        Path path, List<Path> inputs, List<Check> checks, List<String> warnings, String error, double seconds) {

    /** Never throws for anything in the file, so that one bad file does not hide the others. */
    public static CheckedFile of(Path path) {
        long started = System.nanoTime();
        List<Check> checks = new ArrayList<>();
        List<Path> inputs = List.of(path);
        List<String> warnings = List.of();
        String error = "";
        try {
            LoadedFile file = LoadedFile.read(path);
            inputs = file.inputs();
            Answers answers = new Answers(file);
            checks.addAll(new CheckRun(file, "", answers).checks());
            warnings = answers.warnings(path);
            for (Map<String, Value> values : checks.isEmpty()
                    ? List.<Map<String, Value>>of()
                    : file.contents().checks().sweepRuns()) {
                checks.addAll(swept(file, values));
            }
        } catch (BadInput unreadable) {
            error = String.valueOf(unreadable.getMessage());
        } catch (RuntimeException | OutOfMemoryError failure) {
            error = path + ": the check could not be finished: " + failure;
        }
        return new CheckedFile(path, inputs, checks, warnings, error, (System.nanoTime() - started) / 1e9);
    }

    static CheckedFile failed(Path path, String error) {
        return new CheckedFile(path, List.of(path), List.of(), List.of(), path + ": " + error, 0);
    }

    private static List<Check> swept(LoadedFile file, Map<String, Value> values) {
        String run = values.entrySet().stream()
                .map(entry -> entry.getKey() + " = "
                        + (entry.getValue() instanceof Value.Scalar scalar ? scalar.text() : "?"))
                .collect(Collectors.joining(", "));
        try {
            LoadedFile varied = file.withParameters(values);
            return new CheckRun(varied, run, new Answers(varied)).checks();
        } catch (BadInput impossible) {
            Unchecked reason = Unchecked.invalid("these values make the model invalid: " + impossible.getMessage());
            return file.contents().checks().expectations().stream()
                    .map(expectation -> reason.of(expectation, run))
                    .toList();
        }
    }

    /** Whether it is a valid model that expects nothing. */
    public boolean isIdle() {
        return checks.isEmpty() && error.isEmpty();
    }

    public long passed() {
        return checks.stream().filter(Check::passed).count();
    }

    /** An error counts as one. */
    public long failed() {
        return checks.size() - passed() + (error.isEmpty() ? 0 : 1);
    }

    /** Whether the file or an expectation is at fault, as against an answer. */
    public boolean isInvalid() {
        return !error.isEmpty() || checks.stream().anyMatch(check -> check.verdict() == Check.Verdict.INVALID);
    }

    /** A message for each expectation that fails. One that fails in many runs is reported for the first. */
    public List<String> failures() {
        return messages(check -> !check.passed());
    }

    /** The messages of the expectations that have this verdict. */
    List<String> messages(Check.Verdict verdict) {
        return messages(check -> check.verdict() == verdict);
    }

    private List<String> messages(Predicate<Check> wanted) {
        Map<Expectation, List<Check>> failed = checks.stream()
                .filter(wanted)
                .collect(Collectors.groupingBy(Check::expectation, LinkedHashMap::new, Collectors.toList()));
        return failed.values().stream()
                .map(runs -> runs.get(0).failure()
                        + (runs.size() == 1
                                ? ""
                                : "\n    It also fails in " + Figures.count(runs.size() - 1L, "more run")
                                        + " of the sweep."))
                .toList();
    }
}
