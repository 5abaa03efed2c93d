package org.gusset.io.internal.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.report.Judgement;
import org.gusset.io.internal.report.Report;
import org.gusset.io.internal.report.loading.CaseView;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.ShownLoadings;
import org.gusset.io.internal.results.Outcome;

/** The report for a terminal, and its summary. */
public final class TextReport {
    /** A model with more members than this gets the summary, unless tables are asked for by name. */
    private static final int MOST_MEMBERS = 500;

    private static final int REACTIONS_IN_SUMMARY = 20;
    private static final int EVERY_ROW = Integer.MAX_VALUE;

    private final Outcome outcome;
    private final Report report;
    private final TextLayout page;

    private TextReport(Outcome outcome, Writer out) {
        this.outcome = outcome;
        report = new Report(outcome);
        page = new TextLayout(out);
    }

    public static Content full(Outcome outcome) {
        boolean large = outcome.selection().only().isEmpty()
                && !outcome.selection().full()
                && outcome.solution().isPresent()
                && !outcome.file().loadings().isEmpty()
                && outcome.file().model().memberCount() > MOST_MEMBERS;
        return out -> {
            TextReport text = new TextReport(outcome, out);
            text.write(!large);
            if (large) {
                text.page.paragraph(
                        "This is a summary, since the model has more than " + MOST_MEMBERS + " members. For every"
                                + " result use --format csv -o FOLDER or --format json, or ask for tables here with --only nodes,reactions,members.");
            }
        };
    }

    public static Content summary(Outcome outcome) {
        return out -> new TextReport(outcome, out).write(false);
    }

    private void write(boolean full) throws IOException {
        boolean everything = full && outcome.selection().only().isEmpty();
        introduce(everything);
        ShownLoadings shown = new ShownLoadings(outcome);
        boolean small = outcome.file().model().memberCount() <= MOST_MEMBERS;
        if (small && outcome.selection().only().isEmpty()) {
            page.tables(report.loadings(shown.cases()));
        }
        for (LoadingView view : shown.all()) {
            // The overall envelope of a large model takes long to find, and its cases have been summed up already.
            boolean overall = view instanceof EnvelopeView over && over.isOverall();
            if (full || small || !overall) {
                loading(view, full);
            }
        }
        if (shown.omission().isPresent()) {
            page.paragraph(shown.omission().get());
        }
        page.tables(report.influence());
        page.tables(report.vibration());
        page.tables(report.calculations());
        if (everything || outcome.determinacy().isEmpty()) {
            page.tables(report.properties());
        }
        if (everything && !shown.all().isEmpty()) {
            page.paragraph(Report.SIGNS);
        }
        page.tables(report.timings().stream().toList());
    }

    private void loading(LoadingView view, boolean full) throws IOException {
        page.heading(report.heading(view), '-');
        page.tables(report.summary(view, full ? EVERY_ROW : REACTIONS_IN_SUMMARY));
        if (full) {
            page.tables(report.details(view, EVERY_ROW));
        }
        if (view instanceof CaseView one) {
            page.paragraph(report.accuracy(one.result()));
        }
    }

    private void introduce(boolean everything) throws IOException {
        if (!outcome.file().title().isBlank()) {
            page.heading(outcome.file().title(), '=');
        }
        Judgement judgement = new Judgement(outcome);
        page.verdict(judgement);
        if (everything && !outcome.file().description().isBlank()) {
            page.paragraph(outcome.file().description());
        }
        Optional<String> counts = report.counts();
        if (counts.isPresent()) {
            page.paragraph(counts.get()
                    + (outcome.file().loadings().isEmpty()
                            ? " There are no loads."
                            : outcome.scope().secondOrder() ? " Second-order analysis." : ""));
        }
        for (String reason : Stream.concat(outcome.refusal().stream(), outcome.failures().values().stream())
                .toList()) {
            page.paragraph("No answer: " + reason);
        }
        for (String warning : judgement.otherWarnings()) {
            page.paragraph("Warning: " + warning);
        }
    }
}
