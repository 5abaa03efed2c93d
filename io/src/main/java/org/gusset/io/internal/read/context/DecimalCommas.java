package org.gusset.io.internal.read.context;

import java.util.List;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;

/** Finds a decimal comma that has split a number in a list, where the list's length alone would not show it. */
public final class DecimalCommas {

    private DecimalCommas() {}

    /**
     * Reports a comma between digits with no space after it, if the list's other commas have one ({@code [-1,5, -2]})
     * or only the second half has a unit ({@code [-1,5 kN/m]}).
     */
    public static boolean splits(List<Value> items, Problems problems) {
        boolean spaced = false;
        for (int i = 1; i < items.size(); i++) {
            spaced |= !touch(items.get(i - 1), items.get(i));
        }
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i - 1) instanceof Scalar whole
                    && items.get(i) instanceof Scalar decimals
                    && touch(whole, decimals)
                    && whole.text().matches("[-+−]?\\d+")
                    && decimals.text().matches(spaced ? "\\d+(?![\\d.]).*" : "\\d+ ?(?![eE][-+\\d])\\p{L}.*|0\\d+")) {
                problems.error(whole.location(), twoValues(whole, decimals));
                return true;
            }
        }
        return false;
    }

    /** Warns of {@code [-12,5]}, since a load that changes sign is rarer than a decimal comma. */
    public static void doubtChangeOfSign(List<Value> items, Problems problems) {
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i - 1) instanceof Scalar whole
                    && items.get(i) instanceof Scalar decimals
                    && touch(whole, decimals)
                    && whole.text().matches("[-−]\\d+")
                    && decimals.text().matches("[1-9]\\d*")) {
                problems.warn(whole.location(), twoValues(whole, decimals));
            }
        }
    }

    private static String twoValues(Scalar whole, Scalar decimals) {
        return Message.quote(whole.text() + "," + decimals.text()) + " is read as two values; for a decimal"
                + " comma write a point, and between two values put a space after the comma";
    }

    private static boolean touch(Value first, Value second) {
        return first instanceof Scalar scalar
                && second.location().line() == first.location().line()
                && second.location().column()
                        == first.location().column() + scalar.text().length() + 1;
    }
}
