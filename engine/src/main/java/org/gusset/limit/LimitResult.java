package org.gusset.limit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** How a structure stands against one limit. */
public final class LimitResult {

    /** A member that is sized exactly to a limit may come out over it by this much, through rounding. */
    private static final double ROUNDING = 1e-9;

    /** Writes a distance for a sentence. */
    @FunctionalInterface
    public interface LengthFormat {
        /** The length, given in the model's units, to this many significant digits and with its unit. */
        String format(double length, int digits);
    }

    private final String name;
    private final Limit limit;
    private final @Nullable Demand demand;
    private final String reason;

    LimitResult(String name, Limit limit, @Nullable Demand demand, String reason) {
        this.name = name;
        this.limit = limit;
        this.demand = demand;
        this.reason = reason;
    }

    public String name() {
        return name;
    }

    public Limit limit() {
        return limit;
    }

    /** Demand over capacity, so that at most 1 passes. Absent if a loading that the limit covers has no answer. */
    public OptionalDouble ratio() {
        return demand == null ? OptionalDouble.empty() : OptionalDouble.of(demand.ratio());
    }

    /** False, too, if there is no {@link #ratio}. */
    public boolean passed() {
        return demand != null && demand.ratio() <= 1 + ROUNDING;
    }

    /** The member that governs; absent for a limit on the whole structure. */
    public Optional<String> member() {
        return Optional.ofNullable(demand).map(Demand::member).filter(member -> !member.isEmpty());
    }

    /** The case or combination that governs; absent for a frequency, and where nothing buckles or collapses. */
    public Optional<String> loading() {
        return Optional.ofNullable(demand)
                .filter(worst -> Double.isFinite(worst.found()))
                .map(Demand::loading)
                .filter(loading -> !loading.isEmpty());
    }

    /** One sentence with no full stop, such as {@code B12 deflects 1.64 in = L/264, over L/360, under L}. */
    public String describe(LengthFormat lengths) {
        return demand == null
                ? "cannot be worked out: " + reason
                : new LimitSentence(limit, demand, passed(), lengths).toString();
    }

    /** The name and the sentence, with lengths in the model's units. */
    @Override
    public String toString() {
        return name + ": " + describe(Words::number);
    }
}
