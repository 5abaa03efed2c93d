package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Solves equations as one would by hand: singly where it can, then in pairs, and all together only when it must. */
public final class Elimination {
    /** An equation of unit length that comes this near the span of others adds nothing to them. */
    private static final double DEPENDENT = 1e-10;

    /** An earlier equation is taken before a more independent one, unless it is worse by this factor. */
    private static final double GOOD_ENOUGH = 0.1;

    /** A check that misses by this part of the largest force would show in the digits that are printed. */
    private static final double OUT_OF_BALANCE = 1e-7;

    private final Map<Unknown, Double> known = new LinkedHashMap<>();

    /** The values found so far. */
    public Map<Unknown, Double> known() {
        return Collections.unmodifiableMap(known);
    }

    /** Finds what the equations determine, preferring the earlier ones. Some of them may repeat the others. */
    public List<Step> solve(List<Equation> equations) {
        List<Step> steps = new ArrayList<>();
        for (List<Equation> next = next(equations); !next.isEmpty(); next = next(equations)) {
            steps.add(solveTogether(next));
        }
        return steps;
    }

    private List<Equation> next(List<Equation> equations) {
        Map<Set<Unknown>, List<Equation>> pairs = new LinkedHashMap<>();
        for (Equation equation : equations) {
            Set<Unknown> open = equation.coefficients(known).keySet();
            if (open.size() == 1) {
                return List.of(equation);
            }
            if (open.size() == 2) {
                pairs.computeIfAbsent(open, pair -> new ArrayList<>()).add(equation);
            }
        }
        return Stream.concat(pairs.values().stream(), Stream.of(equations))
                .map(this::independent)
                .filter(group -> group.size() == open(group).size())
                .findFirst()
                .orElse(List.of());
    }

    /** The unknowns in the equations that have no value yet. */
    public List<Unknown> open(List<Equation> equations) {
        return equations.stream()
                .flatMap(equation -> equation.coefficients(known).keySet().stream())
                .distinct()
                .toList();
    }

    /** As many of the equations as say different things about the open unknowns, by Gram–Schmidt. */
    public List<Equation> independent(List<Equation> equations) {
        double[][] rows = Dense.equilibrated(coefficients(equations, open(equations)));
        BitSet chosen = new BitSet();
        while (true) {
            double[] lengths = Arrays.stream(rows).mapToDouble(Dense::length).toArray();
            double longest = Arrays.stream(lengths).max().orElse(0);
            if (longest <= DEPENDENT) {
                return chosen.stream().mapToObj(equations::get).toList();
            }
            int pivot = 0;
            while (lengths[pivot] < GOOD_ENOUGH * longest) {
                pivot++;
            }
            chosen.set(pivot);
            Dense.projectOut(rows, rows[pivot].clone());
        }
    }

    private double[][] coefficients(List<Equation> equations, List<Unknown> unknowns) {
        return equations.stream()
                .map(equation -> equation.coefficients(known))
                .map(row -> unknowns.stream()
                        .mapToDouble(unknown -> row.getOrDefault(unknown, 0.0))
                        .toArray())
                .toArray(double[][]::new);
    }

    private Step solveTogether(List<Equation> equations) {
        List<Unknown> unknowns = open(equations);
        List<Sum> constants =
                equations.stream().map(equation -> equation.constant(known)).toList();
        double[] values = Dense.solve(
                coefficients(equations, unknowns),
                constants.stream().mapToDouble(Sum::value).toArray(),
                constants.stream().mapToDouble(Sum::magnitude).toArray());
        Map<Unknown, Double> found = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            found.put(unknowns.get(i), values[i]);
        }
        known.putAll(found);
        return new Step(equations, found);
    }

    /** Confirms a balance of forces that was not needed to find them. */
    public Step check(Equation equation) {
        Sum residual = equation.constant(known);
        double largest = known.values().stream().mapToDouble(Math::abs).max().orElse(0);
        if (Math.abs(residual.value()) > OUT_OF_BALANCE * Math.max(largest, residual.magnitude())) {
            throw NotApplicable.tooFewDigits();
        }
        return new Step(List.of(equation), Map.of());
    }
}
