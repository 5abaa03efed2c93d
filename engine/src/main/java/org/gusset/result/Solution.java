package org.gusset.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.gusset.model.Model;

/** Everything that an analysis found. */
public final class Solution {
    private final Model model;
    private final Determinacy determinacy;
    private final List<CaseResult> cases;
    private final List<Mode> vibration;
    private final List<String> warnings;
    private final Timings timings;

    public Solution(
            Model model,
            Determinacy determinacy,
            List<CaseResult> cases,
            List<Mode> vibration,
            List<String> warnings,
            Timings timings) {
        this.model = model;
        this.determinacy = determinacy;
        this.cases = List.copyOf(cases);
        this.vibration = List.copyOf(vibration);
        this.warnings = List.copyOf(warnings);
        this.timings = timings;
    }

    public Model model() {
        return model;
    }

    public Determinacy determinacy() {
        return determinacy;
    }

    /** The load cases, then the combinations. */
    public List<CaseResult> cases() {
        return cases;
    }

    /** Throws a {@link NoSuchElementException} if there is no such case or combination. */
    public CaseResult loadCase(String name) {
        return cases.stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("there is no case or combination '" + name + "'"));
    }

    /** The case of the loads that name none. */
    public CaseResult defaultCase() {
        return loadCase(Model.DEFAULT_CASE);
    }

    /** Absent where there are no loads. */
    public Optional<Envelope> envelope() {
        return cases.isEmpty() ? Optional.empty() : Optional.of(new Envelope(cases));
    }

    /** The modes of vibration that were asked for, by ascending frequency. */
    public List<Mode> vibration() {
        return vibration;
    }

    /** What is legal but probably unintended, and whatever limits the trust that the results deserve. */
    public List<String> warnings() {
        return warnings;
    }

    public Timings timings() {
        return timings;
    }
}
