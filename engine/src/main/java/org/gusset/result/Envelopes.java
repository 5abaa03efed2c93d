package org.gusset.result;

import java.util.Map;
import java.util.Optional;

/** The envelopes and influence lines that an analysis found, which a {@link Solution} gives out. */
public interface Envelopes {
    /** Those of a solution that was not made by an analysis. */
    Envelopes NONE = new Envelopes() {};

    /** The model's named envelopes, and then each variable case or combination. */
    default Map<String, LoadingEnvelope> listed() {
        return Map.of();
    }

    /** That of any envelope, case or combination that was solved. */
    default Optional<LoadingEnvelope> named(String name) {
        return Optional.empty();
    }

    /** The envelope over all the combinations, or over the cases if there are none. */
    default Optional<LoadingEnvelope> overall() {
        return Optional.empty();
    }

    default Map<String, InfluenceLine> influenceLines() {
        return Map.of();
    }
}
