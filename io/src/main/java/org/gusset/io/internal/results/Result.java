package org.gusset.io.internal.results;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gusset.result.Diagram;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** A node of the results tree. Nothing below a node is worked out until it is read. */
public interface Result {

    /** A number in the model's units. */
    record Amount(double value, Kind kind) implements Result {}

    record Text(String value) implements Result {}

    record Flag(boolean value) implements Result {}

    /** A quantity that varies along a member. It is never written, but an expectation can read it at a place. */
    record Along(MemberResult result, int member, Quantity quantity) implements Result {}

    /** An influence line, which likewise can only be read at a place. */
    record OnPath(Diagram line, double length, Kind kind) implements Result {}

    /** Values in order. */
    record Items(int size, IntFunction<Result> item) implements Result {

        public static <T> Items of(List<T> values, Function<T, Result> describe) {
            return new Items(values.size(), index -> describe.apply(values.get(index)));
        }
    }

    /** Values by key. */
    interface Group extends Result {

        /** Null where the key does not apply. It also finds what {@link #forEach} leaves out for brevity. */
        @Nullable
        Result get(String key);

        /** Visits what is to be written, in order. */
        void forEach(BiConsumer<String, Result> visitor);

        /** The first few keys that {@link #get} finds, for a message. */
        List<String> keys();

        /** Whether the entries are nodes or members, each of which is written on one line. */
        default boolean isTable() {
            return false;
        }
    }
}
