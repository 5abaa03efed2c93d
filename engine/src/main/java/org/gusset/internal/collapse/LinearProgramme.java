package org.gusset.internal.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.numeric.Interrupts;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.type.context.NumberContext;

/** A linear programme that minimises its costs, solved by ojAlgo's simplex method. No other class loads that library. */
final class LinearProgramme {

    static final double NO_BOUND = Double.POSITIVE_INFINITY;

    static {
        // Without this, ojAlgo writes a note about unknown hardware on standard output, among the results.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<Expression> rows = new ArrayList<>();
    private int variables;

    LinearProgramme() {
        model.options.sparse = true;
        model.options.linear().dual();
        model.options.feasibility = NumberContext.of(12, 12);
        model.options.solution = NumberContext.of(17, 20);
    }

    /** Adds a variable, and returns its number. */
    int variable(double least, double most, double cost) {
        model.addVariable().lower(bound(least)).upper(bound(most)).weight(cost == 0 ? null : cost);
        return variables++;
    }

    /** Adds a row whose sum must lie between the bounds, and returns its number. */
    int row(double least, double most) {
        rows.add(model.addExpression().lower(bound(least)).upper(bound(most)));
        return rows.size() - 1;
    }

    private static @Nullable Double bound(double value) {
        return Double.isInfinite(value) ? null : value;
    }

    void add(int row, int variable, double coefficient) {
        if (coefficient != 0) {
            rows.get(row).add(model.getVariable(variable), coefficient);
        }
    }

    /** The variables at the optimum; absent if none was found. */
    Optional<double[]> solve() {
        Interrupts.check();
        Optimisation.Result result = model.minimise();
        Interrupts.check();
        return result.getState().isOptimal()
                ? Optional.of(IntStream.range(0, variables)
                        .mapToDouble(result::doubleValue)
                        .toArray())
                : Optional.empty();
    }
}
