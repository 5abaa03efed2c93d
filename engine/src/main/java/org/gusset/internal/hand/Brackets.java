package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;

/** A sum of Macaulay brackets along a line of the given length. */
public record Brackets(List<Bracket> terms, double length) {
    /** In order along the line, with the constants of integration last. */
    public static Brackets gathered(List<Bracket> given, double length) {
        Comparator<Bracket> order = Comparator.comparing((Bracket term) -> term.unknown() instanceof Unknown.Constant)
                .thenComparingDouble(term -> term.from().x());
        return merged(given.stream().sorted(order).toList(), length);
    }

    /** Adds like terms, so that a load which runs on over a node is one term, and drops those that never open. */
    private static Brackets merged(List<Bracket> given, double length) {
        List<Bracket> terms = new ArrayList<>();
        for (Bracket term : given) {
            int like = 0;
            while (like < terms.size() && !areAlike(terms.get(like), term, length)) {
                like++;
            }
            if (like == terms.size()) {
                terms.add(term);
            } else {
                terms.set(like, term.withCoefficient(Sum.of(terms.get(like).coefficient(), term.coefficient())));
            }
        }
        terms.removeIf(term -> term.coefficient() == 0
                || (term.power() > 0
                        ? term.from().x() >= length
                        : !Place.node(length).isBeyond(term.from())));
        return new Brackets(List.copyOf(terms), length);
    }

    private static boolean areAlike(Bracket one, Bracket other, double length) {
        return one.power() == other.power()
                && Objects.equals(one.unknown(), other.unknown())
                && Sum.beside(length, one.from().x() - other.from().x()) == 0
                && (one.power() > 0 || one.from().side() == other.from().side());
    }

    public Brackets plus(List<Bracket> more) {
        return gathered(Stream.concat(terms.stream(), more.stream()).toList(), length);
    }

    /** Each bracket is integrated whole, which is the point of the method. */
    public Brackets integral(Unknown.Constant constant) {
        Stream<Bracket> raised = terms.stream()
                .map(term -> new Bracket(term.coefficient(), term.from(), term.power() + 1, term.unknown()));
        return gathered(
                Stream.concat(raised, Stream.of(new Bracket(1, Place.before(0), 0, constant)))
                        .toList(),
                length);
    }

    /** The same, with the values that are known put in. */
    public Brackets given(Map<Unknown, Double> known) {
        List<Bracket> filled = new ArrayList<>();
        for (Bracket term : terms) {
            Double value = term.unknown() == null ? null : known.get(term.unknown());
            filled.add(value == null ? term : Bracket.known(term.coefficient() * value, term.from(), term.power()));
        }
        return merged(filled, length);
    }

    /** The terms of the brackets that are open at a place. */
    public List<Term> termsAt(Place place) {
        return openAt(place)
                .map(term -> term.unknown() == null
                        ? Term.ofLoad(1, term.expansion(place.x(), 0))
                        : Term.of(term.expansion(place.x(), 0), term.unknown()))
                .toList();
    }

    /** The value at a place, of brackets with no unknowns. */
    public Sum at(Place place) {
        return coefficient(place, place.x(), 0);
    }

    /** The brackets that are open at a place, multiplied out in powers of x − origin. */
    public Polynomial expanded(Place place, double origin) {
        int degree = terms.stream().mapToInt(Bracket::power).max().orElse(0);
        return Polynomial.of(IntStream.rangeClosed(0, degree)
                .mapToDouble(power -> coefficient(place, origin, power).value())
                .toArray());
    }

    private Sum coefficient(Place place, double origin, int power) {
        Sum sum = new Sum();
        openAt(place).forEach(term -> sum.add(term.expansion(origin, power)));
        return sum;
    }

    public Stream<Bracket> openAt(Place place) {
        return terms.stream().filter(term -> !term.from().isBeyond(place));
    }

    /** The same function, as a polynomial on each stretch between brackets. */
    public Piecewise pieces() {
        double[] breaks = Places.distinct(DoubleStream.concat(
                        DoubleStream.of(0, length),
                        terms.stream().mapToDouble(term -> term.from().x()))
                .toArray());
        return Piecewise.of(breaks, i -> expanded(Place.after((breaks[i] + breaks[i + 1]) / 2), breaks[i]));
    }
}
