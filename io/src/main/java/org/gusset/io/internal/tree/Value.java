package org.gusset.io.internal.tree;

import java.util.List;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;

/** A piece of a model file and its place. Aliases and merge keys are already resolved. */
public sealed interface Value {

    Location location();

    /**
     * Text exactly as typed: what it means is up to the key that holds it.
     *
     * @param meansAbsent whether it is {@code null} or {@code ~}, without quotes, where nothing has that name
     */
    record Scalar(String text, Location location, boolean meansAbsent) implements Value {

        public Scalar(String text, Location location) {
            this(text, location, false);
        }

        public static boolean spellsNull(String text) {
            return text.equals("~") || text.equalsIgnoreCase("null");
        }
    }

    record Sequence(List<Value> items, Location location) implements Value {}

    /** Entries in file order. A repeated key is kept, for the reader to refuse. */
    record Mapping(List<Entry> entries, Location location) implements Value {}

    /** A table's cell whose fault has been reported. */
    record Refused(Location location) implements Value {}

    record Entry(Scalar key, Value value) {}

    default boolean isEmpty() {
        return this instanceof Scalar scalar && scalar.text().isBlank();
    }

    /** Whether this is one of YAML's ways to write nothing. Where a name is meant, {@code null} is a name. */
    default boolean isNull() {
        return isEmpty() || (this instanceof Scalar scalar && Scalar.spellsNull(scalar.text()));
    }

    /** For a message that says what was found in place of what is needed. */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return isEmpty() ? "nothing" : Message.quote(scalar.text());
        }
        if (this instanceof Refused) {
            return "this cell";
        }
        return this instanceof Sequence list ? "a list of " + list.items().size() : "a map";
    }
}
