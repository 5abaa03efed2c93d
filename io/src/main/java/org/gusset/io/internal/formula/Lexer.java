package org.gusset.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Message;

/** Splits a formula into tokens, and refuses the ways of writing a number that could be read as another. */
final class Lexer {

    private final String text;
    private final Set<String> parameters;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    private Lexer(String text, Set<String> parameters) {
        this.text = text;
        this.parameters = parameters;
    }

    static List<Token> split(String formula, Set<String> parameters) {
        if (formula.length() > Limits.FORMULA_LENGTH) {
            throw new FormulaException("the formula is longer than the limit of " + Limits.FORMULA_LENGTH
                    + " characters; split it into parameters");
        }
        Lexer lexer = new Lexer(Fractions.closedUp(Typeset.plain(formula)), parameters);
        while (lexer.skipSpaces()) {
            lexer.next();
        }
        lexer.tokens.add(new Token.Sign(""));
        return lexer.tokens;
    }

    private boolean skipSpaces() {
        while (at(position) == ' ') {
            position++;
        }
        return position < text.length();
    }

    private void next() {
        char c = text.charAt(position);
        int numberEnd = Typeset.endOfNumber(text, position);
        if (numberEnd > position) {
            number(numberEnd);
        } else if (Typeset.startsWord(c)) {
            String word = take(Typeset.endOfWord(text, position));
            tokens.add(new Token.Name(word));
            if (Evaluation.isPi(word)) {
                suffix(false);
            }
        } else if (c == '.' && text.matches("(?i)[-+]?\\.(inf|nan)")) {
            throw new FormulaException("the value must be a finite number");
        } else if ("+-*/^(),·".indexOf(c) >= 0) {
            position++;
            tokens.add(new Token.Sign(c == '·' ? "*" : String.valueOf(c)));
            if (c == ')') {
                suffix(false);
            }
        } else {
            throw new FormulaException(stray(text.codePointAt(position)));
        }
    }

    private void number(int end) {
        Fractions.Read fraction = new Fractions(text).at(position);
        if (fraction != null) {
            tokens.addAll(fraction.tokens());
            position = fraction.end();
            if (fraction.tokens().size() == 1) {
                suffix(true);
            }
            return;
        }
        String digits = take(end);
        char after = at(end);
        if (Typeset.isDigit(at(end + 1)) && ".·'’_ ".indexOf(after) >= 0) {
            throw new FormulaException(
                    after == '·'
                            ? "a raised point between digits could be a decimal mark or a product; write '.' or '*'"
                            : "the digits are in groups, or an operator is missing; write a number in one piece, as 1250.5");
        }
        double value = Double.parseDouble(digits);
        if (value == 0 && digits.matches("[0.]*[1-9].*")) {
            throw new FormulaException("the number is too small to be told from zero");
        }
        tokens.add(new Token.Numeral(digits, value));
        suffix(true);
    }

    /** Takes a unit if one comes next. After a number it is a unit even where a parameter has the same name. */
    private void suffix(boolean afterNumber) {
        skipSpaces();
        String word = text.substring(position, Typeset.endOfWord(text, position));
        if (word.isEmpty() || (!afterNumber && parameters.contains(word))) {
            return;
        }
        UnitScanner scanner = new UnitScanner(text, parameters);
        Unit unit = scanner.scan(position);
        if (unit != null) {
            tokens.add(new Token.Suffix(take(scanner.end()), unit));
            if (unit.symbol().equals("ft") && at(position) == '-' && Typeset.isDigit(at(position + 1))) {
                refuseFeetAndInches();
            }
        } else if (afterNumber && !parameters.contains(word) && !Evaluation.isBuiltIn(word)) {
            throw word.matches("[xX]\\d*")
                    ? new FormulaException("multiply with '*', and write a power of ten as in 2e5")
                    : UnitNames.unknown(word);
        }
    }

    private void refuseFeetAndInches() {
        if (text.substring(position).matches("-[\\d./ ]+(?i:in).*")) {
            throw new FormulaException("'ft-' before inches could add or subtract; write 5 ft 6 in, or 5 ft - 6 in");
        }
    }

    private static String stray(int character) {
        String quoted = Message.quote(Character.toString(character));
        return switch (character) {
            case '%' -> "a percentage is not allowed here; write 0.5 for 50%";
            case '\'', '"', '′', '″', '’', '”' -> "unexpected " + quoted + "; write feet and inches as 5'-6\"";
            case '[', ']', '{', '}' -> "unexpected " + quoted + "; a formula uses round brackets";
            case '√' -> "write a root as sqrt(2)";
            case '=' -> "a formula takes no '='";
            default -> "unexpected character " + quoted;
        };
    }

    private String take(int end) {
        String taken = text.substring(position, end);
        position = end;
        return taken;
    }

    private char at(int index) {
        return Typeset.at(text, index);
    }
}
