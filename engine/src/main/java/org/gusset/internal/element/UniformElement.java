package org.gusset.internal.element;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An element of one section: a beam, a bar, an axial spring or a rigid link, as its compliance says. */
public record UniformElement(double length, Compliance compliance) implements Element {

    @Override
    public ElementStiffness stiffness() {
        return new ElementStiffness(1 / (compliance.axial() * length), EndStiffness.of(compliance, length));
    }

    @Override
    public Strains strains(SpanForces forces) {
        return new Strains(
                forces.axial().times(compliance.axial()),
                forces.moment().times(compliance.bending()),
                forces.shear().times(compliance.shear()));
    }

    /** An axial force of zero mean stretches a uniform element not at all. */
    @Override
    public double stretch(SpanForces span) {
        return span.free().stretch();
    }

    @Override
    public Compliance complianceAt(double x) {
        return compliance;
    }

    @Override
    public Compliance softest() {
        return compliance;
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    @Override
    public double[] breaks() {
        return new double[] {0, length};
    }

    /** Like elements share their matrices. A record's own equality would take longer to set up than a small model takes to solve. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UniformElement element && Arrays.equals(figures(), element.figures());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(figures());
    }

    private double[] figures() {
        return new double[] {
            length, compliance.axial(), compliance.bending(), compliance.shear(), compliance.start(), compliance.end()
        };
    }
}
