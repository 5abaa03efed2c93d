package org.gusset.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.tree.Value;
import org.jspecify.annotations.Nullable;

/**
 * One expectation in one run of a sweep.
 *
 * @param run the swept values, such as {@code L = 2 m, w = 40}; empty for the model's own
 * @param expected null where it could not be worked out, and likewise the actual value
 * @param explanation why it did not pass, or empty
 */
public record Check(
        Expectation expectation,
        String run,
        Check.Verdict verdict,
        @Nullable Result expected,
        @Nullable Result actual,
        String explanation) {

    public enum Verdict {
        PASSED,
        /** The answer differs, or there is none. */
        FAILED,
        /** The expectation itself is at fault. */
        INVALID
    }

    public boolean passed() {
        return verdict == Verdict.PASSED;
    }

    /** The path with whatever picks its value: {@code members.AB.V (at 2, left)}. */
    public String subject() {
        List<String> qualifiers = new ArrayList<>();
        qualify(qualifiers, "at ", expectation.at());
        if (expectation.side() != null) {
            qualifiers.add(ResultTree.word(expectation.side()));
        }
        qualify(qualifiers, "y = ", expectation.y());
        if (expectation.fibre() != null) {
            qualifiers.add(ResultTree.word(expectation.fibre()));
        }
        qualify(qualifiers, "in ", expectation.material());
        qualify(qualifiers, "case ", expectation.loadCase());
        return expectation.get().text() + (qualifiers.isEmpty() ? "" : " (" + String.join(", ", qualifiers) + ")");
    }

    /** The subject and the run. */
    public String name() {
        return subject() + (run.isEmpty() ? "" : " with " + run);
    }

    /** {@code FILE:LINE:COLUMN: subject: explanation}, and any note. */
    public String failure() {
        return expectation.location() + ": " + name() + ": " + explanation
                + (remark().isEmpty() ? "" : "\n    " + remark());
    }

    /** What the book prints, and the note. */
    public String remark() {
        return ((expectation.printed().isEmpty() ? "" : "Printed as " + expectation.printed() + ". ")
                        + expectation.note())
                .strip();
    }

    private static void qualify(List<String> qualifiers, String word, Value.@Nullable Scalar value) {
        if (value != null) {
            qualifiers.add(word + value.text());
        }
    }
}
