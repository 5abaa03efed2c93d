package org.gusset.cli;

import org.gusset.ModelException;

/** Arguments that make no sense together, or for this model. */
final class UsageException extends RuntimeException {

    UsageException(String message) {
        super(message);
    }

    /** For a refused argument whose key is the name of the option that gave it. */
    static UsageException ofOption(ModelException refused) {
        return new UsageException("--" + refused.problems().get(0).key() + ": " + refused.getMessage());
    }
}
