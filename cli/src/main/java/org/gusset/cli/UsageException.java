package org.gusset.cli;

/** Arguments that make no sense together, or for this model. */
final class UsageException extends RuntimeException {

    UsageException(String message) {
        super(message);
    }
}
