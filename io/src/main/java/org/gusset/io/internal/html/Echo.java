package org.gusset.io.internal.html;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.Table.Column;

/** Writes a model's own numbers back, with their units. */
final class Echo {
    /** Inputs are echoed more fully than results, so that a checker finds the numbers that were typed. */
    static final int DIGITS = 7;

    /** A value this small, relative to others of its kind, is the rounding of a formula. */
    static final double ROUNDING = 1e-12;

    private final Figures figures;

    Echo(LoadedFile file) {
        figures = new Figures(file);
    }

    /** The parts that are not empty, or else "0". */
    static String joined(String... parts) {
        String text = Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return text.isEmpty() ? "0" : text;
    }

    String amount(String key, double value, Dimension dimension) {
        return value == 0 ? "" : key + " = " + withUnit(value, dimension);
    }

    String withUnit(double value, Dimension dimension) {
        return Figures.join(number(value, dimension), figures.shown(dimension).label());
    }

    String number(double value, Dimension dimension) {
        return Figures.number(figures.shown(dimension).convert(value), DIGITS);
    }

    Column column(String heading, Dimension dimension) {
        return new Column(heading, figures.shown(dimension).label(), true);
    }

    /** Empty where it is not given. */
    String number(OptionalDouble value, Dimension dimension) {
        return value.isPresent() ? number(value.getAsDouble(), dimension) : "";
    }

    /** A table of at most so many of the items, which says so if there are more. */
    static <T> Table table(
            String title,
            List<Column> columns,
            Stream<T> items,
            long total,
            int most,
            String noun,
            Function<T, List<String>> row) {
        Table table = Table.of(title, columns, items.limit(most).map(row).toList());
        return total <= most
                ? table
                : table.withNote("Only the first " + most + " of " + Figures.count(total, noun) + " are shown.");
    }
}
