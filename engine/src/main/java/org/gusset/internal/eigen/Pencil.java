package org.gusset.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.RightHandSide;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.Response;
import org.gusset.internal.sparse.Workers;

/**
 * A structure with its elements' interiors, under the stiffness K − σ·W for some shift σ below the lowest eigenvalue.
 * Loads and fields of all the interiors stand end to end in one vector.
 */
public final class Pencil {

    /** A deflected state: a load y on the interiors, the displacements and basic forces that it causes, and the fields x. */
    public record Deflected(double[] load, Response response, double[] field) {}

    /** With fewer interiors than this, another thread would not wake in time to help. */
    static final int INTERIORS_PER_TASK = 1024;

    private final FactoredSystem elastic;
    private final List<InternalDofs> unshifted;
    private final int[] offsets;
    private final double[] weights;
    private final double shift;
    private final FactoredSystem equations;
    private final List<InternalDofs> interiors;

    /** The interiors must be in the order of their basic forces. */
    public Pencil(FactoredSystem elastic, List<InternalDofs> unshifted, double shift) {
        this(elastic, unshifted, shift, interior -> interior.shifted(shift));
    }

    /** Under the whole of W, for static loads alone: only to {@linkplain #settle settle}. */
    public static Pencil ofStatics(FactoredSystem elastic, List<InternalDofs> unshifted) {
        return new Pencil(elastic, unshifted, 1, interior -> interior.shiftedUnloaded(1));
    }

    private Pencil(
            FactoredSystem elastic, List<InternalDofs> unshifted, double shift, UnaryOperator<InternalDofs> shifting) {
        this.elastic = elastic;
        this.unshifted = unshifted;
        this.shift = shift;
        offsets = new int[unshifted.size() + 1];
        for (int i = 0; i < unshifted.size(); i++) {
            offsets[i + 1] = offsets[i] + unshifted.get(i).size();
        }
        weights = new double[offsets[unshifted.size()]];
        for (int i = 0; i < unshifted.size(); i++) {
            System.arraycopy(
                    unshifted.get(i).weights(),
                    0,
                    weights,
                    offsets[i],
                    unshifted.get(i).size());
        }
        if (shift == 0) {
            interiors = unshifted;
            equations = elastic;
            return;
        }
        interiors = workers().map(unshifted.size(), INTERIORS_PER_TASK, i -> shifting.apply(unshifted.get(i)));
        BasicStiffness tangent = elastic.stiffness().copy();
        for (int i = 0; i < interiors.size(); i++) {
            tangent.add(interiors.get(i).firstIndex(), unshifted.get(i).stiffness(shift, interiors.get(i)));
        }
        equations = elastic.with(tangent);
    }

    Pencil shiftedTo(double newShift) {
        return new Pencil(elastic, unshifted, newShift);
    }

    List<InternalDofs> unshifted() {
        return unshifted;
    }

    /** Only the caller's thread, unless the pencil is large. */
    Workers workers() {
        return unshifted.size() > INTERIORS_PER_TASK ? elastic.workers() : Workers.ALONE;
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

    public FactoredSystem equations() {
        return equations;
    }

    /** The state under static loads. These act on the nodes through the right-hand side, and bend each held element to x₀,
     * on which the shift adds the load σ·W·x₀. */
    public Deflected settle(RightHandSide right) {
        for (int i = 0; i < interiors.size(); i++) {
            InternalDofs shifted = interiors.get(i);
            double[] load = new double[shifted.size()];
            Arrays.setAll(
                    load, j -> shift * shifted.weights()[j] * shifted.rest().get(j));
            unshifted.get(i).restrain(load, 0, right.forces());
        }
        return solve(right, new double[weights.length]);
    }

    private Deflected solve(RightHandSide right, double[] load) {
        restrain(load, right.forces());
        return deflected(load, equations.solve(right));
    }

    private void restrain(double[] load, double[] forces) {
        for (int i = 0; i < interiors.size(); i++) {
            interiors.get(i).restrain(load, offsets[i], forces);
        }
    }

    /** The field under a load by the factor alone, which is quick, and right only if the equations are well conditioned. */
    double[] unrefinedField(double[] load) {
        Interrupts.check();
        double[] forces = equations.structure().newBasic();
        restrain(load, forces);
        return field(load, equations.unrefinedDeformations(forces));
    }

    /** The fields that go with a movement of the nodes, when no load acts between them. */
    Deflected following(Response movement) {
        return deflected(new double[weights.length], movement);
    }

    private Deflected deflected(double[] load, Response response) {
        return new Deflected(load, response, field(load, equations.deformations(response.displacements())));
    }

    private double[] field(double[] load, double[] deformations) {
        double[] field = new double[load.length];
        workers().forRanges(interiors.size(), INTERIORS_PER_TASK, (from, to) -> {
            for (int i = from; i < to; i++) {
                interiors.get(i).respond(deformations, load, offsets[i], field);
            }
        });
        return field;
    }

    Deflected solve(double[] load) {
        return solve(RightHandSide.none(equations.structure()), load);
    }

    /** Each element's span carrying, beside its own loads, the state's load y and the σ·W·x that went with it. */
    public IntFunction<SpanForces> spans(IntFunction<SpanForces> own, Deflected deflected) {
        double[] whole = new double[weights.length];
        Arrays.setAll(
                whole, i -> deflected.load()[i] + shift * weights[i] * deflected.field()[i]);
        // The results keep this function, so it holds on to no matrices or factors.
        int[] indices = unshifted.stream().mapToInt(InternalDofs::firstIndex).toArray();
        List<BiFunction<SpanForces, double[], SpanForces>> carriers =
                unshifted.stream().map(InternalDofs::carry).toList();
        int[] starts = offsets;
        return element -> {
            int index = Basic.KINDS * element;
            int first = Arrays.binarySearch(indices, index);
            while (first > 0 && indices[first - 1] == index) {
                first--;
            }
            SpanForces span = own.apply(element);
            for (int i = first; i >= 0 && i < indices.length && indices[i] == index; i++) {
                span = carriers.get(i).apply(span, Arrays.copyOfRange(whole, starts[i], starts[i + 1]));
            }
            return span;
        };
    }
}
