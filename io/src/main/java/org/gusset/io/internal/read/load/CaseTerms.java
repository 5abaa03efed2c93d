package org.gusset.io.internal.read.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out a formula that is linear in the load cases. Each factor stays as text, for the ordinary formulas.
 *
 * <pre>
 * choice  = sum {or sum}
 * sum     = product {(+ | -) product}
 * product = signed {(* | /) signed}
 * signed  = {+ | -} primary [^ signed]
 * primary = case | number | parameter | function(…) | (choice)
 * </pre>
 */
final class CaseTerms {
    /** A multiple of a case, or with no case a bare number. */
    record Term(String factor, @Nullable String loading) {}

    /** One alternative. */
    record Sum(List<Term> terms) {
        static Sum of(String factor, @Nullable String loading) {
            return new Sum(List.of(new Term(factor, loading)));
        }

        /** The text of a sum that holds no case, and otherwise null. */
        @Nullable
        String number() {
            return terms.size() == 1 && terms.get(0).loading() == null
                    ? terms.get(0).factor()
                    : null;
        }

        Sum withFactors(String before, String after) {
            return new Sum(terms.stream()
                    .map(term -> new Term(before + term.factor() + after, term.loading()))
                    .toList());
        }
    }

    /** What is wrong with a formula. */
    static final class Malformed extends RuntimeException {
        Malformed(String reason) {
            super(reason, null, false, false);
        }
    }

    static final int MOST_ALTERNATIVES = 10_000;
    static final String TOO_MANY = "there are more alternatives than the limit of " + MOST_ALTERNATIVES
            + "; leave out those that cannot govern, or use 'pattern: true' for loads that come and go";

    private static final String NOT_LINEAR =
            "the formula must be linear in the cases, so a case can only be multiplied or divided by a number";
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private final String text;
    private final Collection<String> loadings;
    private final Predicate<String> isParameter;
    private int position;
    private int depth;

    CaseTerms(String text, Collection<String> loadings, Predicate<String> isParameter) {
        this.text = text;
        this.loadings = loadings;
        this.isParameter = isParameter;
    }

    List<Sum> alternatives() {
        if (text.length() > Limits.FORMULA_LENGTH) {
            throw new Malformed("the formula is longer than the limit of " + Limits.FORMULA_LENGTH + " characters");
        }
        List<Sum> all = choice();
        if (accept(")")) {
            throw new Malformed("a ')' has no '(' before it");
        }
        return position < text.length() ? missingOperator() : all;
    }

    private List<Sum> choice() {
        List<Sum> all = new ArrayList<>(sum());
        while (ahead(WORD).equalsIgnoreCase("or")) {
            position += 2;
            all.addAll(sum());
            requireFew(all.size());
        }
        return all;
    }

    private List<Sum> sum() {
        List<Sum> total = product();
        while (true) {
            boolean adds = accept("+");
            if (!adds && !accept("-−–")) {
                return total;
            }
            total = everyPair(total, product(), (left, right) -> plus(left, adds ? right : negated(right)));
        }
    }

    private static Sum plus(Sum left, Sum right) {
        if (left.number() != null && right.number() != null) {
            return Sum.of("(" + left.number() + " + " + right.number() + ")", null);
        }
        List<Term> terms = new ArrayList<>(left.terms());
        terms.addAll(right.terms());
        return new Sum(terms);
    }

    private static Sum negated(Sum sum) {
        return sum.withFactors("(-", ")");
    }

    private List<Sum> product() {
        List<Sum> total = signed();
        while (true) {
            boolean divides = accept("/");
            if (!divides && !accept("*×·⋅")) {
                return total;
            }
            total = everyPair(
                    total,
                    signed(),
                    (left, right) -> divides || right.number() != null
                            ? left.withFactors("", (divides ? "/" : "*") + "(" + numberOf(right) + ")")
                            : right.withFactors(numberOf(left) + "*(", ")"));
        }
    }

