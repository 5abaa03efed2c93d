package org.gusset.io.internal.read;

import java.util.Map;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.load.CaseFormula;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/** Reads {@code analysis}. */
final class AnalysisReader {

    static final Vocabulary KEYS =
            new Vocabulary("key of 'analysis'", "buckling", "vibration", "mass", "preload", "second_order", "collapse");

    private final Reading reading;

    AnalysisReader(Reading reading) {
        this.reading = reading;
    }

    /** The model is null after an error, and the loadings that are named cannot then be checked. */
    AnalysisOptions read(@Nullable Value analysis, @Nullable Model model) {
        Fields fields = Fields.ofOptional(analysis, KEYS, reading.problems());
        Units units = reading.formulas().units();
        if (fields.has("mass") && !units.isDeclared()) {
            reading.problems()
                    .error(
                            fields.location("mass"),
                            "loads count as mass through g, which needs the model's units; add 'units: {force: kN, length: m}' or the like");
        }
        AnalysisOptions base =
                units.isDeclared() ? AnalysisOptions.LINEAR.withGravity(units.gravity()) : AnalysisOptions.LINEAR;
        return base.withMass(loading(fields.get("mass"), model))
                .withPreload(loading(fields.get("preload"), model))
                .withBuckling(modes(fields.get("buckling")))
                .withVibration(modes(fields.get("vibration")))
                .withSecondOrder(fields.flag("second_order"))
                .withCollapse(fields.flag("collapse"));
    }

    /** The factors on cases of a case, a combination or a formula. */
    private Map<String, Double> loading(@Nullable Value value, @Nullable Model model) {
        return value == null || model == null || reading.problems().any()
                ? Map.of()
                : new CaseFormula(reading, model.loadCases(), model.combinations())
                        .factors(value)
                        .orElse(Map.of());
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
