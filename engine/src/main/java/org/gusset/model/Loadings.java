package org.gusset.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gusset.internal.numeric.Factors;

/** A model's load cases, combinations and envelopes. {@link LoadEntries} fills it, and then nothing changes it. */
final class Loadings {
    /** Every case, with the loads that always act in it. */
    final Map<String, List<Load>> loads = new LinkedHashMap<>();

    final Map<String, List<Load>> patterned = new HashMap<>();
    final Map<String, List<MovingLoad>> moving = new HashMap<>();
    final Map<String, Map<String, Double>> combinations = new LinkedHashMap<>();
    /** The combinations that exist only because an envelope lists them. */
    final Set<String> alternatives = new HashSet<>();

    final Map<String, List<String>> envelopes = new LinkedHashMap<>();

    boolean isVariable(String name) {
        return Factors.of(name, combinations).entrySet().stream()
                .anyMatch(term -> term.getValue() != 0
                        && (patterned.containsKey(term.getKey()) || moving.containsKey(term.getKey())));
    }

    /** The end of a message about a case that does not exist. */
    String knownCases() {
        return loads.isEmpty() ? "the model has no loads" : "the cases are " + String.join(", ", loads.keySet());
    }
}
