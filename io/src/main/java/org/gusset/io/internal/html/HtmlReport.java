package org.gusset.io.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.Drawings;
import org.gusset.io.internal.drawing.SignSketch;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.drawing.diagram.LoadingView;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Report;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.results.Outcome;

/** The report as one page: drawings and tables for every case, with the inputs that a checker needs. */
public final class HtmlReport {

    /** Tables are whole up to this many members; a larger model shows a sample. */
    private static final int MOST_ROWS = 500;

    private static final int SAMPLE_ROWS = 40;

    /** No case is added once the cases fill this many characters, so that the page opens at once. */
    private static final int MOST_CHARACTERS = 4_000_000;

    /** Nothing is fetched, whatever the page holds. */
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private record Part(String title, Markup body) {}

    private final Outcome outcome;
    private final LoadedFile file;
    private final Report report;
    private final Drawings drawings;
    private final int rows;
    private final List<Part> parts = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    private HtmlReport(Outcome outcome) {
        this.outcome = outcome;
        file = outcome.file();
        report = new Report(outcome);
        drawings = new Drawings(outcome);
        rows = file.model().memberCount() <= MOST_ROWS ? MOST_ROWS : SAMPLE_ROWS;
    }

    /** The page, with the results of the model's {@code expect} list if it has one. */
    public static Content of(Outcome outcome, List<Table> expected) {
        return out -> out.write(new HtmlReport(outcome).page(expected));
    }

    private String page(List<Table> expected) {
        List<Drawing> structure = new ArrayList<>(drawings.structure());
        if (!outcome.cases().isEmpty()) {
            structure.add(SignSketch.draw());
        }
        part("Model", structure, List.of());
        results();
        part("Vibration", drawings.vibration(), report.vibration());
        part("Calculations", drawings.calculations(), report.calculations());
        part("Sections and materials", drawings.sections(), report.properties());
        part("Checks", List.of(), expected);
        part("Inputs", List.of(), file.hasStructure() ? new InputTables(file, rows).all() : List.of());
        part("Timings", List.of(), report.timings().stream().toList());
        Markup out = new Markup().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
        head(out);
        out.open("body");
        header(out);
        out.open("main");
        for (Part part : parts) {
            out.open("section", "id", anchor(part))
                    .element("h2", part.title())
                    .newLine()
                    .trusted(part.body().toString())
                    .close()
                    .newLine();
        }
        return out.close().close().close().newLine().toString();
    }

    private void head(Markup out) {
        out.open("head").empty("meta", "charset", "utf-8");
        out.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        out.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
        out.empty("link", "rel", "icon", "href", "data:,")
                .element("title", title())
                .newLine();
        out.open("style").trusted(resource("report.css")).close().newLine();
        out.open("script").trusted(resource("report.js")).close().close().newLine();
    }

    private void header(Markup out) {
        out.open("header").element("h1", title());
        String units = file.forceUnit()
                .map(force ->
                        "Model units: " + force + " and " + file.lengthUnit().orElseThrow())
                .orElse("Any consistent units");
        String theory = outcome.scope().secondOrder() ? "Second-order analysis" : "First-order analysis";
        out.element(
                "p",
                String.join(" · ", "Gusset", fileName(), units)
                        + (outcome.cases().isEmpty() ? "" : " · " + theory),
                "class",
                "note");
        Stream.of(file.description(), file.source().isBlank() ? "" : "Source: " + file.source())
                .filter(text -> !text.isBlank())
                .forEach(text -> out.element("p", PlainText.lines(text)));
        boolean unloaded = outcome.cases().isEmpty() && outcome.refusal().isEmpty();
        report.verdict()
                .ifPresent(verdict ->
                        out.element("p", verdict + (unloaded ? " There are no loads." : ""), "class", "verdict"));
        outcome.refusal()
                .ifPresent(
                        reason -> out.element("p", "No answer: " + PlainText.lines(reason), "class", "alert refusal"));
        outcome.warnings()
                .forEach(warning -> out.element("p", "Warning: " + PlainText.lines(warning), "class", "alert"));
        if (file.model().memberCount() > MOST_ROWS) {
            omissions.add(
                    0,
                    "This model is large, so its drawings are simplified and its tables stop at " + rows
                            + " rows. The governing values are over all members. For every result use --format csv or json.");
        }
        omissions.forEach(omission -> out.element("p", omission, "class", "alert omission"));
        out.open("nav");
        parts.forEach(part -> out.element("a", part.title(), "href", "#" + anchor(part)));
        out.close().close().newLine();
    }

