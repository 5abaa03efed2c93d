package org.gusset.io.internal.formula;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Message;
import org.jspecify.annotations.Nullable;

/** Reads numbers as drawings and lumber tables write them: {@code 11-7/8}, {@code 11 7/8 in}, {@code 12'-6 1/2"}. */
final class Fractions {

    /** The tokens that stand for the text up to an index. */
    record Read(List<Token> tokens, int end) {}

    private static final String MIXED = "(\\d{1,9})([- ])(\\d{1,9})/(\\d{1,9})(?![\\d.]|[eE][-+]?\\d)";
    private static final String INCH_MARK = "(?:[\"″”]|['′’]{2})";

    private static final Pattern MIXED_NUMBER = Pattern.compile(MIXED);
    private static final Pattern BARE_VALUE = Pattern.compile("[-+]? ?" + MIXED);
    private static final Pattern BRACKETED_VALUE = Pattern.compile("[-+]?\\(" + MIXED + "\\) ?[\\p{L}\"'].*");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9})/(\\d{1,9})(?= ?" + INCH_MARK + ")");
    private static final Pattern FRACTION_OF_UNIT = Pattern.compile("([-+]?\\d+/\\d+) ?(\\p{L}.*)");
    private static final Pattern INCHES = Pattern.compile(" ?" + INCH_MARK);
    private static final Pattern FEET = Pattern.compile("['′’](?!\\d{3})");
    private static final Pattern FEET_IN_WORDS = Pattern.compile(" ?(?i:ft|feet|foot) (?=\\d)");
    private static final Pattern INCHES_AFTER_FEET =
            Pattern.compile("[- ]?(?:(\\d{1,9}(?:\\.\\d++)?)(?![\\d/])[- ]?)?(?:(\\d{1,9})/(\\d{1,9}))? ?(" + INCH_MARK
                    + "|(?i:inches|inch|in)\\b|$)");
    private static final Pattern SPACED_LENGTH =
            Pattern.compile("([-+]?\\d+['′’]) ?- ?(\\d[\\d./ ]*" + INCH_MARK + ")");
    private static final Pattern MORE_DIGITS = Pattern.compile(" *+(- *+)?\\d");
    private static final Pattern MORE_FEET = Pattern.compile(" *+- *+[\\d.]++['′’](?!['′’])");

    private final String text;

    Fractions(String text) {
        this.text = text;
    }

    /** Drawings also write {@code 12' - 6"}. As a whole value that is one length; within a formula it could subtract. */
    static String closedUp(String formula) {
        Matcher length = SPACED_LENGTH.matcher(formula.strip());
        return length.matches() ? length.group(1) + "-" + length.group(2) : formula;
    }

    /** Whether a whole value is a mixed number with no unit. */
    static boolean isBareMixedNumber(String formula) {
        Matcher mixed = BARE_VALUE.matcher(formula);
        return mixed.matches() && isProper(mixed.group(3), mixed.group(4));
    }

    /** A whole value such as {@code 3/4 in} with its fraction in brackets; empty for any other. */
    static Optional<String> bracketed(String formula) {
        Matcher value = FRACTION_OF_UNIT.matcher(formula);
        return value.matches() && Formulas.isUnit(value.group(2))
                ? Optional.of("(" + value.group(1) + ") " + value.group(2))
                : Optional.empty();
    }

    /** Whether a value starts with a mixed number, whose space does not group digits. */
    static boolean startsWithMixedNumber(String formula) {
        return BARE_VALUE.matcher(formula).lookingAt();
    }

    /** What to say of a whole value that could be a mixed number or a difference. */
    static Optional<String> doubt(String formula) {
        boolean bare = isBareMixedNumber(formula);
        Matcher mixed = (bare ? BARE_VALUE : BRACKETED_VALUE).matcher(formula);
        if (!mixed.matches()
                || !isProper(mixed.group(3), mixed.group(4))
                || (!bare && mixed.group(2).equals(" "))) {
            return Optional.empty();
        }
        String whole = mixed.group(1);
        String fraction = mixed.group(3) + "/" + mixed.group(4);
        return Optional.of(Message.quote(whole + mixed.group(2) + fraction) + " is read as "
                + (bare ? "a mixed number" : "a difference") + "; write (" + whole + " + " + fraction + ") for "
                + whole + " and " + fraction + ", or (" + whole + " - " + fraction + ") to subtract");
    }

    /** The number that starts here, if it is mixed or in feet and inches; otherwise null. */
    @Nullable
    Read at(int start) {
        int end = Typeset.endOfNumber(text, start);
        double value = Double.parseDouble(text.substring(start, end));
        Matcher mixed = match(MIXED_NUMBER, start);
        Matcher fraction = match(FRACTION, start);
        boolean isMixed = mixed != null && isMixedNumber(mixed);
        if (mixed != null && isMixed) {
            value += quotient(mixed.group(3), mixed.group(4));
            end = mixed.end();
        } else if (fraction != null && isProper(fraction.group(1), fraction.group(2))) {
            value = quotient(fraction.group(1), fraction.group(2));
            end = fraction.end();
        }
        Matcher inches = match(INCHES, end);
        if (inches != null) {
            return measured(start, inches.end(), value, "in");
        }
        Matcher feet = match(FEET, end);
        if (feet != null) {
            return feetAndInches(start, feet.end(), value, true);
        }
        Matcher words = match(FEET_IN_WORDS, end);
        if (words != null) {
            return feetAndInches(start, words.end(), value, false);
        }
        return isMixed ? new Read(List.of(new Token.Numeral(text.substring(start, end), value)), end) : null;
    }

    /** A hyphen subtracts, unless the number is the whole value, or is a whole term with a unit. */
    private boolean isMixedNumber(Matcher mixed) {
        if (!isProper(mixed.group(3), mixed.group(4))) {
            return false;
        }
        if (mixed.group(2).equals(" ") || isBareMixedNumber(text)) {
            return true;
        }
        String before = text.substring(0, mixed.start()).strip();
        String after = text.substring(mixed.end()).strip();
        return (before.isEmpty() || "+-(,".indexOf(before.charAt(before.length() - 1)) >= 0)
                && !after.isEmpty()
                && (Typeset.startsWord(after.charAt(0)) || "\"″”'′’".indexOf(after.charAt(0)) >= 0);
    }

    private Read feetAndInches(int start, int afterFeet, double feet, boolean marked) {
        if (match(MORE_DIGITS, afterFeet) == null || match(MORE_FEET, afterFeet) != null) {
            return measured(start, afterFeet, feet, "ft");
        }
        Matcher rest = match(INCHES_AFTER_FEET, afterFeet);
        if (rest != null && (rest.group(2) == null || isProper(rest.group(2), rest.group(3)))) {
            double inches = (rest.group(1) == null ? 0 : Double.parseDouble(rest.group(1)))
                    + (rest.group(2) == null ? 0 : quotient(rest.group(2), rest.group(3)));
            if (inches < 12 && (marked || !rest.group(4).isEmpty())) {
                return measured(start, rest.end(), 12 * feet + inches, "in");
            }
        }
        throw new FormulaException("what follows the feet could add or subtract; write one length as 5'-6 1/2\", with"
                + " no space beside the hyphen and under 12 inches, or subtract as in 5 ft - 6 in");
    }

    private Read measured(int start, int end, double value, String symbol) {
        Unit unit = Objects.requireNonNull(UnitNames.find(symbol));
        return new Read(
                List.of(new Token.Numeral(text.substring(start, end), value), new Token.Suffix(symbol, unit)), end);
    }

    private @Nullable Matcher match(Pattern pattern, int start) {
        Matcher matcher = pattern.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher : null;
    }

    private static boolean isProper(String above, String below) {
        return Integer.parseInt(above) > 0 && Integer.parseInt(above) < Integer.parseInt(below);
    }

    private static double quotient(String above, String below) {
        return Double.parseDouble(above) / Double.parseDouble(below);
    }
}
