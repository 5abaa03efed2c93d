package org.gusset.io.internal.read.context;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.gusset.ModelException;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Sequence;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;

/** What every part's reader needs: numbers from values, and the engine's refusals given their places. */
public record Reading(Formulas formulas, Problems problems) {

    public Fields fields(Value value, Vocabulary keys) {
        return Fields.of(value, keys, problems);
    }

    /** NaN after an error. */
    public double number(Fields fields, String key, Dimension dimension, double ifAbsent) {
        Value value = fields.get(key);
        return value == null ? ifAbsent : formulas.number(value, dimension);
    }

    /** NaN after an error, which it is to leave the key out. */
    public double required(Fields fields, String key, Dimension dimension, String owner) {
        Value value = fields.require(key, owner);
        return value == null ? Double.NaN : formulas.number(value, dimension);
    }

    /** Hands a key's number, if it has one, to the engine. */
    public void offer(Fields fields, String key, Dimension dimension, DoubleConsumer engine) {
        double number = number(fields, key, dimension, Double.NaN);
        if (!Double.isNaN(number)) {
            try {
                engine.accept(number);
            } catch (ModelException refused) {
                problems.error(fields.location(key), String.valueOf(refused.getMessage()));
            }
        }
    }

    /**
     * A list of as many numbers as the pattern has names, all NaN if it is anything else.
     *
     * @param names what each is called in messages: x, y
     */
    public double[] numbers(Value value, Dimension dimension, String... names) {
        double[] numbers = new double[names.length];
        List<Value> items = value instanceof Sequence list ? list.items() : List.of();
        boolean fits = items.size() == names.length;
        if (!fits) {
            problems.error(
                    value.location(),
                    "expected [" + String.join(", ", names) + "], not " + value.describe()
                            + (items.size() > names.length
                                    ? "; if a decimal comma has split a number, write it with a point"
                                    : ""));
        }
        fits = fits && (names.length == 2 || !DecimalCommas.splits(items, problems));
        for (int i = 0; i < names.length; i++) {
            numbers[i] = fits ? formulas.number(items.get(i), dimension) : Double.NaN;
        }
        return numbers;
    }

    /** Has the engine make something of the fields, unless reading them failed since the mark. Null after an error. */
    public <T> @Nullable T make(Fields fields, long mark, Supplier<T> engine) {
        if (problems.since(mark)) {
            return null;
        }
        try {
            return engine.get();
        } catch (ModelException refused) {
            for (ModelException.Problem problem : refused.problems()) {
                problems.error(fields.locate(problem.key()), problem.message());
            }
            return null;
        }
    }

    /** Makes a call to the engine, and says whether it was accepted. */
    public boolean attempt(Value blame, Runnable engine) {
        try {
            engine.run();
            return true;
        } catch (ModelException refused) {
            problems.error(blame.location(), String.valueOf(refused.getMessage()));
            return false;
        }
    }
}
