package org.gusset.io.internal.formula;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What is wrong with a formula. {@link Formulas} gives it a place. */
final class FormulaException extends RuntimeException {

    /**
     * An unknown word that may be a slip for a known one.
     *
     * @param advice the end of the message if it is none of them
     */
    record Slip(String word, Collection<String> known, String advice) {}

    private final String reason;
    private final transient @Nullable Slip slip;

    FormulaException(String reason) {
        this(reason, null);
    }

    FormulaException(String reason, @Nullable Slip slip) {
        super(reason, null, false, false);
        this.slip = slip;
        this.reason = reason;
    }

    /** The formula uses a parameter whose own error has been reported. */
    static FormulaException consequence() {
        return new FormulaException("");
    }

    boolean isConsequence() {
        return reason.isEmpty();
    }

    @Nullable
    Slip slip() {
        return slip;
    }

    String reason() {
        return reason;
    }
}
