package org.gusset.io.internal.read.design;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.search.DesignSpace.Domain;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.tree.Value;

/** One entry of {@code size}: something that may be chosen. A search knows each of its choices by a number. */
public sealed interface SizeVariable {

    String name();

    Location location();

    Domain domain();

    /** What the model would say, had its author made this choice. */
    Value valueOf(double choice);

    /** A section's name, or a number with its unit. */
    String labelOf(double choice);

    /** A section, whose choices are numbered in the order listed. */
    record Sections(String name, Location location, List<Option> options) implements SizeVariable {

        /** One choice, named as the catalogue or the model spells it. */
        public record Option(String name, Value definition) {}

        @Override
        public Domain domain() {
            return new Domain(
                    IntStream.range(0, options.size()).asDoubleStream().boxed().toList(), false);
        }

        @Override
        public Value valueOf(double choice) {
            return options.get((int) choice).definition();
        }

        @Override
        public String labelOf(double choice) {
            return options.get((int) choice).name();
        }
    }

    /** A parameter, whose choices are amounts of the unit that its range is written in. */
    record Parameter(String name, Location location, Domain domain, String unit, Dimension dimension)
            implements SizeVariable {

        @Override
        public Value valueOf(double choice) {
            return new Value.Scalar(labelOf(choice), location);
        }

        @Override
        public String labelOf(double choice) {
            return (BigDecimal.valueOf(choice).stripTrailingZeros().toPlainString() + " " + unit).strip();
        }
    }
}
