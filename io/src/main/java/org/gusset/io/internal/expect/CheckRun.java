package org.gusset.io.internal.expect;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.results.Outcome;

/** Compares every expectation of a model with its results, for one set of parameter values. */
public final class CheckRun {
    private final LoadedFile file;
    private final Answers answers;
    private final Evaluator evaluator;
    private final Tolerances tolerances;

    CheckRun(LoadedFile file, Answers answers) {
        this.file = file;
        this.answers = answers;
        evaluator = new Evaluator(file.contents().formulas());
        tolerances = new Tolerances(file.model(), evaluator);
    }

    /** For a model that is already analysed, without its sweep. With loadings selected, only those about them. */
    public static List<Finding> findings(Outcome outcome) {
        CheckRun run = new CheckRun(outcome.file(), new Answers(outcome));
        Set<String> loadings = outcome.selection().loadings();
        return run.expectations()
                .filter(expectation -> loadings.isEmpty()
                        || loadings.stream().anyMatch(loading -> run.answers.needsOnly(expectation, loading)))
                .map(run::check)
                .toList();
    }

    /** The limits, and then the expectations. */
    List<Finding> findings() {
        return Stream.concat(
                        LimitChecks.of(file, answers).stream(), expectations().map(this::check))
                .toList();
    }

    private Stream<Expectation> expectations() {
        return file.contents().checks().expectations().stream();
    }

    private Finding check(Expectation expectation) {
        try {
            List<String> paths = Wildcards.paths(expectation, answers);
            return paths.equals(List.of(expectation.get().text().strip()))
                    ? compare(expectation, paths.get(0))
                    : compareEach(expectation, paths);
        } catch (Unchecked unchecked) {
            return unchecked.of(Claims.of(expectation));
        } catch (AnalysisException refused) {
            return Unchecked.missing("there is no answer: " + refused.getMessage())
                    .of(Claims.of(expectation));
        }
    }

    private Finding compare(Expectation expectation, String path) {
        return new Comparison(file, evaluator, tolerances, expectation).with(answers.find(expectation, path));
    }

    /** The first that fails stands for all that do; if none does, there is no one value to show. */
    private Finding compareEach(Expectation expectation, List<String> paths) {
        List<String> failed = paths.stream()
                .filter(path -> !compare(expectation, path).passed())
                .toList();
        if (failed.isEmpty()) {
            Finding first = compare(expectation, paths.get(0));
            return new Finding(first.claim(), first.status(), first.expected(), null, "");
        }
        Finding first = compare(expectation, failed.get(0));
        String others = failed.size() == 1
                ? ""
                : " (" + failed.size() + " of the " + paths.size() + " fail; the next is " + failed.get(1) + ")";
        return new Finding(
                first.claim(),
                first.status(),
                first.expected(),
                first.actual(),
                "for " + failed.get(0) + ", " + first.explanation() + others);
    }
}
