package org.gusset.internal.member;

import java.util.Optional;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Displacement;
import org.gusset.result.Quantity;

/** A member's displacements and the rotation of its sections, integrated from its forces and fitted to its nodes. */
public record ElasticCurve(Axis axis, Piecewise along, Piecewise across, Piecewise rotation) {

    /** Integrates θ′ = κ, v′ = θ − V/GAs and u′ = N/EA. Node rotations are not used, so a hinged end finds its own. */
    public static ElasticCurve of(Axis axis, Compliance member, Span forces, Displacement start, Displacement end) {
        double dx = end.ux() - start.ux();
        double dy = end.uy() - start.uy();
        Piecewise turn = forces.curvature(member).integral();
        Piecewise rise = turn.plus(forces.shear().times(-member.shear())).integral();
        double startRotation = (axis.across(dx, dy) - rise.last()) / axis.length();
        Piecewise stretch = forces.axial().times(member.axial()).integral();
        double otherStrain = (axis.along(dx, dy) - stretch.last()) / axis.length();
        return new ElasticCurve(
                axis,
                stretch.plusLine(axis.along(start.ux(), start.uy()), otherStrain),
                rise.plusLine(axis.across(start.ux(), start.uy()), startRotation),
                turn.plusLine(startRotation, 0));
    }

    /** Absent for what is not a displacement or the rotation. */
    public Optional<Piecewise> get(Quantity quantity) {
        return Optional.ofNullable(
                switch (quantity) {
                    case AXIAL_DISPLACEMENT -> along;
                    case DEFLECTION -> across;
                    case ROTATION -> rotation;
                    case DISPLACEMENT_X -> along.times(axis.cos()).plus(across.times(-axis.sin()));
                    case DISPLACEMENT_Y -> along.times(axis.sin()).plus(across.times(axis.cos()));
                    default -> null;
                });
    }
}
