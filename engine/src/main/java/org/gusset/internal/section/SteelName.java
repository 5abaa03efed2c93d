package org.gusset.internal.section;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A catalogue name with its spelling evened out: "he 200 b" is the family HEB with the size 200, and "HSS 6.000×0.250"
 * is HSS with the sizes 6 and 0.25.
 */
public record SteelName(String family, List<String> sizes) {

    private static final Pattern HE_SUFFIX = Pattern.compile("HE(\\d+)([ABM])");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    /** In 11/2 the hyphen of 1-1/2 has been dropped. Sixteenths are the only fractions with two figures on top. */
    private static final Pattern FRACTION = Pattern.compile("(\\d*?)(1?\\d(?=/16)|\\d)/([1-9]\\d?)");

    public static SteelName of(String typed) {
        StringBuilder kept = new StringBuilder();
        for (char c : typed.toUpperCase(Locale.ROOT).toCharArray()) {
            if (!Character.isSpaceChar(c) && !Character.isWhitespace(c) && c != '-' && c != '_') {
                kept.append(c == '×' || c == '*' ? 'X' : c == ',' ? '.' : c);
            }
        }
        Matcher suffixed = HE_SUFFIX.matcher(kept);
        String text = suffixed.matches() ? "HE" + suffixed.group(2) + suffixed.group(1) : kept.toString();
        int letters = 0;
        while (letters < text.length() && Character.isLetter(text.charAt(letters))) {
            letters++;
        }
        String family = text.substring(0, letters);
        List<String> sizes = letters == text.length()
                ? List.of()
                : Arrays.stream(text.substring(letters).split("X", -1))
                        .map(SteelName::withoutTrailingZeros)
                        .toList();
        boolean oneSide =
                family.equals("SHS") && sizes.size() == 2 && !sizes.get(0).equals(sizes.get(1));
        return new SteelName(family, oneSide ? List.of(sizes.get(0), sizes.get(0), sizes.get(1)) : sizes);
    }

    private static String withoutTrailingZeros(String size) {
        int end = size.length();
        while (size.lastIndexOf('.', end - 1) >= 0 && "0.".indexOf(size.charAt(end - 1)) >= 0) {
            end--;
        }
        return (size.startsWith(".") ? "0" : "") + size.substring(0, end);
    }

    /** The same for every spelling of one name. */
    public String key() {
        return family + String.join("X", sizes);
    }

    /** Whether the other is of this family, and its sizes begin with these: W14 takes in W14X48. */
    public boolean takesIn(SteelName other) {
        return family.equals(other.family)
                && sizes.size() <= other.sizes.size()
                && sizes.equals(other.sizes.subList(0, sizes.size()));
    }

    /** Whether this family is the other, or the other's three letters with one wrong or missing, or out of order. */
    public boolean mayMean(String other) {
        long shared =
                other.chars().filter(letter -> family.indexOf(letter) >= 0).count();
        return family.equals(other)
                || (other.length() == 3 && family.length() <= 4 && shared >= Math.max(2, family.length() - 1));
    }

    /** How unlike the two are: the sum of the sizes' |log ratios|, the first counting double, and more for another family. */
    public double distanceTo(SteelName other) {
        long strange = other.family
                .chars()
                .filter(letter -> family.indexOf(letter) < 0)
                .count();
        double distance = (family.equals(other.family) ? 0 : 0.2 + 0.1 * strange)
                + 0.2 * Math.abs(sizes.size() - other.sizes.size());
        for (int i = 0; i < Math.min(sizes.size(), other.sizes.size()); i++) {
            distance += (i == 0 ? 2 : 1) * Math.abs(Math.log(value(sizes.get(i)) / value(other.sizes.get(i))));
        }
        return distance;
    }

    /** NaN for what is no number. */
    private static double value(String size) {
        Matcher fraction = FRACTION.matcher(size);
        if (fraction.matches()) {
            return Double.parseDouble("0" + fraction.group(1))
                    + Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
        }
        Matcher number = NUMBER.matcher(size);
        return number.lookingAt() ? Double.parseDouble(number.group()) : Double.NaN;
    }
}
