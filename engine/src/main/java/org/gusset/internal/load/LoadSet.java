package org.gusset.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gusset.internal.numeric.Factors;
import org.gusset.model.Model;

/**
 * Loads that act together: a case, a combination multiplied out, or any other arrangement. Distances in them must lie
 * on their members, as those of {@link Model#loads} do.
 */
public record LoadSet(String name, List<FactoredLoad> loads) {

    public LoadSet {
        loads = List.copyOf(loads);
    }

    /** The model's load case or combination of that name. */
    public static LoadSet of(Model model, String name) {
        return of(model, name, factors(model, name));
    }

    /** A sum of the model's load cases, each times its factor. */
    public static LoadSet of(Model model, String name, Map<String, Double> factors) {
        List<FactoredLoad> loads = new ArrayList<>();
        factors.forEach(
                (loadCase, factor) -> model.loads(loadCase).forEach(load -> loads.add(new FactoredLoad(load, factor))));
        return new LoadSet(name, loads);
    }

    /** The factor on each load case in a combination. A load case is itself, once. */
    public static Map<String, Double> factors(Model model, String name) {
        return Factors.of(name, model.combinations());
    }

    public LoadSet times(double scale) {
        return new LoadSet(
                name,
                loads.stream()
                        .map(load -> new FactoredLoad(load.load(), scale * load.factor()))
                        .toList());
    }

    /** Shows the visitor each load, in order. */
    public void accept(LoadVisitor visitor) {
        loads.forEach(load -> load.accept(visitor));
    }
}
