package org.gusset.io.internal.formula;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds how far a unit such as {@code kN*m/rad} runs. It has no spaces inside, and stops before a parameter. */
final class UnitScanner {

    private final String text;
    private final Set<String> parameters;
    private int end;

    UnitScanner(String text, Set<String> parameters) {
        this.text = text;
        this.parameters = parameters;
    }

    /** The whole of a text as a unit, or null. */
    static @Nullable Unit parse(String typed) {
        String text = Typeset.plain(typed);
        UnitScanner scanner = new UnitScanner(text, Set.of());
        Unit unit = scanner.scan(0);
        return scanner.end() == text.length() ? unit : null;
    }

    /** The index after the unit that was last found. */
    int end() {
        return end;
    }

    /** The longest unit that starts here, or null. */
    @Nullable
    Unit scan(int start) {
        Unit unit = factor(start, false);
        Unit last = unit;
        while (unit != null && last != null && end < text.length()) {
            int before = end;
            char joint = text.charAt(end);
            Unit next = "*/.·- ".indexOf(joint) < 0 ? null : factor(end + 1, joint == ' ');
            // A hyphen or a space joins only the two halves of a moment; elsewhere a hyphen subtracts.
            if (next == null || ((joint == '-' || joint == ' ') && !makeMoment(last, next))) {
                end = before;
                break;
            }
            last = joint == '/' ? next.power(-1) : next;
            unit = unit.times(last);
        }
        return unit;
    }

    private static boolean makeMoment(Unit first, Unit second) {
        return (first.is(Dimension.FORCE) && (second.is(Dimension.LENGTH) || second.is(Dimension.AREA)))
                || (first.is(Dimension.LENGTH) && second.is(Dimension.FORCE));
    }

    private @Nullable Unit factor(int start, boolean afterSpace) {
        int wordEnd = Typeset.endOfWord(text, start);
        String word = text.substring(start, wordEnd);
        boolean hidden = parameters.contains(word) && (afterSpace || !UnitNames.isSymbol(word));
        if (word.isEmpty() || hidden || Typeset.at(text, wordEnd) == '(') {
            return null;
        }
        int digits = Typeset.at(text, wordEnd + 1) == '-' ? wordEnd + 2 : wordEnd + 1;
        int powerEnd = Typeset.at(text, wordEnd) == '^' ? endOfPower(digits) : digits;
        double exponent = powerEnd > digits ? Double.parseDouble(text.substring(wordEnd + 1, powerEnd)) : 1;
        Unit unit = UnitNames.find(word, exponent);
        if (unit != null) {
            end = powerEnd > digits ? powerEnd : wordEnd;
        }
        return unit;
    }

    /** In {@code s^2.m} the point joins two units and is no part of the power. */
    private int endOfPower(int start) {
        int after = Typeset.endOfNumber(text, start);
        return after > start && text.charAt(after - 1) == '.' ? after - 1 : after;
    }
}
