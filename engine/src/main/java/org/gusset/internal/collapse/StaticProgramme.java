package org.gusset.internal.collapse;

import static org.gusset.internal.collapse.LinearProgramme.NO_BOUND;

import java.util.List;
import java.util.Optional;

/** The static theorem as a linear programme: forces in equilibrium with the factored loads that meet the yield conditions. */
final class StaticProgramme {

    private final Statics statics;
    private final Scales scales;
    private final LinearProgramme programme = new LinearProgramme();
    private final int factor;
    private final int[] variableOf;

    private StaticProgramme(
            Statics statics, Scales scales, List<YieldCondition> conditions, double leastFactor, double mostFactor) {
        this.statics = statics;
        this.scales = scales;
        factor = programme.variable(leastFactor, mostFactor, -1);
        variableOf = new int[statics.forceCount()];
        statics.carried().stream().forEach(force -> variableOf[force] = programme.variable(-NO_BOUND, NO_BOUND, 0));
        addEquilibrium();
        conditions.forEach(this::addYield);
    }

    /** The state with the greatest factor up to a ceiling. The dual simplex method starts from the ceiling, and loses as many digits as that is too high. */
    static Optional<PlasticState> strongest(
            Statics statics, Scales scales, List<YieldCondition> conditions, double ceiling) {
        return new StaticProgramme(statics, scales, conditions, 0, ceiling / scales.factor()).solve();
    }

    /** The state at the target's factor whose forces differ least from the target's, summed in magnitude. */
    static Optional<PlasticState> nearest(
            Statics statics, Scales scales, List<YieldCondition> conditions, PlasticState target) {
        double scaled = target.factor() / scales.factor();
        StaticProgramme nearest = new StaticProgramme(statics, scales, conditions, scaled, scaled);
        statics.carried().stream()
                .forEach(force -> nearest.drawToward(force, target.forces()[force] / scales.ofBasic(force)));
        return nearest.solve();
    }

    private void drawToward(int force, double target) {
        int row = programme.row(target, target);
        programme.add(row, variableOf[force], 1);
        programme.add(row, programme.variable(0, NO_BOUND, 1), 1);
        programme.add(row, programme.variable(0, NO_BOUND, 1), -1);
    }

    /** The rows are numbered as the DOFs are. */
    private void addEquilibrium() {
        for (int dof = 0; dof < statics.loads().length; dof++) {
            programme.row(statics.stop(dof) < 0 ? -NO_BOUND : 0, statics.stop(dof) > 0 ? NO_BOUND : 0);
            programme.add(dof, factor, -statics.loads()[dof] * scales.factor() / scales.of(statics.isRotation(dof)));
        }
        statics.entries()
                .forEach(entry -> programme.add(
                        entry.dof(),
                        variableOf[entry.force()],
                        entry.value() * scales.ofBasic(entry.force()) / scales.of(statics.isRotation(entry.dof()))));
    }

    private void addYield(YieldCondition condition) {
        double scale = scales.of(condition.limitsMoment());
        int row = programme.row(-NO_BOUND, condition.capacity() / scale);
        double load = condition.load() * scales.factor() / scale;
        // Integrating a simple span's moment to its far end leaves rounding, not zero.
        programme.add(row, factor, Math.abs(load) > 1e-14 ? load : 0);
        for (int kind = 0; kind < PlasticState.KINDS; kind++) {
            int force = PlasticState.KINDS * condition.element() + kind;
            if (statics.carried().get(force) && Math.abs(condition.weights()[kind]) > 1e-14) {
                programme.add(row, variableOf[force], condition.weights()[kind]);
            }
        }
    }

    private Optional<PlasticState> solve() {
        return programme.solve().map(values -> {
            double[] forces = new double[variableOf.length];
            statics.carried().stream()
                    .forEach(force -> forces[force] = values[variableOf[force]] * scales.ofBasic(force));
            return new PlasticState(values[factor] * scales.factor(), forces);
        });
    }
}
