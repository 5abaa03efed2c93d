package org.gusset.internal.structure;

import static org.gusset.internal.structure.Structure.ACROSS;
import static org.gusset.internal.structure.Structure.ALONG;
import static org.gusset.internal.structure.Structure.AXIAL;
import static org.gusset.internal.structure.Structure.CHORD;
import static org.gusset.internal.structure.Structure.END;
import static org.gusset.internal.structure.Structure.START;

import java.util.Arrays;
import org.gusset.model.Model;

/**
 * The compatibility matrix B, which gives deformations from displacements, and its transpose, which gives nodal forces
 * from internal ones. Both work member by member in twice a double's precision. So a rigid motion deforms nothing and a
 * member's forces balance, however far it moves or however stiff it is; an assembled K can promise neither.
 */
final class Kinematics {
    private static final int PREFETCHED_MEMBERS = 128;

    private final Structure structure;
    private final Model model;
    private final WideSum sum = new WideSum();
    private final WideSum lengthSquared = new WideSum();
    /** What rounding has left out of each nodal sum. */
    private final double[] leftOut;

    // The chord of the member in hand, exactly.
    private double dx;
    private double dxLow;
    private double dy;
    private double dyLow;

    @SuppressWarnings("UnusedVariable") // Stored only so that the compiler keeps the loads.
    private double prefetched;

    Kinematics(Structure structure) {
        this.structure = structure;
        model = structure.model();
        leftOut = structure.newNodal();
    }

    /** Fills the slots with B·u. */
    void deform(double[] nodal, double[] deformations) {
        for (int member = 0; member < model.memberCount(); member++) {
            if (member % PREFETCHED_MEMBERS == 0) {
                prefetch(member, nodal, nodal);
            }
            deformMember(member, nodal, deformations);
        }
        for (int support = 0; support < structure.supportCount(); support++) {
            int node = structure.supportedNode(support);
            System.arraycopy(nodal, 3 * node, deformations, structure.springSlot(support, 0), 3);
            structure.unknowns().toOwnAxes(node, deformations, structure.springSlot(support, 0));
        }
    }

    private void deformMember(int member, double[] nodal, double[] deformations) {
        takeChord(member);
        int a = 3 * model.startNode(member);
        int b = 3 * model.endNode(member);
        double du = nodal[b] - nodal[a];
        double dv = nodal[b + 1] - nodal[a + 1];
        double duLow = WideSum.sumError(nodal[b], -nodal[a], du);
        double dvLow = WideSum.sumError(nodal[b + 1], -nodal[a + 1], dv);
        int slot = structure.slot(member, 0);
        sum.clear().addProduct(dx, dxLow, du, duLow).addProduct(dy, dyLow, dv, dvLow);
        deformations[slot + AXIAL] = sum.value() / structure.length(member);
        if (structure.hasMoments()) {
            sum.clear().addProduct(dx, dxLow, dv, dvLow).addProduct(-dy, -dyLow, du, duLow);
            double chord = overLengthSquared();
            double chordLow = sum.value() / lengthSquared.value();
            deformations[slot + START] = (chord - nodal[a + 2]) + chordLow;
            deformations[slot + END] = (nodal[b + 2] - chord) - chordLow;
            if (structure.slotsPerMember() > CHORD) {
                deformations[slot + CHORD] = chord;
                deformations[slot + ALONG] = (dx * nodal[a] + dy * nodal[a + 1]) / structure.length(member);
                deformations[slot + ACROSS] = (dx * nodal[a + 1] - dy * nodal[a]) / structure.length(member);
            }
        }
    }

    /** Fills a nodal vector with the loads less Bᵀ·q: what the internal forces leave out of balance. */
    void unbalanced(double[] loads, double[] forces, double[] nodal) {
        System.arraycopy(loads, 0, nodal, 0, nodal.length);
        Arrays.fill(leftOut, 0);
        for (int member = 0; member < model.memberCount(); member++) {
            if (member % PREFETCHED_MEMBERS == 0) {
                prefetch(member, nodal, leftOut);
            }
            resistByMember(member, forces, nodal);
        }
        double[] spring = new double[3];
        for (int support = 0; support < structure.supportCount(); support++) {
            int node = structure.supportedNode(support);
            System.arraycopy(forces, structure.springSlot(support, 0), spring, 0, 3);
            structure.unknowns().toGlobalAxes(node, spring, 0);
            for (int axis = 0; axis < 3; axis++) {
                accumulate(nodal, 3 * node + axis, -spring[axis], 0);
            }
        }
        Vectors.add(nodal, 1, leftOut);
    }

