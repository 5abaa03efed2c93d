package org.gusset.internal.assembly;

import static org.gusset.internal.element.Basic.ACROSS;
import static org.gusset.internal.element.Basic.ALONG;
import static org.gusset.internal.element.Basic.AXIAL;
import static org.gusset.internal.element.Basic.CHORD;
import static org.gusset.internal.element.Basic.END;
import static org.gusset.internal.element.Basic.START;

import java.util.Arrays;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.DoubleDouble;
import org.gusset.internal.numeric.Vectors;

/**
 * The compatibility matrix B, which gives deformations from displacements, and its transpose, which gives nodal forces
 * from internal ones. Both work element by element in twice a double's precision. So a rigid motion deforms nothing and an element's forces balance, however far it moves or however stiff it is; an assembled K can promise neither.
 */
public final class Compatibility {
    private static final int PREFETCHED_ELEMENTS = 128;

    private final Structure structure;
    private final Mesh mesh;
    private final DoubleDouble sum = new DoubleDouble();
    private final DoubleDouble lengthSquared = new DoubleDouble();
    /** What rounding has left out of each nodal sum. */
    private final double[] leftOut;

    // The chord of the element in hand, exactly.
    private double dx;
    private double dxLow;
    private double dy;
    private double dyLow;

    @SuppressWarnings("UnusedVariable") // Stored only so that the compiler keeps the loads.
    private double prefetched;

    public Compatibility(Structure structure) {
        this.structure = structure;
        mesh = structure.mesh();
        leftOut = structure.newNodal();
    }

