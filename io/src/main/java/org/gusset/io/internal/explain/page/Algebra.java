package org.gusset.io.internal.explain.page;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.List;
import java.util.Map;
import org.gusset.internal.hand.Bracket;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Term;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.polynomial.Polynomial;

/** A sum, written term by term with its signs between. */
public final class Algebra {
    private static final String POWERS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** A number this small beside another in the same sum cannot alter a digit that is shown. */
    private static final double NEGLIGIBLE = 1e-9;

    private final StringBuilder text = new StringBuilder();

    /** Adds coefficient × symbol, where either may be all there is. */
    public Algebra add(double coefficient, String symbol) {
        String size = number(Math.abs(coefficient));
        return coefficient == 0
                ? this
                : signed(coefficient, symbol.isEmpty() ? size : size.equals("1") ? symbol : size + " " + symbol);
    }

    private Algebra signed(double sign, String term) {
        text.append(text.isEmpty() ? (sign < 0 ? "-" : "") : (sign < 0 ? " - " : " + "))
                .append(term);
        return this;
    }

    @Override
    public String toString() {
        return text.isEmpty() ? "0" : text.toString();
    }

    /** A load comes before its factor, and an unknown after; one that has a value is replaced by it. */
    public static String of(List<Term> terms, Notation notation, Map<Unknown, Double> known) {
        Algebra sum = new Algebra();
        double largest = terms.stream()
                .filter(term -> term.unknown() == null)
                .mapToDouble(term -> Math.abs(term.factor() * term.load()))
                .max()
                .orElse(0);
        for (Term term : terms) {
            Unknown unknown = term.unknown();
            String factor = number(Math.abs(term.factor()));
            Double value = unknown == null ? null : known.get(unknown);
            if (unknown == null && Math.abs(term.factor() * term.load()) < NEGLIGIBLE * largest) {
                continue;
            }
            if (unknown == null) {
                sum.signed(
                        term.factor() * term.load(),
                        number(Math.abs(term.load())) + (factor.equals("1") ? "" : " × " + factor));
            } else if (value == null) {
                sum.add(term.factor(), notation.symbol(unknown));
            } else if (term.factor() == 1 && sum.text.isEmpty()) {
                sum.add(value, "");
            } else if (value != 0) {
                sum.signed(
                        term.factor(),
                        (factor.equals("1") ? "" : factor + " × ")
                                + (value < 0 ? "(" + number(value) + ")" : number(value)));
            }
        }
        return sum.toString();
    }

    /** With each bracket over its factorial, as integration leaves it. */
    public static String integrated(Brackets brackets, Notation notation) {
        Algebra sum = new Algebra();
        for (Bracket term : brackets.terms()) {
            String unknown = term.unknown() == null ? "" : notation.symbol(term.unknown());
            sum.add(
                    term.coefficient(),
                    (unknown + " " + bracket(term)).strip() + (term.divisor() == 1 ? "" : "/" + term.divisor()));
        }
        return sum.toString();
    }

    /** The same at a place, with its distance written into each bracket that is open. */
    public static String at(Brackets brackets, Place place, Notation notation) {
        Algebra sum = new Algebra();
        for (Bracket term : brackets.openAt(place).toList()) {
            double distance = Sum.of(place.x(), -term.from().x());
            String unknown = term.unknown() == null ? "" : notation.symbol(term.unknown());
            String size =
                    new Algebra().add(Math.abs(term.coefficient()), unknown).toString();
            if (term.power() == 0) {
                sum.signed(term.coefficient(), size);
            } else if (distance != 0) {
                sum.signed(
                        term.coefficient(),
                        size + " × " + number(distance)
                                + (term.power() == 1 ? "" : POWERS.charAt(term.power()) + "/" + term.divisor()));
            }
        }
        return sum.toString();
    }

    /** Brackets with no unknowns, each with one coefficient. */
    public static String evaluated(Brackets brackets) {
        Algebra sum = new Algebra();
        brackets.terms().forEach(term -> sum.add(term.coefficient() / term.divisor(), bracket(term)));
        return sum.toString();
    }

    public static String of(Polynomial polynomial) {
        Algebra sum = new Algebra();
        for (int power = polynomial.degree(); power >= 0; power--) {
            sum.add(polynomial.coefficient(power), powerOfX(power));
        }
        return sum.toString();
    }

    private static String bracket(Bracket term) {
        return term.from().x() == 0
                ? powerOfX(term.power())
                : "⟨x - " + number(term.from().x()) + "⟩" + (term.power() == 1 ? "" : POWERS.charAt(term.power()));
    }

    private static String powerOfX(int power) {
        return power == 0 ? "" : power == 1 ? "x" : "x" + POWERS.charAt(power);
    }
}
