package org.gusset.io.internal.read.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.load.CaseTerms.Malformed;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;

/** Reads a loading that is a name or a formula, such as {@code G + 0.3*Q}. A case's name wins over a parameter's. */
public record CaseFormula(Reading reading, Collection<String> cases, Map<String, Map<String, Double>> combinations) {

    /** The factor on each load case. Empty after an error, which it is to use {@code or}. */
    public Optional<Map<String, Double>> factors(Value value) {
        List<Map<String, Double>> all = alternatives(value);
        if (all.size() > 1) {
            reading.problems()
                    .error(value.location(), "'or' gives alternatives, so this formula belongs under 'envelopes'");
            return Optional.empty();
        }
        return all.stream().findFirst().map(this::inCases);
    }

    /** The factors with each combination among them multiplied out. */
    Map<String, Double> inCases(Map<String, Double> terms) {
        Map<String, Double> factors = new LinkedHashMap<>();
        terms.forEach((name, factor) -> combinations
                .getOrDefault(name, Map.of(name, 1.0))
                .forEach((loadCase, own) -> factors.merge(loadCase, factor * own, Double::sum)));
        return factors;
    }

    /** Each alternative's factors on cases and combinations, in the order written. Empty after an error. */
    List<Map<String, Double>> alternatives(Value value) {
        if (!(value instanceof Scalar formula) || value.isEmpty()) {
            reading.problems()
                    .error(
                            value.location(),
                            "expected a case, a combination or a formula such as G + 1.5*Q, not " + value.describe());
            return List.of();
        }
        String text = formula.text().strip();
        if (cases.contains(text) || combinations.containsKey(text)) {
            return List.of(Map.of(text, 1.0));
        }
        Set<String> names = new LinkedHashSet<>(cases);
        combinations.keySet().stream()
                .filter(name -> !reading.formulas().hasParameter(name))
                .forEach(names::add);
        try {
            return evaluate(new CaseTerms(text, names, reading.formulas()::hasParameter).alternatives(), formula);
        } catch (Malformed fault) {
            reading.problems().error(value.location(), "in " + Message.quote(text) + ": " + fault.getMessage());
            return List.of();
        }
    }

    private List<Map<String, Double>> evaluate(List<CaseTerms.Sum> sums, Scalar formula) {
        Map<String, Double> numbers = new HashMap<>();
        List<Map<String, Double>> all = new ArrayList<>();
        for (CaseTerms.Sum sum : sums) {
            Map<String, Double> factors = new LinkedHashMap<>();
            for (CaseTerms.Term term : sum.terms()) {
                double factor = numbers.computeIfAbsent(
                        term.factor(),
                        text -> reading.formulas().number(new Scalar(text, formula.location()), Dimension.NONE));
                if (Double.isNaN(factor)) {
                    return List.of();
                } else if (term.loading() != null) {
                    factors.merge(term.loading(), factor, Double::sum);
                } else if (factor != 0) {
                    throw new Malformed("the term " + Message.quote(term.factor()) + " has no case to multiply"
                            + (sums.size() > 1 ? "; put alternative factors in brackets, as in (1.35 or 1)*G" : ""));
                }
            }
            all.add(factors);
        }
        return all;
    }
}
