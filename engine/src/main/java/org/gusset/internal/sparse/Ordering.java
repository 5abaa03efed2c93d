package org.gusset.internal.sparse;

/** An order in which to eliminate a graph's vertices so that a Cholesky or QR factor stays sparse. */
public final class Ordering {
    private final int[] order;

    private Ordering(int[] order) {
        this.order = order;
    }

    public static Ordering of(Graph graph) {
        return new Ordering(NestedDissection.order(graph));
    }

    /** The vertices, the first to be eliminated first. */
    public int[] order() {
        return order.clone();
    }
}
