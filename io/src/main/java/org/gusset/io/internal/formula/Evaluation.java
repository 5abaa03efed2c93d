package org.gusset.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;

/**
 * Works out one formula by recursive descent.
 *
 * <pre>
 * sum      = product {(+ | -) product}
 * product  = measured {(* | /) measured}
 * measured = signed [unit]                     so 10^6 mm^4 is a million mm⁴
 * signed   = {+ | -} primary [^ signed]        so -a^2 is -(a^2)
 * primary  = number | name | name(sum {, sum}) | (sum)
 * </pre>
 */
final class Evaluation {

    private final List<Token> tokens;
    private final Parameters parameters;
    private final Units units;
    private final Doubts doubts;
    private int position;
    private int depth;
    private boolean mixesBareNumbers;

    Evaluation(List<Token> tokens, Parameters parameters, Units units) {
        this.tokens = tokens;
        this.parameters = parameters;
        this.units = units;
        doubts = new Doubts(parameters.names());
    }

    static boolean isPi(String word) {
        return word.equalsIgnoreCase("pi") || word.equals("π");
    }

    static boolean isBuiltIn(String word) {
        return isPi(word) || Functions.NAMES.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Places where the formula has a meaning by the rules, but probably not the one intended. */
    List<String> doubts() {
        return doubts.list();
    }

    /** Whether a bare number was added to, or compared with, a value that has a unit. */
    boolean mixesBareNumbers() {
        return mixesBareNumbers;
    }

    Measure evaluate(Dimension purpose) {
        Measure result = sum(purpose);
        require("");
        doubts.checkResult(result, purpose);
        return result;
    }

    private Measure sum(Dimension purpose) {
        Measure total = product();
        while (peek().is("+") || peek().is("-")) {
            double sign = next().is("+") ? 1 : -1;
            Measure term = product();
            mixesBareNumbers |= term.hasUnit() != total.hasUnit();
            Measure left = total.alignedWith(term, purpose);
            total = left.with(
                    left.value() + sign * term.alignedWith(total, purpose).value());
        }
        return total;
    }

    private Measure product() {
        int start = peek().is("-") ? position + 1 : position;
        Measure total = measured();
        while (peek().is("*") || peek().is("/")) {
            boolean divides = next().is("/");
            if (divides && position == start + 2 && peek() instanceof Token.Numeral below) {
                boolean afterWhole =
                        start > 1 && tokens.get(start - 1).is("-") && tokens.get(start - 2) instanceof Token.Numeral;
                doubts.checkFraction(
                        afterWhole ? tokens.get(start - 2).text() : "",
                        tokens.get(start),
                        below,
                        tokens.get(position + 1));
            }
            total = divides ? total.over(measured()) : total.times(measured());
        }
        return total;
    }

    private Measure measured() {
        Measure amount = signed();
        if (!(peek() instanceof Token.Suffix suffix)) {
            return amount;
        }
        next();
        if (peek().is("^")) {
            throw new FormulaException(
                    "the power could belong to the unit or to the whole; write 2 m^2 without spaces, or (2 m)^2");
        }
        doubts.checkUnit(suffix);
        return amount.in(suffix.unit(), units);
    }

    private Measure signed() {
        if (++depth > Limits.NESTING) {
            throw new FormulaException("the formula is nested past the limit of " + Limits.NESTING + " levels");
        }
        double sign = 1;
        while (peek().is("+") || peek().is("-")) {
            sign = next().is("-") ? -sign : sign;
        }
        Measure base = primary();
        Measure result = accept("^") ? base.power(signed()) : base;
        depth--;
        return result.with(sign * result.value());
    }

    private Measure primary() {
        Token token = next();
        if (token instanceof Token.Numeral numeral) {
            return Measure.bare(numeral.value());
        }
        if (token instanceof Token.Name) {
            boolean isValue = parameters.names().contains(token.text()) && !isBuiltIn(token.text());
            return peek().is("(") && !isValue && !isPi(token.text()) ? call(token.text()) : name(token.text());
        }
        if (!token.is("(")) {
            throw new FormulaException(
                    token.is("")
                            ? "a value is missing at the end"
                            : "a value is missing before '" + token.text() + "'");
        }
        Measure inner = sum(Dimension.NONE);
        require(")");
        return inner;
    }

    private Measure call(String typed) {
        String function = typed.toLowerCase(Locale.ROOT);
        if (!Functions.NAMES.contains(function)) {
            throw new FormulaException(
                    "unknown function " + Message.quote(typed) + Spelling.suggest(typed, Functions.NAMES));
        }
        next();
        List<Measure> arguments = new ArrayList<>();
        do {
            arguments.add(sum(Functions.takesDirection(function) ? Dimension.DIRECTION : Dimension.NONE));
        } while (accept(","));
        require(")");
        if (Functions.takesDirection(function)) {
            doubts.checkResult(arguments.get(0), Dimension.DIRECTION);
        }
        mixesBareNumbers |= arguments.stream().map(Measure::hasUnit).distinct().count() > 1;
        return Functions.apply(function, arguments);
    }

    private Measure name(String name) {
        if (parameters.names().contains(name)) {
            doubts.noteParameter(name);
            return parameters.value(name);
        }
        if (isPi(name)) {
            return Measure.PI;
        }
        Unit unit = UnitNames.find(name);
        if (unit != null && mayBeUnit(name)) {
            return Measure.bare(1).in(unit, units);
        }
        throw isBuiltIn(name)
                ? new FormulaException(name + " needs brackets: " + name + "(x)")
                : parameters.unknown(name);
    }

    /**
     * A unit may multiply or divide. But an undefined W or N is far more often a forgotten parameter than a watt or a
     * newton, so a single letter other than m counts only straight after a number or another unit.
     */
    private boolean mayBeUnit(String name) {
        int before = position - 2;
        while (before >= 0 && tokens.get(before).is("(")) {
            before--;
        }
        if (before < 1 || !(tokens.get(before).is("*") || tokens.get(before).is("/"))) {
            return false;
        }
        if (name.length() > 1 || name.equals("m") || name.equals("°")) {
            return true;
        }
        Token operand = tokens.get(before - 1);
        boolean afterUnit = operand instanceof Token.Suffix
                || (operand instanceof Token.Name && !parameters.names().contains(operand.text()));
        return UnitNames.isSymbol(name)
                && (afterUnit
                        || (operand instanceof Token.Numeral
                                && tokens.get(before).is("/")));
    }

    private void require(String sign) {
        if (accept(sign)) {
            return;
        }
        Token found = peek();
        if (found.is(",")) {
            throw new FormulaException(
                    "a comma could be a decimal mark or separate thousands; write 1.25 or 1250, and a list in [ ]");
        }
        if (found.is("") || found.is(")")) {
            throw new FormulaException(found.is("") ? "a ')' is missing" : "a ')' has no '(' before it");
        }
        boolean afterUnit = tokens.get(position - 1) instanceof Token.Suffix;
        throw new FormulaException("an operator is missing before " + Message.quote(found.text())
                + (afterUnit && found instanceof Token.Numeral ? "; add with '+'" : "; multiply with '*'"));
    }

    private boolean accept(String sign) {
        boolean found = peek().is(sign);
        if (found) {
            next();
        }
        return found;
    }

    private Token peek() {
        return tokens.get(position);
    }

    /** The end token is never passed. */
    private Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }
}
