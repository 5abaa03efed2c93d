package org.gusset.io;

import java.util.List;
import java.util.stream.Collectors;
import org.gusset.io.internal.source.Problems;

/** Input that cannot be used. The message has a line for each problem: {@code FILE:LINE:COLUMN: what is wrong}. */
public final class InputException extends RuntimeException {

    /**
     * One thing that is wrong, and its likely mend.
     *
     * @param line counted from 1, as is the column; 0 for a file that cannot be opened or a value from no file
     */
    public record Problem(String file, int line, int column, String message) {}

    private final List<Problem> problems;

    /** For Gusset's own modules. */
    public InputException(Problems found) {
        super(found.errors().stream().map(Object::toString).collect(Collectors.joining("\n")));
        problems = found.errors().stream()
                .map(error -> new Problem(
                        error.location().file(),
                        error.location().line(),
                        error.location().column(),
                        error.text()))
                .toList();
    }

    public List<Problem> problems() {
        return problems;
    }
}
