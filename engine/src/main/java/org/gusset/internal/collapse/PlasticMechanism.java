package org.gusset.internal.collapse;

import static org.gusset.internal.collapse.LinearProgramme.NO_BOUND;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.numeric.Vectors;

/**
 * A motion in which elements deform only by plastic flow.
 *
 * @param displacements of the DOFs
 * @param flows the rotation or stretch at each yield condition, in the sense of its force; never negative
 */
record PlasticMechanism(double[] displacements, List<YieldCondition> conditions, double[] flows) {

    /** The kinematic theorem as a linear programme: the least dissipation with which the loads do a unit of work. */
    static Optional<PlasticMechanism> weakest(Statics statics, Scales scales, List<YieldCondition> conditions) {
        LinearProgramme programme = new LinearProgramme();
        int work = programme.row(1, 1);
        int[] compatibility = new int[statics.forceCount()];
        statics.carried().stream().forEach(force -> compatibility[force] = programme.row(0, 0));
        int dofs = statics.loads().length;
        for (int dof = 0; dof < dofs; dof++) {
            programme.variable(statics.stop(dof) > 0 ? 0 : -NO_BOUND, statics.stop(dof) < 0 ? 0 : NO_BOUND, 0);
            programme.add(work, dof, statics.loads()[dof] * scales.factor() / scales.of(statics.isRotation(dof)));
        }
        statics.entries()
                .forEach(entry -> programme.add(
                        compatibility[entry.force()],
                        entry.dof(),
                        entry.value() * scales.ofBasic(entry.force()) / scales.of(statics.isRotation(entry.dof()))));
        for (YieldCondition condition : conditions) {
            double scale = scales.of(condition.limitsMoment());
            int flow = programme.variable(0, NO_BOUND, condition.capacity() / scale);
            programme.add(work, flow, condition.load() * scales.factor() / scale);
            for (int kind = 0; kind < PlasticState.KINDS; kind++) {
                int force = PlasticState.KINDS * condition.element() + kind;
                if (statics.carried().get(force)) {
                    programme.add(compatibility[force], flow, -condition.weights()[kind]);
                }
            }
        }
        return programme
                .solve()
                .map(values -> new PlasticMechanism(
                        IntStream.range(0, dofs)
                                .mapToDouble(dof -> values[dof] / scales.of(statics.isRotation(dof)))
                                .toArray(),
                        conditions,
                        IntStream.range(0, conditions.size())
                                .mapToDouble(i -> Math.max(0, values[dofs + i])
                                        / scales.of(conditions.get(i).limitsMoment()))
                                .toArray()));
    }

    /** The upper bound by virtual work: the dissipation over the loads' work. */
    double factor(Statics statics) {
        double work = Vectors.dot(statics.loads(), displacements);
        for (int i = 0; i < flows.length; i++) {
            work += flows[i] * conditions.get(i).load();
        }
        return dissipation() / work;
    }

    double dissipation() {
        return IntStream.range(0, flows.length)
                .mapToDouble(i -> flows[i] * conditions.get(i).capacity())
                .sum();
    }

    /** The most by which an element deforms other than by its flows, relative to the largest deformation. */
    double incompatibility(Statics statics, Scales scales) {
        double[] left = statics.deformations(displacements);
        double largest = 0;
        for (int i = 0; i < flows.length; i++) {
            YieldCondition condition = conditions.get(i);
            largest = Math.max(largest, flows[i] * scales.of(condition.limitsMoment()));
            for (int kind = 0; kind < PlasticState.KINDS; kind++) {
                left[PlasticState.KINDS * condition.element() + kind] -=
                        flows[i] * condition.weights()[kind];
            }
        }
        return statics.carried().stream()
                        .mapToDouble(force -> Math.abs(left[force]) * scales.ofBasic(force))
                        .max()
                        .orElse(0)
                / largest;
    }
}
