package org.gusset.limit;

import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import org.gusset.result.Warning;

/** Whether a structure meets its limits. */
public final class Verdict {
    private final List<LimitResult> limits;
    private final List<Warning> warnings;
    private final boolean allAnswered;

    Verdict(List<LimitResult> limits, List<Warning> warnings, boolean allAnswered) {
        this.limits = List.copyOf(limits);
        this.warnings = List.copyOf(warnings);
        this.allAnswered = allAnswered;
    }

    /** Whether every limit is met, and every loading that was analysed has an answer, limited or not. */
    public boolean passed() {
        return allAnswered && limits.stream().allMatch(LimitResult::passed);
    }

    /** In the order in which they were given. */
    public List<LimitResult> limits() {
        return limits;
    }

    /** Throws a {@link NoSuchElementException} if there is no limit of that name. */
    public LimitResult limit(String name) {
        return limits.stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("there is no limit '" + name + "'"));
    }

    /** The limit with the highest ratio, or the first that has none. */
    public LimitResult governing() {
        return limits.stream()
                .max(Comparator.comparingDouble(result -> result.ratio().orElse(Double.POSITIVE_INFINITY)))
                .orElseThrow();
    }

    /** What the limits leave out or may measure wrongly. Show these wherever the verdict is shown. */
    public List<Warning> warnings() {
        return warnings;
    }
}
