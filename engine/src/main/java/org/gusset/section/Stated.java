package org.gusset.section;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.gusset.internal.check.Require;

/** The properties of a section that were given as numbers, and not worked out from a shape. */
record Stated(Map<Stated.Key, Double> values) {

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

    static final Stated NOTHING = new Stated(new EnumMap<>(Key.class));

    Stated with(Key key, double value) {
        Map<Key, Double> more = new EnumMap<>(values);
        more.put(key, Require.positive(key.symbol(), value));
        return new Stated(more);
    }

    OptionalDouble get(Key key) {
        Double value = values.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    OptionalDouble or(Key key, Supplier<OptionalDouble> derived) {
        return values.containsKey(key) ? get(key) : derived.get();
    }

    /** Those that are given, in their declared order. */
    List<Key> keys() {
        return List.copyOf(values.keySet());
    }

    boolean hasRigidity() {
        return values.containsKey(Key.AXIAL_RIGIDITY)
                || values.containsKey(Key.BENDING_RIGIDITY)
                || values.containsKey(Key.SHEAR_RIGIDITY);
    }
}
