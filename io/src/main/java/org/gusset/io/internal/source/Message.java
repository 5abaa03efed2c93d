package org.gusset.io.internal.source;

/** An error or a warning about one place. */
public record Message(Location location, String text) {

    private static final int LONGEST_QUOTE = 60;

    /** The user's text in quotes, cut short and kept to one line. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...'" : "'")
                .toString();
    }

    /** One line, even if a name in it has a line break or another control character, since tools read a line as an error. */
    @Override
    public String toString() {
        return location + ": " + text.replaceAll("\\R|\\p{Cc}", " ");
    }
}
