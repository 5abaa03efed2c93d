package org.gusset.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Phrases for messages. */
public final class Words {
    private static final int MOST_NAMED = 6;

    private Words() {}

    /** The start of a message about one load case or combination. */
    public static String inCase(String name) {
        return "in case '" + name + "', ";
    }

    /** A number to at most the given significant digits, with no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        return plain
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded);
    }

    /** "node A", "nodes A and B", or the first few of many and how many more. */
    public static String list(String noun, int[] items, IntFunction<String> name) {
        if (items.length == 1) {
            return noun + " " + name.apply(items[0]);
        }
        int named = items.length <= MOST_NAMED ? items.length - 1 : MOST_NAMED;
        String first = Arrays.stream(items, 0, named).mapToObj(name).collect(Collectors.joining(", "));
        String last = items.length <= MOST_NAMED ? name.apply(items[named]) : (items.length - named) + " more";
        return noun + "s " + first + " and " + last;
    }

    /** Factors on load cases, to 12 digits: {@code 1.35*G + Q - 0.5*W}; with no terms, {@code 0}. */
    public static String formula(Map<String, Double> factors) {
        StringBuilder name = new StringBuilder();
        factors.forEach((loadCase, factor) -> {
            String size = new BigDecimal(Math.abs(factor), new MathContext(12))
                    .stripTrailingZeros()
                    .toPlainString();
            name.append(name.isEmpty() ? (factor < 0 ? "-" : "") : factor < 0 ? " - " : " + ")
                    .append(size.equals("1") ? "" : size + "*")
                    .append(loadCase);
        });
        return name.isEmpty() ? "0" : name.toString();
    }
}
