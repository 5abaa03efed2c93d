package org.gusset.io.internal.formula;

import java.text.Normalizer;
import org.gusset.io.internal.source.Typography;

/** Turns typeset mathematics, as pasted from a book, into the formula's own characters. */
final class Typeset {

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String ON_THE_LINE = "0123456789-";

    private static final String VULGAR_FRACTIONS = "½⅓⅔¼¾⅛⅜⅝⅞";

    private Typeset() {}

    static String plain(String typed) {
        String text = Typography.plain(typed).replace("**", "^");
        StringBuilder plain = new StringBuilder(text.length());
        boolean raised = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int superscript = SUPERSCRIPTS.indexOf(c);
            if (superscript >= 0) {
                plain.append(raised ? "" : "^").append(ON_THE_LINE.charAt(superscript));
            } else if (VULGAR_FRACTIONS.indexOf(c) >= 0) {
                String fraction = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                        .replace('⁄', '/');
                boolean touches = i > 0 && isDigit(text.charAt(i - 1));
                boolean mixed =
                        touches || (i > 1 && isDigit(text.charAt(i - 2)) && " -".indexOf(text.charAt(i - 1)) >= 0);
                plain.append(touches ? " " : "").append(mixed ? fraction : "(" + fraction + ")");
            } else {
                // A space keeps 2²3 from being read as 2^23.
                plain.append(raised && isDigit(c) ? " " : "").append(ordinary(c));
            }
            raised = superscript >= 0;
        }
        return plain.toString();
    }

    private static char ordinary(char c) {
        return switch (c) {
            case '−', '–', '—', '‐', '‑', '‒', '－' -> '-';
            case '×', '∗' -> '*';
            case '⋅', '∙', '•' -> '·';
            case '÷', '∕', '⁄' -> '/';
            case 'º', '˚' -> '°';
            case '\n', '\r' -> ' ';
            case '．' -> '.';
            default -> c >= '０' && c <= '９' ? (char) (c - '０' + '0') : c;
        };
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean startsWord(char c) {
        return Character.isLetter(c) || c == '_' || c == '°' || c == '℃' || c == '℉';
    }

    /** The index after the word that starts here. Marks and subscripts belong to it: x̄, σ₁. */
    static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length()) {
            char c = text.charAt(end);
            int type = Character.getType(c);
            boolean follows = isDigit(c)
                    || (c >= '₀' && c <= '₉')
                    || type == Character.NON_SPACING_MARK
                    || type == Character.COMBINING_SPACING_MARK;
            if (!startsWord(c) && !(follows && end > start)) {
                break;
            }
            end++;
        }
        return end;
    }

    /** The index after the digits, point and exponent of the number that starts here; {@code start} if none does. */
    static int endOfNumber(String text, int start) {
        int point = endOfDigits(text, start);
        int end = at(text, point) == '.' ? endOfDigits(text, point + 1) : point;
        if (point == start && end <= point + 1) {
            return start;
        }
        if (at(text, end) == 'e' || at(text, end) == 'E') {
            int digits = at(text, end + 1) == '-' || at(text, end + 1) == '+' ? end + 2 : end + 1;
            return isDigit(at(text, digits)) ? endOfDigits(text, digits) : end;
        }
        return end;
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (isDigit(at(text, end))) {
            end++;
        }
        return end;
    }

    /** The character, or zero past the end. */
    static char at(String text, int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }
}
