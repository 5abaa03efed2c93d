package org.gusset.internal.solve;

import java.util.function.IntFunction;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.ElasticCurve;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.mesh.Mesh;

/**
 * Recovers the fields along elements from a solution.
 *
 * @param basicForces q
 * @param displacements nodal
 * @param spans each element's forces as a simple span
 */
public record Recovery(
        Structure structure, double[] basicForces, double[] displacements, IntFunction<SpanForces> spans) {

    /** N, V, M and the ground's pressure along an element. */
    public SpanForces forces(int element) {
        SpanForces loaded = spans.apply(element)
                .plusEndForces(
                        structure.force(basicForces, element, Basic.AXIAL),
                        structure.force(basicForces, element, Basic.START),
                        structure.force(basicForces, element, Basic.END));
        Mesh mesh = structure.mesh();
        Axis axis = mesh.axis(element);
        int start = 3 * mesh.startNode(element);
        int end = 3 * mesh.endNode(element);
        return structure
                .element(element)
                .recover(
                        loaded,
                        axis.across(displacements[start], displacements[start + 1]),
                        axis.across(displacements[end], displacements[end + 1]));
    }

    /** The curve that an element takes under its {@link #forces}, between its displaced nodes. */
    public ElasticCurve curve(int element, SpanForces forces) {
        Mesh mesh = structure.mesh();
        return ElasticCurve.of(
                mesh.axis(element),
                structure.element(element),
                forces,
                structure.displacement(displacements, mesh.startNode(element)).orElseThrow(),
                structure.displacement(displacements, mesh.endNode(element)).orElseThrow());
    }

    public ElasticCurve curve(int element) {
        return curve(element, forces(element));
    }

    public MemberFields member(int member) {
        return new MemberFields(this, member);
    }
}
