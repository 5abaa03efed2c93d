package org.gusset.io.internal.formula;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.io.internal.formula.Measure.Knowledge;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Turns a model's values into numbers, with its units and parameters. What is wrong is reported, and gives NaN. */
public final class Formulas {

    /** Whether a formula brings units of its own. */
    public enum UnitUse {
        NONE,
        OWN,
        /** It adds a bare number to a value with a unit. */
        MIXED
    }

    /** A table may hold a formula in each of a million rows, and a report shows few. */
    private static final int MOST_WORKED = 1_000;

    private final Units units;
    private final Parameters parameters;
    private final Problems problems;

    /** By their text. Each is noted where it is first used. */
    private final Map<String, WorkedFormula> worked = new LinkedHashMap<>();

    private Formulas(Units units, Parameters parameters, Problems problems) {
        this.units = units;
        this.parameters = parameters;
        this.problems = problems;
    }

    /** Works out every parameter, used or not. */
    public static Formulas of(Units units, Map<String, Value> parameters, Problems problems) {
        Formulas formulas = new Formulas(units, new Parameters(parameters), problems);
        formulas.parameters.evaluate(formulas, problems);
        return formulas;
    }

    /** Whether a formula could refer to a parameter of this name. */
    public static boolean isName(String text) {
        return !text.isEmpty() && Typeset.endOfWord(text, 0) == text.length();
    }

    /** Whether the text is a unit and nothing else, such as {@code kN/m}. */
    public static boolean isUnit(String text) {
        return UnitScanner.parse(text) != null;
    }

    /** Whether the text starts with a number such as {@code 11-7/8} or {@code 11 7/8}. */
    public static boolean startsWithMixedNumber(String text) {
        return Fractions.startsWithMixedNumber(Typeset.plain(text));
    }

    /** Whether the text is such a number and nothing else. */
    public static boolean isMixedNumber(String text) {
        return Fractions.isBareMixedNumber(Typeset.plain(text));
    }

    /** Every parameter, in the order given. */
    public List<WorkedFormula> parameters() {
        return parameters.worked();
    }

    /** The first formulas that were worked out in the place of values, in the order of the file. */
    public List<WorkedFormula> worked() {
        return worked.values().stream()
                .sorted(Comparator.comparingInt((WorkedFormula each) ->
                                each.formula().location().line())
                        .thenComparingInt(each -> each.formula().location().column()))
                .toList();
    }

    /** Whether there is more to it than one number or one name. */
    private static boolean isCalculation(List<Token> tokens) {
        return tokens.stream()
                        .filter(token -> token instanceof Token.Numeral || token instanceof Token.Name)
                        .count()
                > 1;
    }

    public Formulas reportingTo(Problems other) {
        return new Formulas(units, parameters, other);
    }

    public boolean hasParameter(String name) {
        return parameters.names().contains(name);
    }

    public Units units() {
        return units;
    }

    /** A faulty formula counts as having its own, so that it is reported as typed. */
    public UnitUse unitsIn(String formula) {
        try {
            Evaluation evaluation = new Evaluation(Lexer.split(formula, parameters.names()), parameters, units);
            if (!evaluation.evaluate(Dimension.NONE).hasUnit()) {
                return UnitUse.NONE;
            }
            return evaluation.mixesBareNumbers() ? UnitUse.MIXED : UnitUse.OWN;
        } catch (FormulaException reportedWhenEvaluated) {
            return UnitUse.OWN;
        }
    }

    /** The value in the model's units; in degrees for a direction, and radians for a rotation. */
    public double number(Value value, Dimension expected) {
        if (value instanceof Scalar scalar && isPlainNumber(scalar.text())) {
            double plain = Double.parseDouble(scalar.text());
            if (Double.isFinite(plain) && (plain != 0 || scalar.text().length() < 4)) {
                return plain + 0.0;
            }
        }
        Measure result = evaluate(value, expected, true);
        return result == null ? Double.NaN : result.value() + 0.0;
    }

    /** The fraction that a value ending in % stands for, 0.5 for {@code 50%}; empty for any other value. */
    public OptionalDouble percentage(Value value) {
        String text = value instanceof Scalar scalar ? scalar.text().strip() : "";
        if (!text.endsWith("%")) {
            return OptionalDouble.empty();
        }
        Scalar amount = new Scalar(text.substring(0, text.length() - 1), value.location());
        if (isSum(Typeset.plain(amount.text()))) {
            problems.error(value.location(), "a percentage cannot be part of a sum; write (50 + 10)%, or a length");
            return OptionalDouble.of(Double.NaN);
        }
        return OptionalDouble.of(number(amount, Dimension.NONE) / 100);
    }

    /** Whether there is a plus or minus outside all brackets, other than at the start or in a number's exponent. */
    private static boolean isSum(String formula) {
        int depth = 0;
        for (int i = 0; i < formula.length(); i = Math.max(i + 1, Typeset.endOfNumber(formula, i))) {
            char c = formula.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if ((c == '+' || c == '-') && depth == 0 && i > 0 && formula.charAt(i - 1) != '^') {
                return true;
            }
        }
        return false;
    }

    /** A place along a member: a length, or a percentage of the member's. */
    public double distance(Value value, double memberLength) {
        OptionalDouble fraction = percentage(value);
        return fraction.isPresent() ? fraction.getAsDouble() * memberLength : number(value, Dimension.LENGTH);
    }

