package org.gusset.io.internal.read.calculation;

import static org.gusset.io.internal.formula.Dimension.LENGTH;
import static org.gusset.io.internal.formula.Dimension.STRESS;
import static org.gusset.io.internal.formula.Dimension.UNIT_WEIGHT;

import java.util.List;
import java.util.function.Consumer;
import org.gusset.calculation.GravityWall;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.section.ShapeReader;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.Point;
import org.jspecify.annotations.Nullable;

/** Reads a {@code gravity_wall}, and the liquid or soil that it retains. */
record WallReader(Reading reading) {

    private static final Vocabulary LIQUID = new Vocabulary("key of 'liquid'", "depth", "unit_weight");
    private static final Vocabulary SOIL = new Vocabulary(
            "key of 'soil'", "depth", "unit_weight", "friction_angle|phi|φ|angle_of_repose", "surcharge");

    /** In degrees. No soil's angle of friction is so small, and every one's is in radians. */
    private static final double LEAST_LIKELY_ANGLE = 1;

    /** Null after an error. */
    @Nullable
    GravityWall read(Fields fields, long mark) {
        List<Point> profile = new ShapeReader(reading).points(fields.require("profile", "a wall"), "x");
        double weight = reading.required(fields, "unit_weight", UNIT_WEIGHT, "a wall");
        Consumer<GravityWall.Builder> retained = liquid(fields.get("liquid")).andThen(soil(fields.get("soil")));
        double wind = reading.number(fields, "wind", STRESS, 0);
        double friction = reading.number(fields, "friction", Dimension.NONE, 0);
        return reading.make(fields, mark, () -> {
            GravityWall.Builder wall = GravityWall.of(profile, weight).wind(wind);
            retained.accept(wall);
            return (fields.has("friction") ? wall.friction(friction) : wall).build();
        });
    }

    private Consumer<GravityWall.Builder> liquid(@Nullable Value given) {
        if (given == null) {
            return wall -> {};
        }
        Fields liquid = reading.fields(given, LIQUID);
        double depth = reading.required(liquid, "depth", LENGTH, "the liquid");
        double weight = reading.required(liquid, "unit_weight", UNIT_WEIGHT, "the liquid");
        return wall -> wall.liquid(depth, weight);
    }

    private Consumer<GravityWall.Builder> soil(@Nullable Value given) {
        if (given == null) {
            return wall -> {};
        }
        Fields soil = reading.fields(given, SOIL);
        double depth = reading.required(soil, "depth", LENGTH, "the soil");
        double weight = reading.required(soil, "unit_weight", UNIT_WEIGHT, "the soil");
        double degrees = reading.required(soil, "friction_angle", Dimension.DIRECTION, "the soil");
        double surcharge = reading.number(soil, "surcharge", STRESS, 0);
        if (degrees > 0 && degrees < LEAST_LIKELY_ANGLE) {
            reading.problems()
                    .warn(
                            soil.location("friction_angle"),
                            "this is read as an angle of less than 1°; give the angle in degrees, not its tangent, or write 'rad' after it");
        }
        return wall -> wall.soil(depth, weight, Math.toRadians(degrees)).surcharge(surcharge);
    }
}
