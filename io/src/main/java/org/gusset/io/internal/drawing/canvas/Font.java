package org.gusset.io.internal.drawing.canvas;

import java.util.ArrayList;
import java.util.List;

/** Lettering in Helvetica or a face with its widths, which are estimated so that no font need be installed. */
public record Font(Colour colour, double size, boolean bold) {
    public static final String FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";

    public static final Font HEADING = new Font(Colour.BLACK, 13, true);
    public static final Font NOTE = new Font(Colour.GREY, 11, false);

    private static final double BOLD_WIDENING = 1.07;

    /** The first of the scripts, such as Chinese, whose characters are square. */
    private static final int FIRST_SQUARE_CHARACTER = 0x2E80;

    public static Font of(Colour colour) {
        return new Font(colour, 12, false);
    }

    public Font inBold() {
        return new Font(colour, size, true);
    }

    public double width(String text) {
        double ems = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            ems += ems(text.codePointAt(at));
        }
        return size * (bold ? BOLD_WIDENING : 1) * ems;
    }

    /** The text in lines no wider than given, but for single words. */
    public List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.strip().split("\\s+", -1)) {
            if (!line.isEmpty() && width(line + " " + word) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    /** Writes the text with the middle of its height at the given place. */
    public void write(Markup out, String text, Xy at, String anchor, Xy along) {
        write(out, text, at, anchor, along, Tag.NONE);
    }

    void write(Markup out, String text, Xy at, String anchor, Xy along, Tag tag) {
        List<String> attributes = new ArrayList<>(List.of(
                "x",
                Markup.pixels(at.x()),
                "y",
                Markup.pixels(at.y() + 0.35 * size),
                "fill",
                colour.hex(),
                "font-size",
                Markup.pixels(size),
                "text-anchor",
                anchor));
        if (bold) {
            attributes.addAll(List.of("font-weight", "bold"));
        }
        String degrees = Markup.pixels(Math.toDegrees(Math.atan2(along.y(), along.x())));
        if (!degrees.equals("0")) {
            attributes.addAll(List.of(
                    "transform",
                    "rotate(" + degrees + " " + Markup.pixels(at.x()) + " " + Markup.pixels(at.y()) + ")"));
        }
        out.element("text", text, tag.before(attributes.stream())).newLine();
    }

    private static double ems(int character) {
        if (" .,:;!|'/()[]-·fijlrtI".indexOf(character) >= 0) {
            return 0.3;
        }
        if ("mwMW%@…".indexOf(character) >= 0 || character >= FIRST_SQUARE_CHARACTER) {
            return 0.95;
        }
        return Character.isUpperCase(character) ? 0.71 : 0.56;
    }
}
