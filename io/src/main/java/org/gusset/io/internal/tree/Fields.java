package org.gusset.io.internal.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.jspecify.annotations.Nullable;

/** A map with a fixed set of keys, looked up by their proper spelling. Unknown and repeated keys are reported. */
public final class Fields {

    private final Vocabulary keys;
    private final @Nullable Entry[] entries;
    private final Location location;
    private final Problems problems;
    private final Set<String> misspelt = new HashSet<>();
    private boolean sound = true;

    private Fields(Vocabulary keys, Location location, Problems problems) {
        this.keys = keys;
        this.entries = new Entry[keys.words().size()];
        this.location = location;
        this.problems = problems;
    }

    /** Anything but a map is reported, and read as a map with no keys. */
    public static Fields of(Value value, Vocabulary keys, Problems problems) {
        Fields fields = new Fields(keys, value.location(), problems);
        if (value instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                fields.put(entry, mapping);
                if (!fields.sound && problems.full()) {
                    break;
                }
            }
        } else {
            fields.sound = false;
            fields.misspelt.addAll(keys.words());
            List<String> some = keys.words().subList(0, Math.min(4, keys.words().size()));
            problems.error(
                    value.location(),
                    "expected a map with keys such as " + String.join(", ", some) + ", not " + value.describe()
                            + Shapes.colonHint(value));
        }
        return fields;
    }

    /** As {@link #of}, for a map that may be left out or left empty. */
    public static Fields ofOptional(@Nullable Value value, Vocabulary keys, Problems problems) {
        return value == null || value.isNull()
                ? new Fields(keys, Location.of(""), problems)
                : of(value, keys, problems);
    }

    /** As {@link #of}, but a misspelt key also stands for the one that it is nearest, so that what needs it is read. */
    public static Fields withSlipsMended(Mapping mapping, Vocabulary keys, Problems problems) {
        Fields fields = of(mapping, keys, problems);
        for (Entry entry : fields.sound ? List.<Entry>of() : mapping.entries()) {
            String meant = keys.nearest(entry.key().text());
            if (meant != null && !fields.has(meant)) {
                fields.entries[keys.indexOf(meant)] = entry;
            }
        }
        return fields;
    }

    private void put(Entry entry, Mapping all) {
        String key = entry.key().text();
        Location place = entry.key().location();
        int index = keys.indexOf(key);
        if (index < 0) {
            sound = false;
            String meant = keys.nearest(key);
            misspelt.addAll(meant == null ? keys.words() : List.of(meant));
            problems.error(place, unknown(entry, all));
            return;
        }
        Entry first = entries[index];
        if (first == null) {
            entries[index] = entry;
        } else {
            problems.error(
                    place,
                    "the key " + Message.quote(key) + " is repeated; it was given at "
                            + first.key().location().seenFrom(place) + ", so remove one");
        }
    }

    private String unknown(Entry entry, Mapping all) {
        String key = entry.key().text();
        if (entry.value().isEmpty() && (key.contains(":") || key.contains("="))) {
            return Message.quote(key) + " is read as one word; write 'key: value', with a space after the colon";
        }
        String nearest = keys.nearest(key);
        if (entry.value().isEmpty() && nearest == null) {
            return keys.unknown(key) + ". If it belongs to the value before the comma, put that value in quotes";
        }
        boolean taken = nearest != null
                && all.entries().stream()
                        .anyMatch(other -> nearest.equals(keys.match(other.key().text())));
        return keys.unknown(key, taken ? null : nearest);
    }

    public Location location() {
        return location;
    }

    /** Where a key's value is, or the map itself if it lacks the key. */
    public Location location(String key) {
        Value value = written(key);
        return value == null ? location : value.location();
    }

    /** Where a dotted path of keys and list indices leads, or as near as it gets. */
    public Location locate(String path) {
        int dot = path.indexOf('.');
        String key = keys.match(dot < 0 ? path : path.substring(0, dot));
        Value value = key == null ? null : get(key);
        return value == null ? location : Shapes.locate(value, dot < 0 ? "" : path.substring(dot + 1));
    }

    /** Text that is the same for two maps only if they agree in these keys. */
    public String signature(List<String> compared) {
        StringBuilder signature = new StringBuilder();
        for (String key : compared) {
            Value value = get(key);
            if (value != null) {
                Shapes.spell(value, signature.append(key));
            }
        }
        return signature.toString();
    }

    /** Goes on as if the key had not been given. */
    public void drop(String key) {
        entries[keys.indexOf(key)] = null;
    }

    public boolean has(String key) {
        return get(key) != null;
    }

    /** Null if the key is absent, or says {@code null}. */
    public @Nullable Value get(String key) {
        return saysNull(key) ? null : written(key);
    }

    public boolean saysNull(String key) {
        return written(key) instanceof Value.Scalar scalar && scalar.meansAbsent();
    }

    private @Nullable Value written(String key) {
        Entry entry = entries[keys.indexOf(key)];
        return entry == null ? null : entry.value();
    }

    /** The value, or null after reporting that {@code owner} needs it. */
    public @Nullable Value require(String key, String owner) {
        Value value = written(key);
        if (value == null) {
            lacks(owner + " needs '" + key + "'");
        }
        return value;
    }

    /** Reports that something is missing, unless it may be a key that was already reported as misspelt. */
    public void lacks(String message) {
        if (sound) {
            problems.error(location, message);
        } else {
            problems.consequence();
        }
    }

    /** Whether an unknown key may have been meant as this one. */
    public boolean mayBeMisspelt(String key) {
        return misspelt.contains(key);
    }

    /** Whether this was a map and all its keys were known. */
    public boolean isSound() {
        return sound;
    }

    /** Reports each key that is present but not among those that {@code owner} takes. */
    public void allowOnly(List<String> allowed, String owner) {
        for (int i = 0; i < entries.length; i++) {
            Entry entry = entries[i];
            if (entry != null
                    && has(keys.words().get(i))
                    && !allowed.contains(keys.words().get(i))) {
                sound = false;
                problems.error(
                        entry.key().location(),
                        Message.quote(entry.key().text()) + " does not apply to " + owner + ", which takes "
                                + String.join(", ", allowed));
            }
        }
    }

    /** The keyword under a key; null if the key is absent, or after reporting a wrong word. */
    public @Nullable String keyword(String key, Vocabulary words) {
        Value value = get(key);
        return value == null ? null : words.read(value, problems);
    }

    public boolean flag(String key) {
        Value value = get(key);
        return value != null && Vocabulary.truth(value, problems);
    }

    /** Free text, which is empty if the key is absent. */
    public String text(String key) {
        Value value = get(key);
        if (value instanceof Value.Scalar scalar) {
            return scalar.text().strip();
        }
        if (value != null) {
            problems.error(value.location(), "'" + key + "' is text, not " + value.describe() + "; put it in quotes");
        }
        return "";
    }
}
