package org.gusset.io.internal.results;

import org.gusset.io.internal.source.Location;
import org.jspecify.annotations.Nullable;

/**
 * What came of comparing one expectation with the results.
 *
 * @param expected null where it could not be worked out, and likewise the actual value
 * @param explanation why it did not pass, or empty
 */
public record Finding(
        Finding.Claim claim,
        Finding.Status status,
        @Nullable Result expected,
        @Nullable Result actual,
        String explanation) {

    /**
     * What the model asks to have checked.
     *
     * @param subject the path with whatever picks its value: {@code members.AB.V (at 2, left)}
     * @param wanted the expected value or the bounds, as written
     * @param printed what a book prints for the value; empty if absent, as is the note
     */
    public record Claim(Location location, String path, String subject, String wanted, String printed, String note) {

        /** What the book prints, and the note. */
        public String remark() {
            return ((printed.isEmpty() ? "" : "Printed as " + printed + ". ") + note).strip();
        }
    }

    public enum Status {
        PASSED,
        /** The answer differs, or there is none. */
        FAILED,
        /** The expectation itself is at fault. */
        INVALID
    }

    public boolean passed() {
        return status == Status.PASSED;
    }
}
