package org.gusset.io.internal.tree;

/**
 * The scanner follows YAML 1.1, in which {@code ?} ends a value inside braces and an anchor's name has no {@code .} or
 * {@code /}. YAML 1.2 allows all three. They pass through the scanner as Unicode noncharacters, which no text holds.
 */
final class StandIns {

    private static final String HIDDEN = "?./";
    private static final char FIRST = '\uFDD0';

    private char previous = '\n';
    private char lastPrinted = '\n';
    private boolean inAnchor;

    /** The character that the scanner is to see in place of the file's next one. */
    char hide(char c) {
        boolean space = c <= ' ';
        if (space || c == ',' || c == '[' || c == ']' || c == '{' || c == '}' || c == '\\') {
            inAnchor = false;
        } else if (c == '&' || c == '*') {
            inAnchor = previous <= ' ' || "[{,".indexOf(previous) >= 0;
        }
        boolean hidden = c == '?' ? "\n[{,-".indexOf(lastPrinted) < 0 : inAnchor && (c == '.' || c == '/');
        previous = c;
        lastPrinted = space && c != '\n' ? lastPrinted : c;
        return hidden ? (char) (FIRST + HIDDEN.indexOf(c)) : c;
    }

    static String restore(String scanned) {
        String text = scanned;
        for (int i = 0; i < HIDDEN.length(); i++) {
            text = text.replace((char) (FIRST + i), HIDDEN.charAt(i));
        }
        return text;
    }
}
