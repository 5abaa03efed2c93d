package org.gusset.io.internal.read.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.search.DesignSpace.Domain;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads the range of a parameter under {@code size}. */
public final class RangeReader {
    public static final Vocabulary KEYS = new Vocabulary("key of a range", "from", "to", "step");

    private static final int MOST_STEPS = 100_000;

    /** Undoes the rounding of a change of unit, so that 0.35 m is 350 mm. */
    private static final MathContext DIGITS = new MathContext(14);

    /** The last step may miss the end of the range by this part of itself, through rounding. */
    private static final double STEP_ROUNDING = 1e-9;

    private static final Pattern AMOUNT = Pattern.compile("[-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?\\s*(\\S+)");

    private final Reading reading;
    private final Problems problems;

    RangeReader(Reading reading) {
        this.reading = reading;
        problems = reading.problems();
    }

    /** Null after an error. */
    @Nullable
    SizeVariable read(Scalar name, Value range) {
        long mark = problems.mark();
        Fields fields = reading.fields(range, KEYS);
        List<Value> written = Stream.of(
                        fields.require("from", "a range"), fields.require("to", "a range"), fields.get("step"))
                .filter(Objects::nonNull)
                .toList();
        Optional<Dimension> known = Stream.concat(Stream.of(name), written.stream())
                .flatMap(value -> reading.formulas().dimensionOf(value).stream())
                .findFirst();
        Dimension dimension = known.orElse(Dimension.NONE);
        List<Double> numbers = written.stream()
                .map(value -> reading.formulas().number(value, dimension))
                .toList();
        if (problems.since(mark)) {
            return null;
        }
        String unit = known.isEmpty() ? "" : unit(written, dimension);
        double size = reading.formulas().number(new Scalar("1 " + unit, name.location()), dimension);
        Domain domain = domain(
                fields, numbers.stream().map(number -> tidy(number / size)).toList());
        return domain == null
                ? null
                : new SizeVariable.Parameter(name.text(), name.location(), domain, unit, dimension);
    }

    /** The first that the range is written in, or else the model's own. */
    private String unit(List<Value> written, Dimension dimension) {
        return written.stream()
                .map(value -> AMOUNT.matcher(((Scalar) value).text().strip()))
                .filter(Matcher::matches)
                .map(amount -> amount.group(1))
                .filter(unit -> Formulas.isUnit(unit) && !reading.formulas().hasParameter(unit))
                .findFirst()
                .orElse(reading.formulas().units().label(dimension));
    }

    private @Nullable Domain domain(Fields fields, List<Double> numbers) {
        double from = numbers.get(0);
        double to = numbers.get(1);
        if (from > to || (from == to && numbers.size() == 2)) {
            problems.error(fields.location("to"), "'to' must be more than 'from'");
            return null;
        }
        if (!Double.isFinite(MOST_STEPS * (to - from))) {
            problems.error(fields.location("to"), "the range is too wide to search");
            return null;
        }
        if (numbers.size() == 2) {
            return new Domain(numbers, true);
        }
        double step = numbers.get(2);
        double steps = Math.floor((to - from) / step + STEP_ROUNDING);
        if (step <= 0 || steps > MOST_STEPS) {
            problems.error(
                    fields.location("step"),
                    step <= 0
                            ? "'step' must be greater than zero"
                            : "that is more than " + MOST_STEPS + " steps; make 'step' larger, or leave it out");
            return null;
        }
        return new Domain(
                IntStream.rangeClosed(0, (int) steps)
                        .mapToObj(i -> BigDecimal.valueOf(step)
                                .multiply(BigDecimal.valueOf(i))
                                .add(BigDecimal.valueOf(from), DIGITS)
                                .doubleValue())
                        .toList(),
                false);
    }

    private static double tidy(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, DIGITS).doubleValue()
                : Math.copySign(Double.MAX_VALUE, number);
    }
}
