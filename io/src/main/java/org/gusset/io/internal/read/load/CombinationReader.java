package org.gusset.io.internal.read.load;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/** Reads {@code combinations}. Their cases are checked here, since the engine never sees a load that was refused. */
public final class CombinationReader {

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;

    public CombinationReader(Reading reading, Draft draft) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
    }

    public void read(@Nullable Value combinations, boolean casesKnown) {
        boolean allLoadsAdded = !problems.any();
        Set<String> combined = new LinkedHashSet<>();
        String example = "factors on cases, as in ULS: {dead: 1.35, live: 1.5}";
        for (Entry combination : Shapes.named(combinations, "'combinations' maps a name to " + example, problems)
                .values()) {
            long mark = problems.mark();
            Scalar name = combination.key();
            if (draft.cases().containsKey(name.text())) {
                problems.error(
                        name.location(),
                        Message.quote(name.text()) + " is a load case's name; call the combination something else");
            }
            Map<String, Double> factors = new LinkedHashMap<>();
            Shapes.named(combination.value(), "a combination gives " + example, problems)
                    .forEach((loadCase, term) -> {
                        factors.put(loadCase, reading.formulas().number(term.value(), Dimension.NONE));
                        if (casesKnown && !draft.cases().containsKey(loadCase)) {
                            problems.error(
                                    term.key().location(),
                                    "unknown load case " + Message.quote(loadCase)
                                            + (draft.cases().isEmpty()
                                                    ? "; the model has no loads"
                                                    : Spelling.suggest(
                                                            loadCase,
                                                            draft.cases().keySet())));
                        }
                    });
            combined.addAll(factors.keySet());
            if (allLoadsAdded && !problems.since(mark)) {
                reading.attempt(name, () -> draft.builder().combination(name.text(), factors));
            }
        }
        warnOfStrayCases(combined);
    }

    /** A slip in a case's name makes a new case, and silently takes its load out of the combinations. */
    private void warnOfStrayCases(Set<String> combined) {
        Map<String, String> byLowerCase = new HashMap<>();
        draft.cases().forEach((name, place) -> {
            String twin = byLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (combined.isEmpty()) {
                if (twin != null && name.length() > 1) {
                    problems.warn(
                            place,
                            Message.quote(name) + " and " + Message.quote(twin)
                                    + " are two load cases; spell them alike for one");
                }
            } else if (!combined.contains(name) && name.equals(Model.DEFAULT_CASE)) {
                problems.warn(place, "this load names no 'case', so it is in no combination");
            } else if (!combined.contains(name)
                    && Spelling.nearest(name, combined).isPresent()) {
                problems.warn(
                        place,
                        "the case " + Message.quote(name) + " is in no combination" + Spelling.suggest(name, combined));
            }
        });
    }
}
