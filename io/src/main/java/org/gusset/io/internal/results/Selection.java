package org.gusset.io.internal.results;

import java.util.Set;

/**
 * Which results are to be written.
 *
 * @param loadings the only cases, combinations and envelopes wanted; empty for all, and their envelope
 * @param only the tables asked for by name; empty for the usual ones
 * @param stations equally spaced points on each member; 0 for none
 * @param full whether a report leaves out nothing that it would for brevity
 */
public record Selection(Set<String> loadings, Set<Selection.Part> only, int stations, boolean timings, boolean full) {
    public static final Selection ALL = new Selection(Set.of(), Set.of(), 0, false, false);

    /** The tables of a case. */
    public enum Part {
        NODES,
        REACTIONS,
        MEMBERS
    }

    /** Whether the loadings were chosen by name. */
    public boolean isByName() {
        return !loadings.isEmpty();
    }

    public boolean includes(String loading) {
        return loadings.isEmpty() || loadings.contains(loading);
    }

    public boolean includes(Part part) {
        return only.isEmpty() || only.contains(part);
    }

    /** The distance of one of {@code count} stations along a member. */
    public static double station(int index, int count, double length) {
        return index == count - 1 ? length : length * index / (count - 1);
    }
}
