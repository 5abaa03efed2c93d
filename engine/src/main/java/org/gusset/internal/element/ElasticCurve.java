package org.gusset.internal.element;

import java.util.Optional;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Displacement;
import org.gusset.result.Quantity;

/** An element's displacements and the rotation of its sections, integrated from its forces and fitted to its nodes. */
public record ElasticCurve(Axis axis, Piecewise along, Piecewise across, Piecewise rotation) {

    /** Node rotations are not used, so a hinged end finds its own. */
    public static ElasticCurve of(Axis axis, Element element, SpanForces forces, Displacement start, Displacement end) {
        double dx = end.ux() - start.ux();
        double dy = end.uy() - start.uy();
        Strains strains = element.strains(forces);
        FreeCurve bent = FreeCurve.of(strains, forces.free());
        double startRotation = (axis.across(dx, dy) - bent.endRise()) / axis.length();
        // The uniform strain that closes the remaining gap is the thermal strain, the misfit or a slack member's play.
        Piecewise stretch = strains.axial().integral();
        double gap = axis.along(dx, dy) - strains.axial().area();
        return new ElasticCurve(
                axis,
                stretch.plusLine(axis.along(start.ux(), start.uy()), gap / axis.length()),
                bent.rise().plusLine(axis.across(start.ux(), start.uy()), startRotation),
                bent.turn().plusLine(startRotation, 0));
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
