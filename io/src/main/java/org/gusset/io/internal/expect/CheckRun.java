package org.gusset.io.internal.expect;

import java.util.List;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.io.internal.expect.Answers.Answer;
import org.gusset.io.internal.output.ExactNumber;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.FindingTable;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.tree.Value;

/** Compares every expectation of a model with its results, for one set of parameter values. */
public final class CheckRun {
    /** Enough to show a difference at the default tolerance. */
    private static final int DIGITS_IN_FAILURE = 12;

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

    /** For a model that is already analysed, without its sweep. With one loading selected, only those about it. */
    public static List<Finding> findings(Outcome outcome) {
        CheckRun run = new CheckRun(outcome.file(), new Answers(outcome));
        String loading = outcome.selection().loadCase();
        return run.expectations()
                .filter(expectation -> loading == null || run.answers.needsOnly(expectation, loading))
                .map(run::check)
                .toList();
    }

    List<Finding> findings() {
        return expectations().map(this::check).toList();
    }

    private Stream<Expectation> expectations() {
        return file.contents().checks().expectations().stream();
    }

    private Finding check(Expectation expectation) {
        try {
            Answer answer = answers.find(expectation);
            Result actual = new Probe(file, expectation, evaluator).read(answer.value());
            return actual instanceof Result.Amount amount
                    ? compare(expectation, amount, answer)
                    : match(expectation, actual);
        } catch (Unchecked unchecked) {
            return unchecked.of(Claims.of(expectation));
        } catch (AnalysisException refused) {
            return Unchecked.missing("there is no answer: " + refused.getMessage())
                    .of(Claims.of(expectation));
        }
    }

    private Finding compare(Expectation expectation, Result.Amount actual, Answer answer) {
        Kind kind = actual.kind();
        double expected = evaluator.number(expectation.expected(), kind.dimension());
        Value.Scalar given = expectation.tolerance() != null
                ? expectation.tolerance()
                : file.contents().checks().tolerance();
        double allowed = tolerances.allowed(given, expected, kind, answer);
        double difference = ExactNumber.finite(actual.value() - expected);
        String explanation = Math.abs(difference) <= allowed
                ? ""
                : "expected " + show(expected, kind, DIGITS_IN_FAILURE) + " but found "
                        + show(actual.value(), kind, DIGITS_IN_FAILURE) + "; the difference is "
                        + show(difference, kind, 4)
                        + " and the tolerance " + show(allowed, kind, 2);
        return verdict(expectation, new Result.Amount(expected, kind), actual, explanation);
    }

    private Finding match(Expectation expectation, Result actual) {
        String text = expectation.expected().text();
        Result expected = new Result.Text(text);
        if (actual instanceof Result.Flag) {
            if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw Unchecked.invalid("this is true or false, so it cannot equal " + Message.quote(text));
            }
            expected = new Result.Flag(Boolean.parseBoolean(text));
        }
        return verdict(
                expectation,
                expected,
                actual,
                expected.equals(actual) ? "" : "expected " + brief(expected) + " but found " + brief(actual));
    }

    private static Finding verdict(Expectation expectation, Result expected, Result actual, String explanation) {
        Finding.Status status = explanation.isEmpty() ? Finding.Status.PASSED : Finding.Status.FAILED;
        return new Finding(Claims.of(expectation), status, expected, actual, explanation);
    }

    private String brief(Result value) {
        return FindingTable.show(value, file.contents().units(), DIGITS_IN_FAILURE);
    }

    private String show(double value, Kind kind, int digits) {
        return FindingTable.show(new Result.Amount(value, kind), file.contents().units(), digits);
    }
}
