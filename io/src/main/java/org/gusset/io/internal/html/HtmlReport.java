package org.gusset.io.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.Drawings;
import org.gusset.io.internal.drawing.SignSketch;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.FindingTable;
import org.gusset.io.internal.report.Judgement;
import org.gusset.io.internal.report.Report;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.results.Outcome;

/** The report as one page, in the order in which a checker reads: summary, model, inputs, loads, and then results. */
public final class HtmlReport {

    /** Tables are whole up to this many members; a larger model shows a sample. */
    private static final int MOST_ROWS = 500;

    private static final int SAMPLE_ROWS = 40;
    private static final int MOST_LOAD_DRAWINGS = 12;
    private static final int MOST_PRINTED_SECTIONS = 2;

    private record Part(String title, Markup body) {
        String anchor() {
            return title.toLowerCase(Locale.ROOT).replace(' ', '-');
        }
    }

    private final Outcome outcome;
    private final LoadedFile file;
    private final Stamp stamp;
    private final Report report;
    private final Drawings drawings;
    private final int rows;
    private final List<Part> parts = new ArrayList<>();

    private HtmlReport(Outcome outcome, Stamp stamp) {
        this.outcome = outcome;
        this.stamp = stamp;
        file = outcome.file();
        report = new Report(outcome);
        drawings = new Drawings(outcome);
        rows = file.model().memberCount() <= MOST_ROWS ? MOST_ROWS : SAMPLE_ROWS;
    }

    public static Content of(Outcome outcome, Stamp stamp) {
        return out -> out.write(new HtmlReport(outcome, stamp).page());
    }

    private String page() {
        Judgement judgement = new Judgement(outcome);
        ResultPages results = new ResultPages(outcome, report, drawings, rows, judgement.governingLoadings());
        InputTables inputs = new InputTables(file, rows);
        model();
        inputs(inputs);
        loads();
        // At the end, this short table would often be printed on a page of its own.
        part("Checks", List.of(), FindingTable.of(outcome).stream().toList());
        part("Results", results.body());
        part("Influence lines", drawings.influence(), report.influence());
        part("Vibration", drawings.vibration(), report.vibration());
        part("Calculations", drawings.calculations(), report.calculations());
        part("Timings", List.of(), report.timings().stream().toList());

        Markup out = new Markup().open("header").element("h1", title()).element("p", particulars(), "class", "note");
        summary(out, judgement, results.omissions());
        navigation(out);
        out.close().newLine().open("main");
        for (Part part : parts) {
            out.open("section", "id", part.anchor()).element("h2", part.title()).newLine();
            out.trusted(part.body().toString()).close().newLine();
        }
        return PageFrame.write(title(), stamp, outcome.selection().full(), out.close());
    }

    private String particulars() {
        List<String> items = new ArrayList<>(List.of(fileName(), stamp.date().toString(), stamp.program()));
        items.add(file.forceUnit()
                .map(force ->
                        "Model units: " + force + " and " + file.lengthUnit().orElseThrow())
                .orElse("Any consistent units"));
        if (outcome.solution().isPresent() && !file.loadings().isEmpty()) {
            items.add(outcome.scope().secondOrder() ? "Second-order analysis" : "First-order analysis");
        }
        return String.join(" · ", items);
    }

    private void summary(Markup out, Judgement judgement, List<String> omissions) {
        if (!judgement.isEmpty()) {
            out.open("div", "class", "verdict " + judgement.status().name().toLowerCase(Locale.ROOT), "role", "status");
            out.element("strong", judgement.status().word()).open("div");
            judgement.sentences().forEach(sentence -> out.element("p", PlainText.line(sentence)));
            out.close().close().newLine();
        }
        Stream.concat(outcome.refusal().stream(), outcome.failures().values().stream())
                .forEach(reason -> out.element("p", "No answer: " + PlainText.lines(reason), "class", "alert refusal"));
        Blocks.tables(out, judgement.limits().stream().toList());
        if (!judgement.notChecked().isEmpty()) {
            out.element("p", PlainText.line(String.join(" ", judgement.notChecked())), "class", "scope");
        }
        judgement
                .otherWarnings()
                .forEach(warning -> out.element("p", "Warning: " + PlainText.lines(warning), "class", "alert"));
        Blocks.figures(out, drawings.utilisation());
        if (file.model().memberCount() > MOST_ROWS) {
            out.element(
                    "p",
                    "This model is large, so its drawings are simplified and its tables stop at " + rows
                            + " rows. The governing values are over all members. For every result use --format csv or json.",
                    "class",
                    "alert omission");
        }
        omissions.forEach(omission -> out.element("p", omission, "class", "alert omission"));
        Stream.of(file.description(), file.source().isBlank() ? "" : "Source: " + file.source())
                .filter(text -> !text.isBlank())
                .forEach(text -> out.element("p", PlainText.lines(text)));
    }

    private void navigation(Markup out) {
        out.open("nav");
        parts.forEach(part -> out.element("a", part.title(), "href", "#" + part.anchor()));
        out.open("label")
                .empty("input", "type", "checkbox", "id", "full")
                .text(" Print everything")
                .close()
                .close();
    }

    private void model() {
        Markup body = new Markup();
        boolean unloaded = file.loadings().isEmpty() && outcome.refusal().isEmpty();
        report.counts()
                .ifPresent(counts ->
                        body.element("p", counts + (unloaded ? " There are no loads." : ""), "class", "counts"));
        List<Drawing> figures = new ArrayList<>(drawings.structure());
        if (outcome.solution().isPresent() && !unloaded) {
            figures.add(SignSketch.draw());
        }
        Blocks.figures(body, figures);
        part("Model", body);
    }

    private void inputs(InputTables inputs) {
        Markup body = new Markup();
        Blocks.tables(body, inputs.all());
        Blocks.tables(body, report.properties(), !file.hasStructure());
        List<Drawing> sections = drawings.sections();
        boolean shaped = file.sections().values().stream()
                .anyMatch(section -> !section.outlines().isEmpty());
        Blocks.figures(
                body,
                sections,
                drawing -> !file.hasStructure() || (sections.size() <= MOST_PRINTED_SECTIONS && shaped));
        part("Inputs", body);
    }

    /** A lone case is drawn with its results. */
    private void loads() {
        List<String> cases = file.model().loadCases();
        boolean drawnLater = file.loadings().size() == 1 && !outcome.cases().isEmpty();
        List<Drawing> figures = cases.stream()
                .limit(drawnLater ? 0 : MOST_LOAD_DRAWINGS)
                .flatMap(name -> drawings.given(name).stream())
                .toList();
        Markup body = new Markup();
        Blocks.tables(body, new LoadTables(file, rows).all());
        Blocks.figures(body, figures);
        if (cases.size() > MOST_LOAD_DRAWINGS) {
            body.element(
                    "p",
                    "Only the first " + MOST_LOAD_DRAWINGS + " of " + Figures.count(cases.size(), "case")
                            + " are drawn here.",
                    "class",
                    "note");
        }
        part("Loads", body);
    }

    private void part(String title, List<Drawing> figures, List<Table> tables) {
        Markup body = new Markup();
        Blocks.figures(body, figures);
        Blocks.tables(body, tables);
        part(title, body);
    }

    private void part(String title, Markup body) {
        if (body.length() > 0) {
            parts.add(new Part(title, body));
        }
    }

    private String title() {
        return file.title().isBlank() ? fileName() : PlainText.line(file.title());
    }

    private String fileName() {
        return PlainText.line(String.valueOf(file.path().getFileName()));
    }
}
