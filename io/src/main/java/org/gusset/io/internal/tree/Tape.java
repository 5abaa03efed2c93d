package org.gusset.io.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Typography;

/**
 * A document's values in the order written, at sixteen bytes each beside their text. A model of millions of members
 * would not fit as a tree of objects, so {@link TapeView} makes those only while they are looked at.
 */
final class Tape {

    enum Kind {
        SCALAR,
        NULL,
        MERGE_KEY,
        ALIAS,
        SEQUENCE,
        MAPPING
    }

    private static final List<Kind> KINDS = List.of(Kind.values());
    private static final int KIND_BITS = 3;
    private static final int PAGE_BITS = 12;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
    private static final int LINE = 0;
    private static final int COLUMN = 1;
    private static final int TEXT = 2;
    private static final int LINK = 3;
    private static final int FIELDS = 4;

    private final String file;
    private final List<int[]> pages = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int size;

    Tape(String file) {
        this.file = file;
    }

    int size() {
        return size;
    }

    /** Appends a value and returns its index. */
    int add(Kind kind, String content, int line, int column) {
        if (size >> PAGE_BITS == pages.size()) {
            pages.add(new int[FIELDS << PAGE_BITS]);
        }
        set(size, LINE, line);
        set(size, COLUMN, column);
        set(size, TEXT, text.length());
        set(size, LINK, KINDS.indexOf(kind));
        text.append(Typography.composed(content));
        return size++;
    }

    /** Adds to the text of the last value. */
    void append(String more) {
        text.append(more);
    }

    /** Points an alias at its anchor, or a list or map at the first index after its contents. */
    void link(int index, int target) {
        set(index, LINK, target << KIND_BITS | KINDS.indexOf(kind(index)));
    }

    Kind kind(int index) {
        return KINDS.get(get(index, LINK) & ((1 << KIND_BITS) - 1));
    }

    /** The value itself, or the one that an alias stands for. */
    int resolve(int index) {
        return kind(index) == Kind.ALIAS ? get(index, LINK) >>> KIND_BITS : index;
    }

    /** The index after this value and all that it holds. */
    int after(int index) {
        Kind kind = kind(index);
        return kind == Kind.SEQUENCE || kind == Kind.MAPPING ? get(index, LINK) >>> KIND_BITS : index + 1;
    }

    String text(int index) {
        return text.substring(get(index, TEXT), index + 1 < size ? get(index + 1, TEXT) : text.length());
    }

    Location location(int index) {
        return new Location(file, get(index, LINE), get(index, COLUMN));
    }

    private int get(int index, int field) {
        return pages.get(index >> PAGE_BITS)[(index & PAGE_MASK) * FIELDS + field];
    }

    private void set(int index, int field, int value) {
        pages.get(index >> PAGE_BITS)[(index & PAGE_MASK) * FIELDS + field] = value;
    }
}
