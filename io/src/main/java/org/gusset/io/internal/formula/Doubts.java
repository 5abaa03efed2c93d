package org.gusset.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gusset.io.internal.formula.Measure.Knowledge;

/** Collects the places where a formula has a meaning by the rules, but probably not the one intended. */
final class Doubts {

    /** Units that are rare in a structure, and common as parameters. */
    private static final List<String> RARE_UNITS = List.of("s", "K", "W");

    private static final Pattern BETWEEN_FACTORS = Pattern.compile("[*/·]");

    private final Set<String> parameters;
    private final List<String> list = new ArrayList<>();
    private boolean usesGravity;

    Doubts(Set<String> parameters) {
        this.parameters = parameters;
    }

    /** It grows as the formula is worked out. */
    List<String> list() {
        return list;
    }

    void noteParameter(String name) {
        usesGravity |= name.equals("g");
    }

    /**
     * 3/4 in is 3/(4 in).
     *
     * @param whole the number that the fraction is subtracted from, or empty
     */
    void checkFraction(String whole, Token above, Token.Numeral below, Token next) {
        boolean lone = above instanceof Token.Numeral || (Evaluation.isPi(above.text()) && above instanceof Token.Name);
        if (lone && next instanceof Token.Suffix unit) {
            String fraction = above.text() + "/" + below.text();
            list.add("'" + fraction + " " + unit.text() + "' divides by the unit too; write (" + fraction + ") "
                    + unit.text() + " for a fraction of it, or " + above.text() + "/(" + below.text() + " "
                    + unit.text() + ")"
                    + (whole.isEmpty() ? "" : "; a mixed number is " + whole + " " + fraction + " " + unit.text()));
        }
    }

    /** A model with a spacing s hardly means seconds in 5 kN/m^2*s, nor one with a count N newtons in 20 m/N. */
    void checkUnit(Token.Suffix suffix) {
        Dimension dimension = suffix.unit().dimension();
        boolean odd = dimension.isNone() || (dimension.force() != 0 && dimension.force() != 1);
        String[] factors = BETWEEN_FACTORS.split(suffix.text(), -1);
        for (int i = 1; i < factors.length; i++) {
            String name = factors[i].split("\\^", 2)[0];
            if (parameters.contains(name) && (odd || RARE_UNITS.contains(name))) {
                list.add("in '" + suffix.text() + "', " + name
                        + " is read as a unit; for the parameter, put a space before it");
            }
        }
    }

    void checkResult(Measure result, Dimension purpose) {
        if (purpose.angle() == Dimension.Angle.DEGREES && result.angle() == 0 && result.pi() > 0) {
            list.add("an angle without a unit is in degrees, even with pi in it; for radians write (pi/6) rad");
        } else if (purpose.angle() != Dimension.Angle.NONE && result.isAngle() && result.pi() != 0) {
            list.add("an angle with a unit, or from asin, acos or atan, needs no conversion with pi; and where a"
                    + " multiple of pi is added to one, write it as (pi/2) rad");
        }
        // The check of dimensions is off, and would have refused this.
        if (result.knowledge() == Knowledge.UNKNOWN && result.dimension().isMassFor(purpose) && !usesGravity) {
            list.add("kg and tonne are masses, and no gravity is applied to them; write kgf or tf for their weight");
        }
    }
}
