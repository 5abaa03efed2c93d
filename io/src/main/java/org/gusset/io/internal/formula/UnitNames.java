package org.gusset.io.internal.formula;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gusset.io.internal.source.Message;
import org.jspecify.annotations.Nullable;

/** The units that Gusset knows, by their symbols and by every other spelling that has only one meaning. */
final class UnitNames {

    private static final int LONGEST_NAME = 24;
    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.45359237 * Units.GRAVITY;

    private static final Map<String, Unit> SYMBOLS = new LinkedHashMap<>();
    private static final Map<String, Unit> LOWER_CASE = new HashMap<>();

    static {
        define(Dimension.LENGTH, 1e-3, "mm", "millimetre", "millimetres", "millimeter", "millimeters");
        define(Dimension.LENGTH, 1e-2, "cm", "centimetre", "centimetres", "centimeter", "centimeters");
        define(Dimension.LENGTH, 1, "m", "metre", "metres", "meter", "meters");
        define(Dimension.LENGTH, 1e3, "km");
        define(Dimension.LENGTH, INCH, "in", "inch", "inches");
        define(Dimension.LENGTH, FOOT, "ft", "foot", "feet");
        define(Dimension.FORCE, 1, "N", "newton", "newtons");
        define(Dimension.FORCE, 1e3, "kN", "kilonewton", "kilonewtons");
        define(Dimension.FORCE, 1e6, "MN");
        define(Dimension.FORCE, 1e9, "GN");
        define(Dimension.FORCE, Units.GRAVITY, "kgf");
        define(Dimension.FORCE, 1e3 * Units.GRAVITY, "tf");
        define(Dimension.FORCE, POUND, "lbf", "lbs", "pound", "pounds");
        define(Dimension.FORCE, POUND, "lb");
        define(Dimension.FORCE, 1e3 * POUND, "kip", "kips");
        define(Dimension.FORCE_PER_LENGTH, POUND / FOOT, "plf");
        define(Dimension.FORCE_PER_LENGTH, 1e3 * POUND / FOOT, "klf");
        define(Dimension.STRESS, 1, "Pa");
        define(Dimension.STRESS, 1e3, "kPa");
        define(Dimension.STRESS, 1e6, "MPa");
        define(Dimension.STRESS, 1e9, "GPa");
        define(Dimension.STRESS, POUND / (INCH * INCH), "psi");
        define(Dimension.STRESS, 1e3 * POUND / (INCH * INCH), "ksi");
        define(Dimension.STRESS, POUND / (FOOT * FOOT), "psf");
        define(Dimension.STRESS, 1e3 * POUND / (FOOT * FOOT), "ksf");
        define(Dimension.UNIT_WEIGHT, POUND / (FOOT * FOOT * FOOT), "pcf");
        define(Dimension.MASS, 1, "kg", "kgs");
        define(Dimension.MASS, 1e3, "tonne", "tonnes");
        define(Dimension.TIME, 1, "s", "sec");
        define(Dimension.FREQUENCY, 1, "Hz");
        define(Dimension.POWER, 1, "W", "watt", "watts");
        define(Dimension.POWER, 1e3, "kW");
        define(Dimension.TEMPERATURE, 1, "degC", "°C", "℃", "deg_C");
        define(Dimension.TEMPERATURE, 5.0 / 9, "degF", "°F", "℉", "deg_F");
        define(Dimension.TEMPERATURE, 1, "K");
        define(Dimension.ROTATION, Math.PI / 180, "deg", "°", "degree", "degrees");
        define(Dimension.ROTATION, 1, "rad", "radian", "radians", "rads");
        define(Dimension.ROTATION, 1e-3, "mrad");
    }

    private UnitNames() {}

    private static void define(Dimension dimension, double size, String symbol, String... spellings) {
        boolean isAngle = dimension.angle() != Dimension.Angle.NONE;
        Unit unit = new Unit(symbol, size, isAngle ? Dimension.NONE : dimension, isAngle ? 1 : 0);
        SYMBOLS.put(symbol, unit);
        LOWER_CASE.put(symbol.toLowerCase(Locale.ROOT), unit);
        for (String spelling : spellings) {
            LOWER_CASE.put(spelling.toLowerCase(Locale.ROOT), unit);
        }
    }

    /** Whether the word is a unit exactly as the format spells it, which no parameter hides within a compound unit. */
    static boolean isSymbol(String word) {
        Unit base = endsInPower(word) ? SYMBOLS.get(word.substring(0, word.length() - 1)) : null;
        return SYMBOLS.containsKey(word) || (base != null && base.is(Dimension.LENGTH));
    }

    /** One word as a unit: {@code kN}, {@code Mpa}, {@code mm4}, {@code kNm}. */
    static @Nullable Unit find(String word) {
        return find(word, 1);
    }

    /** The same raised to a power, which in {@code kNm^2} belongs to the length alone. */
    static @Nullable Unit find(String word, double exponent) {
        if (word.length() > LONGEST_NAME) {
            return null;
        }
        if (endsInPower(word)) {
            int last = word.length() - 1;
            return exponent == 1 && !endsInPower(word.substring(0, last))
                    ? find(word.substring(0, last), word.charAt(last) - '0')
                    : null;
        }
        Unit simple = simple(word);
        if (simple != null) {
            return simple.power(exponent);
        }
        for (int split = 1; split < word.length() && doubt(word) == null; split++) {
            Unit force = simple(word.substring(0, split));
            Unit length = simple(word.substring(split));
            if (force != null && length != null && force.is(Dimension.FORCE) && length.is(Dimension.LENGTH)) {
                return force.times(length.power(exponent));
            }
        }
        return null;
    }

    private static boolean endsInPower(String word) {
        return word.length() > 1 && "2346".indexOf(word.charAt(word.length() - 1)) >= 0;
    }

    private static @Nullable Unit simple(String word) {
        Unit exact = SYMBOLS.get(word);
        return exact != null || doubt(word) != null ? exact : LOWER_CASE.get(word.toLowerCase(Locale.ROOT));
    }

    /** Why a word that looks like a unit is not taken as one: it has another meaning, or more than one. */
    static @Nullable String doubt(String word) {
        return switch (word) {
            case "mN", "mn" -> "would be a millinewton; write MN for a meganewton";
            case "Mm" -> "would be a megametre; write mm for a millimetre";
            case "mPa" -> "would be a millipascal; write MPa for a megapascal";
            case "Mrad" -> "would be a megaradian; write mrad";
            case "nm" -> "would be a nanometre; write N*m for a newton metre";
            case "k" -> "could be kip or K; write the one you mean";
            case "w", "S" -> "is not a unit; write W for watts and s for seconds";
            case "t", "T", "ton", "tons" -> "has several meanings; write tf for a force or tonne for a mass";
            case "C", "F" -> "is not a unit; write degC or degF";
            default -> null;
        };
    }

    static FormulaException unknown(String word) {
        String doubt = doubt(word);
        if (doubt != null) {
            return new FormulaException(Message.quote(word) + " " + doubt);
        }
        return new FormulaException(
                "unknown unit " + Message.quote(word), new FormulaException.Slip(word, SYMBOLS.keySet(), ""));
    }

    static List<String> symbolsOf(Dimension dimension) {
        return SYMBOLS.values().stream()
                .filter(unit -> unit.is(dimension))
                .map(Unit::symbol)
                .toList();
    }
}
