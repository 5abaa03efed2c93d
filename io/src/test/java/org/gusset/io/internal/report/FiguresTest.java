package org.gusset.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.gusset.AnalysisException;
import org.gusset.io.internal.report.text.TextLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "60, 60",
        "3.53553, 3.536",
        "-0.00123456, -0.001235",
        "123456.7, 123457",
        "9999.96, 10000",
        "99.9999999, 100",
        "88714567, 8.871e7",
        "-2.5e-7, -2.5e-7",
        "1e300, 1e300",
        "10.124999999999996, 10.13",
        "10.125, 10.13"
    })
    void showsFourFiguresOrTheWholeNumber(double value, String shown) {
        assertThat(Figures.number(value)).isEqualTo(shown);
    }

    @Test
    void neverShowsWhatIsNoNumber() {
        assertThatThrownBy(() -> Figures.number(Double.NaN)).isInstanceOf(AnalysisException.class);
    }

    @Test
    void alignsPointsAndWideCharacters() throws IOException {
        StringWriter out = new StringWriter();
        new TextLayout(out)
                .tables(List.of(Table.of(
                        "T",
                        List.of(Table.Column.text("Node"), Table.Column.text("Unused"), Table.Column.number("x")),
                        List.of(List.of("節点", "", "-12.5"), List.of("A", "", "3")))));
        assertThat(out.toString().lines()).containsExactly("T", "  Node      x", "  節点  -12.5", "  A       3");
    }

    @Test
    void agreesWithTheExactExpansionAtEverySize() {
        Random random = new Random(1);
        for (int exponent = -320; exponent <= 307; exponent++) {
            double value = Double.parseDouble((1 + 9 * random.nextDouble()) + "e" + exponent);
            for (int digits : new int[] {8, 14}) {
                assertThat(new BigDecimal(Figures.number(-value, digits)))
                        .isEqualByComparingTo(
                                new BigDecimal(-value, MathContext.DECIMAL64).round(new MathContext(digits)));
            }
        }
    }
}
