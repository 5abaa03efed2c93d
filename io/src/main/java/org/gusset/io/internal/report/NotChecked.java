package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.internal.solution.StressRules;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.results.Outcome;
import org.gusset.limit.Limit;
import org.gusset.model.Model;

/** What a verdict does not cover, so that a pass is not taken for more than it is. */
final class NotChecked {

    /** In a larger model, only members with no allowable stress are looked for, since their stresses take time. */
    private static final int MOST_MEMBERS_TRIED = 5_000;

    private NotChecked() {}

    static List<String> of(Outcome outcome, List<LoadingView> judged) {
        Set<Limit.Kind> limited = outcome.verdict().stream()
                .flatMap(verdict -> verdict.limits().stream())
                .map(result -> result.limit().kind())
                .collect(Collectors.toSet());
        List<String> sentences = new ArrayList<>();
        sentences.add("This is against the model's own " + (limited.isEmpty() ? "allowable stresses" : "limits")
                + ", and is no check to a design code.");
        sentences.add(
                "Nothing out of the plane is checked, such as lateral-torsional or weak-axis buckling; nor are local buckling, connections or the ground.");
        List<String> open = new ArrayList<>();
        if (!limited.isEmpty() && !limited.contains(Limit.Kind.UTILISATION)) {
            open.add("stress");
        }
        if (!limited.contains(Limit.Kind.DEFLECTION) && !limited.contains(Limit.Kind.DEFLECTION_RATIO)) {
            open.add("deflection");
        }
        if (!limited.contains(Limit.Kind.BUCKLING)) {
            open.add("buckling");
        }
        if (!open.isEmpty()) {
            sentences.add("There is no limit on " + String.join(" or ", open) + ".");
        }
        if (outcome.selection().isByName()) {
            sentences.add("Only the chosen loading" + (judged.size() == 1 ? " is" : "s are") + " covered.");
        } else if (judged.size() > 1 && outcome.file().model().combinations().isEmpty()) {
            sentences.add("There are no combinations, so each case is judged alone.");
        }
        outcome.verdict()
                .ifPresentOrElse(
                        verdict -> verdict.warnings()
                                .forEach(warning -> sentences.add(
                                        Character.toUpperCase(warning.text().charAt(0))
                                                + warning.text().substring(1) + ".")),
                        () -> withoutUtilisation(outcome.file().model(), judged).ifPresent(sentences::add));
        return sentences;
    }

    private static Optional<String> withoutUtilisation(Model model, List<LoadingView> judged) {
        int[] members = IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).takesMaterial())
                .filter(member -> model.memberCount() > MOST_MEMBERS_TRIED
                        ? !StressRules.isLimited(model.properties(member))
                        : judged.stream()
                                .anyMatch(loading -> loading.utilisation(member).isEmpty()))
                .toArray();
        return members.length == 0
                ? Optional.empty()
                : Optional.of("Stress is not checked in " + Words.list("member", members, model::memberName)
                        + ", for want of an allowable stress or a section that gives stresses.");
    }
}
