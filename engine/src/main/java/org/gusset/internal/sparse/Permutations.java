package org.gusset.internal.sparse;

/** Orders of 0, 1, …, n − 1, as arrays that list the items by position. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int size) {
        int[] order = new int[size];
        for (int item = 0; item < size; item++) {
            order[item] = item;
        }
        return order;
    }

    /** The position of each item. */
    public static int[] inverse(int[] order) {
        int[] position = new int[order.length];
        for (int at = 0; at < order.length; at++) {
            position[order[at]] = at;
        }
        return position;
    }

    /** The values at the given places. */
    public static int[] pick(int[] values, int[] places) {
        int[] picked = new int[places.length];
        for (int at = 0; at < places.length; at++) {
            picked[at] = values[places[at]];
        }
        return picked;
    }
}
