package org.gusset.internal.hand;

/** A hand method cannot account for something in the model. The message is the reason, as a clause. */
public final class NotApplicable extends RuntimeException {
    public NotApplicable(String reason) {
        super(reason);
    }

    public static NotApplicable tooFewDigits() {
        return new NotApplicable("its equations are so ill-conditioned that the working would lose too many digits");
    }
}
