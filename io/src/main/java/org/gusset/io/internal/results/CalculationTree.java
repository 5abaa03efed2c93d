package org.gusset.io.internal.results;

import static org.gusset.io.internal.results.Kind.CURVATURE;
import static org.gusset.io.internal.results.Kind.DIRECTION;
import static org.gusset.io.internal.results.Kind.DISPLACEMENT;
import static org.gusset.io.internal.results.Kind.ENERGY_DENSITY;
import static org.gusset.io.internal.results.Kind.FORCE;
import static org.gusset.io.internal.results.Kind.FORCE_PER_LENGTH;
import static org.gusset.io.internal.results.Kind.LENGTH;
import static org.gusset.io.internal.results.Kind.MOMENT;
import static org.gusset.io.internal.results.Kind.POWER;
import static org.gusset.io.internal.results.Kind.RATIO;
import static org.gusset.io.internal.results.Kind.ROTATION;
import static org.gusset.io.internal.results.Kind.SECOND_MOMENT;
import static org.gusset.io.internal.results.Kind.STRAIN;
import static org.gusset.io.internal.results.Kind.STRESS;
import static org.gusset.io.internal.results.Kind.VOLUME;

import org.gusset.calculation.Calculation;
import org.gusset.calculation.Column;
import org.gusset.calculation.GravityWall;
import org.gusset.calculation.PlaneStress;
import org.gusset.calculation.SectionStress;
import org.gusset.calculation.Shaft;
import org.gusset.calculation.Strain;

/** The results of the hand calculations. */
final class CalculationTree {
    private static final Schema<PlaneStress> PLANE_STRESS = new Schema<PlaneStress>()
            .number("s1", STRESS, PlaneStress::s1)
            .number("s2", STRESS, PlaneStress::s2)
            .number("principal_angle", DIRECTION, state -> Math.toDegrees(state.principalAngle()))
            .number("max_shear", STRESS, PlaneStress::maxShear)
            .number("centre", STRESS, PlaneStress::centre)
            .number("radius", STRESS, PlaneStress::radius)
            .optional("normal", STRESS, PlaneStress::normal)
            .optional("shear", STRESS, PlaneStress::shear)
            .optional("resultant", STRESS, PlaneStress::resultant)
            .optional("obliquity", DIRECTION, state -> PropertyTree.degrees(state.obliquity()));

    private static final Schema<SectionStress> SECTION_STRESS = new Schema<SectionStress>()
            .optional("sigma_top", STRESS, SectionStress::sigmaTop)
            .optional("sigma_bottom", STRESS, SectionStress::sigmaBottom)
            .optional("tau_mean", STRESS, SectionStress::tauMean)
            .optional("tau_max", STRESS, SectionStress::tauMax)
            .optional("tau_max_at", LENGTH, SectionStress::tauMaxAt)
            .optional("shear_between", FORCE, SectionStress::shearBetween)
            .optional("curvature", CURVATURE, SectionStress::curvature);

    private static final Schema<Strain> STRAINS = new Schema<Strain>()
            .optional("ex", STRAIN, Strain::ex)
            .optional("ey", STRAIN, Strain::ey)
            .optional("ez", STRAIN, Strain::ez)
            .optional("ev", STRAIN, Strain::ev)
            .optional("gxy", STRAIN, Strain::gxy)
            .optional("energy_density", ENERGY_DENSITY, Strain::energyDensity)
            .optional("dx", DISPLACEMENT, Strain::dx)
            .optional("dy", DISPLACEMENT, Strain::dy)
            .optional("dz", DISPLACEMENT, Strain::dz)
            .optional("dV", VOLUME, Strain::dV);

    private static final Schema<Shaft> SHAFT = new Schema<Shaft>()
            .number("J", SECOND_MOMENT, Shaft::polarMoment)
            .number("torque", MOMENT, Shaft::torque)
            .number("max_shear", STRESS, Shaft::maxShear)
            .optional("twist", ROTATION, Shaft::twist)
            .optional("power", POWER, Shaft::power);

    private static final Schema<Column> COLUMN = new Schema<Column>()
            .number("effective_length", LENGTH, Column::effectiveLength)
            .optional("slenderness", RATIO, Column::slenderness)
            .number("euler", FORCE, Column::euler)
            .optional("rankine", FORCE, Column::rankine)
            .optional("safe_load", FORCE, Column::safeLoad)
            .optional("squash_load", FORCE, Column::squashLoad)
            .optional("relative_slenderness", RATIO, Column::relativeSlenderness)
            .optional("is_800", FORCE, Column::is800)
            .optional("reduction", RATIO, Column::reduction)
            .optional("resistance", FORCE, Column::resistance);

    private static final Schema<GravityWall> GRAVITY_WALL = new Schema<GravityWall>()
            .number("weight", FORCE_PER_LENGTH, GravityWall::weight)
            .number("centroid_x", LENGTH, GravityWall::centroidX)
            .optional("Ka", RATIO, GravityWall::activeCoefficient)
            .number("horizontal", FORCE_PER_LENGTH, GravityWall::horizontal)
            .number("vertical", FORCE_PER_LENGTH, GravityWall::vertical)
            .number("resultant", FORCE_PER_LENGTH, GravityWall::resultant)
            .number("resultant_x", LENGTH, GravityWall::resultantX)
            .number("eccentricity", LENGTH, GravityWall::eccentricity)
            .number("pressure_max", Kind.PRESSURE, GravityWall::pressureMax)
            .number("pressure_min", Kind.PRESSURE, GravityWall::pressureMin)
            .optional("overturning_factor", RATIO, GravityWall::overturningFactor)
            .optional("sliding_factor", RATIO, GravityWall::slidingFactor);

    private CalculationTree() {}

    static Result of(Calculation calculation) {
        if (calculation instanceof PlaneStress state) {
            return PLANE_STRESS.of(state);
        } else if (calculation instanceof SectionStress stress) {
            return SECTION_STRESS.of(stress);
        } else if (calculation instanceof Strain strain) {
            return STRAINS.of(strain);
        } else if (calculation instanceof Shaft shaft) {
            return SHAFT.of(shaft);
        } else if (calculation instanceof Column column) {
            return COLUMN.of(column);
        }
        return GRAVITY_WALL.of((GravityWall) calculation);
    }
}
