package org.gusset.internal.hand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A linear equation, term by term as it would be written down. Terms that are zero are left out. */
public record Equation(Basis basis, List<Term> left, List<Term> right) {
    public Equation {
        left = left.stream().filter(term -> !term.isZero()).toList();
        right = right.stream().filter(term -> !term.isZero()).toList();
    }

    /** The terms add up to zero. */
    public Equation(Basis basis, List<Term> terms) {
        this(basis, terms, List.of());
    }

    /** The coefficient of each unknown that has no value yet, with all of them brought to the left. */
    public Map<Unknown, Double> coefficients(Map<Unknown, Double> known) {
        Map<Unknown, Double> coefficients = new LinkedHashMap<>();
        for (Term term : allOnLeft()) {
            Unknown unknown = term.unknown();
            if (unknown != null && !known.containsKey(unknown)) {
                coefficients.merge(unknown, term.factor(), Sum::of);
            }
        }
        coefficients.values().removeIf(coefficient -> coefficient == 0);
        return coefficients;
    }

    /** Everything that has a value, brought to the right. */
    public Sum constant(Map<Unknown, Double> known) {
        Sum sum = new Sum();
        for (Term term : allOnLeft()) {
            Unknown unknown = term.unknown();
            sum.add(-term.factor() * (unknown == null ? term.load() : known.getOrDefault(unknown, 0.0)));
        }
        return sum;
    }

    public boolean holds(Unknown unknown) {
        return allOnLeft().stream().anyMatch(term -> unknown.equals(term.unknown()));
    }

    private List<Term> allOnLeft() {
        return right.isEmpty()
                ? left
                : Stream.concat(left.stream(), right.stream().map(term -> term.times(-1)))
                        .toList();
    }
}
