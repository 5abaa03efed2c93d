package org.gusset.internal.envelope;

import java.util.Optional;
import java.util.function.Supplier;
import org.gusset.result.Arrangement;
import org.gusset.result.Extreme;
import org.gusset.result.SectionForces;

/** An extreme at the section of another, such as a utilisation where a stress is greatest. */
record DerivedExtreme(double value, String loading, Supplier<Extreme> section, Supplier<Arrangement> cause)
        implements Extreme {
    @Override
    public double at() {
        return section.get().at();
    }

    @Override
    public Optional<SectionForces> forces() {
        return section.get().forces();
    }

    @Override
    public Arrangement arrangement() {
        return cause.get();
    }
}