    /** Fills the basic deformations with B·u. */
    public void deform(double[] nodal, double[] deformations) {
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (element % PREFETCHED_ELEMENTS == 0) {
                prefetch(element, nodal, nodal);
            }
            deformElement(element, nodal, deformations);
        }
        for (int support = 0; support < structure.groundedCount(); support++) {
            int node = structure.groundedNode(support);
            System.arraycopy(nodal, 3 * node, deformations, structure.springIndex(support, 0), 3);
            structure.dofs().toOwnAxes(node, deformations, structure.springIndex(support, 0));
        }
    }

    private void deformElement(int element, double[] nodal, double[] deformations) {
        takeChord(element);
        int a = 3 * mesh.startNode(element);
        int b = 3 * mesh.endNode(element);
        double du = nodal[b] - nodal[a];
        double dv = nodal[b + 1] - nodal[a + 1];
        double duLow = DoubleDouble.sumError(nodal[b], -nodal[a], du);
        double dvLow = DoubleDouble.sumError(nodal[b + 1], -nodal[a + 1], dv);
        int index = structure.index(element, 0);
        sum.clear().addProduct(dx, dxLow, du, duLow).addProduct(dy, dyLow, dv, dvLow);
        deformations[index + AXIAL] = sum.value() / structure.length(element);
        if (structure.hasMoments()) {
            sum.clear().addProduct(dx, dxLow, dv, dvLow).addProduct(-dy, -dyLow, du, duLow);
            double chord = overLengthSquared();
            double chordLow = sum.value() / lengthSquared.value();
            deformations[index + START] = (chord - nodal[a + 2]) + chordLow;
            deformations[index + END] = (nodal[b + 2] - chord) - chordLow;
            if (structure.basicPerElement() > CHORD) {
                deformations[index + CHORD] = chord;
                deformations[index + ALONG] = (dx * nodal[a] + dy * nodal[a + 1]) / structure.length(element);
                deformations[index + ACROSS] = (dx * nodal[a + 1] - dy * nodal[a]) / structure.length(element);
            }
        }
    }

    /** Fills a nodal vector with the loads less Bᵀ·q: what the internal forces leave out of balance. */
    public void unbalanced(double[] loads, double[] forces, double[] nodal) {
        System.arraycopy(loads, 0, nodal, 0, nodal.length);
        Arrays.fill(leftOut, 0);
        // A solve under nodal loads starts with no forces at all.
        int first = 0;
        while (first < forces.length && forces[first] == 0) {
            first++;
        }
        for (int element = structure.elementOfIndex(first); element < mesh.elementCount(); element++) {
            if (element % PREFETCHED_ELEMENTS == 0) {
                prefetch(element, nodal, leftOut);
            }
            resistByElement(element, forces, nodal);
        }
        double[] spring = new double[3];
        for (int support = 0; support < structure.groundedCount(); support++) {
            int node = structure.groundedNode(support);
            System.arraycopy(forces, structure.springIndex(support, 0), spring, 0, 3);
            structure.dofs().toGlobalAxes(node, spring, 0);
            for (int axis = 0; axis < 3; axis++) {
                accumulate(nodal, 3 * node + axis, -spring[axis], 0);
            }
        }
        Vectors.add(nodal, 1, leftOut);
        structure.dofs().collectJoints(nodal);
    }

    private void resistByElement(int element, double[] forces, double[] nodal) {
        takeChord(element);
        int a = 3 * mesh.startNode(element);
        int b = 3 * mesh.endNode(element);
        int index = structure.index(element, 0);
        // Forces per length of chord: rounding these changes the element's forces slightly, but keeps them in balance.
        double along = forces[index + AXIAL] / structure.length(element);
        double across = 0;
        if (structure.hasMoments()) {
            double start = forces[index + START];
            double end = forces[index + END];
            sum.clear().add(start).add(-end).add(structure.force(forces, element, CHORD));
            across = overLengthSquared();
            // The largest of the moments takes the remainder, as only there is it lost in rounding.
            double largest = Math.max(
                    Math.max(Math.abs(start), Math.abs(end)), Math.abs(structure.force(forces, element, CHORD)));
            boolean atEnd = Math.abs(end) == largest;
            accumulate(nodal, a + 2, start, !atEnd && Math.abs(start) == largest ? -sum.value() : 0);
            accumulate(nodal, b + 2, -end, atEnd ? -sum.value() : 0);
        }
        if (structure.basicPerElement() > CHORD) {
            accumulate(
                    nodal,
                    a,
                    (dy * forces[index + ACROSS] - dx * forces[index + ALONG]) / structure.length(element),
                    0);
            accumulate(
                    nodal,
                    a + 1,
                    -(dy * forces[index + ALONG] + dx * forces[index + ACROSS]) / structure.length(element),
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
        leftOut[index] += DoubleDouble.sumError(nodal[index], high, total) + low;
        nodal[index] = total;
    }

    /** Divides the sum by L², and leaves the remainder in it. */
    private double overLengthSquared() {
        lengthSquared.clear().addProduct(dx, dxLow, dx, dxLow).addProduct(dy, dyLow, dy, dyLow);
        double quotient = sum.value() / lengthSquared.value();
        sum.addProduct(-quotient, 0, lengthSquared.high(), lengthSquared.low());
        return quotient;
    }

    /** Touches the nodes of the coming elements. In a shuffled model their cache misses then overlap. */
    private void prefetch(int firstElement, double[] nodal, double[] otherNodal) {
        double total = 0;
        int end = Math.min(firstElement + PREFETCHED_ELEMENTS, mesh.elementCount());
        for (int element = firstElement; element < end; element++) {
            int a = mesh.startNode(element);
            int b = mesh.endNode(element);
            total += mesh.x(a) + mesh.x(b) + nodal[3 * a] + nodal[3 * b] + otherNodal[3 * a] + otherNodal[3 * b];
        }
        prefetched = total;
    }

    private void takeChord(int element) {
        int start = mesh.startNode(element);
        int end = mesh.endNode(element);
        dx = mesh.x(end) - mesh.x(start);
        dy = mesh.y(end) - mesh.y(start);
        dxLow = DoubleDouble.sumError(mesh.x(end), -mesh.x(start), dx);
        dyLow = DoubleDouble.sumError(mesh.y(end), -mesh.y(start), dy);
    }
}
