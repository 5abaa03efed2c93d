package org.gusset.internal.numeric;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Sets of small numbers as values: no method changes its arguments. */
public final class BitSets {

    private BitSets() {}

    public static BitSet of(IntStream numbers) {
        return numbers.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    public static BitSet union(BitSet first, BitSet second) {
        return of(IntStream.concat(first.stream(), second.stream()));
    }

    public static BitSet without(BitSet all, BitSet removed) {
        return of(all.stream().filter(number -> !removed.get(number)));
    }

    /** The numbers that are in just one of the two. */
    public static BitSet flipped(BitSet set, BitSet changes) {
        return union(without(set, changes), without(changes, set));
    }
}
