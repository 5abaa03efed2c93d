package org.gusset.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Trees;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {

    private final Problems problems = new Problems();

    private Units units(String force, String length) {
        return Units.read(Trees.parse(TextFile.of("{force: " + force + ", length: " + length + "}")), problems);
    }

    private Formulas with(Units units, String... namesAndFormulas) {
        Map<String, Value> parameters = new LinkedHashMap<>();
        for (int i = 0; i < namesAndFormulas.length; i += 2) {
            parameters.put(namesAndFormulas[i], scalar(namesAndFormulas[i + 1]));
        }
        return Formulas.of(units, parameters, problems);
    }

    private static Scalar scalar(String text) {
        return new Scalar(text, Location.of("test"));
    }

    private double evaluate(String formula, String dimension) throws ReflectiveOperationException {
        return with(units("kN", "m"), "L", "4 m", "w", "2 kN/m", "n", "3", "theta", "30 deg")
                .number(scalar(formula), (Dimension)
                        Dimension.class.getField(dimension).get(null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .5                   | NONE             | 0.5
            +3                   | NONE             | 3
            010                  | NONE             | 10
            1E3                  | NONE             | 1000
            −2.5e−1              | NONE             | -0.25
            -n^2                 | NONE             | -9
            2^3^2                | NONE             | 512
            2^-1                 | NONE             | 0.5
            8/4/2                | NONE             | 1
            8-4-2                | NONE             | 2
            max(1, n, 2)         | NONE             | 3
            ln(exp(2))           | NONE             | 2
            cosh(1)^2-sinh(1)^2  | NONE             | 1
            -w*L^2/8             | MOMENT           | -4
            3 m + 200 mm         | LENGTH           | 3.2
            3 + 200 mm           | LENGTH           | 3.2
            L*cos(60)            | LENGTH           | 2
            L*sin(theta)         | LENGTH           | 2
            L*sin(theta + 60)    | LENGTH           | 4
            sin((pi/6) rad)      | NONE             | 0.5
            sqrt(L^2 + (3 m)^2)  | LENGTH           | 5
            min(L, 3000 mm)      | LENGTH           | 3
            5 kN*m               | MOMENT           | 5
            5 kN.m               | MOMENT           | 5
            5 kN·m               | MOMENT           | 5
            5 kN-m               | MOMENT           | 5
            5 kN m               | MOMENT           | 5
            5kNm                 | MOMENT           | 5
            5e6 Nmm              | MOMENT           | 5
            5 kN*L               | MOMENT           | 20
            8 kN/L               | FORCE_PER_LENGTH | 2
            10 kN / m            | FORCE_PER_LENGTH | 10
            10 kN / 2 m          | FORCE_PER_LENGTH | 5
            4 mm²                | AREA             | 4e-6
            4 mm2                | AREA             | 4e-6
            2 m^2                | AREA             | 2
            (2 m)^2              | AREA             | 4
            250×10⁶ mm⁴          | SECOND_MOMENT    | 2.5e-4
            (3/4) in             | LENGTH           | 0.01905
            5 ft + 6 in          | LENGTH           | 1.6764
            200 Gpa              | STRESS           | 2e8
            3 KN                 | FORCE            | 3
            2 kips               | FORCE            | 8.896443230521
            1 tf                 | FORCE            | 9.80665
            1 ksi                | STRESS           | 6894.757293168361
            1 psf                | STRESS           | 0.04788025898033584
            500 kg               | MASS             | 0.5
            7850 kg/m^3          | DENSITY          | 7.85
            2 kW                 | POWER            | 2
            18 degF              | TEMPERATURE      | 10
            5e-6/degF            | EXPANSION        | 9e-6
            12e-6 /°C            | EXPANSION        | 12e-6
            12e-6/K              | EXPANSION        | 12e-6
            30                   | DIRECTION        | 30
            theta + 15           | DIRECTION        | 45
            theta*n              | DIRECTION        | 90
            atan(3 m/(3 m))      | DIRECTION        | 45
            pi rad               | DIRECTION        | 180
            0.01                 | ROTATION         | 0.01
            180°                 | ROTATION         | 3.141592653589793
            6*theta*L            | LENGTH           | 12.566370614359172
            n*2*theta + n        | MOMENT           | 6.141592653589793
            7 kN*m/rad           | MOMENT           | 7
            0.5*180/pi           | DIRECTION        | 28.64788975654116
            (pi/2) rad - atan(1) | DIRECTION        | 45
            atan(pi/pi)          | DIRECTION        | 45
            0.5*pi/180           | ROTATION         | 0.008726646259971648
            2 mm/m               | NONE             | 0.002
            n*L                  | FORCE            | 12
            """)
    void evaluates(String formula, String dimension, double expected) throws ReflectiveOperationException {
        double value = evaluate(formula, dimension);

        assertThat(problems.errors()).isEmpty();
        assertThat(problems.warnings()).isEmpty();
        assertThat(value).isCloseTo(expected, within(1e-14 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 kN       | STRESS  | expected a stress
            500 kg       | FORCE   | kgf
            100 kN/N     | FORCE   | this is a pure number
            30 deg       | FORCE   | this is an angle
            L + w        | LENGTH  | cannot add
            5 kN - m     | MOMENT  | unknown parameter 'm'
            1,5          | LENGTH  | decimal mark
            1,250        | LENGTH  | thousands
            1 000        | LENGTH  | in one piece
            1'000        | LENGTH  | in one piece
            1.2.3        | LENGTH  | in one piece
            2·5          | LENGTH  | raised point
            1/2 m + 1 m        | LENGTH  | write (1/2) m
            2 m ^ 2      | AREA    | (2 m)^2
            5 ft-6 in    | LENGTH  | 5 ft 6 in
            5 m 6 mm     | LENGTH  | add with '+'
            5 mN         | FORCE   | millinewton
            5 Mm         | LENGTH  | megametre
            5 mPa        | STRESS  | millipascal
            5 t          | FORCE   | tf
            5 kNN        | FORCE   | did you mean 'kN'
            2L           | LENGTH  | multiply with '*'
            2 x 10^5     | NONE    | multiply with '*'
            n*W          | FORCE   | unknown parameter 'W'
            l            | LENGTH  | did you mean 'L'
            sqr(4)       | NONE    | did you mean 'sqrt'
            1/(L - 4 m)  | NONE    | division by zero
            tan(90)      | NONE    | infinite
            sqrt(-1)     | NONE    | no real root
            asin(2)      | NONE    | from -1 to 1
            sin(L)       | NONE    | no dimension
            1e999        | NONE    | finite
            1e-999       | NONE    | too small
            NaN          | NONE    | finite
            .inf         | NONE    | finite
            0x10         | NONE    | multiply
            (1 + 2       | NONE    | ')' is missing
            1 +          | NONE    | missing at the end
            50%          | NONE    | percentage
            pi/6 rad     | ROTATION | (pi/6) rad
            """)
    void refuses(String formula, String dimension, String message) throws ReflectiveOperationException {
        assertThat(evaluate(formula, dimension)).isNaN();
        assertThat(problems.errors()).singleElement().asString().contains(message);
    }

    @Test
    void aUnitHasNoSpacesSoAParameterMayShareItsName() {
        Formulas formulas = with(units("kN", "m"), "m", "4 m", "N", "2");

        assertThat(formulas.number(scalar("10 kN/m"), Dimension.FORCE_PER_LENGTH))
                .isEqualTo(10);
        assertThat(formulas.number(scalar("10 kN / m"), Dimension.FORCE_PER_LENGTH))
                .isEqualTo(2.5);
        assertThat(formulas.number(scalar("N*500 N"), Dimension.FORCE)).isEqualTo(1);
        assertThat(problems.warnings()).isEmpty();
    }

    @Test
    void aParameterHiddenInAUnitIsPointedOut() {
        Formulas formulas = with(units("kN", "m"), "s", "3 m");

        assertThat(formulas.number(scalar("5 kN/m^2 * s"), Dimension.FORCE_PER_LENGTH))
                .isEqualTo(15);
        assertThat(formulas.number(scalar("5 kN/m^2*s"), Dimension.FORCE_PER_LENGTH))
                .isNaN();
        assertThat(problems.errors()).singleElement().asString().contains("s is read as a unit");
    }

    @Test
    void valuesThatShouldBeExactAre() {
        Formulas formulas = with(units("kip", "ft"));

        assertThat(formulas.number(scalar("18 in"), Dimension.LENGTH)).isEqualTo(1.5);
        assertThat(formulas.number(scalar("cos(3*30 deg)"), Dimension.NONE)).isZero();
        assertThat(formulas.number(scalar("30 deg"), Dimension.DIRECTION)).isEqualTo(30);
        assertThat(with(units("kN", "m")).number(scalar("9 mm"), Dimension.LENGTH))
                .isEqualTo(0.009);
    }

    @Test
    void piInADirectionIsInDegreesWithAWarning() {
        assertThat(with(Units.NONE).number(scalar("sin(pi/6)"), Dimension.NONE))
                .isCloseTo(Math.sin(Math.toRadians(Math.PI / 6)), within(1e-17));
        assertThat(problems.warnings()).singleElement().asString().contains("in degrees");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(turn)           | NONE             | in degrees
            2*turn              | DIRECTION        | in degrees
            atan(3/4)*180/pi    | DIRECTION        | no conversion
            toDegrees*atan(3/4) | DIRECTION        | no conversion
            cos(slope*pi/180)   | NONE             | no conversion
            slope*pi/180        | ROTATION         | no conversion
            pi/2 - atan(3/4)    | DIRECTION        | (pi/2) rad
            N*20 m/N            | LENGTH           | N is read as a unit
            N*500 kg            | FORCE            | kgf
            N*50 kg/m           | FORCE_PER_LENGTH | kgf
            """)
    void warnsOfWhatIsProbablyMeantOtherwise(String formula, String dimension, String warning)
            throws ReflectiveOperationException {
        with(units("kN", "m"), "N", "4", "turn", "pi/6", "toDegrees", "180/pi", "slope", "30 deg")
                .number(scalar(formula), (Dimension)
                        Dimension.class.getField(dimension).get(null));

        assertThat(problems.errors()).isEmpty();
        assertThat(problems.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void withoutUnitsOnlyAnglesTimesAndTemperaturesMayCarryOne() {
        Formulas formulas = with(Units.NONE);

        assertThat(formulas.number(scalar("9 degF"), Dimension.TEMPERATURE)).isCloseTo(5, within(1e-14));
        assertThat(formulas.number(scalar("3 m"), Dimension.LENGTH)).isNaN();
        assertThat(problems.errors()).singleElement().asString().contains("units:");
    }

    @Test
    void aCircleOfParametersIsOneError() {
        Formulas formulas = with(Units.NONE, "a", "b + 1", "b", "c", "c", "2*a", "d", "a");

        assertThat(formulas.number(scalar("d"), Dimension.NONE)).isNaN();
        assertThat(problems.errors()).singleElement().asString().contains("a -> b -> c -> a");
    }

    @Test
    void parametersMayFormAChainOfAnyLengthInAnyOrder() {
        int length = 20_000;
        String[] chain = new String[2 * length];
        for (int i = 0; i < length; i++) {
            chain[2 * i] = "p" + i;
            chain[2 * i + 1] = i == length - 1 ? "1" : "p" + (i + 1) + " + 1";
        }

        assertThat(with(Units.NONE, chain).number(scalar("p0"), Dimension.NONE)).isEqualTo(length);
    }

    @Test
    void aPlaceIsALengthOrAPercentage() {
        Formulas formulas = with(units("kN", "m"));

        assertThat(formulas.distance(scalar("25 %"), 8)).isEqualTo(2);
        assertThat(formulas.distance(scalar("(20 + 5)%"), 8)).isEqualTo(2);
        assertThat(formulas.distance(scalar("500 mm"), 8)).isEqualTo(0.5);
        assertThat(formulas.distance(scalar("1 + 25%"), 8)).isNaN();
        assertThat(formulas.distance(scalar("1 + (25)%"), 8)).isNaN();
    }

    @Test
    void reportsShowDisplacementsAndStressesInTheUsualUnits() {
        Display metric = Display.read(null, units("kN", "m"), problems);
        Display customary = Display.read(null, units("kip", "ft"), problems);
        Display chosen =
                Display.read(Trees.parse(TextFile.of("{moment: kNm, rotation: deg}")), units("N", "mm"), problems);

        assertThat(metric.displacement()).isEqualTo(new Display.Shown("mm", 1000));
        assertThat(metric.of(Dimension.STRESS)).isEqualTo(new Display.Shown("MPa", 0.001));
        assertThat(metric.of(Dimension.FORCE_PER_LENGTH)).isEqualTo(new Display.Shown("kN/m", 1));
        assertThat(customary.displacement()).isEqualTo(new Display.Shown("in", 12));
        assertThat(customary.of(Dimension.STRESS).convert(144)).isCloseTo(1, within(1e-15));
        assertThat(chosen.of(Dimension.MOMENT)).isEqualTo(new Display.Shown("kN·m", 1e-6));
        assertThat(chosen.of(Dimension.ROTATION).convert(Math.PI)).isCloseTo(180, within(1e-12));
        assertThat(Display.read(null, Units.NONE, problems).displacement()).isEqualTo(new Display.Shown("", 1));
    }
}
