package org.gusset.internal.eigen;

import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.numeric.SmallSystem;
import org.gusset.internal.numeric.Vectors;

/**
 * The internal DOFs of one element, which static condensation keeps out of K. They are a field x at Gauss points, which
 * depends on the element's basic deformations d and on a load y that works through the field:
 * x = x₀ + R·d + C·y. The field is a slope, where axial force makes the load, or a displacement, where inertia does; in both
 * the load is y = λ·W·x, for a load factor or a squared frequency λ.
 *
 * @param rest x₀, from the element's own loads while its nodes are held
 * @param shapes R
 * @param flexibility C, with the nodes held
 * @param weights the diagonal of W: the compression, or the mass
 * @param carry gives a span that also carries a load y
 * @param rigid for a displacement, the fields of a unit bodily movement along and across the element, or along x and y at a node
 */
public record InternalDofs(
        int firstIndex,
        DMatrixRMaj rest,
        DMatrixRMaj shapes,
        DMatrixRMaj flexibility,
        double[] weights,
        BiFunction<SpanForces, double[], SpanForces> carry,
        DMatrixRMaj rigid) {

    /** For a slope, which a bodily movement does not change. */
    static final DMatrixRMaj NO_FIELDS = new DMatrixRMaj(0, 0);

    /** The interior of an element with no loads of its own. */
    InternalDofs(
            int firstIndex,
            DMatrixRMaj shapes,
            DMatrixRMaj flexibility,
            double[] weights,
            BiFunction<SpanForces, double[], SpanForces> carry) {
        this(firstIndex, new DMatrixRMaj(weights.length, 1), shapes, flexibility, weights, carry, NO_FIELDS);
    }

    InternalDofs movingBodilyAs(DMatrixRMaj fields) {
        return new InternalDofs(firstIndex, rest, shapes, flexibility, weights, carry, fields);
    }

    /** The same matrices, for another element that is just like this one. */
    InternalDofs at(int otherIndex) {
        return new InternalDofs(otherIndex, rest, shapes, flexibility, weights, carry, rigid);
    }

    int size() {
        return weights.length;
    }

    /** The same under its own load σ·W·x, so that x₀, R and C are all divided by I − σ·C·W. */
    InternalDofs shifted(double shift) {
        return shifted(shift, flexibility.copy());
    }

    /** The same for an interior on which no other load y will act, so that C is not needed. */
    InternalDofs shiftedUnloaded(double shift) {
        return shifted(shift, new DMatrixRMaj(size(), 0));
    }

    private InternalDofs shifted(double shift, DMatrixRMaj quotient) {
        if (Vectors.largest(flexibility.data) == 0) {
            return this;
        }
        int size = size();
        double[] system = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                system[i * size + j] = (i == j ? 1 : 0) - shift * flexibility.data[i * size + j] * weights[j];
            }
        }
        InternalDofs shifted =
                new InternalDofs(firstIndex, rest.copy(), shapes.copy(), quotient, weights, carry, rigid);
        SmallSystem.divide(system, size, shifted.rest, shifted.shapes, shifted.flexibility);
        return shifted;
    }

    /** What the load σ·W·x adds to the basic stiffness once the internal DOFs are condensed: −σ·Rᵀ·W·R, with the second R that of the shifted interior. */
    DMatrixRMaj stiffness(double shift, InternalDofs shifted) {
        int kinds = shapes.numCols;
        DMatrixRMaj block = new DMatrixRMaj(kinds, kinds);
        for (int i = 0; i < size(); i++) {
            for (int row = 0; row < kinds; row++) {
                double factor = -shift * weights[i] * shapes.data[i * kinds + row];
                for (int column = 0; column < kinds && factor != 0; column++) {
                    block.data[row * kinds + column] += factor * shifted.shapes.data[i * kinds + column];
                }
            }
        }
        return block;
    }

    /** Adds −Rᵀ·y, the fixed-end forces of the load at {@code offset}, to the basic forces. */
    void restrain(double[] load, int offset, double[] forces) {
        double[] entries = shapes.data;
        int kinds = shapes.numCols;
        for (int kind = 0; kind < kinds; kind++) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += entries[i * kinds + kind] * load[offset + i];
            }
            forces[firstIndex + kind] -= sum;
        }
    }

    /** Writes x at {@code offset}. */
    void respond(double[] deformations, double[] load, int offset, double[] field) {
        for (int i = 0; i < size(); i++) {
            double sum = rest.data[i];
            for (int kind = 0; kind < shapes.numCols; kind++) {
                sum += shapes.data[i * shapes.numCols + kind] * deformations[firstIndex + kind];
            }
            for (int j = 0; j < flexibility.numCols; j++) {
                sum += flexibility.data[i * size() + j] * load[offset + j];
            }
            field[offset + i] = sum;
        }
    }
}
