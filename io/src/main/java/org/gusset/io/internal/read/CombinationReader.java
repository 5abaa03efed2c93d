package org.gusset.io.internal.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Reads {@code combinations}. Their cases are checked here, since the engine never sees a load that was refused. */
final class CombinationReader {

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;

    CombinationReader(Reading reading, Draft draft) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
    }

    void read(@Nullable Value combinations, boolean casesKnown) {
        boolean allLoadsAdded = !problems.any();
        String example = "factors on cases, as in ULS: {dead: 1.35, live: 1.5}";
        for (Entry combination : Shapes.named(combinations, "'combinations' maps a name to " + example, problems)
                .values()) {
            long mark = problems.mark();
            Scalar name = combination.key();
            if (draft.cases().contains(name.text())) {
                problems.error(
                        name.location(),
                        Message.quote(name.text()) + " is a load case's name; call the combination something else");
            }
            Map<String, Double> factors = new LinkedHashMap<>();
            Shapes.named(combination.value(), "a combination gives " + example, problems)
                    .forEach((loadCase, term) -> {
                        factors.put(loadCase, reading.formulas().number(term.value(), Dimension.NONE));
                        if (casesKnown && !draft.cases().contains(loadCase)) {
                            problems.error(
                                    term.key().location(),
                                    "unknown load case " + Message.quote(loadCase)
                                            + (draft.cases().isEmpty()
                                                    ? "; the model has no loads"
                                                    : Spelling.suggest(loadCase, draft.cases())));
                        }
                    });
            if (allLoadsAdded && !problems.since(mark)) {
                reading.attempt(name, () -> draft.builder().combination(name.text(), factors));
            }
        }
    }
}
