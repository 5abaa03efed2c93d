package org.gusset.io.internal.expect;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.expect.Answers.Answer;
import org.gusset.io.internal.output.ExactNumber;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.FindingTable;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Compares one value with what an expectation says of it. */
record Comparison(LoadedFile file, Evaluator evaluator, Tolerances tolerances, Expectation expectation) {

    /** Enough to show a difference at the default tolerance. */
    private static final int DIGITS = 12;

    Finding with(Answer answer) {
        Result actual = new Probe(file, expectation, evaluator).read(answer.value(), answer.placed());
        Scalar expected = expectation.expected();
        if (actual instanceof Result.Amount amount) {
            return expected == null ? bound(amount, answer) : equal(expected, amount, answer);
        }
        if (expected == null) {
            throw Unchecked.invalid("this is not a number, so it has no bounds; use 'equals'");
        }
        return match(expected.text(), actual);
    }

    private Finding equal(Scalar formula, Result.Amount actual, Answer answer) {
        Kind kind = actual.kind();
        double expected = evaluator.number(formula, kind.dimension());
        Scalar given = expectation.tolerance() != null
                ? expectation.tolerance()
                : file.contents().checks().tolerance();
        double allowed = tolerances.allowed(given, expected, kind, answer);
        double difference = ExactNumber.finite(actual.value() - expected);
        String explanation = Math.abs(difference) <= allowed
                ? ""
                : "expected " + show(expected, kind, DIGITS) + " but found " + show(actual, DIGITS)
                        + "; the difference is " + show(difference, kind, 4) + " and the tolerance "
                        + show(allowed, kind, 2);
        return finding(new Result.Amount(expected, kind), actual, explanation);
    }

    /** The file's tolerance is for answers that are known roughly, so it does not move a bound. */
    private Finding bound(Result.Amount actual, Answer answer) {
        Kind kind = actual.kind();
        double least = number(expectation.atLeast(), kind, Double.NEGATIVE_INFINITY);
        double most = number(expectation.atMost(), kind, Double.POSITIVE_INFINITY);
        if (least > most) {
            throw Unchecked.invalid("'at_least' is more than 'at_most', so nothing could pass");
        }
        List<String> bounds = new ArrayList<>();
        boolean passed = true;
        if (expectation.atLeast() != null) {
            bounds.add("at least " + show(least, kind, DIGITS));
            passed = actual.value() >= least - tolerances.allowed(expectation.tolerance(), least, kind, answer);
        }
        if (expectation.atMost() != null) {
            bounds.add("at most " + show(most, kind, DIGITS));
            passed &= actual.value() <= most + tolerances.allowed(expectation.tolerance(), most, kind, answer);
        }
        String wanted = String.join(" and ", bounds);
        return finding(
                new Result.Text(wanted),
                actual,
                passed ? "" : "expected " + wanted + " but found " + show(actual, DIGITS));
    }

    private double number(@Nullable Scalar formula, Kind kind, double ifAbsent) {
        return formula == null ? ifAbsent : evaluator.number(formula, kind.dimension());
    }

    private Finding match(String text, Result actual) {
        Result expected = new Result.Text(text);
        if (actual instanceof Result.Flag) {
            if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw Unchecked.invalid("this is true or false, so it cannot equal " + Message.quote(text));
            }
            expected = new Result.Flag(Boolean.parseBoolean(text));
        }
        return finding(
                expected,
                actual,
                expected.equals(actual)
                        ? ""
                        : "expected " + show(expected, DIGITS) + " but found " + show(actual, DIGITS));
    }

    private Finding finding(Result expected, Result actual, String explanation) {
        Finding.Status status = explanation.isEmpty() ? Finding.Status.PASSED : Finding.Status.FAILED;
        return new Finding(Claims.of(expectation), status, expected, actual, explanation);
    }

    private String show(double value, Kind kind, int digits) {
        return show(new Result.Amount(value, kind), digits);
    }

    private String show(Result value, int digits) {
        return FindingTable.show(value, file.contents().units(), digits);
    }
}
