package org.gusset.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.search.DesignSpace.Domain;
import org.gusset.internal.search.DesignSpace.Score;

/** The designs that a search has weighed and analysed, so that it does neither twice. */
final class Trials {

    /** Weights that agree to this many digits are equal, so that rounding does not choose between them. */
    private static final MathContext WEIGHT_DIGITS = new MathContext(13);

    /** A floor this little above the lowest ratio may be of a design that ties with it. */
    private static final double TIE = 1e-6;

    private static final Score UNBUILDABLE = new Score(Double.POSITIVE_INFINITY, false);

    private final DesignSpace space;
    private final List<Domain> domains;
    private final Map<List<Double>, Double> weights = new HashMap<>();
    private final Map<List<Double>, Score> scores = new HashMap<>();

    /** For each design that was tried, a ratio that it has at least. */
    private final Map<List<Double>, Double> floors = new LinkedHashMap<>();

    Trials(DesignSpace space) {
        this.space = space;
        domains = space.domains();
    }

    static List<Double> changed(List<Double> design, int variable, double value) {
        List<Double> copy = new ArrayList<>(design);
        copy.set(variable, value);
        return List.copyOf(copy);
    }

    List<Domain> domains() {
        return domains;
    }

    double weight(List<Double> design) {
        return weights.computeIfAbsent(design, key -> {
            Interrupts.check();
            double weight = space.weight(key);
            return Double.isFinite(weight) ? new BigDecimal(weight, WEIGHT_DIGITS).doubleValue() : weight;
        });
    }

    Comparator<List<Double>> byWeight() {
        return Comparator.comparingDouble(this::weight);
    }

    boolean passes(List<Double> design) {
        return Double.isFinite(weight(design))
                && floors.computeIfAbsent(design, space::evidentFailure) == 0
                && score(design).passed();
    }

    double ratio(List<Double> design) {
        return score(design).ratio();
    }

    private Score score(List<Double> design) {
        if (!Double.isFinite(weight(design))) {
            return UNBUILDABLE;
        }
        floors.putIfAbsent(design, 0.0);
        return scores.computeIfAbsent(design, space::score);
    }

    /** Of the designs that have an answer, the one with the lowest ratio; the lightest, if several tie. */
    Optional<List<Double>> nearest() {
        double lowest = Double.MAX_VALUE;
        for (Map.Entry<List<Double>, Double> tried :
                floors.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
            if (tried.getValue() / (1 + TIE) <= lowest) {
                lowest = Math.min(lowest, ratio(tried.getKey()));
            }
        }
        return floors.keySet().stream()
                .filter(scores::containsKey)
                .filter(design -> Double.isFinite(ratio(design)))
                .min(Comparator.comparingDouble((List<Double> design) -> (float) ratio(design))
                        .thenComparing(byWeight()));
    }
}
