package org.gusset.model;

import java.util.Arrays;
import java.util.Objects;

/**
 * Distinct names, numbered in the order added. Millions of strings in a map would take more memory than the stiffness
 * matrix, and looking them up is all cache misses, so a short name is held in one long and the others in one array.
 */
final class Names {

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int ASCII_BITS = 7;
    private static final int LONGEST_PACKED = 9;

    private final StringBuilder text = new StringBuilder();

    /** A short name's characters; or, complemented and so negative, a long one's offset and length in the text. */
    private long[] entries = new long[16];

    /** Open addressing. A slot holds a name's hash in its upper half and its number plus one in its lower half. */
    private long[] slots = new long[32];

    private int size;

    int size() {
        return size;
    }

    String get(int index) {
        long entry = entries[Objects.checkIndex(index, size)];
        if (entry < 0) {
            int offset = (int) (~entry >>> 32);
            return text.substring(offset, offset + (int) ~entry);
        }
        char[] name = new char[LONGEST_PACKED];
        int start = name.length;
        for (; entry != 0; entry >>>= ASCII_BITS) {
            name[--start] = (char) (entry & 0x7F);
        }
        return new String(name, start, name.length - start);
    }

    /** The name's number, or −1. */
    int indexOf(String name) {
        return (int) slots[slotOf(name, key(name))] - 1;
    }

    /** As {@link #indexOf(String)} for each. Done in stages, the cache misses of many names overlap. */
    int[] indexOf(String[] names) {
        long[] keys = new long[names.length];
        for (int i = 0; i < names.length; i++) {
            keys[i] = key(names[i]);
        }
        int[] indices = new int[names.length];
        for (int i = 0; i < names.length; i++) {
            indices[i] = (int) slots[hash(keys[i]) & (slots.length - 1)] - 1;
        }
        long[] occupants = new long[names.length];
        for (int i = 0; i < names.length; i++) {
            occupants[i] = entries[Math.max(indices[i], 0)];
        }
        for (int i = 0; i < names.length; i++) {
            if (indices[i] >= 0 && (keys[i] < 0 || occupants[i] != keys[i])) {
                indices[i] = (int) slots[slotOf(names[i], keys[i])] - 1;
            }
        }
        return indices;
    }

    /** Adds the name unless it is there already, and says whether it did. */
    boolean add(String name) {
        long key = key(name);
        int slot = slotOf(name, key);
        if (slots[slot] != 0) {
            return false;
        }
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = key >= 0 ? key : ~((long) text.length() << 32 | name.length());
        if (key < 0) {
            text.append(name);
        }
        slots[slot] = ((long) hash(key) << 32) | size;
        if (3L * size > 2L * slots.length) {
            grow();
        }
        return true;
    }

    private int slotOf(String name, long key) {
        int hash = hash(key);
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0 && !((int) (slots[slot] >>> 32) == hash && matches((int) slots[slot] - 1, name, key))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean matches(int index, String name, long key) {
        long entry = entries[index];
        if (key >= 0 || entry >= 0 || (int) ~entry != name.length()) {
            return key >= 0 && entry == key;
        }
        int offset = (int) (~entry >>> 32);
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

    /** A short ASCII name itself, or else a negative digest. String.hashCode clusters on names such as n12_345. */
    private static long key(String name) {
        long packed = 0;
        long digest = 0;
        int outside = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            packed = packed << ASCII_BITS | c;
            digest = (digest + c) * GOLDEN_RATIO;
            outside |= c | (c - 1);
        }
        return name.length() <= LONGEST_PACKED && outside >>> ASCII_BITS == 0 ? packed : digest | Long.MIN_VALUE;
    }

    private static int hash(long key) {
        return (int) (((key ^ (key >>> 29)) * GOLDEN_RATIO) >>> 32);
    }
}
