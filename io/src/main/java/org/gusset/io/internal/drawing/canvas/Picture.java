package org.gusset.io.internal.drawing.canvas;

import java.util.stream.Stream;

/**
 * A finished sheet.
 *
 * @param markup SVG elements, which lie within the bounds
 * @param omittedLabels how many wanted labels found no room
 */
public record Picture(String markup, Box bounds, int omittedLabels) {

    /** Opens an {@code svg} element that shows the bounds at so many pixels to the unit. */
    public static void openSvg(Markup out, Box bounds, double scale, String... more) {
        String width = Markup.pixels(bounds.width());
        String height = Markup.pixels(bounds.height());
        Stream<String> common = Stream.of(
                "viewBox",
                Markup.pixels(bounds.left()) + " " + Markup.pixels(bounds.top()) + " " + width + " " + height,
                "width",
                Markup.pixels(scale * bounds.width()),
                "height",
                Markup.pixels(scale * bounds.height()),
                "role",
                "img",
                "font-family",
                Font.FAMILY,
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round");
        out.open("svg", Stream.concat(Stream.of(more), common).toArray(String[]::new))
                .newLine();
    }
}
