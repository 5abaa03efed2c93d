package org.gusset.internal.solve;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.gusset.internal.element.ElasticCurve;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** The fields of a member's elements, joined end to end. Each is integrated when first needed. Not thread-safe. */
public final class MemberFields {

    private final Recovery recovery;
    private final Mesh mesh;
    private final int member;
    private final int first;
    private final @Nullable SpanForces[] forces;
    private final @Nullable ElasticCurve[] curves;

    MemberFields(Recovery recovery, int member) {
        this.recovery = recovery;
        this.member = member;
        mesh = recovery.structure().mesh();
        first = mesh.firstElement(member);
        forces = new SpanForces[mesh.firstElement(member + 1) - first];
        curves = new ElasticCurve[forces.length];
    }

    /** A quantity along the whole member. Absent for the stresses, and for the ground's pressure where there is no bed. */
    public Optional<Piecewise> get(Quantity quantity) {
        return switch (quantity) {
            case AXIAL_FORCE -> joined(element -> forces(element).axial());
            case SHEAR -> joined(element -> forces(element).shear());
            case MOMENT -> joined(element -> forces(element).moment());
            case GROUND_PRESSURE ->
                mesh.properties(first).foundation().isPresent()
                        ? joined(element -> forces(element).ground())
                        : Optional.empty();
            case NORMAL_STRESS, SHEAR_STRESS -> Optional.empty();
            case AXIAL_DISPLACEMENT, DEFLECTION, ROTATION, DISPLACEMENT_X, DISPLACEMENT_Y ->
                joined(element -> curve(element).get(quantity).orElseThrow());
        };
    }

    private Optional<Piecewise> joined(IntFunction<Piecewise> field) {
        if (forces.length == 1) {
            return Optional.of(field.apply(first));
        }
        double[] offsets = DoubleStream.concat(
                        mesh.elementsOf(member)
                                .mapToDouble(element -> mesh.segment(element).offset()),
                        DoubleStream.of(mesh.model().length(member)))
                .toArray();
        return Optional.of(
                Piecewise.joined(mesh.elementsOf(member).mapToObj(field).toList(), offsets));
    }

    /** The forces along one of the member's elements. */
    public SpanForces forces(int element) {
        SpanForces found = forces[element - first];
        if (found == null) {
            found = recovery.forces(element);
            forces[element - first] = found;
        }
        return found;
    }

    public ElasticCurve curve(int element) {
        ElasticCurve found = curves[element - first];
        if (found == null) {
            found = recovery.curve(element, forces(element));
            curves[element - first] = found;
        }
        return found;
    }
}
