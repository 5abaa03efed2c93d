package org.gusset.io.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Display.Shown;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.output.ExactNumber;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Kind;

/** Numbers as a report or a drawing shows them: in the display units, to four figures, with no noise and no −0. */
public final class Figures {
    private static final int DIGITS = 4;

    /** Beyond these, a result's digits are rounding. */
    private static final int SURE_DIGITS = 12;

    /** Between these a number is easier to read without an exponent. */
    private static final double SMALLEST_PLAIN = 1e-4;

    private static final double LARGEST_PLAIN = 1e7;

    private static final double RATIO_ROUNDING = 1e-9;

    private static final double KILOGRAMS_PER_POUND = 0.45359237;

    private final Display display;
    private final Units units;

    public Figures(LoadedFile file) {
        display = file.contents().display();
        units = file.contents().units();
    }

    /** Four significant figures, or the whole number if that has more. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    public static String number(double value, int digits) {
        double size = Math.abs(ExactNumber.finite(value));
        if (size == 0) {
            return "0";
        }
        BigDecimal exact = decimal(value, digits);
        int wholeDigits = exact.precision() - exact.scale();
        boolean plain = size >= SMALLEST_PLAIN && (size < LARGEST_PLAIN || wholeDigits <= digits);
        // Rounding twice makes 0.12499999999999 and 0.125 agree, so a symmetric structure shows symmetric figures.
        BigDecimal rounded = exact.round(new MathContext(Math.max(digits, SURE_DIGITS)))
                .round(new MathContext(plain ? Math.max(digits, wholeDigits) : digits))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return plain
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** To at least three digits more than are sure. Scaling to a whole number spares the long arithmetic of an exact expansion. */
    private static BigDecimal decimal(double value, int digits) {
        int scale = SURE_DIGITS + 2 - (int) Math.floor(Math.log10(Math.abs(value)));
        double scaled = value * Math.pow(10, scale);
        return digits <= SURE_DIGITS && Double.isFinite(scaled)
                ? BigDecimal.valueOf(Math.round(scaled), scale)
                : new BigDecimal(value, MathContext.DECIMAL64);
    }

    /** Demand over capacity, with as many more digits as keep a narrow failure from reading as 1. */
    public static String ratio(double ratio, boolean fails, int digits) {
        int needed = fails && ratio > 1 ? digitsToTellFromOne(ratio) : 0;
        return number(clean(ratio, RATIO_ROUNDING), Math.max(digits, needed));
    }

    /** Whether a load factor is less than 1 by more than rounding, which a design to exactly 1 may leave. */
    static boolean isBelowOne(double factor) {
        return factor < 1 - RATIO_ROUNDING;
    }

    /** A load factor, with as many more digits as keep one that falls just short from reading as 1. */
    static String factor(double factor, int digits) {
        int needed = isBelowOne(factor) ? digitsToTellFromOne(factor) : 0;
        return number(factor, Math.max(digits, needed));
    }

    static String factor(double factor) {
        return factor(factor, DIGITS);
    }

    private static int digitsToTellFromOne(double value) {
        return 1 + (int) Math.ceil(-Math.log10(Math.abs(value - 1)));
    }

    /** Zero for a value no larger than its rounding, such as {@link org.gusset.result.CaseResult#rounding}. */
    public static double clean(double value, double rounding) {
        return Math.abs(value) <= rounding ? 0 : value;
    }

    /** A count with its noun: "1 node", "12,000 nodes". */
    public static String count(long count, String noun) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits + " " + noun + (count == 1 ? "" : "s");
    }

    /** The display unit; empty for a pure number, and in a model without units. */
    public String unit(Kind kind) {
        return shown(kind).label();
    }

    /** A value given in the model's units, shown in the display unit but without it. */
    public String show(Kind kind, double value) {
        return number(shown(kind).convert(value));
    }

    public String show(Kind kind, double value, double rounding) {
        return show(kind, clean(value, rounding));
    }

    /** As {@link #show}, followed by the unit. */
    public String withUnit(Kind kind, double value) {
        return join(show(kind, value), unit(kind));
    }

    public static String join(String number, String unit) {
        return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
    }

    public Table.Column column(String heading, Kind kind) {
        return new Table.Column(heading, unit(kind), true);
    }

    /** The display unit. A mass is in pounds beside US forces, tonnes beside kilonewtons or more, and else kilograms. */
    public Shown shown(Dimension dimension) {
        if (!dimension.matches(Dimension.MASS) || !units.isDeclared()) {
            return display.of(dimension);
        }
        double kilograms = units.toSi(1, Dimension.MASS);
        if (units.isUsCustomary()) {
            return new Shown("lbm", kilograms / KILOGRAMS_PER_POUND);
        }
        return units.toSi(1, Dimension.FORCE) >= 1000
                ? new Shown("tonne", kilograms / 1000)
                : new Shown("kg", kilograms);
    }

    /** Without the display units, which would show a bed's stiffness as a stress. */
    public String inModelUnits(double value, Dimension dimension, int digits) {
        return join(number(value, digits), units.label(dimension));
    }

    /** Cross-sections are measured in the same small unit as displacements. */
    private Shown shown(Kind kind) {
        return switch (kind) {
            case DISPLACEMENT -> display.displacement();
            case PRESSURE -> display.pressure();
            case AREA -> power(2, "²");
            case VOLUME -> power(3, "³");
            case SECOND_MOMENT -> power(4, "⁴");
            default -> shown(kind.dimension());
        };
    }

    private Shown power(int exponent, String superscript) {
        Shown length = display.displacement();
        return new Shown(
                length.label().isEmpty() ? "" : length.label() + superscript, Math.pow(length.factor(), exponent));
    }
}
