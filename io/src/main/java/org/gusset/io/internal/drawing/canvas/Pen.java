package org.gusset.io.internal.drawing.canvas;

import java.util.List;
import java.util.stream.Stream;

/** How a line or an area is drawn. It is written as SVG attributes, which need no style sheet and suit every viewer. */
public record Pen(Layer layer, List<String> attributes) {

    /** From the back to the front. Labels keep clear of whatever is in front of {@code GUIDE}. */
    public enum Layer {
        WASH,
        GUIDE,
        CURVE,
        MEMBER,
        SYMBOL,
        JOINT
    }

    public static Pen line(Layer layer, Colour colour, double width) {
        return line(layer, colour.hex(), width);
    }

    public static Pen line(Layer layer, String colour, double width) {
        return outlined(layer, "none", colour, width);
    }

    public static Pen outlined(Layer layer, String fill, String colour, double width) {
        return new Pen(layer, List.of("fill", fill, "stroke", colour, "stroke-width", Markup.pixels(width)));
    }

    public static Pen solid(Layer layer, Colour colour) {
        return new Pen(layer, List.of("fill", colour.hex()));
    }

    /** A pale fill through which others show. */
    public static Pen wash(Colour colour) {
        return solid(Layer.WASH, colour).with("fill-opacity", "0.16");
    }

    public Pen dashed(String pattern) {
        return with("stroke-dasharray", pattern).with("stroke-linecap", "butt");
    }

    public Pen with(String name, String value) {
        return new Pen(
                layer,
                Stream.concat(attributes.stream(), Stream.of(name, value)).toList());
    }
}
