package org.gusset.io.internal.expect;

import org.gusset.io.internal.results.Finding;

/** Why an expectation could not be compared with anything. */
final class Unchecked extends RuntimeException {
    private final Finding.Status status;
    private final String reason;

    private Unchecked(Finding.Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    static Unchecked missing(String reason) {
        return new Unchecked(Finding.Status.FAILED, reason);
    }

    static Unchecked invalid(String reason) {
        return new Unchecked(Finding.Status.INVALID, reason);
    }

    boolean isInvalid() {
        return status == Finding.Status.INVALID;
    }

    Finding of(Finding.Claim claim) {
        return new Finding(claim, status, null, null, reason);
    }
}