    private static String numberOf(Sum sum) {
        String number = sum.number();
        if (number == null) {
            throw new Malformed(NOT_LINEAR);
        }
        return number;
    }

    private List<Sum> signed() {
        if (++depth > Limits.NESTING / 4) {
            throw new Malformed("the formula is nested past the limit of " + Limits.NESTING / 4 + " levels");
        }
        List<Sum> value;
        if (accept("-−–")) {
            value = signed().stream().map(CaseTerms::negated).toList();
        } else if (accept("+")) {
            value = signed();
        } else {
            value = primary();
            if (accept("^")) {
                value = everyPair(
                        value,
                        signed(),
                        (base, power) -> Sum.of("(" + numberOf(base) + ")^(" + numberOf(power) + ")", null));
            }
        }
        depth--;
        return value;
    }

    private List<Sum> primary() {
        if (accept("(")) {
            List<Sum> inner = choice();
            if (position == text.length()) {
                throw new Malformed("a ')' is missing");
            }
            return accept(")") ? inner : missingOperator();
        }
        String number = ahead(NUMBER);
        String loading = loadingAhead();
        String word = ahead(WORD);
        if (loading.length() > number.length()) {
            position += loading.length();
            return List.of(Sum.of("1", loading));
        }
        if (number.isEmpty() && (word.isEmpty() || word.equalsIgnoreCase("or"))) {
            throw new Malformed("a case or a number is missing "
                    + (position == text.length() ? "at the end" : "before " + Message.quote(text.substring(position))));
        }
        int start = position;
        position += number.length() + word.length();
        if (number.isEmpty() && !isParameter.test(word) && !word.equalsIgnoreCase("pi")) {
            skipArguments(word);
        }
        return List.of(Sum.of(text.substring(start, position), null));
    }

    /** The longest name of a loading that stands next, or nothing. A name may hold spaces and signs. */
    private String loadingAhead() {
        return loadings.stream()
                .filter(name -> text.startsWith(name, position) && !continuesWord(position + name.length()))
                .max(Comparator.comparing(String::length))
                .orElse("");
    }

    private boolean continuesWord(int index) {
        return index < text.length() && (Character.isLetterOrDigit(text.charAt(index)) || text.charAt(index) == '_');
    }

    private void skipArguments(String function) {
        if (!accept("(")) {
            throw new Malformed("unknown load case " + Message.quote(function)
                    + (loadings.isEmpty() ? "; the model has no loads" : Spelling.suggest(function, loadings)));
        }
        for (int open = 1; open > 0 && position < text.length(); ) {
            String word = ahead(WORD);
            if (loadings.contains(word)) {
                throw new Malformed(NOT_LINEAR);
            }
            open += text.startsWith("(", position) ? 1 : text.startsWith(")", position) ? -1 : 0;
            position = Math.min(
                    text.length(),
                    position + Math.max(1, Math.max(word.length(), ahead(NUMBER).length())));
        }
    }

    private List<Sum> missingOperator() {
        throw new Malformed("an operator is missing before " + Message.quote(text.substring(position))
                + "; multiply with '*', as in 1.35*G");
    }

    private static List<Sum> everyPair(List<Sum> first, List<Sum> second, BinaryOperator<Sum> join) {
        requireFew((long) first.size() * second.size());
        return first.stream()
                .flatMap(left -> second.stream().map(right -> join.apply(left, right)))
                .toList();
    }

    private static void requireFew(long alternatives) {
        if (alternatives > MOST_ALTERNATIVES) {
            throw new Malformed(TOO_MANY);
        }
    }

    /** Takes the next character if it is one of these. */
    private boolean accept(String signs) {
        skipSpaces();
        boolean found = position < text.length() && signs.indexOf(text.charAt(position)) >= 0;
        position += found ? 1 : 0;
        return found;
    }

    private String ahead(Pattern pattern) {
        skipSpaces();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private void skipSpaces() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
    }
}
