package org.gusset.validation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gusset.io.Check;
import org.gusset.io.InputException;
import org.gusset.io.ModelFile;
import org.gusset.io.Verification;
import org.gusset.result.Warning;

/**
 * The checks of one model file, run after run of its sweep.
 *
 * @param warnings those of the run with the model's own parameters
 * @param error why the file could not be checked at all, or empty
 */
record CheckedFile(
        Path path, List<Path> inputs, List<Check> checks, List<Warning> warnings, String error, double seconds) {

    /** Never throws for anything in the file, so that one bad file does not hide the others. */
    static CheckedFile of(Path path, Map<String, String> parameters) {
        long started = System.nanoTime();
        List<Check> checks = List.of();
        List<Path> inputs = List.of(path);
        List<Warning> warnings = List.of();
        String error = "";
        try {
            ModelFile file = ModelFile.read(path, parameters);
            inputs = file.inputs();
            Verification verification = Verification.of(file);
            checks = verification.checks();
            warnings = verification.diagnostics();
        } catch (InputException unreadable) {
            error = String.valueOf(unreadable.getMessage());
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | OutOfMemoryError failure) {
            error = path + ": the check could not be finished: " + failure;
        }
        return new CheckedFile(path, inputs, checks, warnings, error, (System.nanoTime() - started) / 1e9);
    }

    static CheckedFile failed(Path path, String error) {
        return new CheckedFile(path, List.of(path), List.of(), List.of(), path + ": " + error, 0);
    }

    /** Whether it is a valid model that expects nothing. */
    boolean isIdle() {
        return checks.isEmpty() && error.isEmpty();
    }

    long passed() {
        return checks.stream().filter(Check::passed).count();
    }

    /** An error counts as one. */
    long failed() {
        return checks.size() - passed() + (error.isEmpty() ? 0 : 1);
    }

    /** Whether the file or an expectation is at fault, as against an answer. */
    boolean isInvalid() {
        return !error.isEmpty() || checks.stream().anyMatch(check -> check.status() == Check.Status.INVALID);
    }

    /** A message for each expectation that fails. One that fails in many runs is reported for the first. */
    List<String> failures() {
        return messages(check -> !check.passed());
    }

    /** The messages of the expectations that have this status. */
    List<String> messages(Check.Status status) {
        return messages(check -> check.status() == status);
    }

    private List<String> messages(Predicate<Check> wanted) {
        Map<String, List<Check>> failed = checks.stream()
                .filter(wanted)
                .collect(Collectors.groupingBy(
                        check -> check.location() + check.subject(), LinkedHashMap::new, Collectors.toList()));
        return failed.values().stream()
                .map(runs -> runs.get(0)
                        + (runs.size() == 1
                                ? ""
                                : "\n    It also fails in " + CheckReport.count(runs.size() - 1L, "more run")
                                        + " of the sweep."))
                .toList();
    }
}
