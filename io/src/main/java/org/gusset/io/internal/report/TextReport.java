package org.gusset.io.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.results.Outcome;
import org.gusset.result.CaseResult;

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
                && !outcome.cases().isEmpty()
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
        for (CaseResult result : outcome.cases()) {
            page.heading(report.heading(result), '-');
            page.tables(full ? report.tables(result, EVERY_ROW) : report.summary(result, REACTIONS_IN_SUMMARY));
            page.paragraph(report.accuracy(result));
        }
        List<Table> envelope = full ? report.envelope(EVERY_ROW) : List.of();
        if (!envelope.isEmpty()) {
            page.heading("Envelope", '-');
            page.tables(envelope);
        }
        page.tables(report.vibration());
        page.tables(report.calculations());
        if (everything || outcome.determinacy().isEmpty()) {
            page.tables(report.properties());
        }
        if (everything && !outcome.cases().isEmpty()) {
            page.paragraph(Report.SIGNS);
        }
        page.tables(report.timings().stream().toList());
    }

    private void introduce(boolean everything) throws IOException {
        if (!outcome.file().title().isBlank()) {
            page.heading(outcome.file().title(), '=');
        }
        if (everything && !outcome.file().description().isBlank()) {
            page.paragraph(outcome.file().description());
        }
        Optional<String> verdict = report.verdict();
        if (verdict.isPresent()) {
            page.paragraph(verdict.get()
                    + (outcome.file().loadings().isEmpty()
                            ? " There are no loads."
                            : outcome.scope().secondOrder() ? " Second-order analysis." : ""));
        }
        for (String reason : Stream.concat(outcome.refusal().stream(), outcome.failures().values().stream())
                .toList()) {
            page.paragraph("No answer: " + reason);
        }
        for (String warning : outcome.warnings()) {
            page.paragraph("Warning: " + warning);
        }
    }
}
