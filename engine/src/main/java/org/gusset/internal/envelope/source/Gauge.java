package org.gusset.internal.envelope.source;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;

/**
 * A result that is linear in the loads, as a function along one element: a weighted sum of the element's fields and of
 * results at nodes. It keeps what each source of load contributes to it, which every combination shares.
 */
public final class Gauge {
    /** One of the element's fields, times a function along the element. */
    public record Field(Quantity quantity, Piecewise weight) {}

    /** A result at nodes, times a function along the element. */
    public record AtNodes(ToDoubleFunction<CaseResult> result, Piecewise weight) {}

    private static final int NO_ELEMENT = -2;

    private final int element;
    private final Piecewise zero;
    private final List<Field> fields;
    private final List<AtNodes> atNodes;
    private final Map<LoadSource, Contribution> contributions = new ConcurrentHashMap<>();

    public Gauge(int element, double length, List<Field> fields, List<AtNodes> atNodes) {
        this.element = element;
        this.fields = fields;
        this.atNodes = atNodes;
        zero = Piecewise.constant(0, length);
    }

    /** A result at nodes alone, which is constant along a length of one. */
    public static Gauge of(ToDoubleFunction<CaseResult> result) {
        return new Gauge(NO_ELEMENT, 1, List.of(), List.of(new AtNodes(result, Piecewise.constant(1, 1))));
    }

    public int element() {
        return element;
    }

    public double length() {
        return zero.length();
    }

    public Contribution from(LoadSource source) {
        Contribution known = contributions.get(source);
        if (known != null) {
            return known;
        }
        Interrupts.check();
        return contributions.computeIfAbsent(source, key -> source.contributionTo(this));
    }

    /** Whether the reading is sure to be zero, which is quicker to know than the reading. */
    boolean isIdle(LoadedState state) {
        for (AtNodes term : atNodes) {
            if (term.result().applyAsDouble(state.result()) != 0) {
                return false;
            }
        }
        return fields.isEmpty() || state.isAtRest(element);
    }

    /** Exactly zero where it is only rounding. */
    Piecewise read(LoadedState state) {
        return fields.isEmpty() || state.isAtRest(element)
                ? plusNodal(zero, state)
                : read(state, state.fields(element));
    }

    /** The reading with other fields in place of the state's own. */
    Piecewise read(LoadedState state, ElementFields along) {
        Piecewise sum = zero;
        for (Field field : fields) {
            Piecewise values = along.get(field.quantity());
            if (values.bound() > state.noise(field.quantity())) {
                sum = sum.plus(values.times(field.weight()));
            }
        }
        return plusNodal(sum.trimmed(), state);
    }

    private Piecewise plusNodal(Piecewise fromFields, LoadedState state) {
        Piecewise sum = fromFields;
        for (AtNodes term : atNodes) {
            sum = sum.plus(term.weight().times(term.result().applyAsDouble(state.result())));
        }
        return sum;
    }

    /** The rounding in a reading of that state. */
    double noise(LoadedState state) {
        double noise = 0;
        for (Field field : fields) {
            noise += field.weight().bound() * state.noise(field.quantity());
        }
        return noise;
    }
}
