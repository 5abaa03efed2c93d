package org.gusset.io.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.drawing.plan.Numbers;

/** What every page has: its style and script, a title, and in print a footer with the date, the version and the page. */
public final class PageFrame {

    /** Nothing is fetched, whatever the page holds. */
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private static final int LONGEST_FOOTER_TITLE = 70;

    private PageFrame() {}

    /**
     * A whole page.
     *
     * @param full whether it prints everything that it shows
     * @param moreStyles the names of this package's style sheets that only such a page needs
     */
    public static String write(String title, Stamp stamp, boolean full, Markup body, String... moreStyles) {
        String footer = String.join(
                " · ", Numbers.name(title, LONGEST_FOOTER_TITLE), stamp.date().toString(), stamp.program());
        Markup out = new Markup().trusted("<!DOCTYPE html>\n");
        out.open("html", "lang", "en", "class", full ? "full" : "", "style", "--footer:" + cssString(footer));
        out.open("head").empty("meta", "charset", "utf-8");
        out.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        out.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
        out.empty("link", "rel", "icon", "href", "data:,")
                .element("title", title)
                .newLine();
        out.open("style").trusted(resource("report.css")).trusted(resource("print.css"));
        for (String style : moreStyles) {
            out.trusted(resource(style));
        }
        out.close().newLine();
        out.open("script").trusted(resource("report.js")).close().close().newLine();
        return out.open("body")
                .trusted(body.toString())
                .close()
                .close()
                .newLine()
                .toString();
    }

    /** With all but letters, digits and spaces escaped, so that a user's text cannot end the string. */
    private static String cssString(String text) {
        return text.codePoints()
                .mapToObj(character -> Character.isLetterOrDigit(character) || character == ' '
                        ? Character.toString(character)
                        : "\\" + Integer.toHexString(character) + " ")
                .collect(Collectors.joining("", "'", "'"));
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(PageFrame.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
