package org.gusset.io.internal.source;

/** The look-alikes of a space that come with text pasted from a PDF or a web page. */
public final class Typography {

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
        return plain.toString().strip();
    }
}
