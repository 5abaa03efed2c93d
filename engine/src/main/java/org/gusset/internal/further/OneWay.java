package org.gusset.internal.further;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** Members that carry tension only or compression only, and how a motion bears on them. */
public final class OneWay {
    /** The share of its stiffness that a slack member keeps in a trial that would otherwise be a mechanism. */
    static final double TRACE = 1e-9;

    private OneWay() {}

    public static IntStream members(Model model) {
        return IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).carries() != MemberProperties.Carries.BOTH);
    }

    /** The sign of the axial force that the member can carry. */
    static int sense(Model model, int member) {
        return model.properties(member).carries() == MemberProperties.Carries.TENSION ? 1 : -1;
    }

    /** How far a mode strains the member in the sense that it can carry. */
    static double tightening(Model model, int member, Mode mode) {
        Diagram along = mode.diagram(member, Quantity.AXIAL_DISPLACEMENT).orElseThrow();
        return sense(model, member) * (along.at(model.length(member)) - along.at(0));
    }

    /** The sum over the nodes of the dot products of two motions: positive if they go the same way. */
    static double alignment(
            Model model, IntFunction<Optional<Displacement>> first, IntFunction<Optional<Displacement>> second) {
        return IntStream.range(0, model.nodeCount())
                .mapToDouble(node -> first.apply(node)
                        .flatMap(a -> second.apply(node).map(b -> a.ux() * b.ux() + a.uy() * b.uy()))
                        .orElse(0.0))
                .sum();
    }
}
