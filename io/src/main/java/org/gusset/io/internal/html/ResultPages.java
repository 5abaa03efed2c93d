package org.gusset.io.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gusset.io.internal.drawing.Drawings;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Markup;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.report.Report;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.ShownLoadings;
import org.gusset.io.internal.results.Outcome;
import org.gusset.model.Model;

/** A page for each case, combination and envelope. All are on screen; print keeps the envelopes and the governing loading. */
final class ResultPages {

    /** No page is added once they fill this many characters, so that the report opens at once. */
    private static final int MOST_CHARACTERS = 4_000_000;

    private final Outcome outcome;
    private final Report report;
    private final Drawings drawings;
    private final int rows;
    private final ShownLoadings shown;
    private final List<LoadingView> loadings = new ArrayList<>();
    private final Set<LoadingView> printed = new LinkedHashSet<>();
    private final Map<LoadingView, String> pages = new HashMap<>();

    ResultPages(Outcome outcome, Report report, Drawings drawings, int rows, List<String> governing) {
        this.outcome = outcome;
        this.report = report;
        this.drawings = drawings;
        this.rows = rows;
        shown = new ShownLoadings(outcome);
        List<EnvelopeView> envelopes = shown.envelopes();
        List<EnvelopeView> several =
                envelopes.stream().filter(view -> !view.isOneLoading()).toList();
        // Where named envelopes hold every combination, the overall one would only repeat the worst of them.
        Set<String> named = several.stream()
                .filter(view -> !view.isOverall())
                .flatMap(view -> view.loadings().stream())
                .collect(Collectors.toSet());
        several.stream()
                .filter(view -> !view.isOverall() || !named.containsAll(view.loadings()))
                .forEach(printed::add);
        if (printed.isEmpty() || outcome.selection().isByName()) {
            printed.addAll(outcome.selection().isByName() ? shown.all() : shown.judged());
        }
        // A variable loading would only repeat the arrangements of an envelope that holds it.
        governing.forEach(name -> shown.named(name)
                .filter(view -> !view.isEnvelope()
                        || printed.stream().noneMatch(other -> other.loadings().contains(name)))
                .ifPresent(printed::add));
        if (governing.isEmpty()) {
            heaviest().ifPresent(printed::add);
        }
        // The envelopes come first, and the rest in the model's order.
        loadings.addAll(shown.all());
        printed.stream().filter(view -> !loadings.contains(view)).toList().forEach(loadings::add);
        loadings.sort(Comparator.comparing(view -> !(view instanceof EnvelopeView over && !over.isOneLoading())));
        // Combinations are what a design is checked against, so where pages must be left out they are the last to go.
        Comparator<LoadingView> importance = Comparator.comparing((LoadingView view) -> !printed.contains(view))
                .thenComparing(view -> !outcome.file().model().combinations().containsKey(view.name()));
        int characters = 0;
        for (LoadingView loading : loadings.stream().sorted(importance).toList()) {
            if (characters < MOST_CHARACTERS
                    || pages.size() < 2
                    || outcome.selection().full()) {
                String page = article(loading);
                pages.put(loading, page);
                characters += page.length();
            }
        }
    }

    /** Empty where there are no results. */
    Markup body() {
        Markup body = new Markup();
        List<LoadingView> kept = loadings.stream().filter(pages::containsKey).toList();
        Blocks.tables(body, report.loadings(shown.cases().stream().limit(rows).toList()));
        if (kept.size() > 1) {
            body.open("div", "class", "switch").open("label").text("Show ").open("select", "id", "case");
            kept.forEach(loading -> body.element("option", loading.title()));
            body.close().close().close().newLine();
        }
        kept.forEach(loading -> body.trusted(pages.getOrDefault(loading, "")));
        if (kept.size() > printed.size()) {
            body.element(
                    "p",
                    "The envelopes and the governing loading are printed. Every loading is in the report on screen, and --full prints them all.",
                    "class",
                    "note abridged");
        }
        return body;
    }

    /** Sentences that name what has no page. */
    List<String> omissions() {
        List<String> sentences = new ArrayList<>();
        List<String> omitted = loadings.stream()
                .filter(loading -> !pages.containsKey(loading))
                .map(LoadingView::name)
                .toList();
        if (!omitted.isEmpty()) {
            sentences.add("To keep this page quick, " + omitted.size() + " of the " + loadings.size()
                    + " loadings have no results of their own here, though the envelope is complete."
                    + " For one of them use --case NAME, and for all, --full. They are: " + String.join(", ", omitted)
                    + ".");
        }
        shown.omission().ifPresent(sentences::add);
        return sentences;
    }

    /** Where nothing else says which loading governs, it is the one with the largest forces. */
    private Optional<LoadingView> heaviest() {
        return shown.judged().stream()
                .filter(view -> !view.isEnvelope())
                .max(Comparator.comparingDouble(
                        view -> view.single().orElseThrow().forceScale()));
    }

    private String article(LoadingView loading) {
        List<Drawing> figures = drawings.of(loading);
        Markup out = new Markup().open("article", "class", printed.contains(loading) ? "case" : "case " + Blocks.EXTRA);
        if (loadings.size() > 1 || !loading.name().equals(Model.DEFAULT_CASE) || loading.isEnvelope()) {
            out.element("h3", report.heading(loading));
        }
        loading.single().ifPresent(result -> out.element("p", report.accuracy(result), "class", "note accuracy"));
        // Beside an envelope, the governing loading adds its loads, its chief force and its shapes.
        boolean alone = printed.size() == 1 || outcome.selection().isByName();
        boolean bends = figures.stream().anyMatch(figure -> figure.name().equals("bending-moment"));
        Set<String> repeated = Set.of("shear-force", bends ? "axial-force" : "");
        boolean leads = alone || loading.isEnvelope();
        List<Table> summary = report.summary(loading, rows);
        Blocks.tables(out, summary, table -> leads || !table.title().equals(Report.GOVERNING));
        Blocks.figures(out, figures, figure -> leads || !repeated.contains(figure.name()));
        if (loading instanceof EnvelopeView view) {
            Blocks.tables(out, report.membersInBrief(view, rows), leads);
        }
        Blocks.tables(out, report.details(loading, rows), alone && !loading.isEnvelope());
        Set<Integer> members = new TreeSet<>();
        figures.forEach(figure -> members.addAll(figure.members()));
        Plan plan = drawings.plan();
        String values = new PointerData(plan, new Numbers(outcome.file()), loading)
                .of(members.isEmpty() ? plan.members() : members);
        return out.element("template", values, "class", "values")
                .close()
                .newLine()
                .toString();
    }
}
