package org.gusset.io.internal.drawing.canvas;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes SVG and HTML. Every text and attribute value is escaped; attributes come as name, value, name, value. */
public final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** A length in pixels, to a tenth. */
    public static String pixels(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a drawing cannot hold " + value);
        }
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    public Markup open(String tag, String... attributes) {
        start(tag, attributes);
        out.append('>');
        open.push(tag);
        return this;
    }

    public Markup close() {
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    public Markup empty(String tag, String... attributes) {
        start(tag, attributes);
        out.append("/>");
        return this;
    }

    public Markup element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    public Markup text(String text) {
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            escape(text.codePointAt(at));
        }
        return this;
    }

    /** Adds what another {@code Markup} wrote, or one of the program's own resources: never a user's text. */
    public Markup trusted(String markup) {
        out.append(markup);
        return this;
    }

    public Markup newLine() {
        return trusted("\n");
    }

    public int length() {
        return out.length();
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void start(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1]);
            out.append('"');
        }
    }

    private void escape(int character) {
        switch (character) {
            case '&' -> out.append("&amp;");
            case '<' -> out.append("&lt;");
            case '>' -> out.append("&gt;");
            case '"' -> out.append("&quot;");
            default -> out.appendCodePoint(isAllowedInXml(character) ? character : 0xFFFD);
        }
    }

    private static boolean isAllowedInXml(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL -> character == '\n' || character == '\t' || character == '\r';
            case Character.SURROGATE -> false;
            default -> character != 0xFFFE && character != 0xFFFF;
        };
    }
}
