package org.gusset.io;

import java.util.Optional;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.jspecify.annotations.Nullable;

/** One expectation or limit of a model, in one run of its sweep. */
public final class Check {

    public enum Status {
        PASSED,
        /** The answer differs, or there is none. */
        FAILED,
        /** The expectation or limit itself is at fault. */
        INVALID
    }

    private final Finding finding;
    private final String run;
    private final Units units;

    Check(Finding finding, String run, Units units) {
        this.finding = finding;
        this.run = run;
        this.units = units;
    }

    public Status status() {
        return Status.valueOf(finding.status().name());
    }

    public boolean passed() {
        return finding.passed();
    }

    /** Where it stands, as {@code FILE:LINE:COLUMN}. */
    public String location() {
        return finding.claim().location().toString();
    }

    public int line() {
        return finding.claim().location().line();
    }

    /** The path in the results, such as {@code members.AB.V}. */
    public String path() {
        return finding.claim().path();
    }

    /** The path with whatever picks its value, such as {@code members.AB.V (at 2, left)}; or a limit's name. */
    public String subject() {
        return finding.claim().subject();
    }

    /** The swept values, such as {@code L = 2 m, w = 40}; empty for the model's own. */
    public String run() {
        return run;
    }

    /** The subject and the run. */
    public String name() {
        return subject() + (run.isEmpty() ? "" : " with " + run);
    }

    /** The expected value or the bounds, as the model writes them. */
    public String written() {
        return finding.claim().wanted();
    }

    /** The unit of the expected and the actual number, such as {@code kN·m}; empty if they have none. */
    public String unit() {
        return finding.actual() instanceof Result.Amount amount
                ? units.label(amount.kind().dimension())
                : "";
    }

    /** A {@link Number}, a {@link Boolean} or a {@link String}; the text as written if it is not one known value. */
    public Object expected() {
        return plain(finding.expected()).orElse(written());
    }

    /** A {@link Number}, a {@link Boolean} or a {@link String}; absent if there is no answer. */
    public Optional<Object> actual() {
        return plain(finding.actual());
    }

    /** Why it did not pass, or empty. */
    public String explanation() {
        return finding.explanation();
    }

    /** What a book prints for the value. Empty if the model does not say, as is the note. */
    public String printed() {
        return finding.claim().printed();
    }

    public String note() {
        return finding.claim().note();
    }

    /** {@code FILE:LINE:COLUMN: name: explanation}, and any note. */
    @Override
    public String toString() {
        String remark = finding.claim().remark();
        return location() + ": " + name() + ": " + (passed() ? "passed" : explanation())
                + (remark.isEmpty() ? "" : "\n    " + remark);
    }

    private static Optional<Object> plain(@Nullable Result value) {
        if (value instanceof Result.Amount amount) {
            boolean whole = amount.kind() == Kind.COUNT && amount.value() == (double) (long) amount.value();
            return whole ? Optional.of((long) amount.value()) : Optional.of(amount.value());
        }
        if (value instanceof Result.Flag flag) {
            return Optional.of(flag.value());
        }
        return value instanceof Result.Text text ? Optional.of(text.value()) : Optional.empty();
    }
}
