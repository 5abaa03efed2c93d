package org.gusset.io.internal.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gusset.io.internal.expect.PathSearch.Found;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Value;
import org.gusset.result.CaseResult;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Warning;
import org.jspecify.annotations.Nullable;

/** Finds what an expectation's path leads to. The structure is solved only if some path needs that. */
final class Answers {
    private static final Set<String> KNOWN_UNSOLVED =
            Set.of("version", "title", "units", "structure", "materials", "sections", "calculations");

    /**
     * A value, with the case that it lies in, those of the envelope, or none.
     *
     * @param envelope the one that it lies in, if any
     * @param placed whether it has already been read at the expectation's place
     */
    record Answer(
            Result value,
            Result parent,
            List<CaseResult> cases,
            @Nullable LoadingEnvelope envelope,
            boolean placed) {}

    private final LoadedFile file;
    private @Nullable Outcome unsolved;
    private @Nullable Outcome solved;
    private @Nullable Unchecked unsolvable;

    Answers(LoadedFile file) {
        this.file = file;
    }

    Answers(Outcome outcome) {
        file = outcome.file();
        solved = outcome.with(Selection.ALL);
    }

    /** The path is the expectation's own, or one that its stars stand for. */
    Answer find(Expectation expectation, String path) {
        Outcome outcome = KNOWN_UNSOLVED.contains(path.split("\\.", 2)[0]) ? unsolved() : answered(path);
        Evaluator evaluator = new Evaluator(file.contents().formulas());
        List<Result> places = new ArrayList<>();
        PathSearch fromRoot = new PathSearch(path, ResultTree.of(outcome), whole -> {
            Result narrowed = EnvelopePlace.of(whole, expectation, evaluator);
            if (narrowed instanceof EnvelopePlace) {
                places.add(narrowed);
            }
            return narrowed;
        });
        if (fromRoot.started()
                || (outcome.cases().isEmpty() && outcome.envelopes().isEmpty())) {
            Found found = fromRoot.found()
                    .orElseThrow(() -> Unchecked.missing(fromRoot.whyNot(List.of())
                            + (!fromRoot.started()
                                            && file.hasStructure()
                                            && file.model().loadCases().isEmpty()
                                    ? " (the model has no loads)"
                                    : "")));
            LoadingEnvelope envelope = envelopeOf(found, outcome);
            return new Answer(
                    found.value(), found.parent(), casesOf(found, envelope, outcome), envelope, !places.isEmpty());
        }
        CaseResult result = loadCase(expectation, outcome);
        PathSearch inCase = new PathSearch(path, ResultTree.of(outcome, result), UnaryOperator.identity());
        Found found = inCase.found()
                .orElseThrow(() ->
                        Unchecked.missing(inCase.whyNot(ResultTree.of(outcome).keys())
                                + (result.hasDisplacements()
                                        ? ""
                                        : " (the model gives no stiffness, so there are no displacements)")));
        return new Answer(found.value(), found.parent(), List.of(result), null, false);
    }

    /** The reader's warnings, which have their places, and the analysis's if some path has needed it. */
    List<Warning> warnings() {
        List<Warning> ofAnalysis = solved == null ? List.of() : solved.analysisWarnings();
        return Stream.concat(
                        file.diagnostics().stream(),
                        ofAnalysis.stream()
                                .map(warning -> new Warning(warning.kind(), file.path() + ": " + warning.text())))
                .toList();
    }

    /** Whether the expectation needs no loading's results but this one's. */
    boolean needsOnly(Expectation expectation, String loading) {
        String path = expectation.get().text().strip();
        Value.Scalar named = expectation.loadCase();
        return (file.loadings().equals(List.of(loading))
                        && !path.startsWith("influence.")
                        && !path.startsWith("envelope"))
                || KNOWN_UNSOLVED.contains(path.split("\\.", 2)[0])
                || path.startsWith("cases." + loading + ".")
                || path.startsWith("envelopes." + loading + ".")
                || (named != null && named.text().equals(loading));
    }

    private static @Nullable LoadingEnvelope envelopeOf(Found found, Outcome outcome) {
        return switch (found.keys().get(0)) {
            case "envelope" -> outcome.envelope().orElseThrow().details();
            case "envelopes" ->
                found.keys().size() > 1 ? outcome.envelopes().get(found.keys().get(1)) : null;
            default -> null;
        };
    }

    private static List<CaseResult> casesOf(Found found, @Nullable LoadingEnvelope envelope, Outcome outcome) {
        Set<String> names = Set.copyOf(
                envelope != null
                        ? envelope.loadings()
                        : found.keys().get(0).equals("cases")
                                ? found.keys().stream().skip(1).limit(1).toList()
                                : List.of());
        return outcome.cases().stream()
                .filter(result -> names.contains(result.name()))
                .toList();
    }

    private CaseResult loadCase(Expectation expectation, Outcome outcome) {
        List<String> names = file.loadings();
        Value.Scalar named = names.size() > 1 ? expectation.loadCase() : null;
        if (named == null && names.size() > 1) {
            throw Unchecked.invalid("there are several cases, so add 'case'" + Spelling.suggest("", names));
        }
        String name = named == null ? names.get(0) : named.text();
        if (file.model().isVariable(name) || file.model().envelopes().containsKey(name)) {
            throw Unchecked.invalid(Message.quote(name) + " has an envelope and no single result; write a path such as "
                    + Message.quote("envelopes." + name + ".members.NAME.M.max") + ", with no 'case'");
        }
        if (!names.contains(name)) {
            throw Unchecked.invalid(
                    "there is no case or combination " + Message.quote(name) + Spelling.suggest(name, names));
        }
        return outcome.cases().stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Unchecked.missing("case " + Message.quote(name) + " has no answer on its own"));
    }

    private Outcome unsolved() {
        if (unsolved == null) {
            unsolved = solved != null ? solved : Outcome.unsolved(file);
        }
        return unsolved;
    }

    /** A loading with no answer fails every expectation, since the structure does not work, but for one that says so. */
    Outcome answered(String path) {
        Outcome outcome = solved();
        if (!outcome.failures().isEmpty() && !path.startsWith("failures.")) {
            throw Unchecked.missing("there is no answer: "
                    + outcome.failures().values().iterator().next());
        }
        return outcome;
    }

    private Outcome solved() {
        if (solved == null && unsolvable == null) {
            try {
                solved = Outcome.of(file);
            } catch (BadInput incomplete) {
                unsolvable = Unchecked.invalid("the model cannot be solved: " + incomplete.getMessage());
            }
        }
        if (solved == null) {
            throw Objects.requireNonNull(unsolvable);
        }
        if (solved.refusal().isPresent()) {
            throw Unchecked.missing("there is no answer: " + solved.refusal().get());
        }
        return solved;
    }
}
