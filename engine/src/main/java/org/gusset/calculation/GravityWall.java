package org.gusset.calculation;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gusset.calculation.WallForce.Source;
import org.gusset.calculation.WallProfile.Load;
import org.gusset.internal.check.Require;
import org.gusset.section.Point;

/**
 * A unit length of dam or wall that stands by its own weight, pushed from the left. Distances are from the left end of
 * its base. There is no uplift under the base, and the pressure on the base is linear.
 */
public final class GravityWall implements Calculation {

    /** So that a wall designed to lie exactly on a limit gets no warning from rounding. */
    private static final double RELATIVE_ROUNDING = 1e-9;

    private final double base;
    private final double weight;
    private final double centroidX;
    private final double horizontal;
    private final double vertical;
    private final double resultantX;
    private final OptionalDouble overturningFactor;
    private final OptionalDouble slidingFactor;
    private final WallProfile profile;
    private final double depth;
    private final OptionalDouble activeCoefficient;
    private final Map<Source, Load> weights = new EnumMap<>(Source.class);
    private final Map<Source, Load> thrusts = new EnumMap<>(Source.class);

    private GravityWall(Builder given) {
        profile = given.profile;
        depth = given.depth;
        activeCoefficient = given.activeCoefficient;
        Load masonry = profile.weight(given.unitWeight);
        weights.put(Source.WALL, masonry);
        if (activeCoefficient.isPresent()) {
            addSoil(activeCoefficient.getAsDouble(), given.retainedWeight, given.surcharge);
        } else {
            Require.that(given.surcharge == 0, "soil.surcharge", "a surcharge needs soil to stand on");
            weights.put(Source.LIQUID, profile.liquid(depth, given.retainedWeight));
            thrusts.put(Source.LIQUID, Load.at(given.retainedWeight * depth * depth / 2, depth / 3));
        }
        thrusts.put(Source.WIND, Load.at(given.wind * profile.height(), profile.height() / 2));

        Load down = weights.values().stream().reduce(Load.NONE, Load::plus);
        Load across = thrusts.values().stream().reduce(Load.NONE, Load::plus);
        double overturning = across.moment();
        double aboutHeel = down.moment();
        base = profile.base();
        weight = masonry.force();
        centroidX = masonry.moment() / weight;
        horizontal = across.force();
        vertical = down.force();
        Require.inRange(centroidX, horizontal, vertical);
        Require.that(
                vertical > RELATIVE_ROUNDING * weight,
                "liquid",
                "the liquid under the overhang lifts more than the wall weighs; check the two unit weights");
        resultantX = (aboutHeel + overturning) / vertical;
        Require.inRange(resultant(), pressureMax());
        overturningFactor =
                horizontal == 0 ? OptionalDouble.empty() : Known.of((vertical * base - aboutHeel) / overturning);
        slidingFactor = horizontal == 0 ? OptionalDouble.empty() : Known.times(vertical / horizontal, given.friction);
    }

    /** Rankine's active pressure, Ka·(q + γ·z), on the vertical through the wall's leftmost point. */
    private void addSoil(double coefficient, double unitWeight, double surcharge) {
        weights.put(Source.SOIL, profile.overburden(depth, y -> unitWeight * (depth - y)));
        weights.put(Source.SURCHARGE, profile.overburden(depth, y -> surcharge));
        thrusts.put(Source.SOIL, Load.at(coefficient * unitWeight * depth * depth / 2, depth / 3));
        thrusts.put(Source.SURCHARGE, Load.at(coefficient * surcharge * depth, depth / 2));
    }

    /** The profile is a polygon that stands on y = 0; each point's z is its x. */
    public static Builder of(List<Point> profile, double unitWeight) {
        return new Builder(new WallProfile(profile), Require.positive("unit_weight", unitWeight));
    }

    /** The corners, counter-clockwise from the heel, which is at the origin. */
    public List<Point> profile() {
        return profile.corners();
    }

    /** The part of the profile that the liquid or soil touches, from the heel up to the surface. */
    public List<Point> retainingFace() {
        return profile.face(depth);
    }

    public double baseWidth() {
        return base;
    }

    /** Rankine's Ka = (1 − sin φ)/(1 + sin φ); known with soil. */
    public OptionalDouble activeCoefficient() {
        return activeCoefficient;
    }

    /** The vertical forces and then the horizontal ones, without any that are zero. */
    public List<WallForce> forces() {
        return Stream.concat(forces(weights, false), forces(thrusts, true)).toList();
    }

