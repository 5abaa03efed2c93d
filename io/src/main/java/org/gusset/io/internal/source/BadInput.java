package org.gusset.io.internal.source;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. The message has a line for each error: {@code FILE:LINE:COLUMN: what is wrong}. */
public final class BadInput extends RuntimeException {

    private final List<Message> errors;

    public BadInput(Problems found) {
        super(found.errors().stream().map(Object::toString).collect(Collectors.joining("\n")));
        errors = found.errors();
    }

    public List<Message> errors() {
        return errors;
    }
}
