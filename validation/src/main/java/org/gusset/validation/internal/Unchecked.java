package org.gusset.validation.internal;

import org.gusset.io.internal.read.Expectation;

/** Why an expectation could not be compared with anything. */
final class Unchecked extends RuntimeException {
    private final Check.Verdict verdict;
    private final String reason;

    private Unchecked(Check.Verdict verdict, String reason) {
        super(reason, null, false, false);
        this.verdict = verdict;
        this.reason = reason;
    }

    static Unchecked missing(String reason) {
        return new Unchecked(Check.Verdict.FAILED, reason);
    }

    static Unchecked invalid(String reason) {
        return new Unchecked(Check.Verdict.INVALID, reason);
    }

    Check of(Expectation expectation, String run) {
        return new Check(expectation, run, verdict, null, null, reason);
    }
}
