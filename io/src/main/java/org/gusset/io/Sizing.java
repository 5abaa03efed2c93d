package org.gusset.io;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gusset.io.internal.size.SizeChoice;
import org.gusset.io.internal.size.SizeJson;
import org.gusset.io.internal.size.SizeText;
import org.gusset.io.internal.size.Takeoff;
import org.gusset.limit.Verdict;
import org.gusset.result.Warning;

/** The lightest of the choices under a model's {@code size} that passes its limits; if none does, the nearest. */
public final class Sizing {
    private final SizeChoice choice;

    private Sizing(SizeChoice choice) {
        this.choice = choice;
    }

    /** Searches, as {@link #of(ModelFile, Consumer)} does. */
    public static Sizing of(ModelFile file) {
        return of(file, progress -> {});
    }

    /**
     * Searches, analysing each candidate afresh. An interrupt cancels it.
     *
     * @param progress is told in a few words, and often, how far the search has come
     * @throws InputException if the model has no {@code size} or no limits, or no choice makes it valid
     * @throws org.gusset.AnalysisException if no choice has an answer, as for a mechanism
     */
    public static Sizing of(ModelFile file, Consumer<String> progress) {
        return new Sizing(InputException.translating(() -> SizeChoice.of(file.loaded(), progress)));
    }

    public boolean passed() {
        return choice.search().passed();
    }

    /** Whether every choice was considered. If not, no single change to this one is lighter and passes. */
    public boolean isExhaustive() {
        return choice.search().isExhaustive();
    }

    /** For each key of {@code size}, a section's name as a {@link String}, or a {@link Double} in the model's units. */
    public Map<String, Object> choice() {
        return Collections.unmodifiableMap(choice.chosen());
    }

    /** The members' weight; absent if no material has one. */
    public OptionalDouble weight() {
        return choice.takeoff() == Takeoff.WEIGHT ? OptionalDouble.of(choice.amount()) : OptionalDouble.empty();
    }

    /** The members' volume; present only where no material has a weight or a density, so that it decided. */
    public OptionalDouble volume() {
        return choice.takeoff() == Takeoff.VOLUME ? OptionalDouble.of(choice.amount()) : OptionalDouble.empty();
    }

    public Verdict verdict() {
        return choice.outcome().verdict().orElseThrow();
    }

    /** The model with the choice made, for its {@link Results}. */
    public ModelFile model() {
        return new ModelFile(choice.outcome().file());
    }

    /** The warnings of the search, and of the chosen model. */
    public List<Warning> diagnostics() {
        return choice.warnings();
    }

    /** What to write in the model, and each limit's result. */
    public Output text() {
        return Outputs.of(SizeText.of(choice));
    }

    public Output json() {
        return Outputs.of(SizeJson.of(choice));
    }
}
