package org.gusset.internal.stability;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.mesh.Mesh;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Determinacy;
import org.gusset.result.Mechanism;

/** The verdict on a structure: its textbook counts, its mechanisms by rank, and one of them in words. */
public final class Stability {
    private Stability() {}

    public static Determinacy of(Model model) {
        return of(Mesh.of(model));
    }

    public static Determinacy of(Mesh mesh) {
        Model model = mesh.model();
        Linkage linkage = Linkage.without(mesh, Disengaged.none());
        Motions motions = new Motions(linkage);
        return new Determinacy(
                model.nodeCount(),
                model.memberCount(),
                linkage.reactions(),
                linkage.redundancy(),
                freeDisplacements(model),
                motions.count(),
                trussCount(mesh),
                mechanism(linkage, motions),
                mesh.beddedElements().findAny().isPresent());
    }

    /** Whether anything is free to move once some one-way parts let go. */
    public static boolean isLooseWithout(Mesh mesh, Disengaged gone) {
        return gone.supports().stream().anyMatch(node -> !mesh.isConnected(node))
                || new Motions(Linkage.without(mesh, gone)).count() > 0;
    }

    /** A mechanism that is left when some one-way parts let go. */
    public static Optional<Mechanism> mechanismWithout(Mesh mesh, Disengaged gone) {
        Linkage linkage = Linkage.without(mesh, gone);
        return mechanism(linkage, new Motions(linkage));
    }

    private static Optional<Mechanism> mechanism(Linkage linkage, Motions motions) {
        if (motions.count() == 0) {
            return Optional.empty();
        }
        Motion motion = new Motion(linkage.mesh(), motions.example(), "");
        return Optional.of(LoosePart.holding(linkage, motion.farthestNode())
                .motion()
                .or(() -> Sliding.described(linkage.mesh(), motion))
                .orElseGet(() -> new Folding(linkage, motion).described()));
    }

    private static int freeDisplacements(Model model) {
        int count = 0;
        for (int node = 0; node < model.nodeCount(); node++) {
            for (int axis = 0; axis < 3; axis++) {
                count += canMove(model, node, axis) ? 1 : 0;
            }
        }
        return count;
    }

    /**
     * Whether the node's displacement along axis 0 (x), 1 (y) or 2 (rz) of its support is an unknown. A node with no
     * members has unknowns only where it is sprung.
     */
    public static boolean canMove(Model model, int node, int axis) {
        Optional<Support> support = model.support(node);
        double stiffness = support.isPresent() ? support.get().stiffness(axis) : Support.FREE;
        boolean exists = axis == 2 ? model.hasRotation(node) : model.isConnected(node) || stiffness != Support.FREE;
        return exists && stiffness != Support.HELD;
    }

    private static Optional<Determinacy.TrussCount> trussCount(Mesh mesh) {
        Model model = mesh.model();
        int members = mesh.elementCount();
        if (members == 0
                || mesh.nodeCount() > model.nodeCount()
                || mesh.beddedElements().findAny().isPresent()
                || IntStream.range(0, members)
                        .anyMatch(element -> mesh.properties(element).type() != MemberProperties.Type.TRUSS)) {
            return Optional.empty();
        }
        long spare = members
                - (2
                                * IntStream.range(0, model.nodeCount())
                                        .filter(model::isConnected)
                                        .count()
                        - 3);
        return Optional.of(
                spare == 0
                        ? Determinacy.TrussCount.PERFECT
                        : spare < 0 ? Determinacy.TrussCount.DEFICIENT : Determinacy.TrussCount.REDUNDANT);
    }
}
