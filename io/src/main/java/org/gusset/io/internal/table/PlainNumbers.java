package org.gusset.io.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads the numbers of a large table without making a string of each. */
final class PlainNumbers {

    /** So many digits make a whole number that a double holds exactly, as it does their power of ten. */
    private static final int EXACT_DIGITS = 15;

    private PlainNumbers() {}

    /** The correctly rounded value of an optional minus, digits, a point and an exponent; NaN for anything else. */
    static double parse(char[] text, int start, int end) {
        boolean negative = start < end && text[start] == '-';
        long whole = 0;
        int digits = 0;
        double scale = 0;
        int i = negative ? start + 1 : start;
        for (; i < end; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                whole = 10 * whole + (c - '0');
                digits++;
                scale *= 10;
            } else if (c == '.' && scale == 0) {
                scale = 1;
            } else {
                break;
            }
        }
        if (digits == 0 || (i < end && !isShortExponent(text, i, end))) {
            return Double.NaN;
        }
        if (i == end && digits <= EXACT_DIGITS) {
            return (negative ? -whole : whole) / Math.max(scale, 1);
        }
        double value = NumberInput.parseDouble(text, start, end - start, true);
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** Two digits cannot underflow. */
    private static boolean isShortExponent(char[] text, int start, int end) {
        int first = start + 1 < end && (text[start + 1] == '-' || text[start + 1] == '+') ? start + 2 : start + 1;
        for (int i = first; i < end; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return false;
            }
        }
        return (text[start] == 'e' || text[start] == 'E') && first < end && end - first <= 2;
    }
}
