package org.gusset.result;

import java.util.Optional;

/**
 * The textbook counts of a structure, and its true numbers of mechanisms and states of self-stress, found by rank.
 *
 * @param reactions restraints, springs included
 * @param staticIndeterminacy unknown forces less equations of equilibrium
 * @param kinematicIndeterminacy joint displacements that are not held
 * @param truss the verdict of m against 2j − 3, where every member is a truss member
 * @param mechanism one motion of an unstable structure
 * @param onFoundation whether a member lies on a bed. The structure is then indeterminate without bound, and the counts
 *     of indeterminacy and self-stress mean nothing
 */
public record Determinacy(
        int nodes,
        int members,
        int reactions,
        int staticIndeterminacy,
        int kinematicIndeterminacy,
        int mechanisms,
        Optional<TrussCount> truss,
        Optional<Mechanism> mechanism,
        boolean onFoundation) {

    /** The counts of a structure that has no foundation. */
    public Determinacy(
            int nodes,
            int members,
            int reactions,
            int staticIndeterminacy,
            int kinematicIndeterminacy,
            int mechanisms,
            Optional<TrussCount> truss,
            Optional<Mechanism> mechanism) {
        this(
                nodes,
                members,
                reactions,
                staticIndeterminacy,
                kinematicIndeterminacy,
                mechanisms,
                truss,
                mechanism,
                false);
    }

    public enum Classification {
        DETERMINATE,
        INDETERMINATE,
        UNSTABLE
    }

    public enum TrussCount {
        PERFECT,
        DEFICIENT,
        REDUNDANT
    }

    public int externalIndeterminacy() {
        return reactions - 3;
    }

    public int internalIndeterminacy() {
        return staticIndeterminacy - externalIndeterminacy();
    }

    public int selfStressStates() {
        return staticIndeterminacy + mechanisms;
    }

    public boolean isStable() {
        return mechanisms == 0;
    }

    public Classification classification() {
        if (!isStable()) {
            return Classification.UNSTABLE;
        }
        return staticIndeterminacy == 0 && !onFoundation ? Classification.DETERMINATE : Classification.INDETERMINATE;
    }
}
