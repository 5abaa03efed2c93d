package org.gusset.internal.stability;

import java.util.BitSet;

/**
 * The one-way parts that hold nothing in some state of a structure.
 *
 * @param elements those that are slack
 * @param supports the nodes whose one-way supports are open
 * @param beds the elements that have lifted off their foundation
 */
public record Disengaged(BitSet elements, BitSet supports, BitSet beds) {

    static Disengaged none() {
        return new Disengaged(new BitSet(), new BitSet(), new BitSet());
    }
}
