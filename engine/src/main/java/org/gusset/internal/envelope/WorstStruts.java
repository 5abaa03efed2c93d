package org.gusset.internal.envelope;

import java.util.ArrayList;
import java.util.List;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.mesh.Mesh;
import org.gusset.result.Arrangement;
import org.gusset.result.Extreme;
import org.gusset.result.Quantity;

/**
 * Finds the arrangements of a variable loading that bring a member nearest to its Euler load. They are seldom the
 * heaviest: a truss's diagonal is a tie under a full load, and a strut when the load is all to one side of it.
 */
final class WorstStruts {

    private WorstStruts() {}

    /** One for the bars and one for the frame members, whose Euler load between pins says less, if any is compressed. */
    static List<Arrangement> of(Superposition loading, Structure structure) {
        Mesh mesh = structure.mesh();
        List<Arrangement> found = new ArrayList<>();
        for (boolean bars : new boolean[] {true, false}) {
            Extreme worst = null;
            double reached = 0;
            for (int element = 0; element < mesh.elementCount(); element++) {
                int member = mesh.memberOf(element);
                double euler = structure.element(element).softest().eulerLoad(mesh.length(element));
                if (mesh.isBar(member) != bars
                        || Double.isInfinite(euler)
                        || mesh.properties(element).foundation().isPresent()) {
                    continue;
                }
                double from = mesh.segment(element).offset();
                Extreme least = loading.between(
                                loading.gauges(member, Quantity.AXIAL_FORCE)
                                        .orElseThrow()
                                        .get(0),
                                from,
                                from + mesh.length(element))
                        .beyond(-1, reached * euler);
                if (least != null && least.value() < 0) {
                    worst = least;
                    reached = -least.value() / euler;
                }
            }
            if (worst != null) {
                found.add(worst.arrangement());
            }
        }
        return found;
    }
}
