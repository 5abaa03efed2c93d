package org.gusset.io.internal.view;

import java.nio.file.Path;
import java.util.Optional;
import org.gusset.io.internal.expect.CheckRun;
import org.gusset.io.internal.read.Document;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Judgement;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.source.Problems;

/** One text of the model, read and analysed. It serves every drawing until the text or a table changes.
 *
 * @param tables the state of its tables when they were read
 * @param governing the loading that comes nearest to failing */
record Solved(
        String text, String tables, Document document, Outcome outcome, Reply description, Optional<String> governing) {

    /** Throws {@link BadInput}. */
    static Solved of(Path model, String text, TableWatch watch) {
        Problems problems = new Problems();
        Document document = Document.parseEdited(model, text, problems).orElseThrow(() -> new BadInput(problems));
        String tables = watch.follow(document);
        Outcome outcome = Outcome.of(LoadedFile.read(document, problems)).checkedBy(CheckRun::findings);
        Judgement judgement = new Judgement(outcome);
        return new Solved(
                text,
                tables,
                document,
                outcome,
                new Description(document, outcome, judgement).reply(problems.warnings()),
                judgement.governingLoadings().stream().findFirst());
    }
}
