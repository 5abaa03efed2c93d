package org.gusset.io.internal.edit;

/** A change that cannot be made without losing something that the user wrote. The message says why. */
public final class CannotEdit extends RuntimeException {

    public CannotEdit(String reason) {
        super(reason);
    }
}
