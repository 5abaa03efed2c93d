package org.gusset.io.internal.tree;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gusset.io.internal.tree.Tape.Kind;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Value.Sequence;

/** Shows a {@link Tape} as values, each made when it is asked for. */
final class TapeView {

    private final Tape tape;
    private final Set<String> nullNames;

    /** @param nullNames the spellings of null that the document uses as keys, which makes them names */
    TapeView(Tape tape, Set<String> nullNames) {
        this.nullNames = nullNames;
        this.tape = tape;
    }

    Value value(int index) {
        int target = tape.resolve(index);
        return switch (tape.kind(target)) {
            case SEQUENCE -> new Sequence(items(children(target)), tape.location(target));
            case MAPPING -> new Mapping(entries(children(target)), tape.location(target));
            default -> scalar(index);
        };
    }

    /** An aliased scalar is placed at the alias: what is wrong with it depends on the key that it is given to. */
    private Scalar scalar(int index) {
        int target = tape.resolve(index);
        String text = tape.text(target);
        return new Scalar(text, tape.location(index), tape.kind(target) == Tape.Kind.NULL && !nullNames.contains(text));
    }

    private int[] children(int parent) {
        int end = tape.after(parent);
        int count = 0;
        for (int child = parent + 1; child < end; child = tape.after(child)) {
            count++;
        }
        int[] children = new int[count];
        for (int i = 0, child = parent + 1; i < count; i++, child = tape.after(child)) {
            children[i] = child;
        }
        return children;
    }

    private List<Value> items(int[] children) {
        return new AbstractList<>() {
            @Override
            public Value get(int item) {
                return value(children[item]);
            }

            @Override
            public int size() {
                return children.length;
            }
        };
    }

    private List<Entry> entries(int[] children) {
        List<Entry> written = new AbstractList<>() {
            @Override
            public Entry get(int entry) {
                return new Entry(scalar(children[2 * entry]), value(children[2 * entry + 1]));
            }

            @Override
            public int size() {
                return children.length / 2;
            }
        };
        for (int i = 0; i < children.length; i += 2) {
            if (tape.kind(children[i]) == Kind.MERGE_KEY) {
                return merged(written, children);
            }
        }
        return written;
    }

    /** YAML's rule: the map's own keys win, wherever they stand, and then the earlier of the merged maps. */
    private List<Entry> merged(List<Entry> written, int[] children) {
        Set<String> taken = new HashSet<>();
        for (Entry entry : written) {
            taken.add(entry.key().text());
        }
        List<Entry> all = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            Entry entry = written.get(i);
            if (tape.kind(children[2 * i]) != Kind.MERGE_KEY) {
                all.add(entry);
                continue;
            }
            for (Value source : entry.value() instanceof Sequence list ? list.items() : List.of(entry.value())) {
                List<Entry> offered = ((Mapping) source).entries();
                offered.stream().filter(it -> !taken.contains(it.key().text())).forEach(all::add);
                offered.forEach(it -> taken.add(it.key().text()));
            }
        }
        return all;
    }
}
