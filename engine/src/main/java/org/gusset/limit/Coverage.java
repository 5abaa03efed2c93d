package org.gusset.limit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.model.Model;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Solution;

/** The members and the loadings that a limit covers in a model. */
final class Coverage {

    private Coverage() {}

    /** In the model's order. */
    static int[] members(Model model, Limit limit) {
        if (limit.members().isEmpty()) {
            return IntStream.range(0, model.memberCount()).toArray();
        }
        return limit.members().stream()
                .mapToInt(name -> {
                    int member = model.memberIndex(name);
                    Require.that(member >= 0, "members", "there is no member '" + name + "'");
                    return member;
                })
                .sorted()
                .distinct()
                .toArray();
    }

    /** Cases and combinations, with each envelope replaced by its own. */
    static List<String> loadings(Model model, Limit limit) {
        if (limit.kind() == Limit.Kind.FREQUENCY) {
            return List.of();
        }
        Require.that(!model.loadCases().isEmpty(), "", "the model has no loads, so the limit covers nothing");
        if (limit.loadings().isEmpty()) {
            return model.combinations().isEmpty()
                    ? model.loadCases()
                    : List.copyOf(model.combinations().keySet());
        }
        return limit.loadings().stream()
                .flatMap(name -> expanded(model, name))
                .distinct()
                .toList();
    }

    private static Stream<String> expanded(Model model, String name) {
        List<String> alternatives = model.envelopes().get(name);
        if (alternatives != null) {
            return alternatives.stream();
        }
        Require.that(
                model.combinations().containsKey(name) || model.loadCases().contains(name),
                "in",
                "there is no case, combination or envelope '" + name + "'");
        return Stream.of(name);
    }

    /** Refuses a limit on a factor under a loading that is a range of loads, and so has no one factor. */
    static void requireFixed(Model model, Limit limit) {
        for (String name : loadings(model, limit)) {
            Require.that(
                    !model.isVariable(name),
                    "in",
                    "'" + name + "' has patterned or moving loads, so it has no one "
                            + limit.kind().key() + " factor; name loadings under 'in' whose loads are fixed");
        }
    }

    /** Why the first of these loadings that has no answer has none. */
    static Optional<String> unanswered(Solution solution, List<String> loadings) {
        Set<String> answered = new HashSet<>(solution.envelopes().keySet());
        solution.cases().forEach(result -> answered.add(result.name()));
        return loadings.stream()
                .filter(name -> !answered.contains(name))
                .findFirst()
                .map(name -> solution.failures().getOrDefault(name, "the analysis left out '" + name + "'"));
    }

    /** The results of each loading, for a limit on movement. */
    static List<LoadingEnvelope> displaced(Solution solution, List<String> loadings) {
        List<LoadingEnvelope> results =
                loadings.stream().map(solution::envelope).toList();
        if (!results.stream().allMatch(LoadingEnvelope::hasDisplacements)) {
            throw new ModelException(
                    "",
                    "the model gives no stiffness, so it has no displacements to limit; give every member a material"
                            + " and a section");
        }
        return results;
    }
}
