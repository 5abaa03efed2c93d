package org.gusset.io.internal.view;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.read.Document;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Judgement;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.limit.LimitResult;
import org.gusset.model.Model;
import org.gusset.result.Warning;

/** What the page needs of a model whatever is drawn: its verdict, warnings, geometry and names. */
record Description(Document document, Outcome outcome, Judgement judgement) {

    /** An error or a warning, with its line if it lies in the model's own text. */
    static Reply problem(String severity, Message message, Path model) {
        Location place = message.location();
        boolean inText = place.file().equals(model.toString());
        return new Reply()
                .with("severity", severity)
                .with("line", inText ? place.line() : 0)
                .with("column", inText ? place.column() : 0)
                .with("text", inText ? message.text() : message.toString());
    }

    Reply reply(List<Message> warnings) {
        LoadedFile file = outcome.file();
        Model model = file.model();
        Stream<Reply> read = warnings.stream().map(warning -> problem("warning", warning, document.path()));
        Stream<Reply> found = outcome.diagnostics().stream()
                .filter(warning -> warning.kind() != Warning.Kind.INPUT)
                .map(warning ->
                        new Reply().with("severity", "warning").with("line", 0).with("text", warning.text()));
        return new Reply()
                .with("problems", Stream.concat(read, found).toList())
                .with("verdict", verdict())
                .with(
                        "nodes",
                        IntStream.range(0, model.nodeCount())
                                .mapToObj(node -> List.of(model.nodeName(node), model.x(node), model.y(node)))
                                .toList())
                .with(
                        "members",
                        IntStream.range(0, model.memberCount())
                                .mapToObj(member -> List.of(
                                        model.memberName(member), model.startNode(member), model.endNode(member)))
                                .toList())
                .with("outline", new TextOutline(document).describe(file))
                .with(
                        "names",
                        Stream.of(
                                        file.materials().keySet(),
                                        file.sections().keySet(),
                                        model.loadCases(),
                                        model.combinations().keySet(),
                                        model.envelopes().keySet())
                                .flatMap(Collection::stream)
                                .filter(name -> !name.equals(Model.DEFAULT_CASE) && !model.isAlternative(name))
                                .toList())
                .with("cases", model.loadCases());
    }

    private Reply verdict() {
        if (outcome.refusal().isPresent()) {
            return verdict("fail", "NO ANSWER", List.of(outcome.refusal().orElseThrow()));
        }

        if (judgement.isEmpty()) {
            return verdict(
                    "none",
                    Judgement.Status.NONE.word(),
                    List.of(
                            outcome.file().model().memberCount() == 0
                                    ? "There are no members yet"
                                    : "There are no loads yet"));
        }
        return verdict(
                        judgement.status().name().toLowerCase(Locale.ROOT),
                        judgement.status().word(),
                        Stream.of(judgement.sentences().stream(), outcome.failures().values().stream(), limitsMet())
                                .flatMap(lines -> lines)
                                .toList())
                .with("unchecked", judgement.notChecked());
    }

    /** The judgement speaks of those that fail. The nearest to failing comes first. */
    private Stream<String> limitsMet() {
        return outcome.verdict().stream()
                .flatMap(verdict -> verdict.limits().stream())
                .filter(LimitResult::passed)
                .sorted(Comparator.comparingDouble(limit -> -limit.ratio().orElse(0)))
                .map(limit -> limit.name() + ": " + outcome.describe(limit) + ".");
    }

    private static Reply verdict(String state, String headline, List<String> lines) {
        return new Reply().with("state", state).with("headline", headline).with("lines", lines);
    }
}
