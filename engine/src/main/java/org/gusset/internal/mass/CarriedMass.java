package org.gusset.internal.mass;

import java.util.Map;
import java.util.Set;
import org.gusset.ModelException;
import org.gusset.internal.check.Refusals;
import org.gusset.model.Model;

/** The mass of the loads that a structure carries as it vibrates: their weight over g. */
public final class CarriedMass {

    private final Weights weights;
    private final double gravity;

    private CarriedMass(Weights weights, double gravity) {
        this.weights = weights;
        this.gravity = gravity;
    }

    /**
     * The mass of a sum of load cases, each times its factor.
     *
     * @throws ModelException if one of the loads moves or acts upward
     */
    public static CarriedMass of(Model model, Map<String, Double> factors, double gravity) {
        Weights weights = new Weights(model);
        factors.forEach((loadCase, factor) -> {
            if (!model.movingLoads(loadCase).isEmpty()) {
                throw Refusals.ofOption(
                        "mass",
                        "case '" + loadCase
                                + "' has a moving load, which stands at no one place, so it cannot count as mass");
            }
            if (!weights.add(loadCase, factor).lifted().isEmpty()) {
                throw Refusals.ofOption(
                        "mass",
                        (factor < 0 ? "with its negative factor, case '" : "case '") + loadCase + "' acts upward on "
                                + weights.lifted().get(0) + ", and only downward loads can count as mass");
            }
        });
        return new CarriedMass(weights, gravity);
    }

    /** The nodes that carry some of it. */
    public Set<Integer> nodes() {
        return weights.onNodes().keySet();
    }

    double onNode(int node) {
        return weights.onNodes().getOrDefault(node, 0.0) / gravity;
    }

    Weights weights() {
        return weights;
    }

    double gravity() {
        return gravity;
    }
}
