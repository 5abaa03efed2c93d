package org.gusset.io.internal.read.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code combinations} and {@code envelopes}. Their cases are checked here, since the engine never sees a load
 * that was refused.
 */
public final class CombinationReader {
    private static final String EXAMPLE = "a formula, as in ULS: 1.35*dead + 1.5*live";

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;
    private final boolean casesKnown;
    private final boolean allLoadsAdded;
    private final Map<String, Map<String, Double>> combinations = new LinkedHashMap<>();
    private final CaseFormula formula;
    private final Set<String> combined = new LinkedHashSet<>();

    /** Is made after the loads are read, and told whether the case of every one is known. */
    public CombinationReader(Reading reading, Draft draft, boolean casesKnown) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
        this.casesKnown = casesKnown;
        allLoadsAdded = !problems.any();
        formula = new CaseFormula(reading, draft.cases().keySet(), combinations);
    }

    public void read(Fields top) {
        Value combinations = top.get("combinations");
        Value envelopes = top.get("envelopes");
        long mark = problems.mark();
        Shapes.named(combinations, "'combinations' maps a name to " + EXAMPLE, problems)
                .values()
                .forEach(this::readCombination);
        Map<String, Entry> named = Shapes.named(
                envelopes, "'envelopes' maps a name to a list of cases, combinations and formulas", problems);
        named.values().forEach(envelope -> readEnvelope(envelope, named.keySet(), mark));
        if (!problems.since(mark)) {
            warnOfStrayCases(
                    envelopes == null && top.get("limits") == null ? expectedCases(top.get("expect")) : Set.of());
        }
    }

    /** An exercise may check a case on its own. In a design, that does not excuse leaving it out. */
    private static Set<String> expectedCases(@Nullable Value expect) {
        Set<String> names = new HashSet<>();
        for (Value item : expect instanceof Value.Sequence list ? list.items() : List.<Value>of()) {
            for (Entry entry : item instanceof Value.Mapping map ? map.entries() : List.<Entry>of()) {
                if (entry.key().text().equalsIgnoreCase("case") && entry.value() instanceof Value.Scalar name) {
                    names.add(name.text());
                }
            }
        }
        return names;
    }

    private void readCombination(Entry combination) {
        long mark = problems.mark();
        Scalar name = combination.key();
        requireNewName(name, "combination");
        Value value = combination.value();
        Map<String, Double> factors;
        if (value instanceof Scalar && !value.isNull()) {
            factors = casesKnown ? formula.factors(value).orElse(Map.of()) : Map.of();
        } else {
            factors = factorsIn(value);
        }
        combined.addAll(factors.keySet());
        combinations.put(name.text(), factors);
        if (allLoadsAdded && !problems.since(mark)) {
            reading.attempt(name, () -> draft.builder().combination(name.text(), factors));
        }
    }

    /** A map from cases to their factors. */
    private Map<String, Double> factorsIn(Value map) {
        Map<String, Double> factors = new LinkedHashMap<>();
        Set<String> cases = draft.cases().keySet();
        Shapes.named(map, "a combination is a map of factors on cases, or " + EXAMPLE, problems)
                .forEach((loadCase, term) -> {
                    factors.put(loadCase, reading.formulas().number(term.value(), Dimension.NONE));
                    if (casesKnown && !cases.contains(loadCase)) {
                        problems.error(
                                term.key().location(),
                                "unknown load case " + Message.quote(loadCase)
                                        + (cases.isEmpty()
                                                ? "; the model has no loads"
                                                : Spelling.suggest(loadCase, cases)));
                    }
                });
        return factors;
    }

    private void readEnvelope(Entry envelope, Set<String> envelopes, long mark) {
        Scalar name = envelope.key();
        requireNewName(name, "envelope");
        List<Map<String, Double>> alternatives = new ArrayList<>();
        for (Value line : casesKnown ? Shapes.oneOrMore(envelope.value()) : List.<Value>of()) {
            if (line instanceof Scalar other
                    && !other.text().equals(name.text())
                    && envelopes.contains(other.text())
                    && !isLoading(other.text())) {
                problems.error(
                        line.location(),
                        Message.quote(other.text())
                                + " is an envelope, which cannot be part of another; repeat its list here");
                continue;
            }
            alternatives.addAll(line instanceof Value.Mapping ? List.of(factorsIn(line)) : formula.alternatives(line));
            if (alternatives.size() > CaseTerms.MOST_ALTERNATIVES) {
                problems.error(line.location(), "with this line, " + CaseTerms.TOO_MANY);
                return;
            }
        }
        alternatives.forEach(terms -> combined.addAll(formula.inCases(terms).keySet()));
        if (allLoadsAdded && !problems.since(mark)) {
            reading.attempt(name, () -> draft.builder().envelope(name.text(), alternatives));
        }
    }

    private boolean isLoading(String name) {
        return draft.cases().containsKey(name) || combinations.containsKey(name);
    }

    private void requireNewName(Scalar name, String noun) {
        boolean isCase = draft.cases().containsKey(name.text());
        if (isCase || combinations.containsKey(name.text())) {
            problems.error(
                    name.location(),
                    Message.quote(name.text()) + " is a " + (isCase ? "load case" : "combination")
                            + "'s name; call the " + noun + " something else");
        }
    }

    /** A slip in a case's name makes a new case, and silently takes its load out of the combinations. */
    private void warnOfStrayCases(Set<String> checkedAlone) {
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
            } else if (!combined.contains(name) && !checkedAlone.contains(name)) {
                problems.warn(
                        place,
                        "the case " + Message.quote(name) + " is in no combination or envelope"
                                + (Spelling.nearest(name, combined).isPresent()
                                        ? Spelling.suggest(name, combined)
                                        : ""));
            }
        });
    }
}
