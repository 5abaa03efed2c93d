package org.gusset.io.internal.output;

import java.util.stream.Collectors;

/** Keeps users' text from acting on a terminal. */
public final class PlainText {

    private PlainText() {}

    /** The text on one line, with white space as spaces and other control characters as U+FFFD. */
    public static String line(String text) {
        if (isPrintableAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        text.codePoints().forEach(c -> plain.appendCodePoint(isBreak(c) ? ' ' : isControl(c) ? 0xFFFD : c));
        return plain.toString();
    }

    /** As {@link #line}, but keeping the line breaks. */
    public static String lines(String text) {
        return text.lines().map(PlainText::line).collect(Collectors.joining("\n"));
    }

    /** The columns that the text takes on a terminal: two for an East Asian character, none for a combining mark. */
    public static int width(String text) {
        return isPrintableAscii(text)
                ? text.length()
                : text.codePoints().map(PlainText::columns).sum();
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean isBreak(int c) {
        return c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }

    /** Overrides of the writing direction count, since they would reverse the numbers that follow. */
    private static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static int columns(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF00 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
