package org.gusset.io.internal.explain;

import java.util.Locale;

/** The hand methods. */
public enum Method {
    JOINTS("the method of joints"),
    SECTIONS("the method of sections"),
    MACAULAY("Macaulay's method"),
    STIFFNESS("the stiffness method");

    private final String phrase;

    Method(String phrase) {
        this.phrase = phrase;
    }

    String phrase() {
        return phrase;
    }

    String option() {
        return "--method " + name().toLowerCase(Locale.ROOT);
    }
}
