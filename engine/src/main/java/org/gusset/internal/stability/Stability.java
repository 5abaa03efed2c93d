package org.gusset.internal.stability;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Determinacy;
import org.gusset.result.Mechanism;

/** The verdict on a structure: its textbook counts, its mechanisms by rank, and one of them in words. */
public final class Stability {
    private Stability() {}

    public static Determinacy of(Model model) {
        Linkage linkage = Linkage.without(model, new BitSet());
        Motions motions = new Motions(linkage);
        return new Determinacy(
                model.nodeCount(),
                model.memberCount(),
                linkage.reactions(),
                linkage.redundancy(),
                freeDisplacements(model),
                motions.count(),
                trussCount(model),
                mechanism(linkage, motions));
    }

    /** A mechanism that is left when some members are taken out. */
    public static Optional<Mechanism> mechanismWithout(Model model, BitSet removed) {
        Linkage linkage = Linkage.without(model, removed);
        return mechanism(linkage, new Motions(linkage));
    }

    private static Optional<Mechanism> mechanism(Linkage linkage, Motions motions) {
        if (motions.count() == 0) {
            return Optional.empty();
        }
        Motion motion = new Motion(linkage.model(), motions.example(), "");
        return Optional.of(LoosePart.holding(linkage, motion.farthestNode())
                .motion()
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

    private static Optional<Determinacy.TrussCount> trussCount(Model model) {
        int members = model.memberCount();
        if (members == 0
                || IntStream.range(0, members)
                        .anyMatch(member -> model.properties(member).type() != MemberProperties.Type.TRUSS)) {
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
