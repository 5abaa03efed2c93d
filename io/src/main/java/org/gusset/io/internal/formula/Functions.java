package org.gusset.io.internal.formula;

import java.util.List;
import org.gusset.io.internal.formula.Measure.Knowledge;

/** The functions that a formula may call. They use StrictMath, so that a model reads alike on every machine. */
final class Functions {

    static final List<String> NAMES = List.of(
            "sqrt", "abs", "min", "max", "exp", "ln", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh",
            "tanh");

    private Functions() {}

    static boolean takesDirection(String name) {
        return name.equals("sin") || name.equals("cos") || name.equals("tan");
    }

    static Measure apply(String name, List<Measure> arguments) {
        if (name.equals("min") || name.equals("max")) {
            return extreme(name.equals("max"), arguments);
        }
        if (arguments.size() != 1) {
            throw new FormulaException(name + " takes one value; a decimal mark is a point, not a comma");
        }
        Measure argument = arguments.get(0);
        if (name.equals("sqrt")) {
            return argument.power(Measure.bare(0.5));
        }
        if (name.equals("abs")) {
            return argument.with(Math.abs(argument.value()));
        }
        argument.requirePure("the argument of " + name);
        double result = takesDirection(name) ? circular(name, argument.degrees()) : other(name, argument.value());
        boolean givesAngle = name.equals("asin") || name.equals("acos") || name.equals("atan");
        Knowledge knowledge = argument.knowledge() == Knowledge.UNKNOWN ? Knowledge.UNKNOWN : Knowledge.BARE;
        return new Measure(result, Dimension.NONE, givesAngle ? 1 : 0, 0, knowledge);
    }

    private static Measure extreme(boolean largest, List<Measure> arguments) {
        Measure best = arguments.get(0);
        for (Measure next : arguments.subList(1, arguments.size())) {
            Measure left = best.alignedWith(next, Dimension.NONE);
            Measure right = next.alignedWith(best, Dimension.NONE);
            best = largest == (right.value() > left.value()) ? right : left;
        }
        return best;
    }

    private static double circular(String name, double degrees) {
        double sine = Degrees.sin(degrees);
        double cosine = Degrees.cos(degrees);
        if (name.equals("tan") && cosine == 0) {
            throw new FormulaException("the tangent of a right angle is infinite");
        }
        return name.equals("sin") ? sine : name.equals("cos") ? cosine : sine / cosine;
    }

    private static double other(String name, double x) {
        if (name.equals("ln") && x <= 0) {
            throw new FormulaException("ln needs a positive value");
        }
        if ((name.equals("asin") || name.equals("acos")) && Math.abs(x) > 1) {
            throw new FormulaException(name + " needs a value from -1 to 1");
        }
        return switch (name) {
            case "exp" -> StrictMath.exp(x);
            case "ln" -> StrictMath.log(x);
            case "asin" -> StrictMath.asin(x);
            case "acos" -> StrictMath.acos(x);
            case "atan" -> StrictMath.atan(x);
            case "sinh" -> StrictMath.sinh(x);
            case "cosh" -> StrictMath.cosh(x);
            default -> StrictMath.tanh(x);
        };
    }
}
