package org.gusset.internal.load;

import org.gusset.model.Load;

/** A load times a factor. */
public record FactoredLoad(Load load, double factor) {

    /** Calls the visitor's method for this kind of load. */
    public void accept(LoadVisitor visitor) {
        if (load instanceof Load.Nodal nodal) {
            visitor.nodal(nodal, factor);
        } else if (load instanceof Load.Settlement settlement) {
            visitor.settlement(settlement, factor);
        } else if (load instanceof Load.Point point) {
            visitor.point(point, factor);
        } else if (load instanceof Load.Distributed distributed) {
            visitor.distributed(distributed, factor);
        } else if (load instanceof Load.Temperature temperature) {
            visitor.temperature(temperature, factor);
        } else if (load instanceof Load.Misfit misfit) {
            visitor.misfit(misfit, factor);
        } else if (load instanceof Load.SelfWeight) {
            visitor.selfWeight(factor);
        } else {
            throw new IllegalStateException("LoadVisitor has no method for " + load);
        }
    }
}
