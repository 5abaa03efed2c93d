package org.gusset.io.internal.drawing.diagram;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Mechanism;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** How a structure is displaced, in the model's units but the paper's directions. */
interface Movement {

    /** Absent for a node that nothing is attached to. */
    Optional<Displacement> ofNode(int node);

    /** A member's own u or v; absent where the member stays straight between its nodes. */
    Optional<Diagram> ofMember(int member, Quantity quantity);

    default Xy at(int node) {
        return ofNode(node).map(moved -> Xy.upright(moved.ux(), moved.uy())).orElse(Xy.ZERO);
    }

    static Movement of(CaseResult result) {
        return of(
                result::displacement,
                (member, quantity) -> result.member(member).diagram(quantity));
    }

    static Movement of(Mode mode) {
        return of(mode::displacement, mode::diagram);
    }

    static Movement of(Mechanism mechanism) {
        return of(node -> Optional.of(mechanism.displacement(node)), (member, quantity) -> Optional.empty());
    }

    private static Movement of(
            IntFunction<Optional<Displacement>> nodes, BiFunction<Integer, Quantity, Optional<Diagram>> members) {
        return new Movement() {
            @Override
            public Optional<Displacement> ofNode(int node) {
                return nodes.apply(node);
            }

            @Override
            public Optional<Diagram> ofMember(int member, Quantity quantity) {
                return members.apply(member, quantity);
            }
        };
    }
}
