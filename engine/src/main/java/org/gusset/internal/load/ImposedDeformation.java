package org.gusset.internal.load;

import java.util.Optional;
import org.gusset.model.Load;

/** Tells the loads that impose a deformation, whose forces grow with the structure's stiffness, from those that are forces. */
public final class ImposedDeformation implements LoadVisitor {
    private Optional<String> phrase = Optional.empty();

    private ImposedDeformation() {}

    /** What the load imposes, as a phrase: "the settlement of node B". Absent for a force. */
    public static Optional<String> by(Load load) {
        ImposedDeformation found = new ImposedDeformation();
        new FactoredLoad(load, 1).accept(found);
        return found.phrase;
    }

    @Override
    public void settlement(Load.Settlement load, double factor) {
        phrase = Optional.of("the settlement of node " + load.node());
    }

    @Override
    public void temperature(Load.Temperature load, double factor) {
        phrase = Optional.of("the change of temperature");
    }

    @Override
    public void misfit(Load.Misfit load, double factor) {
        phrase = Optional.of("the misfit");
    }

    @Override
    public void nodal(Load.Nodal load, double factor) {}

    @Override
    public void point(Load.Point load, double factor) {}

    @Override
    public void distributed(Load.Distributed load, double factor) {}

    @Override
    public void selfWeight(double factor) {}
}
