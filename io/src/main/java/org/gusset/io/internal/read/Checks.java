package org.gusset.io.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * What a model asks {@code gusset check} to verify.
 *
 * @param tolerance the top-level default
 * @param sweep the values of each swept parameter, in file order
 */
public record Checks(
        List<Expectation> expectations, @Nullable Scalar tolerance, Map<String, List<Value>> sweep) {

    /** Every combination of the swept values, the last parameter changing fastest; none without a sweep. */
    public List<Map<String, Value>> sweepRuns() {
        List<Map<String, Value>> runs = sweep.isEmpty() ? List.of() : List.of(Map.of());
        for (Map.Entry<String, List<Value>> parameter : sweep.entrySet()) {
            List<Map<String, Value>> longer = new ArrayList<>();
            for (Map<String, Value> run : runs) {
                for (Value value : parameter.getValue()) {
                    Map<String, Value> next = new LinkedHashMap<>(run);
                    next.put(parameter.getKey(), value);
                    longer.add(next);
                }
            }
            runs = longer;
        }
        return runs;
    }
}
