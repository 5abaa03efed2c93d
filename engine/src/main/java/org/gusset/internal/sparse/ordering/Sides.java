package org.gusset.internal.sparse.ordering;

/** Where a vertex lies with respect to the latest cut through its part of a graph. */
final class Sides {
    static final byte BELOW = 0;
    static final byte ABOVE = 1;

    /** On this cut or an earlier one. Any neighbour of a part's vertex that is not lies in the same part. */
    static final byte SEPARATOR = 2;

    private Sides() {}
}
