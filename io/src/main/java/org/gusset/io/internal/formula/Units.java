package org.gusset.io.internal.formula;

import java.util.List;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A model's units of force and length, from which all its others follow. */
public final class Units {

    /** Divides where that is exact: 9 mm is 9/1000 m, which 9 × 0.001 is not. */
    public record Conversion(double multiplier, double divisor) {
        public double apply(double amount) {
            return amount * multiplier / divisor;
        }
    }

    /** Standard gravity in m/s². */
    static final double GRAVITY = 9.80665;

    /** For a model without {@code units}: any consistent set. */
    public static final Units NONE =
            new Units(new Unit("", 1, Dimension.FORCE, 0), new Unit("", 1, Dimension.LENGTH, 0));

    private static final Vocabulary KEYS = new Vocabulary("key of 'units'", "force|forces", "length|lengths");

    /** A ratio of units that is this near a number such as 1000 or 25.4 is that number, but for rounding. */
    private static final double RATIO_ROUNDING = 1e-14;

    private final Unit force;
    private final Unit length;

    private Units(Unit force, Unit length) {
        this.force = force;
        this.length = length;
    }

    /** Reads the {@code units} key. Newtons or metres stand in for a wrong unit, so that reading can go on. */
    public static Units read(@Nullable Value value, Problems problems) {
        if (value == null) {
            return NONE;
        }
        Fields fields = Fields.of(value, KEYS, problems);
        return new Units(
                base(fields.require("force", "'units'"), new Unit("N", 1, Dimension.FORCE, 0), problems),
                base(fields.require("length", "'units'"), new Unit("m", 1, Dimension.LENGTH, 0), problems));
    }

    private static Unit base(@Nullable Value value, Unit standIn, Problems problems) {
        if (value == null) {
            return standIn;
        }
        String word = value instanceof Scalar scalar ? scalar.text().strip() : "";
        Unit unit = UnitNames.find(word);
        if (unit != null && unit.is(standIn.dimension()) && UnitNames.isSymbol(unit.symbol())) {
            return unit;
        }
        String doubt = UnitNames.doubt(word);
        String mend = unit != null && unit.is(Dimension.MASS) && standIn.is(Dimension.FORCE)
                ? "it is a mass, so write kgf or tf for its weight"
                : doubt != null
                        ? "it " + doubt
                        : "use one of " + String.join(", ", UnitNames.symbolsOf(standIn.dimension()));
        problems.error(
                value.location(),
                value.describe() + " is not the unit of " + standIn.dimension().describe() + "; " + mend);
        return standIn;
    }

    public boolean isDeclared() {
        return !force.symbol().isEmpty();
    }

    /** Whether forces are in pounds or kips. */
    public boolean isUsCustomary() {
        return List.of("lbf", "lb", "kip").contains(force.symbol());
    }

    /** The symbol, or empty if none is declared. */
    public String force() {
        return force.symbol();
    }

    /** The symbol, or empty if none is declared. */
    public String length() {
        return length.symbol();
    }

    /** How to label a value in the model's units: "kN·m", "rad"; empty for a pure number or undeclared units. */
    public String label(Dimension dimension) {
        if (dimension.angle() != Dimension.Angle.NONE) {
            return dimension.angle() == Dimension.Angle.DEGREES ? "°" : "rad";
        }
        if (dimension.matches(Dimension.FREQUENCY)) {
            return "Hz";
        }
        return canExpress(dimension) ? dimension.spell(force(), length(), "s", "°C") : "";
    }

    /** Standard gravity in these units, which must be declared. */
    public double gravity() {
        return GRAVITY / length.size();
    }

    boolean canExpress(Dimension dimension) {
        return isDeclared() || (dimension.force() == 0 && dimension.length() == 0);
    }

    /** Whether a value may carry this unit: without declared units, not one of force, length or mass. */
    public boolean accepts(String unit) {
        Unit known = UnitScanner.parse(unit);
        return known == null || canExpress(known.dimension());
    }

    /** An amount in these units, in newtons and metres. */
    public double toSi(double amount, Dimension dimension) {
        return amount * Math.pow(force.size(), dimension.force()) * Math.pow(length.size(), dimension.length());
    }

    /** From the given unit, or from these if it is empty. One of another dimension gives NaN. */
    public Conversion conversion(String unit, Dimension dimension) {
        Unit known = UnitScanner.parse(unit);
        return known != null && known.is(dimension) ? from(known) : new Conversion(unit.isEmpty() ? 1 : Double.NaN, 1);
    }

    double convert(double amount, Unit unit) {
        return from(unit).apply(amount);
    }

    private Conversion from(Unit unit) {
        double ratio = unit.size() / toSi(1, unit.dimension());
        return ratio >= 1 ? new Conversion(tidy(ratio), 1) : new Conversion(1, tidy(1 / ratio));
    }

    private static double tidy(double ratio) {
        double tenths = Math.rint(10 * ratio) / 10;
        return Math.abs(ratio - tenths) <= RATIO_ROUNDING * ratio ? tenths : ratio;
    }
}
