package org.gusset.io;

/** A hand method that does not fit a model. The message says why, and which method does. */
public final class NotApplicableException extends RuntimeException {

    NotApplicableException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
