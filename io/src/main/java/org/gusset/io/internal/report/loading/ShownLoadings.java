package org.gusset.io.internal.report.loading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.io.internal.results.Outcome;
import org.gusset.model.Model;

/** The loadings of an outcome: those that get tables and drawings of their own, and those that a design is judged by. */
public final class ShownLoadings {

    /** More alternatives than this appear only through their envelopes, unless everything is asked for. */
    private static final int MOST_ALTERNATIVES = 24;

    private final Outcome outcome;
    private final Model model;

    public ShownLoadings(Outcome outcome) {
        this.outcome = outcome;
        model = outcome.file().model();
    }

    /** The cases and combinations that have one result. */
    public List<CaseView> cases() {
        boolean all = omittedAlternatives() == 0;
        return outcome.cases().stream()
                .filter(result -> all || !isAlternative(result.name()))
                .map(CaseView::new)
                .toList();
    }

    /** The variable loadings and named envelopes, and then the overall envelope unless it would repeat one of the others. */
    public List<EnvelopeView> envelopes() {
        boolean all = omittedAlternatives() == 0;
        List<EnvelopeView> shown = new ArrayList<>(
                listed().filter(view -> all || !isAlternative(view.name())).toList());
        shown.sort(Comparator.comparing(view -> !view.isOneLoading()));
        overall()
                .filter(view -> view.loadings().size() > 1)
                .filter(view -> shown.stream()
                        .noneMatch(other -> Set.copyOf(other.loadings()).equals(Set.copyOf(view.loadings()))))
                .ifPresent(shown::add);
        return shown;
    }

    public List<LoadingView> all() {
        return Stream.<LoadingView>concat(cases().stream(), envelopes().stream())
                .toList();
    }

    /** Says so if the combinations that come from {@code or} are left to their envelopes. */
    public Optional<String> omission() {
        return Optional.of(omittedAlternatives())
                .filter(count -> count > 0)
                .map(
                        count -> "The " + count
                                + " alternatives are shown through their envelopes. For one of them use --case NAME, and for all, --full.");
    }

    private int omittedAlternatives() {
        long count = each().filter(view -> isAlternative(view.name())).count();
        return count > MOST_ALTERNATIVES && !outcome.selection().full() ? (int) count : 0;
    }

    /** The combinations, or the cases if there are none; or else whatever was chosen by name. */
    public List<LoadingView> judged() {
        boolean combinations =
                !outcome.selection().isByName() && !model.combinations().isEmpty();
        Set<String> enveloped =
                model.envelopes().values().stream().flatMap(List::stream).collect(Collectors.toSet());
        return each().filter(view -> !combinations
                        || model.combinations().containsKey(view.name())
                        || enveloped.contains(view.name()))
                .toList();
    }

    /** Any case, combination or envelope that has an answer. */
    public Optional<LoadingView> named(String name) {
        return Stream.concat(each(), listed())
                .filter(view -> view.name().equals(name))
                .findFirst();
    }

    private Stream<LoadingView> each() {
        return Stream.concat(outcome.cases().stream().map(CaseView::new), listed().filter(EnvelopeView::isOneLoading));
    }

    private Stream<EnvelopeView> listed() {
        return outcome.envelopes().values().stream().map(envelope -> new EnvelopeView(model, envelope));
    }

    private Optional<EnvelopeView> overall() {
        try {
            return outcome.envelope().map(envelope -> new EnvelopeView(model, envelope.details()));
        } catch (NoSuchElementException notFromAnAnalysis) {
            return Optional.empty();
        }
    }

    private boolean isAlternative(String name) {
        return model.isAlternative(name);
    }
}
