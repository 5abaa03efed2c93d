package org.gusset.io.internal.formula;

import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The units in which reports and drawings show results: the {@code display} key. JSON and CSV never use them. */
public final class Display {

    /**
     * A unit to show values in.
     *
     * @param label empty for a pure number, or in a model without units
     * @param factor multiplies a value in the model's units
     */
    public record Shown(String label, double factor) {
        public double convert(double value) {
            return value * factor;
        }
    }

    private static final Vocabulary KEYS = new Vocabulary(
            "key of 'display'",
            "displacement|displacements|deflection",
            "stress|stresses",
            "force|forces",
            "moment|moments",
            "rotation|rotations");

    private final Units units;
    private final Shown displacement;
    private final Shown stress;
    private final Shown pressure;
    private final Shown force;
    private final Shown moment;
    private final Shown rotation;

    private Display(Fields fields, Units units, Problems problems) {
        this.units = units;
        boolean us = units.isUsCustomary();
        displacement = choose(fields.get("displacement"), Dimension.LENGTH, us ? "in" : "mm", problems);
        stress = choose(fields.get("stress"), Dimension.STRESS, us ? "ksi" : "MPa", problems);
        pressure = fields.has("stress") ? stress : new Shown(units.label(Dimension.STRESS), 1);
        force = choose(fields.get("force"), Dimension.FORCE, "", problems);
        moment = choose(fields.get("moment"), Dimension.MOMENT, "", problems);
        rotation = choose(fields.get("rotation"), Dimension.ROTATION, "", problems);
    }

    public static Display read(@Nullable Value value, Units units, Problems problems) {
        return new Display(Fields.ofOptional(value, KEYS, problems), units, problems);
    }

    /** For displacements, deflections and elongations. Other lengths stay in the model's unit. */
    public Shown displacement() {
        return displacement;
    }

    /** The model's own unit unless one is chosen for stresses, since MPa and ksi suit steel and not the ground. */
    public Shown pressure() {
        return pressure;
    }

    /** The chosen unit for a stress, force, moment or rotation, and the model's own for anything else. */
    public Shown of(Dimension dimension) {
        if (dimension.angle() == Dimension.Angle.RADIANS) {
            return rotation;
        }
        if (dimension.matches(Dimension.STRESS)) {
            return stress;
        }
        if (dimension.matches(Dimension.FORCE)) {
            return force;
        }
        return dimension.matches(Dimension.MOMENT) ? moment : new Shown(units.label(dimension), 1);
    }

    private Shown choose(@Nullable Value value, Dimension dimension, String usual, Problems problems) {
        String text = value == null
                ? usual
                : value instanceof Scalar scalar ? scalar.text().strip() : "";
        Unit unit = UnitScanner.parse(text);
        double angle = dimension.angle() == Dimension.Angle.NONE ? 0 : 1;
        boolean fits = unit != null && unit.dimension().matches(dimension) && unit.angle() == angle;
        if (unit != null && fits && units.canExpress(dimension)) {
            String label = text.chars().allMatch(Character::isLetter)
                    ? unit.symbol()
                    : text.replace('*', '·').replace("^2", "²");
            return new Shown(label, 1 / units.convert(1, unit));
        }
        if (value != null) {
            problems.error(
                    value.location(),
                    fits
                            ? "results can be shown in " + text + " only if the model has 'units'; add them"
                            : "expected the unit of " + dimension.describe() + ", not " + value.describe());
        }
        return new Shown(units.label(dimension), 1);
    }
}
