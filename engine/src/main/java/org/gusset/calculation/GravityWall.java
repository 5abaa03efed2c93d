package org.gusset.calculation;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gusset.internal.check.Require;
import org.gusset.section.Point;

/**
 * A unit length of dam or wall that stands by its own weight, pushed from the left. Distances are from the left end of
 * its base. There is no uplift under the base, and the pressure on the base is linear.
 */
public final class GravityWall implements Calculation {

    /** So that a wall designed to lie exactly on a limit draws no warning from rounding. */
    private static final double RELATIVE_ROUNDING = 1e-9;

    private final double base;
    private final double weight;
    private final double centroidX;
    private final double horizontal;
    private final double vertical;
    private final double resultantX;
    private final OptionalDouble overturningFactor;
    private final OptionalDouble slidingFactor;

    private GravityWall(Builder given) {
        WallProfile.Load masonry = given.profile.weight(given.unitWeight);
        WallProfile.Load liquid = given.profile.liquid(given.depth, given.liquidWeight);
        double height = given.profile.height();
        double thrust = given.liquidWeight * given.depth * given.depth / 2;
        double overturning = thrust * given.depth / 3 + given.wind * height * height / 2;
        double aboutHeel = masonry.moment() + liquid.moment();
        base = given.profile.base();
        weight = masonry.force();
        centroidX = masonry.moment() / weight;
        horizontal = thrust + given.wind * height;
        vertical = weight + liquid.force();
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

    /** The profile is a polygon that stands on y = 0; each point's z is its x. */
    public static Builder of(List<Point> profile, double unitWeight) {
        return new Builder(new WallProfile(profile), Require.positive("unit_weight", unitWeight));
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

    /** The weight, with that of any liquid over a sloping face. */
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
        return warnings;
    }

    /** 1 at the edge of the middle third, and 3 at the edge of the base. */
    private double kernsOffCentre() {
        return 6 * Math.abs(eccentricity()) / base;
    }

    /** Loads that are not given are zero. */
    public static final class Builder {

        private final WallProfile profile;
        private final double unitWeight;
        private double depth;
        private double liquidWeight;
        private double wind;
        private OptionalDouble friction = OptionalDouble.empty();

        private Builder(WallProfile profile, double unitWeight) {
            this.profile = profile;
            this.unitWeight = unitWeight;
        }

        public Builder liquid(double depth, double unitWeight) {
            Require.that(
                    profile.holds(Require.notNegative("liquid.depth", depth)),
                    "liquid.depth",
                    "the liquid is " + show(depth) + " deep and would flow over the wall, which is "
                            + show(profile.height()) + " high");
            this.depth = depth;
            liquidWeight = Require.positive("liquid.unit_weight", unitWeight);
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
