package org.gusset.internal.further;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.gusset.AnalysisException;
import org.gusset.internal.member.Span;
import org.gusset.internal.structure.Vectors;

/**
 * How a field x inside one member answers to the member's slots d and to a load y that works through it:
 * x = x₀ + R·d + C·y. The field is a slope, where axial force makes the load, or a displacement, where inertia does; in both
 * the load is y = λ·W·x, for a load factor or a squared frequency λ.
 *
 * @param rest x₀, from the member's own loads while its nodes are held
 * @param shapes R
 * @param flexibility C, with the nodes held
 * @param weights the diagonal of W: the compression, or the mass
 * @param carry gives a span that also carries a load y
 */
record Interior(
        int firstSlot,
        DMatrixRMaj rest,
        DMatrixRMaj shapes,
        DMatrixRMaj flexibility,
        double[] weights,
        BiFunction<Span, double[], Span> carry) {

    /** The interior of a member with no loads of its own. */
    Interior(
            int firstSlot,
            DMatrixRMaj shapes,
            DMatrixRMaj flexibility,
            double[] weights,
            BiFunction<Span, double[], Span> carry) {
        this(firstSlot, new DMatrixRMaj(weights.length, 1), shapes, flexibility, weights, carry);
    }

    int size() {
        return weights.length;
    }

    /** The same with the load σ·W·x built in, so that x₀, R and C are all divided by I − σ·C·W. */
    Interior shifted(double shift) {
        if (Vectors.largest(flexibility.data) == 0) {
            return this;
        }
        DMatrixRMaj system = flexibility.copy();
        CommonOps_DDRM.multCols(system, weights);
        CommonOps_DDRM.add(CommonOps_DDRM.identity(size()), -shift, system, system);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size());
        if (!solver.setA(system)) {
            throw new AnalysisException("a member has lost its stiffness");
        }
        UnaryOperator<DMatrixRMaj> divide = matrix -> {
            DMatrixRMaj quotient = matrix.createLike();
            solver.solve(matrix, quotient);
            return quotient;
        };
        return new Interior(
                firstSlot, divide.apply(rest), divide.apply(shapes), divide.apply(flexibility), weights, carry);
    }

    /** What the load σ·W·x adds to the slots' stiffness: −σ·Rᵀ·W·R, with the second R that of the shifted interior. */
    DMatrixRMaj stiffness(double shift, Interior shifted) {
        DMatrixRMaj weighted = shifted.shapes.copy();
        CommonOps_DDRM.multRows(weights, weighted);
        DMatrixRMaj block = new DMatrixRMaj(shapes.numCols, shapes.numCols);
        CommonOps_DDRM.multTransA(-shift, shapes, weighted, block);
        return block;
    }

    /** Adds −Rᵀ·y, the fixed-end forces of the load at {@code offset}, to the slots. */
    void restrain(double[] load, int offset, double[] forces) {
        for (int kind = 0; kind < shapes.numCols; kind++) {
            double sum = 0;
            for (int i = 0; i < size(); i++) {
                sum += shapes.data[i * shapes.numCols + kind] * load[offset + i];
            }
            forces[firstSlot + kind] -= sum;
        }
    }

    /** Writes x at {@code offset}. */
    void respond(double[] deformations, double[] load, int offset, double[] field) {
        for (int i = 0; i < size(); i++) {
            double sum = rest.data[i];
            for (int kind = 0; kind < shapes.numCols; kind++) {
                sum += shapes.data[i * shapes.numCols + kind] * deformations[firstSlot + kind];
            }
            for (int j = 0; j < size(); j++) {
                sum += flexibility.data[i * size() + j] * load[offset + j];
            }
            field[offset + i] = sum;
        }
    }
}
