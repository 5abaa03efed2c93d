package org.gusset.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.ModelException.Part;
import org.gusset.ModelException.Problem;
import org.gusset.internal.text.Words;

/** Makes each alternative of an envelope an ordinary combination, named by its terms. */
record Alternatives(Loadings loadings, List<Problem> problems) {
    /** A factor this small a part of the largest is what rounding leaves of terms that cancel. */
    private static final double CANCELLED = 1e-13;

    void addAll(Map<String, List<Map<String, Double>>> envelopes) {
        envelopes.forEach((name, alternatives) -> loadings.envelopes.put(
                name, alternatives.stream().map(this::add).distinct().toList()));
        envelopes.keySet().stream()
                .filter(this::exists)
                .forEach(name -> refuse(
                        "'" + name + "' is the name of a load case or combination; call the envelope something else"));
    }

    private String add(Map<String, Double> given) {
        Map<String, Double> written = withoutZeros(given);
        if (written.size() == 1 && written.containsKey(Words.formula(written)) && exists(Words.formula(written))) {
            return Words.formula(written);
        }
        Map<String, Double> factors = withoutZeros(inCases(written));
        String name = Words.formula(factors);
        if (!exists(name)) {
            loadings.combinations.put(name, Collections.unmodifiableMap(factors));
            loadings.alternatives.add(name);
        } else if (!Words.formula(loadings.combinations.getOrDefault(name, Map.of(name, 1.0)))
                        .equals(name)
                || (loadings.loads.containsKey(name) && !factors.containsKey(name))) {
            refuse("the alternative '" + name + "' has the name of another loading; rename that one");
        }
        return name;
    }

    /** The factors with any combination among them multiplied out. */
    private Map<String, Double> inCases(Map<String, Double> terms) {
        Map<String, Double> factors = new LinkedHashMap<>();
        terms.forEach((name, factor) -> {
            if (!exists(name)) {
                refuse("no load is in a case '" + name + "'; " + loadings.knownCases());
            }
            loadings.combinations
                    .getOrDefault(name, Map.of(name, 1.0))
                    .forEach((loadCase, own) -> factors.merge(loadCase, factor * own, Double::sum));
        });
        return factors;
    }

    private static Map<String, Double> withoutZeros(Map<String, Double> factors) {
        double largest = factors.values().stream().mapToDouble(Math::abs).max().orElse(0);
        Map<String, Double> kept = new LinkedHashMap<>(factors);
        kept.values().removeIf(factor -> Math.abs(factor) <= CANCELLED * largest);
        return kept;
    }

    private boolean exists(String name) {
        return loadings.loads.containsKey(name) || loadings.combinations.containsKey(name);
    }

    private void refuse(String message) {
        Problem problem = new Problem(Part.COMBINATION, -1, "", message);
        if (!problems.contains(problem)) {
            problems.add(problem);
        }
    }
}
