package org.gusset.internal.element;

import java.util.function.Function;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.section.Section;

/**
 * An element whose section varies. Its forces follow from statics whatever the section, so its flexibility is exactly
 * the integral of unit forces over EA, EI and GAs, which are held as piecewise polynomials.
 */
final class TaperedElement implements Element {

    private final Piecewise axial;
    private final Piecewise bending;
    private final Piecewise shear;
    private final Compliance softest;
    private final ElementStiffness stiffness;

    /** The compliance is asked for at sections along the profile, and gives the same end joints at each. */
    TaperedElement(SectionProfile profile, Function<Section, Compliance> compliance) {
        axial = profile.along(section -> compliance.apply(section).axial());
        bending = profile.along(section -> compliance.apply(section).bending());
        shear = profile.along(section -> compliance.apply(section).shear());
        Compliance joints = compliance.apply(profile.at(0));
        softest = new Compliance(greatest(axial), greatest(bending), greatest(shear), joints.start(), joints.end());
        stiffness = new ElementStiffness(1 / axial.area(), endStiffness());
    }

    private static double greatest(Piecewise function) {
        return new ExactDiagram(function, 0).extremes().max();
    }

    /** The inverse of the flexibility, whose columns are the end rotations under a unit moment at each end. */
    private EndStiffness endStiffness() {
        SpanForces unloaded = SpanForces.unloaded(length());
        EndRotations fromStart = endRotations(unloaded.plusEndForces(0, 1, 0));
        EndRotations fromEnd = endRotations(unloaded.plusEndForces(0, 0, 1));
        return EndStiffness.inverting(
                fromStart.start() + softest.start(), fromEnd.start(), fromEnd.end() + softest.end());
    }

    @Override
    public double length() {
        return axial.length();
    }

    @Override
    public ElementStiffness stiffness() {
        return stiffness;
    }

    @Override
    public Strains strains(SpanForces forces) {
        return new Strains(
                forces.axial().times(axial).trimmed(),
                forces.moment().times(bending).trimmed(),
                forces.shear().times(shear).trimmed());
    }

    @Override
    public Compliance complianceAt(double x) {
        return new Compliance(axial.at(x), bending.at(x), shear.at(x), softest.start(), softest.end());
    }

    @Override
    public Compliance softest() {
        return softest;
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public double[] breaks() {
        return Places.union(bending.breaks(), Places.union(axial.breaks(), shear.breaks()));
    }
}