    private void resistByMember(int member, double[] forces, double[] nodal) {
        takeChord(member);
        int a = 3 * model.startNode(member);
        int b = 3 * model.endNode(member);
        int slot = structure.slot(member, 0);
        // Forces per length of chord: rounding these changes the member's forces slightly, but keeps them in balance.
        double along = forces[slot + AXIAL] / structure.length(member);
        double across = 0;
        if (structure.hasMoments()) {
            double start = forces[slot + START];
            double end = forces[slot + END];
            sum.clear().add(start).add(-end).add(structure.force(forces, member, CHORD));
            across = overLengthSquared();
            // The largest of the moments takes the remainder, as only there is it lost in rounding.
            double largest = Math.max(
                    Math.max(Math.abs(start), Math.abs(end)), Math.abs(structure.force(forces, member, CHORD)));
            boolean atEnd = Math.abs(end) == largest;
            accumulate(nodal, a + 2, start, !atEnd && Math.abs(start) == largest ? -sum.value() : 0);
            accumulate(nodal, b + 2, -end, atEnd ? -sum.value() : 0);
        }
        if (structure.slotsPerMember() > CHORD) {
            accumulate(
                    nodal, a, (dy * forces[slot + ACROSS] - dx * forces[slot + ALONG]) / structure.length(member), 0);
            accumulate(
                    nodal,
                    a + 1,
                    -(dy * forces[slot + ALONG] + dx * forces[slot + ACROSS]) / structure.length(member),
                    0);
        }
        pull(nodal, a, b, along, dx, dxLow, -across, dy, dyLow);
        pull(nodal, a + 1, b + 1, along, dy, dyLow, across, dx, dxLow);
    }

    private void pull(
            double[] nodal,
            int a,
            int b,
            double along,
            double run,
            double runLow,
            double across,
            double rise,
            double riseLow) {
        sum.clear().addProduct(along, 0, run, runLow);
        if (across != 0) {
            sum.addProduct(across, 0, rise, riseLow);
        }
        accumulate(nodal, a, sum.high(), sum.low());
        accumulate(nodal, b, -sum.high(), -sum.low());
    }

    private void accumulate(double[] nodal, int index, double high, double low) {
        double total = nodal[index] + high;
        leftOut[index] += WideSum.sumError(nodal[index], high, total) + low;
        nodal[index] = total;
    }

    /** Divides the sum by L², and leaves the remainder in it. */
    private double overLengthSquared() {
        lengthSquared.clear().addProduct(dx, dxLow, dx, dxLow).addProduct(dy, dyLow, dy, dyLow);
        double quotient = sum.value() / lengthSquared.value();
        sum.addProduct(-quotient, 0, lengthSquared.high(), lengthSquared.low());
        return quotient;
    }

    /** Touches the nodes of the coming members. In a shuffled model their cache misses then overlap. */
    private void prefetch(int firstMember, double[] nodal, double[] otherNodal) {
        double total = 0;
        int end = Math.min(firstMember + PREFETCHED_MEMBERS, model.memberCount());
        for (int member = firstMember; member < end; member++) {
            int a = model.startNode(member);
            int b = model.endNode(member);
            total += model.x(a) + model.x(b) + nodal[3 * a] + nodal[3 * b] + otherNodal[3 * a] + otherNodal[3 * b];
        }
        prefetched = total;
    }

    private void takeChord(int member) {
        int start = model.startNode(member);
        int end = model.endNode(member);
        dx = model.x(end) - model.x(start);
        dy = model.y(end) - model.y(start);
        dxLow = WideSum.sumError(model.x(end), -model.x(start), dx);
        dyLow = WideSum.sumError(model.y(end), -model.y(start), dy);
    }
}
