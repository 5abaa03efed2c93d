package org.gusset.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.gusset.model.Model;

/** Everything that an analysis found. */
public final class Solution {

    private final Model model;
    private final Determinacy determinacy;
    private final List<CaseResult> cases;
    private final List<Mode> vibration;
    private final List<Warning> warnings;
    private final Timings timings;
    private final Scope scope;
    private final Map<String, String> failures;
    private final Envelopes envelopes;

    /** A first-order solution whose warnings are of no particular kind. */
    public Solution(
            Model model,
            Determinacy determinacy,
            List<CaseResult> cases,
            List<Mode> vibration,
            List<String> warnings,
            Timings timings) {
        this(
                model,
                determinacy,
                cases,
                vibration,
                warnings.stream()
                        .map(text -> new Warning(Warning.Kind.OTHER, text))
                        .toList(),
                timings,
                new Scope(
                        cases.stream()
                                .mapToInt(result -> result.buckling().size())
                                .max()
                                .orElse(0),
                        vibration.size(),
                        false,
                        false,
                        "",
                        ""),
                Map.of(),
                Envelopes.NONE);
    }

    public Solution(
            Model model,
            Determinacy determinacy,
            List<CaseResult> cases,
            List<Mode> vibration,
            List<Warning> warnings,
            Timings timings,
            Scope scope,
            Map<String, String> failures,
            Envelopes envelopes) {
        this.envelopes = envelopes;
        this.model = model;
        this.determinacy = determinacy;
        this.cases = List.copyOf(cases);
        this.vibration = List.copyOf(vibration);
        this.warnings = List.copyOf(warnings);
        this.timings = timings;
        this.scope = scope;
        this.failures = Collections.unmodifiableMap(new LinkedHashMap<>(failures));
    }

    public Model model() {
        return model;
    }

    public Determinacy determinacy() {
        return determinacy;
    }

    /** What was asked for. */
    public Scope scope() {
        return scope;
    }

    /** The load cases, then the combinations. Those that are variable have only {@link #envelopes}. */
    public List<CaseResult> cases() {
        return cases;
    }

    /** Throws a {@link NoSuchElementException} if there is no such case or combination. */
    public CaseResult loadCase(String name) {
        return cases.stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow(() -> envelopes.named(name).isPresent()
                        ? new NoSuchElementException("'" + name + "' has no single result; ask for its envelope")
                        : absent(name));
    }

    private NoSuchElementException absent(String name) {
        return new NoSuchElementException(
                failures.getOrDefault(name, "there is no case or combination '" + name + "'"));
    }

    /** The case of the loads that name none. */
    public CaseResult defaultCase() {
        return loadCase(Model.DEFAULT_CASE);
    }

    /** Why each case or combination that has no answer has none. Empty unless partial results were asked for. */
    public Map<String, String> failures() {
        return failures;
    }

    /** Absent where there are no loads, and where a loading that has no answer might be the worst. */
    public Optional<Envelope> envelope() {
        LoadingEnvelope overall = envelopes.overall().orElse(null);
        return (cases.isEmpty() && overall == null) || !failures.isEmpty()
                ? Optional.empty()
                : Optional.of(new Envelope(cases, overall));
    }

    /** The named envelopes, and then each variable case or combination. */
    public Map<String, LoadingEnvelope> envelopes() {
        return envelopes.listed();
    }

    /** A named envelope, or that of any one case or combination. Throws a {@link NoSuchElementException} otherwise. */
    public LoadingEnvelope envelope(String name) {
        return envelopes.named(name).orElseThrow(() -> absent(name));
    }

    /** The influence lines that were asked for, by name. */
    public Map<String, InfluenceLine> influenceLines() {
        return envelopes.influenceLines();
    }

    /** The modes of vibration that were asked for, by ascending frequency. */
    public List<Mode> vibration() {
        return vibration;
    }

    /** The text of each of the {@link #diagnostics}. */
    public List<String> warnings() {
        return warnings.stream().map(Warning::text).toList();
    }

    /** What is legal but probably unintended, and whatever limits the trust that the results deserve. */
    public List<Warning> diagnostics() {
        return warnings;
    }

    public Timings timings() {
        return timings;
    }
}
