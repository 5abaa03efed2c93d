package org.gusset.internal.numeric;

import java.util.LinkedHashMap;
import java.util.Map;

/** Linear combinations of named terms, such as 1.35·G + 1.5·Q. A term may itself be one of some named combinations. */
public final class Factors {
    /** A factor this small a part of the largest is what rounding leaves of terms that cancel. */
    private static final double CANCELLED = 1e-13;

    private Factors() {}

    /** The factors of the named combination. Any other name is itself, once. */
    public static Map<String, Double> of(String name, Map<String, Map<String, Double>> combinations) {
        return combinations.getOrDefault(name, Map.of(name, 1.0));
    }

    /** The terms with the combinations among them multiplied out, and without those that cancel. */
    public static Map<String, Double> expanded(
            Map<String, Double> terms, Map<String, Map<String, Double>> combinations) {
        Map<String, Double> factors = new LinkedHashMap<>();
        terms.forEach((name, factor) ->
                of(name, combinations).forEach((term, own) -> factors.merge(term, factor * own, Double::sum)));
        return withoutZeros(factors);
    }

    public static Map<String, Double> withoutZeros(Map<String, Double> factors) {
        double largest = factors.values().stream().mapToDouble(Math::abs).max().orElse(0);
        Map<String, Double> kept = new LinkedHashMap<>(factors);
        kept.values().removeIf(factor -> Math.abs(factor) <= CANCELLED * largest);
        return kept;
    }
}
