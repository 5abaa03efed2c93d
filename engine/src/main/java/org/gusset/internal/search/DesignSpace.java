package org.gusset.internal.search;

import java.util.List;

/** What a search may change, and what comes of it. A design is one value for each variable. */
public interface DesignSpace {

    /**
     * What one variable may be.
     *
     * @param values ascending; if it is continuous, the two ends of its range
     */
    record Domain(List<Double> values, boolean isContinuous) {}

    /** The ratio is the highest of demand over capacity, and infinite where there is no answer. */
    record Score(double ratio, boolean passed) {}

    /** At most one is continuous. */
    List<Domain> domains();

    /** Cheap, since it needs no analysis. Infinite for a design that cannot be built. */
    double weight(List<Double> design);

    /** A ratio that a design which can be built has at least, if a cheap look shows that it fails; otherwise 0. */
    default double evidentFailure(List<Double> design) {
        return 0;
    }

    /** Analyses a design that can be built. */
    Score score(List<Double> design);
}
