package org.gusset.internal.load;

import org.gusset.model.Load;

/** Does one thing for each kind of load. No method has a default, so a new kind must be handled everywhere to compile. */
public interface LoadVisitor {

    void nodal(Load.Nodal load, double factor);

    void settlement(Load.Settlement load, double factor);

    void point(Load.Point load, double factor);

    void distributed(Load.Distributed load, double factor);

    void temperature(Load.Temperature load, double factor);

    void misfit(Load.Misfit load, double factor);

    void selfWeight(double factor);
}
