package org.gusset.io.internal.explain;

import java.util.Locale;

/** The hand methods. */
public enum Method {
    JOINTS("the method of joints"),
    SECTIONS("the method of sections"),
    GRAPHICAL("the graphical method"),
    MACAULAY("Macaulay's method"),
    MOMENT_AREA("the moment-area method"),
    STIFFNESS("the stiffness method");

    private final String phrase;

    Method(String phrase) {
        this.phrase = phrase;
    }

    String phrase() {
        return phrase;
    }

    String option() {
        return "--method " + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it relies on the members' bending stiffness. */
    boolean bends() {
        return this == MACAULAY || this == MOMENT_AREA || this == STIFFNESS;
    }
}
