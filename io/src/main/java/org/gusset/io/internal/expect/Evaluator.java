package org.gusset.io.internal.expect;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value;

/** Works out an expectation's formulas; one that is wrong makes the expectation invalid. */
record Evaluator(Formulas formulas) {

    double number(Value value, Dimension dimension) {
        return checked(scoped -> scoped.number(value, dimension));
    }

    double distance(Value value, double memberLength) {
        return checked(scoped -> scoped.distance(value, memberLength));
    }

    OptionalDouble percentage(Value value) {
        return checked(scoped -> scoped.percentage(value));
    }

    private <T> T checked(Function<Formulas, T> evaluation) {
        Problems problems = new Problems();
        T result = evaluation.apply(formulas.reportingTo(problems));
        if (problems.since(0)) {
            throw Unchecked.invalid(
                    problems.errors().stream().map(Message::text).collect(Collectors.joining("; ")));
        }
        return result;
    }
}
