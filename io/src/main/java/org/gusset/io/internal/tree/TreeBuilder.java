package org.gusset.io.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Tape.Kind;
import org.jspecify.annotations.Nullable;

/** Writes a parser's tokens to a {@link Tape}, binding aliases to anchors and keeping both within the limits. */
final class TreeBuilder {

    /** A value with the size and depth that it has once its aliases are expanded. */
    private static final class Extent {
        final int index;
        long values = 1;
        int depth;
        int children;
        int lastChild = -1;
        boolean merges;
        boolean open;

        Extent(int index) {
            this.index = index;
        }
    }

    private final Tape tape;
    private final Deque<Extent> open = new ArrayDeque<>();
    private final Map<String, Extent> anchors = new HashMap<>();
    private final Set<String> nullNames = new HashSet<>();
    private long aliased;

    TreeBuilder(String file) {
        tape = new Tape(file);
    }

    boolean isComplete() {
        return tape.size() > 0 && open.isEmpty();
    }

    Value root() {
        return new TapeView(tape, nullNames).value(0);
    }

    void begin(Kind kind, @Nullable String anchor, int line, int column) {
        Extent container = new Extent(tape.add(kind, "", line, column));
        container.open = true;
        requireDepth(1, container.index);
        open.push(container);
        if (anchor != null) {
            anchors.put(anchor, container);
        }
    }

    void end() {
        Extent container = open.pop();
        container.open = false;
        container.depth++;
        tape.link(container.index, tape.size());
        adopt(container.index, container.values, container.depth);
    }

    void scalar(Kind kind, String text, @Nullable String anchor, int line, int column) {
        int index = tape.add(kind, text, line, column);
        if (Value.Scalar.spellsNull(text) && expectsKey()) {
            nullNames.add(text);
        }
        if (anchor != null) {
            anchors.put(anchor, new Extent(index));
        }
        adopt(index, 1, 0);
    }

    void alias(String name, int line, int column) {
        int index = tape.add(Kind.ALIAS, "", line, column);
        Location place = tape.location(index);
        Extent anchor = anchors.get(name);
        if (anchor == null) {
            throw new Refusal(
                    place,
                    "no anchor " + Message.quote("&" + name) + " comes before this alias"
                            + Spelling.suggest(name, anchors.keySet()));
        }
        if (anchor.open) {
            throw new Refusal(place, "the alias " + Message.quote("*" + name) + " lies inside its own anchor");
        }
        aliased += anchor.values;
        long allowed = Limits.ALIAS_VALUES + (long) Limits.ALIAS_RATIO * tape.size();
        if (aliased > allowed) {
            throw new Refusal(place, "the aliases expand past the limit of " + allowed + " values; use fewer of them");
        }
        requireDepth(anchor.depth, index);
        tape.link(index, anchor.index);
        adopt(index, anchor.values, anchor.depth);
    }

    /** Adds to the text of the scalar that was written last. */
    void extendScalar(String more) {
        tape.append(more);
    }

    private boolean expectsKey() {
        Extent parent = open.peek();
        return parent != null && tape.kind(parent.index) == Kind.MAPPING && parent.children % 2 == 0;
    }

    private void adopt(int child, long values, int depth) {
        Extent parent = open.peek();
        if (parent == null) {
            return;
        }
        if (tape.kind(parent.index) == Kind.MAPPING) {
            checkEntry(parent, child);
        }
        parent.children++;
        parent.lastChild = child;
        parent.values += values;
        parent.depth = Math.max(parent.depth, depth);
    }

    private void checkEntry(Extent mapping, int child) {
        int target = tape.resolve(child);
        Kind kind = tape.kind(target);
        if (mapping.children % 2 == 1) {
            if (tape.kind(mapping.lastChild) == Kind.MERGE_KEY && !holdsOnlyMaps(target)) {
                throw new Refusal(tape.location(child), "'<<' merges a map or a list of maps, as in <<: *steel");
            }
        } else if (kind == Kind.SEQUENCE || kind == Kind.MAPPING) {
            throw new Refusal(tape.location(child), "a key must be a name, not a list or a map; is a key missing?");
        } else if (kind == Kind.MERGE_KEY) {
            if (mapping.merges) {
                throw new Refusal(tape.location(child), "'<<' is repeated; merge several maps with <<: [*a, *b]");
            }
            mapping.merges = true;
        }
    }

    private boolean holdsOnlyMaps(int index) {
        if (tape.kind(index) != Kind.SEQUENCE) {
            return tape.kind(index) == Kind.MAPPING;
        }
        for (int item = index + 1; item < tape.after(index); item = tape.after(item)) {
            if (tape.kind(tape.resolve(item)) != Kind.MAPPING) {
                return false;
            }
        }
        return true;
    }

    private void requireDepth(int more, int index) {
        if (open.size() + more > Limits.NESTING) {
            throw new Refusal(
                    tape.location(index), "lists and maps are nested past the limit of " + Limits.NESTING + " levels");
        }
    }
}
