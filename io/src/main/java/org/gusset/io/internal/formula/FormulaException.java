package org.gusset.io.internal.formula;

/** What is wrong with a formula. {@link Formulas} gives it a place. */
final class FormulaException extends RuntimeException {

    private final String reason;

    FormulaException(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** The formula uses a parameter whose own error has been reported. */
    static FormulaException consequence() {
        return new FormulaException("");
    }

    boolean isConsequence() {
        return reason.isEmpty();
    }

    String reason() {
        return reason;
    }
}
