package org.gusset.internal.envelope.source;

import java.util.function.Supplier;
import org.gusset.internal.element.ElasticCurve;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Quantity;

/** The forces along one element, and its displacements, which are integrated when first needed. */
final class ElementFields {
    private final SpanForces forces;
    private final Lazy<ElasticCurve> curve;

    ElementFields(SpanForces forces, Supplier<ElasticCurve> curve) {
        this.forces = forces;
        this.curve = new Lazy<>(curve);
    }

    /** Any quantity but a stress. */
    Piecewise get(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE -> forces.axial();
            case SHEAR -> forces.shear();
            case MOMENT -> forces.moment();
            case GROUND_PRESSURE -> forces.ground();
            default -> curve.get().get(quantity).orElseThrow();
        };
    }
}
