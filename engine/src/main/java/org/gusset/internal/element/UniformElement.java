package org.gusset.internal.element;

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
}
