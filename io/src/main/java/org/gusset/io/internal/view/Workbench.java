package org.gusset.io.internal.view;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.io.internal.html.HtmlReport;
import org.gusset.io.internal.html.Stamp;
import org.gusset.io.internal.read.Completions;
import org.gusset.io.internal.source.BadInput;
import org.jspecify.annotations.Nullable;

/** Answers the page's requests about one model. */
final class Workbench {
    private final Path model;
    private final ModelOnDisk disk;
    private final TableWatch tables;
    private final Newest solving = new Newest();
    private volatile @Nullable Solved solved;
    private volatile @Nullable Scene shown;

    Workbench(Path model) {
        this.model = model;
        disk = new ModelOnDisk(model);
        tables = new TableWatch(model);
        // A file that is not text is refused before the page opens.
        disk.open();
    }

    /** Throws an {@link IllegalArgumentException} for a request that the page never makes. */
    Reply answer(String request, Form form) {
        return switch (request) {
            case "open" -> disk.open();
            case "stamps" -> new Reply().with("stamp", disk.stamp()).with("tables", tables.stamp());
            case "save" -> disk.save(form.required("text"), form.text("stamp"));
            case "solve" -> solving.run(() -> scene(form)).orElseGet(() -> new Reply().with("cancelled", true));
            case "read" ->
                new Reply()
                        .with(
                                "text",
                                Optional.ofNullable(shown)
                                        .map(scene -> scene.read(form.text("member"), form.number("fraction")))
                                        .orElse(""));
            case "edit" -> MouseEdits.answer(form);
            case "report" -> report(form.text("text"));
            case "words" ->
                new Reply()
                        .with("keys", Completions.keys())
                        .with("keywords", Completions.keywords())
                        .with("catalogue", Completions.catalogue());
            default -> throw new IllegalArgumentException("unknown request");
        };
    }

    private Reply scene(Form form) {
        try {
            Scene scene = new Scene(solve(form.text("text")), form);
            shown = scene;
            return scene.reply();
        } catch (BadInput refused) {
            Interrupts.check();
            return new Reply()
                    .with(
                            "problems",
                            refused.errors().stream()
                                    .map(error -> Description.problem("error", error, model))
                                    .toList());
        }
    }

    private Solved solve(String text) {
        Solved last = solved;
        if (last != null && last.text().equals(text) && last.tables().equals(tables.follow(last.document()))) {
            return last;
        }
        Solved next = Solved.of(model, text, tables);
        solved = next;
        return next;
    }

    private Reply report(String text) {
        try {
            StringWriter html = new StringWriter();
            HtmlReport.of(solve(text).outcome(), Stamp.now()).writeTo(html);
            return new Reply().with("html", html.toString());
        } catch (BadInput refused) {
            return new Reply().with("refusal", "the text has an error");
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }
}
