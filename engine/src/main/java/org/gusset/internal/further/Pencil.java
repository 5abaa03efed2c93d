package org.gusset.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.gusset.internal.member.Span;
import org.gusset.internal.structure.Actions;
import org.gusset.internal.structure.Equations;
import org.gusset.internal.structure.Response;
import org.gusset.internal.structure.Stiffness;
import org.gusset.internal.structure.Structure;

/**
 * A structure with its members' interiors, under the stiffness K − σ·W for some shift σ below the lowest eigenvalue.
 * Loads and fields of all the interiors stand end to end in one vector.
 */
final class Pencil {

    /** A load on the interiors, and what it does: the nodes' and slots' response, and the interiors' fields. */
    record Reply(double[] load, Response response, double[] field) {}

    private final Equations elastic;
    private final List<Interior> unshifted;
    private final int[] offsets;
    private final double[] weights;
    private final double shift;
    private final Equations equations;
    private final List<Interior> interiors;

    /** The interiors must ascend by slot. */
    Pencil(Equations elastic, List<Interior> unshifted, double shift) {
        this.elastic = elastic;
        this.unshifted = unshifted;
        this.shift = shift;
        offsets = new int[unshifted.size() + 1];
        for (int i = 0; i < unshifted.size(); i++) {
            offsets[i + 1] = offsets[i] + unshifted.get(i).size();
        }
        weights = unshifted.stream()
                .flatMapToDouble(interior -> Arrays.stream(interior.weights()))
                .toArray();
        if (shift == 0) {
            interiors = unshifted;
            equations = elastic;
            return;
        }
        interiors = unshifted.stream().map(interior -> interior.shifted(shift)).toList();
        Stiffness tangent = elastic.stiffness().copy();
        for (int i = 0; i < interiors.size(); i++) {
            tangent.add(interiors.get(i).firstSlot(), unshifted.get(i).stiffness(shift, interiors.get(i)));
        }
        equations = elastic.with(tangent);
    }

    Pencil shiftedTo(double newShift) {
        return new Pencil(elastic, unshifted, newShift);
    }

    double shift() {
        return shift;
    }

    double[] weights() {
        return weights;
    }

    boolean hasTension() {
        return Arrays.stream(weights).anyMatch(weight -> weight < 0);
    }

    Equations equations() {
        return equations;
    }

    /** The reply to a loading, whose part within the members the interiors' x₀ holds. */
    Reply settle(Actions actions) {
        for (int i = 0; i < interiors.size(); i++) {
            Interior shifted = interiors.get(i);
            double[] load = new double[shifted.size()];
            Arrays.setAll(
                    load, j -> shift * shifted.weights()[j] * shifted.rest().get(j));
            unshifted.get(i).restrain(load, 0, actions.forces());
        }
        return solve(actions, new double[weights.length]);
    }

    private Reply solve(Actions actions, double[] load) {
        for (int i = 0; i < interiors.size(); i++) {
            interiors.get(i).restrain(load, offsets[i], actions.forces());
        }
        Response response = equations.solve(actions);
        double[] deformations = equations.deformations(response.displacements());
        double[] field = new double[load.length];
        for (int i = 0; i < interiors.size(); i++) {
            interiors.get(i).respond(deformations, load, offsets[i], field);
        }
        return new Reply(load, response, field);
    }

    Reply solve(double[] load) {
        return solve(Actions.none(equations.structure()), load);
    }

    /** Each member's span carrying, beside its own loads, the reply's load and the σ·W·x that went with it. */
    IntFunction<Span> spans(IntFunction<Span> own, Reply reply) {
        double[] whole = new double[weights.length];
        Arrays.setAll(whole, i -> reply.load()[i] + shift * weights[i] * reply.field()[i]);
        // The results keep this function, so it holds on to no matrices or factors.
        int[] slots = unshifted.stream().mapToInt(Interior::firstSlot).toArray();
        List<BiFunction<Span, double[], Span>> carriers =
                unshifted.stream().map(Interior::carry).toList();
        int[] starts = offsets;
        return member -> {
            int slot = Structure.KINDS * member;
            int first = Arrays.binarySearch(slots, slot);
            while (first > 0 && slots[first - 1] == slot) {
                first--;
            }
            Span span = own.apply(member);
            for (int i = first; i >= 0 && i < slots.length && slots[i] == slot; i++) {
                span = carriers.get(i).apply(span, Arrays.copyOfRange(whole, starts[i], starts[i + 1]));
            }
            return span;
        };
    }
}
