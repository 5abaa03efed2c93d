package org.gusset.io.internal.size;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.internal.search.Lightest;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.read.design.SizeVariable;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.source.Message;
import org.gusset.model.Model;
import org.gusset.result.Warning;

/**
 * What a search of a file's {@code size} chose.
 *
 * @param file the model as it is written
 * @param outcome the analysis of the model with the choice made
 * @param design the number of the choice for each of the file's variables
 * @param doubts the search's own warnings
 */
public record SizeChoice(
        LoadedFile file,
        Outcome outcome,
        List<Double> design,
        Takeoff takeoff,
        Lightest search,
        int analysed,
        List<String> doubts) {

    /**
     * Searches.
     *
     * @throws org.gusset.io.internal.source.BadInput if there is nothing to choose or to meet, or no choice is valid
     * @throws org.gusset.AnalysisException if no choice has an answer
     */
    public static SizeChoice of(LoadedFile file, Consumer<String> progress) {
        if (file.sizes().isEmpty()) {
            throw file.refuse(
                    "size",
                    file.contents().sizes().isEmpty()
                            ? "the model does not say what may be chosen; add 'size', as in 'size: {beam: IPE}'"
                            : "each parameter under 'size' has been set, so nothing is left to choose");
        }
        if (file.limits().isEmpty()) {
            throw file.refuse(
                    "size",
                    "the model has no limits for a size to meet; add some, as in 'limits: {strength: {utilisation: 1}}'");
        }
        Takeoff takeoff = Takeoff.suiting(file.model());
        ModelSpace space = new ModelSpace(file, takeoff, progress);
        Lightest search = Lightest.in(space);
        List<Double> design = search.design().orElseThrow(space::whyNoneHasAnAnswer);
        Outcome outcome = Outcome.of(space.read(design));
        List<String> doubts = new ArrayList<>(space.refusals().stream().toList());
        doubts.addAll(weightless(file, space, design));
        doubts.addAll(leftOut(outcome.file().model(), takeoff));
        return new SizeChoice(file, outcome, design, takeoff, search, space.analysed(), List.copyOf(doubts));
    }

    /** The written model's, the search's and the chosen model's. */
    public List<Warning> warnings() {
        return Stream.of(
                        file.diagnostics().stream(),
                        doubts.stream().map(doubt -> new Warning(Warning.Kind.OTHER, doubt)),
                        outcome.diagnostics().stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** A section that no member has is the usual cause. */
    private static List<String> weightless(LoadedFile file, ModelSpace space, List<Double> design) {
        List<String> doubts = new ArrayList<>();
        double weight = space.weight(design);
        for (int i = 0; i < design.size(); i++) {
            List<Double> values = file.sizes().get(i).domain().values();
            List<Double> changed = new ArrayList<>(design);
            int variable = i;
            if (values.size() > 1
                    && values.stream().allMatch(value -> {
                        changed.set(variable, value);
                        return space.weight(changed) == weight;
                    })) {
                doubts.add(Message.quote(file.sizes().get(i).name())
                        + " does not change the amount of material, so its choice is only the first that will do");
            }
        }
        return doubts;
    }

    private static List<String> leftOut(Model model, Takeoff takeoff) {
        int[] lacking = takeoff.lacking(model);
        return lacking.length == 0
                ? List.of()
                : List.of("the " + takeoff.key() + " leaves out " + Words.list("member", lacking, model::memberName)
                        + ", for which it is not known");
    }

    /** For each variable, a section's name or a number in the model's units. */
    public Map<String, Object> chosen() {
        Map<String, Object> chosen = new LinkedHashMap<>();
        for (int i = 0; i < design.size(); i++) {
            SizeVariable variable = file.sizes().get(i);
            double choice = design.get(i);
            chosen.put(
                    variable.name(),
                    variable instanceof SizeVariable.Parameter parameter
                            ? file.contents().formulas().number(variable.valueOf(choice), parameter.dimension())
                            : variable.labelOf(choice));
        }
        return chosen;
    }

    /** The chosen model's weight, mass or volume. */
    public double amount() {
        return takeoff.of(outcome.file().model());
    }

    /** The same for the model as it is written. */
    double amountAsWritten() {
        return takeoff.of(file.model());
    }

    /** How many ways there are to set the variables that have steps or lists. */
    double choices() {
        return Lightest.choices(file.sizes().stream().map(SizeVariable::domain).toList());
    }
}
