package org.gusset.model;

import java.util.Arrays;
import java.util.Objects;

/**
 * Distinct names, numbered in the order added. They are packed into one array, because millions of strings in a map
 * would take more memory than the stiffness matrix.
 */
final class Names {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final StringBuilder text = new StringBuilder();
    private int[] offsets = new int[17];
    /** Open addressing. A slot holds a name's hash in its upper half and its number plus one in its lower half. */
    private long[] slots = new long[32];

    private int size;

    int size() {
        return size;
    }

    String get(int index) {
        Objects.checkIndex(index, size);
        return text.substring(offsets[index], offsets[index + 1]);
    }

    /** The name's number, or −1. */
    int indexOf(String name) {
        return (int) slots[slotOf(name, hash(name))] - 1;
    }

    /** Adds the name unless it is there already, and says whether it did. */
    boolean add(String name) {
        int hash = hash(name);
        int slot = slotOf(name, hash);
        if (slots[slot] != 0) {
            return false;
        }
        if (size + 1 == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * size + 1);
        }
        text.append(name);
        offsets[++size] = text.length();
        slots[slot] = ((long) hash << 32) | size;
        if (3L * size > 2L * slots.length) {
            grow();
        }
        return true;
    }

    private int slotOf(String name, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0 && !((int) (slots[slot] >>> 32) == hash && matches((int) slots[slot] - 1, name))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean matches(int index, String name) {
        int offset = offsets[index];
        if (offsets[index + 1] - offset != name.length()) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            if (text.charAt(offset + i) != name.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }

    /** String.hashCode clusters on names such as n12_345, which linear probing cannot bear. */
    private static int hash(String name) {
        long hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = (hash + name.charAt(i)) * GOLDEN_RATIO;
        }
        return (int) (hash >>> 32);
    }
}
