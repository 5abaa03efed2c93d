package org.gusset.io.internal.drawing.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.gusset.io.internal.drawing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class SheetTest {
    private static final Font FONT = Font.of(Colour.BLACK);

    @Test
    void labelsNeverOverlapAndThoseLeftOutAreCounted() throws IOException {
        Random random = new Random(1);
        Sheet sheet = new Sheet();
        for (int label = 0; label < 150; label++) {
            Xy anchor = new Xy(200 * random.nextDouble(), 100 * random.nextDouble());
            sheet.label(Label.near(
                    "n" + label, FONT, label % 5 == 0 ? Label.Need.ESSENTIAL : Label.Need.WANTED, anchor, Xy.UP));
        }
        Picture picture = sheet.finish();
        List<Rectangle2D> boxes = boxes(picture);
        assertThat(picture.omittedLabels()).isPositive().isEqualTo(150 - boxes.size());
        for (int i = 0; i < boxes.size(); i++) {
            assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::intersects);
        }
        for (int essential = 0; essential < 150; essential += 5) {
            assertThat(picture.markup()).contains(">n" + essential + "<");
        }
    }

    @Test
    void aLabelStepsOffALine() throws IOException {
        Sheet sheet = new Sheet();
        sheet.line(Pen.line(Pen.Layer.MEMBER, Colour.BLACK, 1), new Xy(0, -100), new Xy(0, 100));
        sheet.label(Label.near("12.5", FONT, Label.Need.WANTED, Xy.ZERO, Xy.UP));
        assertThat(boxes(sheet.finish())).singleElement().matches(box -> !box.intersectsLine(0, -100, 0, 100));
    }

    @Test
    void anyTextIsWellFormed() throws IOException {
        String text = "<a href=\"x\">&amp;]]>";
        String markup = new Markup()
                .element("text", text + (char) 0 + (char) 0xD800, "id", text)
                .toString();
        Element element = Samples.parse(markup).getDocumentElement();
        assertThat(element.getAttribute("id")).isEqualTo(text);
        assertThat(element.getTextContent()).isEqualTo(text + "\uFFFD\uFFFD");
    }

    @ParameterizedTest
    @CsvSource({"1.26, 1.3", "-0.04, 0", "-0.5, -0.5", "120, 120"})
    void writesPixelsToATenth(double value, String written) {
        assertThat(Markup.pixels(value)).isEqualTo(written);
    }

    private static List<Rectangle2D> boxes(Picture picture) throws IOException {
        return Samples.elements(Samples.parse("<g>" + picture.markup() + "</g>"), "text").stream()
                .map(SheetTest::box)
                .toList();
    }

    /** From the top of a digit to its baseline. */
    private static Rectangle2D box(Element text) {
        double width = FONT.width(text.getTextContent());
        double height = 0.75 * FONT.size();
        return new Rectangle2D.Double(
                Double.parseDouble(text.getAttribute("x")) - width / 2,
                Double.parseDouble(text.getAttribute("y")) - height,
                width,
                height);
    }
}
