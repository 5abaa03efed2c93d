package org.gusset.internal.collapse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.element.Basic;

/**
 * Typical sizes, by which the linear programmes are made dimensionless, so that the solver's absolute tolerances mean
 * the same in any units.
 */
record Scales(double force, double length, double factor) {

    /** The strengths' geometric mean sets the force, and the factor makes the largest load that size. */
    static Scales of(Statics statics, List<YieldCondition> conditions) {
        double length = IntStream.range(0, statics.mesh().elementCount())
                .mapToDouble(statics.mesh()::length)
                .average()
                .orElse(1);
        ToDoubleFunction<YieldCondition> arm = condition -> condition.limitsMoment() ? length : 1;
        double force = Math.exp(conditions.stream()
                .filter(condition -> condition.capacity() > 0)
                .mapToDouble(condition -> Math.log(condition.capacity() / arm.applyAsDouble(condition)))
                .average()
                .orElse(0));
        double load = DoubleStream.concat(
                        IntStream.range(0, statics.loads().length)
                                .mapToDouble(dof -> statics.loads()[dof] / (statics.isRotation(dof) ? length : 1)),
                        conditions.stream().mapToDouble(condition -> condition.load() / arm.applyAsDouble(condition)))
                .map(Math::abs)
                .max()
                .orElse(0);
        return new Scales(force, length, force / load);
    }

    /** Of a force, or of a moment. */
    double of(boolean moment) {
        return moment ? force * length : force;
    }

    /** Of a basic force, counted as in {@link PlasticState}. */
    double ofBasic(int index) {
        return of(index % PlasticState.KINDS != Basic.AXIAL);
    }
}
