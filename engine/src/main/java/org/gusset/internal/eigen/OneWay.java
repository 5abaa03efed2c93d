package org.gusset.internal.eigen;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.model.Foundation;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Displacement;

/** Members that carry tension only or compression only, and how a motion bears on them. */
public final class OneWay {
    /** The share of its stiffness that a slack element keeps in a trial that would otherwise be a mechanism. */
    public static final double TRACE = 1e-9;

    private OneWay() {}

    public static IntStream elements(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.properties(element).carries() != MemberProperties.Carries.BOTH);
    }

    public static void refuseOneWayGround(Model model) {
        if (model.supportedNodes()
                        .anyMatch(
                                node -> model.support(node).orElseThrow().stop().isPresent())
                || IntStream.range(0, model.memberCount())
                        .anyMatch(member -> model.properties(member)
                                .foundation()
                                .filter(bed -> bed.ground() != Foundation.Ground.BONDED)
                                .isPresent())) {
            throw new AnalysisException("supports and foundations that act one way cannot be solved");
        }
    }

    /** The sign of the axial force that the element can carry. */
    public static int sense(Mesh mesh, int element) {
        return mesh.properties(element).carries() == MemberProperties.Carries.TENSION ? 1 : -1;
    }

    /** How far a mode strains the element in the sense that it can carry. */
    public static double tightening(Mesh mesh, int element, ModeShape mode) {
        Piecewise along = mode.curve(element).along();
        return sense(mesh, element) * (along.last() - along.startOf(0)) * mode.scale();
    }

    /** The sum over the nodes of the dot products of two motions: positive if they go the same way. */
    public static double alignment(
            Mesh mesh, IntFunction<Optional<Displacement>> first, IntFunction<Optional<Displacement>> second) {
        return IntStream.range(0, mesh.model().nodeCount())
                .mapToDouble(node -> first.apply(node)
                        .flatMap(a -> second.apply(node).map(b -> a.ux() * b.ux() + a.uy() * b.uy()))
                        .orElse(0.0))
                .sum();
    }
}
