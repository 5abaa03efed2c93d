package org.gusset.internal.element;

import java.util.function.Function;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;

/**
 * Any element, lying on a Winkler bed. The pressure p = −k·v is a load on the element and its deflection v follows from
 * its loads, so the two are found by successive substitution. That sums the power series of Hetényi's solution, which
 * converges quickly because the mesh keeps these elements {@linkplain #longest short}.
 */
public final class BeddedElement implements Element {

    /** The most that one substitution leaves of the last one's error. */
    private static final double CONTRACTION = 0.05;

    /** A term this small a part of the sum is rounding. */
    private static final double NEGLIGIBLE = 1e-16;

    private static final int MOST_TERMS = 40;

    private final Element beam;

    /** The bed's k where it is in contact, and zero where the element has lifted off. */
    private final Piecewise bed;

    private final ElementStiffness stiffness;

    BeddedElement(Element beam, Piecewise bed) {
        this.beam = beam;
        this.bed = bed;
        stiffness =
                new ElementStiffness(beam.stiffness().axial(), beam.stiffness().ends(), groundStiffness());
    }

    /** The same element, with the bed's stiffness along it given anew: zero where it has lifted off. */
    public BeddedElement on(Piecewise contact) {
        return new BeddedElement(beam, contact);
    }

    /**
     * The greatest length of such an element. A half sine wave of pressure deflects a simple span most, by (L/π)⁴/EI +
     * (L/π)²/GAs, and k times that is the contraction. Without shear deformation it comes to βL = 1.05.
     */
    public static double longest(Compliance softest, double bed) {
        double shear = bed * softest.shear();
        double root = Math.sqrt(shear * shear + 4 * CONTRACTION * bed * softest.bending());
        return Math.PI * Math.sqrt(2 * CONTRACTION / (shear + root));
    }

    /** Column by column: the basic forces that the bed adds under a unit of each basic deformation. */
    private double[] groundStiffness() {
        double[] block = new double[Basic.KINDS * Basic.KINDS];
        for (int kind : new int[] {Basic.START, Basic.END, Basic.CHORD, Basic.ACROSS}) {
            SpanForces carried =
                    SpanForces.unloaded(length()).plusGround(pressure(shape(kind), this::deflectionOnHeldNodes));
            double[] moments = fixedEndMoments(carried);
            double[] column = new double[Basic.KINDS];
            column[Basic.START] = moments[0];
            column[Basic.END] = moments[1];
            column[Basic.CHORD] = -carried.endLoads().endAcross() * length();
            column[Basic.ACROSS] =
                    -(carried.endLoads().startAcross() + carried.endLoads().endAcross());
            // The mean with the transpose removes the asymmetry that rounding leaves.
            for (int row = 0; row < Basic.KINDS; row++) {
                block[row * Basic.KINDS + kind] += column[row] / 2;
                block[kind * Basic.KINDS + row] += column[row] / 2;
            }
        }
        return block;
    }

    /** The deflection of the element without its bed, under a unit of one basic deformation. */
    private Piecewise shape(int kind) {
        EndStiffness ends = beam.stiffness().ends();
        double start = kind == Basic.START ? 1 : 0;
        double end = kind == Basic.END ? 1 : 0;
        double across = kind == Basic.ACROSS ? 1 : 0;
        SpanForces bent = SpanForces.unloaded(length())
                .plusEndForces(0, ends.startMoment(start, end), ends.endMoment(start, end));
        return deflection(bent, across, kind == Basic.CHORD ? length() : across);
    }

    @Override
    public SpanForces onHeldNodes(SpanForces span) {
        return span.plusGround(pressure(deflectionOnHeldNodes(span), this::deflectionOnHeldNodes));
    }

    /** The end moments are final, so each further pressure bends the element as a simple span. */
    @Override
    public SpanForces recover(SpanForces forces, double startAcross, double endAcross) {
        return forces.plusGround(pressure(deflection(forces, startAcross, endAcross), span -> deflection(span, 0, 0)));
    }

    /** Sums the pressure from a first deflection, the pressure from the deflection which that causes, and so on. */
    private Piecewise pressure(Piecewise first, Function<SpanForces, Piecewise> deflection) {
        Piecewise term = first.times(bed).times(-1);
        Piecewise sum = term;
        for (int count = 0; count < MOST_TERMS && term.bound() > NEGLIGIBLE * sum.bound(); count++) {
            term = deflection
                    .apply(SpanForces.unloaded(length()).plusGround(term))
                    .times(bed)
                    .times(-1)
                    .trimmed();
            sum = sum.plus(term);
        }
        return sum.trimmed();
    }

    private Piecewise deflection(SpanForces forces, double startAcross, double endAcross) {
        return FreeCurve.of(beam.strains(forces), forces.free()).deflection(startAcross, endAcross);
    }

    private Piecewise deflectionOnHeldNodes(SpanForces span) {
        double[] moments = fixedEndMoments(span);
        return deflection(span.plusEndForces(0, moments[0], moments[1]), 0, 0);
    }

    private double[] fixedEndMoments(SpanForces span) {
        EndRotations free = beam.endRotations(span);
        EndStiffness ends = beam.stiffness().ends();
        return new double[] {-ends.startMoment(free.start(), free.end()), -ends.endMoment(free.start(), free.end())};
    }

    @Override
    public double groundStiffnessAt(double x) {
        return bed.at(x);
    }

    @Override
    public double length() {
        return beam.length();
    }

    @Override
    public ElementStiffness stiffness() {
        return stiffness;
    }

    @Override
    public Strains strains(SpanForces forces) {
        return beam.strains(forces);
    }

    @Override
    public double stretch(SpanForces span) {
        return beam.stretch(span);
    }

    @Override
    public Compliance complianceAt(double x) {
        return beam.complianceAt(x);
    }

    @Override
    public Compliance softest() {
        return beam.softest();
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public double[] breaks() {
        return Places.union(beam.breaks(), bed.breaks());
    }
}
