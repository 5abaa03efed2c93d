package org.gusset.io.internal.size;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.internal.search.DesignSpace;
import org.gusset.internal.solution.StressRules;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.read.design.SizeVariable;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.tree.Value;
import org.gusset.limit.DesignLimits;
import org.gusset.limit.Limit;
import org.gusset.limit.Verdict;
import org.gusset.model.Model;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** The models that a file's {@code size} allows. Each is read and analysed as if it had been written out. */
final class ModelSpace implements DesignSpace {

    /** A volume may differ by this part of itself through rounding alone. */
    private static final double ROUNDING = 1e-12;

    private final LoadedFile file;
    private final Takeoff takeoff;
    private final double volumeLeftOut;
    private final Consumer<String> progress;
    private final Screen screen = new Screen();
    private final Set<List<Double>> analysed = new HashSet<>();
    private int weighed;
    private int refused;
    private @Nullable BadInput firstRefusal;
    private String firstRefused = "";
    private @Nullable String firstUnanswered;

    ModelSpace(LoadedFile file, Takeoff takeoff, Consumer<String> progress) {
        this.file = file;
        this.takeoff = takeoff;
        this.progress = progress;
        volumeLeftOut = takeoff.volumeLeftOut(file.model());
    }

    @Override
    public List<Domain> domains() {
        return file.sizes().stream().map(SizeVariable::domain).toList();
    }

    @Override
    public double weight(List<Double> design) {
        weighed++;
        tell();
        Model model;
        try {
            model = read(design).model();
        } catch (BadInput impossible) {
            note(design, impossible);
            return Double.POSITIVE_INFINITY;
        }
        requireComparable(model);
        return takeoff.of(model);
    }

    /** A member that is left out of the total must be the same in every choice, or the total would not rank them. */
    private void requireComparable(Model model) {
        int[] lacking = takeoff.lacking(model);
        boolean comparable = takeoff == Takeoff.VOLUME
                ? lacking.length <= takeoff.lacking(file.model()).length
                : Math.abs(takeoff.volumeLeftOut(model) - volumeLeftOut) <= ROUNDING * volumeLeftOut;
        if (!comparable && lacking.length > 0) {
            throw file.refuse(
                    "size",
                    "the choices cannot be compared, since they change "
                            + Words.list("member", lacking, model::memberName) + ", whose " + takeoff.key()
                            + " is not known; "
                            + (takeoff == Takeoff.VOLUME
                                    ? "give every section an area"
                                    : "give every material a density or a unit weight"));
        }
    }

    @Override
    public double evidentFailure(List<Double> design) {
        analysed.add(design);
        tell();
        return screen.failure(read(design));
    }

    @Override
    public Score score(List<Double> design) {
        analysed.add(design);
        tell();
        try {
            Outcome outcome = Outcome.of(read(design));
            screen.learn(outcome);
            Optional<String> unanswered = outcome.refusal()
                    .or(() -> outcome.failures().values().stream().findFirst());
            if (unanswered.isEmpty()) {
                Verdict verdict = outcome.verdict().orElseThrow();
                if (!verdict.warnings().isEmpty()) {
                    requireStressesChecked(outcome);
                }
                return new Score(verdict.governing().ratio().orElse(Double.POSITIVE_INFINITY), verdict.passed());
            }
            firstUnanswered = firstUnanswered == null ? describe(design) + ": " + unanswered.get() : firstUnanswered;
        } catch (BadInput incomplete) {
            note(design, incomplete);
        }
        return new Score(Double.POSITIVE_INFINITY, false);
    }

    /** A limit on every member only warns of one that has no stresses, so such a section would win by escaping it. */
    private void requireStressesChecked(Outcome outcome) {
        LoadedFile candidate = outcome.file();
        Model model = candidate.model();
        List<Section> chosen = file.sizes().stream()
                .filter(SizeVariable.Sections.class::isInstance)
                .map(variable -> Objects.requireNonNull(candidate.sections().get(variable.name())))
                .toList();
        String[] members = IntStream.range(0, model.memberCount())
                .filter(member -> StressRules.isLimited(model.properties(member))
                        && model.properties(member)
                                .section()
                                .filter(chosen::contains)
                                .isPresent())
                .mapToObj(model::memberName)
                .toArray(String[]::new);
        candidate.limits().orElseThrow().all().forEach((name, limit) -> {
            if (members.length > 0
                    && limit.kind() == Limit.Kind.UTILISATION
                    && limit.members().isEmpty()) {
                try {
                    DesignLimits.of(model, Map.of(name, limit.on(members)))
                            .judge(outcome.solution().orElseThrow());
                } catch (ModelException unchecked) {
                    throw candidate.locate(unchecked);
                }
            }
        });
    }

    LoadedFile read(List<Double> design) {
        Map<String, Value> parameters = new LinkedHashMap<>();
        Map<String, Value> sections = new HashMap<>();
        for (int i = 0; i < design.size(); i++) {
            SizeVariable variable = file.sizes().get(i);
            (variable instanceof SizeVariable.Parameter ? parameters : sections)
                    .put(variable.name(), variable.valueOf(design.get(i)));
        }
        return file.withChoice(parameters, sections);
    }

    int analysed() {
        return analysed.size();
    }

    /** What to say of the choices that were passed over because they made the model invalid. */
    Optional<String> refusals() {
        return Optional.ofNullable(firstRefusal)
                .map(refusal -> (refused == 1 ? "a choice makes" : refused + " choices make")
                        + " the model invalid and cannot be chosen, such as " + firstRefused + ": "
                        + refusal.errors().get(0));
    }

    /** Why no choice has a ratio: a fault of the input, unless some choice got as far as having no answer. */
    RuntimeException whyNoneHasAnAnswer() {
        return firstUnanswered == null && firstRefusal != null
                ? firstRefusal
                : new AnalysisException(
                        "no choice has an answer" + (firstUnanswered == null ? "" : ". With " + firstUnanswered));
    }

    private void note(List<Double> design, BadInput refusal) {
        if (refused++ == 0) {
            firstRefusal = refusal;
            firstRefused = describe(design);
        }
    }

    private String describe(List<Double> design) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < design.size(); i++) {
            SizeVariable variable = file.sizes().get(i);
            text.append(i == 0 ? "" : ", ")
                    .append(variable.name())
                    .append(" = ")
                    .append(variable.labelOf(design.get(i)));
        }
        return text.toString();
    }

    private void tell() {
        progress.accept(weighed + " choices weighed, " + analysed.size() + " analysed");
    }
}
