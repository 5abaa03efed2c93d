package org.gusset.internal.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gusset.internal.numeric.Interrupts;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.type.context.NumberContext;

/**
 * A linear programme that minimises its costs, solved by ojAlgo's simplex method. No other class loads that library.
 *
 * <p>Its presolver is bypassed, since it calls about one in a hundred of these programmes infeasible. The one step of
 * it that saves time is taken here: a row with one term, such as yield at a member's end, is a bound on its variable.
 */
final class LinearProgramme {

    static final double NO_BOUND = Double.POSITIVE_INFINITY;

    static {
        // Without this, ojAlgo writes a note about unknown hardware on standard output, among the results.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private record Variable(double least, double most, double cost) {
        Variable within(double first, double second) {
            return new Variable(
                    Math.max(least, Math.min(first, second)), Math.min(most, Math.max(first, second)), cost);
        }
    }

    private record Row(double least, double most, Map<Integer, Double> terms) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** Adds a variable, and returns its number. */
    int variable(double least, double most, double cost) {
        variables.add(new Variable(least, most, cost));
        return variables.size() - 1;
    }

    /** Adds a row whose sum must lie between the bounds, and returns its number. */
    int row(double least, double most) {
        rows.add(new Row(least, most, new TreeMap<>()));
        return rows.size() - 1;
    }

    void add(int row, int variable, double coefficient) {
        if (coefficient != 0) {
            rows.get(row).terms().merge(variable, coefficient, (old, more) -> old + more == 0 ? null : old + more);
        }
    }

    /** The variables at the optimum; absent if none was found. */
    Optional<double[]> solve() {
        Interrupts.check();
        List<Variable> bounded = bounded();
        if (bounded.stream().anyMatch(variable -> variable.least() > variable.most())
                || rows.stream().anyMatch(row -> row.terms().isEmpty() && (row.least() > 0 || row.most() < 0))) {
            return Optional.empty();
        }
        ExpressionsBasedModel model = model(bounded);
        Optimisation.Result result = LinearSolver.INTEGRATION.toModelState(
                LinearSolver.INTEGRATION.build(model).solve(), model);
        Interrupts.check();
        return result.getState().isOptimal()
                ? Optional.of(IntStream.range(0, variables.size())
                        .mapToDouble(result::doubleValue)
                        .toArray())
                : Optional.empty();
    }

    /** The variables, within the bounds that rows of one term set. */
    private List<Variable> bounded() {
        List<Variable> bounded = new ArrayList<>(variables);
        for (Row row : rows) {
            if (row.terms().size() == 1) {
                row.terms()
                        .forEach((variable, coefficient) -> bounded.set(
                                variable,
                                bounded.get(variable).within(row.least() / coefficient, row.most() / coefficient)));
            }
        }
        return bounded;
    }

    private ExpressionsBasedModel model(List<Variable> bounded) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.sparse = true;
        model.options.linear().dual();
        model.options.feasibility = NumberContext.of(12, 12);
        model.options.solution = NumberContext.of(17, 20);
        for (Variable variable : bounded) {
            model.addVariable()
                    .lower(bound(variable.least()))
                    .upper(bound(variable.most()))
                    .weight(variable.cost() == 0 ? null : variable.cost());
        }
        for (Row row : rows) {
            if (row.terms().size() > 1) {
                Expression sum = model.addExpression().lower(bound(row.least())).upper(bound(row.most()));
                row.terms().forEach((variable, coefficient) -> sum.set(model.getVariable(variable), coefficient));
            }
        }
        return model;
    }

    private static @Nullable Double bound(double value) {
        return Double.isInfinite(value) ? null : value;
    }
}
