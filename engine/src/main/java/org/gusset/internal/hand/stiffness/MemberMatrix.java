package org.gusset.internal.hand.stiffness;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.EndRotations;
import org.gusset.internal.element.EndStiffness;
import org.gusset.internal.element.Segment;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.element.SpanLoads;
import org.gusset.internal.hand.AppliedLoads;
import org.gusset.internal.hand.Dense;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.stiffness.Numbering.Freedom;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.SectionForces;

/**
 * One member's matrices. Its six end displacements d give three deformations B·d: the stretch, and the two end rotations
 * against the chord. Those give the mean tension and the two sagging end moments q, and the nodes exert Bᵀ·q on it.
 */
public final class MemberMatrix {
    private final int member;
    private final double length;
    private final Direction direction;
    private final Element element;
    private final Compliance compliance;
    private final SpanForces span;
    private final List<Freedom> freedoms;
    private final double[][] deformation;
    private final double[][] basicStiffness;
    private final double[] freeDeformation;
    private final double[] shares = new double[6];

    MemberMatrix(AppliedLoads loading, Numbering numbering, int member, Element element) {
        SplitModel model = loading.model();
        this.member = member;
        length = model.length(member);
        direction = Direction.ofMember(model, member);
        this.element = element;
        compliance = element.softest();
        span = span(loading);
        int start = model.startNode(member);
        int end = model.endNode(member);
        freedoms = IntStream.range(0, 6)
                .mapToObj(i -> new Freedom(i < 3 ? start : end, i % 3))
                .toList();

        deformation = new double[3][6];
        SpanForces.EndLoads simple = span.endLoads();
        placeEnd(0, numbering.axes(start), simple.startAlong(), simple.startAcross());
        placeEnd(3, numbering.axes(end), simple.endAlong(), simple.endAcross());
        deformation[1][2] = -1;
        deformation[2][5] = 1;

        EndStiffness ends = element.stiffness().ends();
        basicStiffness = new double[][] {
            {isRigidIn(0) ? 0 : element.stiffness().axial(), 0, 0},
            {0, ends.start(), ends.coupling()},
            {0, ends.coupling(), ends.end()}
        };
        EndRotations rotations = element.endRotations(span);
        freeDeformation = new double[] {element.stretch(span), rotations.start(), rotations.end()};
    }

    private SpanForces span(AppliedLoads loading) {
        Segment segment = loading.model().segment(member);
        SpanLoads loads = new SpanLoads(new Axis(length, direction.cos(), direction.sin()), segment, segment::profile);
        loading.on(member).accept(loads);
        if (loading.ownWeight() != 0) {
            loads.selfWeight(loading.ownWeight());
        }
        return loads.integrate();
    }

    private void placeEnd(int offset, Direction nodeAxes, double shareAlong, double shareAcross) {
        double sign = offset == 0 ? -1 : 1;
        for (int axis = 0; axis < 2; axis++) {
            Direction moved = axis == 0 ? nodeAxes : nodeAxes.normal();
            double along = direction.component(moved);
            double across = direction.normal().component(moved);
            deformation[0][offset + axis] = sign * along;
            deformation[1][offset + axis] = sign * across / length;
            deformation[2][offset + axis] = -sign * across / length;
            shares[offset + axis] = Sum.of(shareAlong * along, shareAcross * across);
        }
    }

    public int member() {
        return member;
    }

    public Direction direction() {
        return direction;
    }

    /** Where the section varies, the greatest of each kind. */
    public Compliance compliance() {
        return compliance;
    }

    /** Its mechanics in the basic system, which give D. */
    public Element element() {
        return element;
    }

    /** The rows and columns of the member's matrix. */
    public List<Freedom> freedoms() {
        return freedoms;
    }

    /** k = Bᵀ·D·B, in the nodes' axes. It has no part for a deformation in which the member is rigid. */
    public double[][] stiffness() {
        return Dense.congruent(Dense.transposed(deformation, 6), basicStiffness);
    }

    /** What the nodes exert on the loaded member while they are held still. */
    public double[] fixedEndForces() {
        double[] held = basicForces(new double[6]);
        double[] forces = endForces(held);
        double largest = largestForce(held);
        Arrays.setAll(forces, i -> Sum.beside(i % 3 == 2 ? largest * length : largest, forces[i]));
        return forces;
    }

    /** The same as the forces just inside its ends. */
    public MemberForces held() {
        double[] held = basicForces(new double[6]);
        return result(held, largestForce(held));
    }

    /** Whether the member does not stretch (0), or its start (1) or its end (2) does not turn against its chord. */
    boolean isRigidIn(int mode) {
        return mode == 0
                ? compliance.axial() == 0
                : mode == 1 ? compliance.isLockedAtStart() : compliance.isLockedAtEnd();
    }

    double[] deformationRow(int mode) {
        return deformation[mode].clone();
    }

    double freeDeformation(int mode) {
        return freeDeformation[mode];
    }

    double[] basicForces(double[] displacements) {
        return Dense.times(basicStiffness, Dense.plus(Dense.times(deformation, displacements), -1, freeDeformation));
    }

    double[] endForces(double[] basicForces) {
        return Dense.plus(Dense.times(Dense.transposed(deformation, 6), basicForces), -1, shares);
    }

    /** @param forceScale the largest force in the structure, beside which rounding is cleared away */
    MemberForces result(double[] basicForces, double forceScale) {
        SpanForces forces = span.plusEndForces(basicForces[0], basicForces[1], basicForces[2]);
        return new MemberForces(
                member,
                Sum.beside(forceScale, basicForces[0]),
                section(forces, diagram -> diagram.startOf(0), forceScale),
                section(forces, Piecewise::last, forceScale),
                forces.moment(),
                Peak.of(forces.moment()).stream()
                        .filter(peak -> peak.x() > 0
                                && peak.x() < forces.moment().length()
                                && Sum.beside(forceScale * length, peak.value()) != 0)
                        .toList());
    }

    private SectionForces section(SpanForces forces, ToDoubleFunction<Piecewise> place, double forceScale) {
        return new SectionForces(
                Sum.beside(forceScale, place.applyAsDouble(forces.axial())),
                Sum.beside(forceScale, place.applyAsDouble(forces.shear())),
                Sum.beside(forceScale * length, place.applyAsDouble(forces.moment())));
    }

    /** The largest force on the member, counting moments over its length. */
    double largestForce(double[] basicForces) {
        SpanForces forces = span.plusEndForces(basicForces[0], basicForces[1], basicForces[2]);
        return DoubleStream.concat(
                        Arrays.stream(shares).map(Math::abs),
                        DoubleStream.of(
                                forces.axial().bound(),
                                forces.shear().bound(),
                                forces.moment().bound() / length))
                .max()
                .orElseThrow();
    }
}