    /** What a value measures, with a direction for any angle. Empty for bare numbers, which fit anywhere. */
    public Optional<Dimension> dimensionOf(Value value) {
        return Optional.ofNullable(quantity(value))
                .filter(found -> found.isAngle() || (found.knowledge() == Knowledge.KNOWN && found.hasUnit()))
                .map(found -> found.isAngle() ? Dimension.DIRECTION : found.dimension());
    }

    /** A parameter's value, which may have any dimension. */
    @Nullable
    Measure quantity(Value value) {
        return evaluate(value, Dimension.NONE, false);
    }

    private static boolean isPlainNumber(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        return text.length() > start && Typeset.endOfNumber(text, start) == text.length();
    }

    private @Nullable Measure evaluate(Value value, Dimension expected, boolean checked) {
        if (value instanceof Value.Refused) {
            problems.consequence();
            return null;
        }
        if (!(value instanceof Scalar formula) || value.isEmpty()) {
            problems.error(value.location(), "expected a number or a formula, not " + value.describe());
            return null;
        }
        // As a formula 3/4 in is 3/(4 in). Where that has the wrong dimension, three quarters of an inch is meant.
        Optional<String> fraction = Fractions.bracketed(Typeset.plain(formula.text()));
        if (checked && fraction.isPresent() && !works(formula.text(), expected) && works(fraction.get(), expected)) {
            return evaluate(new Scalar(fraction.get(), formula.location()), expected, true);
        }
        List<String> doubts = List.of();
        try {
            List<Token> tokens = Lexer.split(formula.text(), parameters.names());
            Evaluation evaluation = new Evaluation(tokens, parameters, units);
            doubts = evaluation.doubts();
            Measure result = evaluation.evaluate(expected);
            Measure fitted = checked ? fit(result, expected, tokens) : result;
            for (String doubt : doubts) {
                if (!checked && fraction.isPresent()) {
                    problems.suspect(value.location(), doubt);
                } else {
                    problems.warn(value.location(), doubt);
                }
            }
            Fractions.doubt(Typeset.plain(formula.text())).ifPresent(doubt -> problems.warn(value.location(), doubt));
            if (checked && worked.size() < MOST_WORKED && isCalculation(tokens)) {
                worked.putIfAbsent(formula.text(), new WorkedFormula("", formula, fitted.value(), expected));
            }
            return fitted;
        } catch (FormulaException fault) {
            if (fault.isConsequence()) {
                problems.consequence();
            } else {
                String hint = correction(formula.text(), fault.slip(), checked ? expected : null)
                        + (doubts.isEmpty() ? "" : "; " + doubts.get(0));
                problems.error(value.location(), "in " + Message.quote(formula.text()) + ": " + fault.reason() + hint);
            }
            return null;
        }
    }

    /** @param expected null if any dimension will do */
    private String correction(String formula, FormulaException.@Nullable Slip slip, @Nullable Dimension expected) {
        if (slip == null) {
            return "";
        }
        return Corrections.suggest(formula, slip, corrected -> works(corrected, expected))
                .orElse(slip.advice().isEmpty() && expected != null ? unitAdvice(expected) : slip.advice());
    }

    /** A formula that stops only at another unknown word, or at a parameter with no value yet, may still be right. */
    private boolean works(String formula, @Nullable Dimension expected) {
        try {
            List<Token> tokens = Lexer.split(formula, parameters.names());
            Measure result =
                    new Evaluation(tokens, parameters, units).evaluate(expected == null ? Dimension.NONE : expected);
            if (expected != null) {
                fit(result, expected, tokens);
            }
            return true;
        } catch (FormulaException fault) {
            return fault.isConsequence() || fault.slip() != null;
        }
    }

    private Measure fit(Measure result, Dimension expected, List<Token> tokens) {
        boolean wantsAngle = expected.angle() != Dimension.Angle.NONE;
        // Bare numbers times an angle may have any dimension (G*J*twist/L), but an angle alone is only an angle.
        boolean loneAngle = result.isAngle() && tokens.stream().noneMatch(token -> token.is("*") || token.is("/"));
        if ((result.knowledge() == Knowledge.KNOWN && !result.dimension().matches(expected))
                || (loneAngle && !wantsAngle && !expected.isNone())) {
            throw new FormulaException(
                    "expected " + expected.describe() + ", but this is " + result.describe() + mend(result, expected));
        }
        if (!wantsAngle) {
            return result;
        }
        double degrees = result.degrees();
        return expected.angle() == Dimension.Angle.DEGREES ? result.with(degrees) : result;
    }

    private String mend(Measure found, Dimension expected) {
        if (found.dimension().isMassFor(expected)) {
            return "; kg and tonne are masses, so write kgf or tf for their weight";
        }
        if (expected.isMassFor(found.dimension())) {
            return "; this is a weight, so give a mass in kg or tonne"
                    + (expected.matches(Dimension.DENSITY) ? ", or use 'unit_weight'" : "");
        }
        return unitAdvice(expected);
    }

    private String unitAdvice(Dimension expected) {
        String label = units.label(expected);
        return label.isEmpty() ? "" : "; use a unit such as " + label;
    }
}
