package org.gusset.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.io.internal.output.ExactNumber;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.tree.Value;
import org.gusset.validation.internal.Answers.Answer;
import org.gusset.validation.internal.Check.Verdict;
import org.jspecify.annotations.Nullable;

/** Compares every expectation of a model with its results, for one set of parameter values. */
public final class CheckRun {
    /** Enough to show a difference at the default tolerance. */
    private static final int DIGITS_IN_FAILURE = 12;

    private final LoadedFile file;
    private final String run;
    private final Answers answers;
    private final Evaluator evaluator;
    private final Tolerances tolerances;

    CheckRun(LoadedFile file, String run, Answers answers) {
        this.file = file;
        this.run = run;
        this.answers = answers;
        evaluator = new Evaluator(file.contents().formulas());
        tolerances = new Tolerances(file.model(), evaluator);
    }

    /** The expectations of a model that is already analysed, without its sweep; absent if it has none. */
    public static Optional<Table> table(Outcome outcome) {
        CheckRun run = new CheckRun(outcome.file(), "", new Answers(outcome));
        List<List<String>> rows = run.checks().stream()
                .map(check -> List.of(
                        check.subject(),
                        run.brief(check.expected()),
                        run.brief(check.actual()),
                        check.passed() ? "passed" : "FAILED",
                        (check.explanation()
                                        + (check.passed() || check.remark().isEmpty() ? "" : ". ")
                                        + check.remark())
                                .strip()))
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Table.of(
                        "Expected answers",
                        Stream.of("Result", "Expected", "Found", "Verdict", "Note")
                                .map(Column::text)
                                .toList(),
                        rows));
    }

    List<Check> checks() {
        return file.contents().checks().expectations().stream().map(this::check).toList();
    }

    private Check check(Expectation expectation) {
        try {
            Answer answer = answers.find(expectation);
            Result actual = new Probe(file, expectation, evaluator).read(answer.value());
            return actual instanceof Result.Amount amount
                    ? compare(expectation, amount, answer)
                    : match(expectation, actual);
        } catch (Unchecked unchecked) {
            return unchecked.of(expectation, run);
        } catch (AnalysisException refused) {
            return Unchecked.missing("there is no answer: " + refused.getMessage())
                    .of(expectation, run);
        }
    }

    private Check compare(Expectation expectation, Result.Amount actual, Answer answer) {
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

    private Check match(Expectation expectation, Result actual) {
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

    private Check verdict(Expectation expectation, Result expected, Result actual, String explanation) {
        return new Check(
                expectation,
                run,
                explanation.isEmpty() ? Verdict.PASSED : Verdict.FAILED,
                expected,
                actual,
                explanation);
    }

    private String brief(@Nullable Result value) {
        if (value instanceof Result.Amount amount) {
            return show(amount.value(), amount.kind(), 6);
        }
        return value instanceof Result.Flag flag
                ? String.valueOf(flag.value())
                : value instanceof Result.Text text ? text.value() : "";
    }

    private String show(double value, Kind kind, int digits) {
        return Figures.join(
                Figures.number(value, digits), file.contents().units().label(kind.dimension()));
    }
}
