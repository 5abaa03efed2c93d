package org.gusset.io.internal.read;

import org.gusset.analysis.AnalysisOptions;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads {@code analysis}. */
final class AnalysisReader {

    static final Vocabulary KEYS =
            new Vocabulary("key of 'analysis'", "buckling", "vibration", "second_order", "collapse");

    private final Reading reading;

    AnalysisReader(Reading reading) {
        this.reading = reading;
    }

    AnalysisOptions read(@Nullable Value analysis) {
        Fields fields = Fields.ofOptional(analysis, KEYS, reading.problems());
        return AnalysisOptions.LINEAR
                .withBuckling(modes(fields.get("buckling")))
                .withVibration(modes(fields.get("vibration")))
                .withSecondOrder(fields.flag("second_order"))
                .withCollapse(fields.flag("collapse"));
    }

    /** A count, or {@code true} for the first mode alone. */
    private int modes(@Nullable Value value) {
        String text = value instanceof Scalar scalar ? scalar.text() : "";
        if (value == null || text.equalsIgnoreCase("false")) {
            return 0;
        }
        double count = text.equalsIgnoreCase("true") ? 1 : reading.formulas().number(value, Dimension.NONE);
        if (count < 0 || count > AnalysisOptions.MOST_MODES || count % 1 > 0) {
            reading.problems()
                    .error(
                            value.location(),
                            "expected a whole number of modes, up to the limit of " + AnalysisOptions.MOST_MODES
                                    + ", not " + value.describe());
            return 0;
        }
        return (int) count;
    }
}
