package org.gusset.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Trees;
import org.gusset.io.internal.tree.Value.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Any text is a finite number, or one error at its place. The time limit is there to catch a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FormulaFuzzTest {

    private static final Location PLACE = new Location("model.yaml", 3, 7);

    private static final List<String> NUMBERS = List.of(
            "0", "1", "12", "7/8", "1/0", "2.5", ".", "1e", "1e308", "1e-320", "99999999999", "½", "²", "⁻", "１", "٣");
    private static final List<String> SIGNS = List.of(
            " ", " ", "-", "-", "+", "*", "/", "^", "(", ")", ",", "'", "\"", "′", "·", "%", "°", "**", "\n", "\\", "$",
            "😀");
    private static final List<String> UNITS =
            List.of("m", "mm", "kN", "N", "ft", "in", "GPa", "kg", "s", "deg", "rad", "degF", "kNm", "mm4", "kNN", "t");
    private static final List<String> NAMES =
            List.of("L", "w", "n", "pi", "x", "e", "sqrt(", "max(", "sin(", "acos(", "ln(", "exp(", "tan(");
    private static final List<Dimension> DIMENSIONS =
            List.of(Dimension.NONE, Dimension.LENGTH, Dimension.FORCE, Dimension.DIRECTION, Dimension.ROTATION);

    private final Random random = new Random(1);
    private final Formulas formulas = Formulas.of(
            Units.read(Trees.parse(TextFile.of("{force: lb, length: in}")), new Problems()),
            Map.of("L", new Scalar("4 m", PLACE), "w", new Scalar("2 kN/m", PLACE), "n", new Scalar("3", PLACE)),
            new Problems());

    @Test
    void anyRunOfPieces() {
        int accepted = 0;
        for (int i = 0; i < 30_000; i++) {
            StringBuilder text = new StringBuilder();
            for (int pieces = 1 + random.nextInt(8); pieces > 0; pieces--) {
                text.append(pick(pick(List.of(NUMBERS, NUMBERS, SIGNS, SIGNS, UNITS, NAMES))));
            }
            accepted += isAccepted(text.toString()) ? 1 : 0;
        }
        assertThat(accepted).isBetween(500, 15_000);
    }

    @Test
    void anyCompoundUnit() {
        int accepted = 0;
        for (int i = 0; i < 10_000; i++) {
            StringBuilder unit = new StringBuilder(pick(UNITS));
            for (int factors = random.nextInt(4); factors > 0; factors--) {
                unit.append(pick(List.of("*", "/", ".", "-", " ", "", "^", "^-")))
                        .append(pick(pick(List.of(UNITS, UNITS, NUMBERS))));
            }
            accepted += isAccepted("2 " + unit) ? 1 : 0;
        }
        assertThat(accepted).isBetween(200, 8_000);
    }

    @Test
    void anyPairOfPiecesRepeatedToTheLimit() {
        for (int i = 0; i < 400; i++) {
            String pair = pick(pick(List.of(NUMBERS, UNITS, NAMES))) + pick(SIGNS);
            isAccepted(pick(List.of("", "1 ", "1'")) + pair.repeat((Limits.FORMULA_LENGTH - 4) / pair.length()) + "1");
        }
    }

    @Test
    void anyFeetAndInchesAreTheirSum() {
        for (int i = 0; i < 2_000; i++) {
            int feet = random.nextInt(2000);
            int inches = random.nextInt(12);
            int sixteenths = random.nextInt(16);
            int sign = random.nextBoolean() ? 1 : -1;
            String text = (sign < 0 ? "-" : "")
                    + feet
                    + pick(List.of("'", "'-", "' ", " ft "))
                    + inches
                    + (sixteenths == 0 ? "" : pick(List.of(" ", "-")) + sixteenths + "/16")
                    + pick(List.of("\"", "''", " in", "″"));

            assertThat(formulas.number(new Scalar(text, PLACE), Dimension.LENGTH))
                    .as(text)
                    .isCloseTo(sign * (12 * feet + inches + sixteenths / 16.0), within(1e-10));
        }
    }

    private boolean isAccepted(String text) {
        Problems problems = new Problems();
        double value = formulas.reportingTo(problems).number(new Scalar(text, PLACE), pick(DIMENSIONS));

        assertThat(problems.errors())
                .as(text)
                .hasSize(Double.isFinite(value) ? 0 : 1)
                .allMatch(
                        error -> error.location().equals(PLACE) && !error.text().contains("Exception"));
        return Double.isFinite(value);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