    private void part(String title, List<Drawing> figures, List<Table> tables) {
        if (!figures.isEmpty() || !tables.isEmpty()) {
            Markup body = new Markup();
            Blocks.figures(body, figures);
            Blocks.tables(body, tables);
            parts.add(new Part(title, body));
        }
    }

    /** Combinations are what a design is checked against, so where cases must be left out they are the last to go. */
    private void results() {
        List<LoadingView> loadings = Stream.concat(
                        outcome.cases().stream().map(LoadingView::of), LoadingView.envelope(outcome).stream())
                .toList();
        if (loadings.isEmpty()) {
            return;
        }
        Map<LoadingView, String> pages = new HashMap<>();
        int characters = 0;
        Comparator<LoadingView> importance = Comparator.comparing((LoadingView loading) -> !loading.isEnvelope())
                .thenComparing(loading -> !loading.first().isCombination());
        for (LoadingView loading : loadings.stream().sorted(importance).toList()) {
            if (characters < MOST_CHARACTERS || pages.size() < 2) {
                String page = article(loading);
                pages.put(loading, page);
                characters += page.length();
            }
        }
        List<LoadingView> shown = loadings.stream().filter(pages::containsKey).toList();
        Markup body = new Markup();
        if (shown.size() > 1) {
            body.open("label", "class", "switch").text("Show ").open("select", "id", "case");
            shown.forEach(loading -> body.element("option", loading.title()));
            body.close().close().newLine();
        }
        shown.forEach(loading -> body.trusted(pages.getOrDefault(loading, "")));
        parts.add(new Part("Results", body));
        List<String> omitted = loadings.stream()
                .filter(loading -> !pages.containsKey(loading))
                .map(LoadingView::name)
                .toList();
        if (!omitted.isEmpty()) {
            omissions.add("To keep this page quick, " + omitted.size() + " of the "
                    + outcome.cases().size()
                    + " cases and combinations have no results of their own here, though the envelope is complete."
                    + " For one of them use --case NAME. They are: " + String.join(", ", omitted) + ".");
        }
    }

    private String article(LoadingView loading) {
        List<Drawing> figures = drawings.of(loading);
        Set<Integer> members = new TreeSet<>();
        figures.forEach(figure -> members.addAll(figure.members()));
        Plan plan = drawings.plan();
        String values =
                new PointerData(plan, new Numbers(file), loading).of(members.isEmpty() ? plan.members() : members);
        Markup out = new Markup().open("article", "class", "case");
        if (loading.isEnvelope()) {
            out.element(
                    "h3",
                    "Envelope of "
                            + Figures.count(
                                    loading.cases().size(), loading.first().isCombination() ? "combination" : "case"));
        } else {
            out.element("h3", report.heading(loading.first()))
                    .element("p", report.accuracy(loading.first()), "class", "note accuracy");
        }
        Blocks.figures(out, figures);
        Blocks.tables(out, loading.isEnvelope() ? report.envelope(rows) : report.tables(loading.first(), rows));
        return out.element("template", values, "class", "values")
                .close()
                .newLine()
                .toString();
    }

    private String title() {
        return file.title().isBlank() ? fileName() : PlainText.line(file.title());
    }

    private String fileName() {
        return PlainText.line(String.valueOf(file.path().getFileName()));
    }

    private static String anchor(Part part) {
        return part.title().toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
