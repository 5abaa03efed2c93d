package org.gusset.internal.element;

/**
 * The end moments of a member per unit of its end rotations against the chord, both positive when sagging. Hinges, end
 * springs and shear all enter here, once, whatever the load.
 */
public record EndStiffness(double start, double coupling, double end) {

    /** The inverse of the flexibility L/6EI·[2 1; 1 2] + 1/(GAs·L)·[1 −1; −1 1] + diag(start, end). */
    public static EndStiffness of(Compliance member, double length) {
        double bending = member.bending() * length / 6;
        double shear = member.shear() / length;
        double start = 2 * bending + shear + member.start();
        double end = 2 * bending + shear + member.end();
        if (bending == 0 || member.isHingedAtStart() || member.isHingedAtEnd()) {
            // A locked end is a constraint, not a stiffness.
            return new EndStiffness(start == 0 ? 0 : 1 / start, 0, end == 0 ? 0 : 1 / end);
        }
        // The determinant over start·end, as a sum of positive terms so that nothing cancels or overflows.
        double determinant = 3 * (bending / start) * ((bending + 2 * shear) / end)
                + (2 * bending + shear) / start * (member.end() / end)
                + member.start() / start;
        return new EndStiffness(
                1 / (start * determinant), (shear - bending) / start / (end * determinant), 1 / (end * determinant));
    }

    /** The inverse of a symmetric flexibility. An infinite end is a hinge, and one of zero is a constraint. */
    static EndStiffness inverting(double start, double coupling, double end) {
        if (start == 0 || end == 0 || Double.isInfinite(start) || Double.isInfinite(end)) {
            return new EndStiffness(start == 0 ? 0 : 1 / start, 0, end == 0 ? 0 : 1 / end);
        }
        double determinant = 1 - (coupling / start) * (coupling / end);
        return new EndStiffness(
                1 / (start * determinant), -coupling / start / (end * determinant), 1 / (end * determinant));
    }

    /** The stiffness that a uniform member of the given EI has at those of this member's ends that are locked. */
    public static EndStiffness ofLockedEnds(Compliance member, double rigidity, double length) {
        double start = member.isLockedAtStart() ? 0 : Double.POSITIVE_INFINITY;
        double end = member.isLockedAtEnd() ? 0 : Double.POSITIVE_INFINITY;
        return of(new Compliance(0, 1 / rigidity, 0, start, end), length);
    }

    public double startMoment(double startRotation, double endRotation) {
        return start * startRotation + coupling * endRotation;
    }

    public double endMoment(double startRotation, double endRotation) {
        return coupling * startRotation + end * endRotation;
    }
}
