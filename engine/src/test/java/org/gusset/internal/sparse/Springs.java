package org.gusset.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A matrix Σ k·b·bᵀ, kept both assembled and as its terms, which multiply a vector without the assembly's rounding. */
public final class Springs {
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Spring(int[] unknowns, double stiffness, double[] direction) {}

    public final SymmetricMatrix matrix;
    private final int[] firstUnknown;
    private final List<Spring> springs = new ArrayList<>();

    Springs(Graph graph, int[] unknownsAtVertex) {
        firstUnknown = new int[unknownsAtVertex.length + 1];
        for (int vertex = 0; vertex < unknownsAtVertex.length; vertex++) {
            firstUnknown[vertex + 1] = firstUnknown[vertex] + unknownsAtVertex[vertex];
        }
        matrix = new SymmetricMatrix(graph, firstUnknown);
    }

    /** A beam of unit length and stiffness, fixed at its first node, with a deflection and a slope at the others. */
    static Springs cantilever(int members) {
        int[] unknowns = new int[members + 1];
        Arrays.fill(unknowns, 1, members + 1, 2);
        Springs beam = new Springs(Network.lattice(members + 1, 1).graph(), unknowns);
        double length = 1.0 / members;
        for (int member = 0; member < members; member++) {
            beam.add(member, member + 1, 12 / Math.pow(length, 3), -1, -length / 2, 0, 1, -length / 2, 0);
            beam.add(member, member + 1, 1 / length, 0, -1, 0, 0, 1, 0);
        }
        return beam;
    }

    /** The direction has three entries for each end, of which those without an unknown are left out. */
    void add(int from, int to, double stiffness, double... direction) {
        int[] unknowns = new int[6];
        double[] element = new double[36];
        for (int i = 0; i < 6; i++) {
            int vertex = i < 3 ? from : to;
            int unknown = firstUnknown[vertex] + i % 3;
            unknowns[i] = unknown < firstUnknown[vertex + 1] ? unknown : -1;
            for (int j = 0; j < 6; j++) {
                element[6 * i + j] = stiffness * (direction[i] * direction[j]);
            }
        }
        matrix.add(unknowns, element);
        springs.add(new Spring(unknowns, stiffness, direction));
    }

    double[] times(double[] x) {
        double[] product = new double[x.length];
        for (Spring spring : springs) {
            double stretch = 0;
            for (int i = 0; i < 3; i++) {
                stretch += term(spring, i, x) + term(spring, i + 3, x);
            }
            for (int i = 0; i < 6; i++) {
                if (spring.unknowns[i] >= 0) {
                    product[spring.unknowns[i]] += spring.stiffness * stretch * spring.direction[i];
                }
            }
        }
        return product;
    }

    private static double term(Spring spring, int i, double[] x) {
        return spring.unknowns[i] < 0 ? 0 : spring.direction[i] * x[spring.unknowns[i]];
    }

    /** Some steps of flexible conjugate gradients preconditioned by a factor, as the analysis uses it. */
    double[] refine(Factor factor, double[] load, int steps) {
        double[] x = new double[load.length];
        double[] residual = load.clone();
        double[] direction = new double[load.length];
        double[] product = new double[load.length];
        double[] correction = new double[load.length];
        for (int step = 0; step < steps; step++) {
            factor.solve(residual, correction);
            double carried = step == 0 ? 0 : -dot(correction, product) / dot(direction, product);
            for (int i = 0; i < x.length; i++) {
                direction[i] = correction[i] + carried * direction[i];
            }
            product = times(direction);
            double length = dot(direction, residual) / dot(direction, product);
            for (int i = 0; i < x.length; i++) {
                x[i] += length * direction[i];
                residual[i] -= length * product[i];
            }
            if (Math.abs(length * dot(direction, load)) < 1e-16 * dot(x, load)) {
                break;
            }
        }
        return x;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
