package org.gusset.io;

import java.util.List;
import java.util.function.Supplier;
import org.gusset.io.internal.source.BadInput;

/** Input that cannot be used. The message has a line for each problem: {@code FILE:LINE:COLUMN: what is wrong}. */
public final class InputException extends RuntimeException {

    /**
     * One thing that is wrong, and its likely remedy.
     *
     * @param line counted from 1, as is the column; 0 for a file that cannot be opened or a value from no file
     */
    public record Problem(String file, int line, int column, String message) {}

    private final List<Problem> problems;

    InputException(BadInput cause) {
        super(cause.getMessage());
        problems = cause.errors().stream()
                .map(error -> new Problem(
                        error.location().file(),
                        error.location().line(),
                        error.location().column(),
                        error.text()))
                .toList();
    }

    /** Does some work, and gives the API's exception for any input that it refuses. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput refusal) {
            throw new InputException(refusal);
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
