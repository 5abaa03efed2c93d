package org.gusset.io.internal.formula;

/** A piece of a formula. */
sealed interface Token {

    String text();

    record Numeral(String text, double value) implements Token {}

    /** A unit that follows a number or a bracket. */
    record Suffix(String text, Unit unit) implements Token {}

    /** A parameter, a function, {@code pi}, or a unit that stands alone. */
    record Name(String text) implements Token {}

    /** An operator, a bracket or a comma; empty at the end of the formula. */
    record Sign(String text) implements Token {}

    default boolean is(String sign) {
        return this instanceof Sign && text().equals(sign);
    }
}
