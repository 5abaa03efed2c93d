package org.gusset.io.internal.source;

import java.text.Normalizer;

/** The look-alikes that come with text pasted from a PDF or a web page. */
public final class Typography {

    private static final char FIRST_COMBINING_MARK = 0x300;

    private Typography() {}

    /** A space of any width, breaking or not, or a tab. */
    public static boolean isSpace(char c) {
        return c < 0x80 ? c == ' ' || c == '\t' : Character.isSpaceChar(c);
    }

    /** A zero-width space, soft hyphen, direction mark, word joiner or stray byte-order mark. */
    public static boolean isInvisible(char c) {
        return c >= 0x80 && (c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF);
    }

    /** The text with ordinary spaces only, none at its ends, and nothing invisible. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isInvisible(c)) {
                plain.append(isSpace(c) ? ' ' : c);
            }
        }
        return composed(plain.toString().strip());
    }

    /** The text with each accent joined to its letter, so that names that look the same are. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