    private Stream<WallForce> forces(Map<Source, Load> loads, boolean isHorizontal) {
        return loads.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue().force()) > RELATIVE_ROUNDING * weight)
                .map(entry -> {
                    Load load = entry.getValue();
                    return new WallForce(entry.getKey(), isHorizontal, load.force(), load.moment() / load.force());
                });
    }

    /** Of the wall alone, as is the centroid. */
    public double weight() {
        return weight;
    }

    public double centroidX() {
        return centroidX;
    }

    public double horizontal() {
        return horizontal;
    }

    /** The weight, with that of any liquid, soil and surcharge over a heel or a sloping face. */
    public double vertical() {
        return vertical;
    }

    public double resultant() {
        return Math.hypot(horizontal, vertical);
    }

    /** Where the resultant cuts the base. */
    public double resultantX() {
        return resultantX;
    }

    /** To the right of the middle of the base. */
    public double eccentricity() {
        return resultantX - base / 2;
    }

    /** Compression is positive. */
    public double pressureMax() {
        return vertical / base * (1 + kernsOffCentre());
    }

    public double pressureMin() {
        return vertical / base * (1 - kernsOffCentre());
    }

    /** The moment of the vertical forces about the toe over that of the horizontal ones; empty with no push. */
    public OptionalDouble overturningFactor() {
        return overturningFactor;
    }

    /** Empty with no push, or no coefficient of friction. */
    public OptionalDouble slidingFactor() {
        return slidingFactor;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (kernsOffCentre() > 3 * (1 + RELATIVE_ROUNDING)) {
            warnings.add("the resultant falls outside the base, so the wall overturns unless it is anchored");
        } else if (kernsOffCentre() > 1 + RELATIVE_ROUNDING) {
            warnings.add(
                    "the resultant falls outside the middle third of the base, so the pressures hold only if the base can take tension");
        }
        if (slidingFactor.orElse(1) < 1 - RELATIVE_ROUNDING) {
            warnings.add("the push is more than friction can hold, so the wall slides");
        }
        if (activeCoefficient.isPresent() && profile.overhangs(depth)) {
            warnings.add(
                    "the wall leans out over the soil; the soil under that part is not counted as weight on the wall");
        }
        return warnings;
    }

    /** 1 at the edge of the middle third, and 3 at the edge of the base. */
    private double kernsOffCentre() {
        return 6 * Math.abs(eccentricity()) / base;
    }

    /** Loads that are not given are zero. */
    public static final class Builder {

        private static final String SOIL_OR_LIQUID = "a wall retains soil or a liquid, not both";

        private final WallProfile profile;
        private final double unitWeight;
        private double depth;
        private double retainedWeight;
        private OptionalDouble activeCoefficient = OptionalDouble.empty();
        private double surcharge;
        private double wind;
        private OptionalDouble friction = OptionalDouble.empty();

        private Builder(WallProfile profile, double unitWeight) {
            this.profile = profile;
            this.unitWeight = unitWeight;
        }

        public Builder liquid(double depth, double unitWeight) {
            Require.that(activeCoefficient.isEmpty(), "liquid", SOIL_OR_LIQUID);
            return retaining("liquid", depth, unitWeight);
        }

        /**
         * Level, dry soil with no cohesion, in place of a liquid.
         *
         * @param depth from the base to the surface
         * @param frictionAngle in radians
         */
        public Builder soil(double depth, double unitWeight, double frictionAngle) {
            Require.that(retainedWeight == 0 || activeCoefficient.isPresent(), "soil", SOIL_OR_LIQUID);
            Require.that(
                    frictionAngle >= 0 && frictionAngle < Math.PI / 2,
                    "soil.friction_angle",
                    "the angle of friction must be at least 0° and less than 90°");
            retaining("soil", depth, unitWeight);
            activeCoefficient = OptionalDouble.of((1 - Math.sin(frictionAngle)) / (1 + Math.sin(frictionAngle)));
            return this;
        }

        /** A uniform pressure on the soil's surface. */
        public Builder surcharge(double pressure) {
            surcharge = Require.notNegative("soil.surcharge", pressure);
            return this;
        }

        private Builder retaining(String what, double depth, double unitWeight) {
            Require.that(
                    profile.holds(Require.notNegative(what + ".depth", depth)),
                    what + ".depth",
                    "the " + what + " is " + show(depth) + " deep and would flow over the wall, which is "
                            + show(profile.height()) + " high");
            this.depth = depth;
            retainedWeight = Require.positive(what + ".unit_weight", unitWeight);
            return this;
        }

        /** A horizontal pressure on the wall's whole height. */
        public Builder wind(double pressure) {
            wind = Require.notNegative("wind", pressure);
            return this;
        }

        public Builder friction(double coefficient) {
            friction = OptionalDouble.of(Require.notNegative("friction", coefficient));
            return this;
        }

        public GravityWall build() {
            return new GravityWall(this);
        }
    }
}
