package org.gusset.internal.element;

/**
 * A straight element between two nodes, described in its {@linkplain Basic basic system}. Assembly and solving know
 * elements only through this, so a new kind is one new class, which {@link Elements} chooses.
 */
public interface Element {

    double length();

    /** The basic stiffness k. */
    ElementStiffness stiffness();

    /** The strains that forces cause along it. */
    Strains strains(SpanForces forces);

    /** The compliance of the section at x, with that of the two end joints. */
    Compliance complianceAt(double x);

    /** The greatest compliance of each kind anywhere along it. */
    Compliance softest();

    /** Whether its compliance is the same all along and no ground acts on it, so that its fields are of low degree. */
    boolean isUniform();

    /** Both ends, and the places between which its compliance and ground are close to polynomials of low degree. */
    double[] breaks();

    /** The stretch of the element as a simple span with no mean axial force. */
    default double stretch(SpanForces span) {
        return strains(span).axial().area() + span.free().stretch();
    }

    /** The rotations of its ends as a simple span. */
    default EndRotations endRotations(SpanForces span) {
        return FreeCurve.of(strains(span), span.free()).endRotations();
    }

    /** The stiffness per length of the ground that is in contact at x. */
    default double groundStiffnessAt(double x) {
        return 0;
    }

    /** A simple span that also carries the ground's pressure under its loads, while the element's nodes are held. */
    default SpanForces onHeldNodes(SpanForces span) {
        return span;
    }

    /** Adds the ground's pressure to forces that have their end moments, given how far each end has moved across. */
    default SpanForces recover(SpanForces forces, double startAcross, double endAcross) {
        return forces;
    }
}
