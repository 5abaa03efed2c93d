package org.gusset.section;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.internal.check.Require;
import org.jspecify.annotations.Nullable;

/** The properties of a section that were given as numbers, and not worked out from a shape. */
@SuppressWarnings("EnumOrdinal") // Only as an index into this class's own array, as in an EnumMap.
final class Stated {

    enum Key {
        AREA("A"),
        INERTIA("I"),
        DEPTH("h"),
        SHEAR_AREA("As"),
        AXIAL_RIGIDITY("EA"),
        BENDING_RIGIDITY("EI"),
        SHEAR_RIGIDITY("GAs"),
        PLASTIC_MODULUS("Z_plastic"),
        PLASTIC_MOMENT("Mp");

        private final String symbol;

        Key(String symbol) {
            this.symbol = symbol;
        }

        String symbol() {
            return symbol;
        }
    }

    static final Stated NOTHING = new Stated(
            Stream.of(Key.values()).map(key -> OptionalDouble.empty()).toArray(OptionalDouble[]::new));

    /** By the keys' order. They are read for every element of a large model, so reading one makes nothing. */
    private final OptionalDouble[] values;

    private Stated(OptionalDouble[] values) {
        this.values = values;
    }

    Stated with(Key key, double value) {
        OptionalDouble[] more = values.clone();
        more[key.ordinal()] = OptionalDouble.of(Require.positive(key.symbol(), value));
        return new Stated(more);
    }

    OptionalDouble get(Key key) {
        return values[key.ordinal()];
    }

    OptionalDouble or(Key key, Supplier<OptionalDouble> derived) {
        return get(key).isPresent() ? get(key) : derived.get();
    }

    /** Those that are given, in their declared order. */
    List<Key> keys() {
        return Stream.of(Key.values()).filter(key -> get(key).isPresent()).toList();
    }

    boolean hasRigidity() {
        return get(Key.AXIAL_RIGIDITY).isPresent()
                || get(Key.BENDING_RIGIDITY).isPresent()
                || get(Key.SHEAR_RIGIDITY).isPresent();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stated stated && Arrays.equals(values, stated.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return keys().stream()
                .map(key -> key.symbol() + "=" + get(key).orElseThrow())
                .collect(Collectors.joining(", "));
    }
}
