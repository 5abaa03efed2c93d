package org.gusset.io.internal.edit;

/** Replaces the characters from one offset up to another. */
public record Splice(int from, int to, String text) {

    String applyTo(String whole) {
        return whole.substring(0, from) + text + whole.substring(to);
    }
}
