package org.gusset.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gusset.internal.mass.ElementMass;
import org.gusset.internal.mass.ElementMass.Lump;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;

/**
 * The places at which an element's inertia acts: a grid's Gauss points for the mass that is spread, and then each lumped
 * mass. Every lump stands at one of the grid's breaks, so the step that it makes in N or V is held exactly.
 */
record MassPoints(Grid grid, List<Lump> lumps) {

    int size() {
        return grid.size() + lumps.size();
    }

    /** The diagonal of the mass matrix. */
    double[] weights(ElementMass mass) {
        return DoubleStream.concat(
                        Arrays.stream(grid.at(mass.perLength()::at)),
                        lumps.stream().mapToDouble(Lump::mass))
                .toArray();
    }

    /** A displacement as a column, whose dot product with a load is their work. */
    DMatrixRMaj sample(DoubleUnaryOperator displacement) {
        return new DMatrixRMaj(DoubleStream.concat(
                        Arrays.stream(grid.sample(displacement).data),
                        lumps.stream().mapToDouble(Lump::at).map(displacement))
                .toArray());
    }

    /** Two columns, of which the given one is a unit displacement of every point. */
    DMatrixRMaj bodily(int column) {
        DMatrixRMaj fields = new DMatrixRMaj(size(), 2);
        CommonOps_DDRM.insert(sample(x -> 1), fields, 0, column);
        return fields;
    }

    /** J, which takes a load to its sum from the element's start, on the grid of one order more. */
    DMatrixRMaj integration() {
        Grid finer = grid.finer();
        DMatrixRMaj matrix = new DMatrixRMaj(finer.size(), size());
        CommonOps_DDRM.insert(grid.integration(), matrix, 0, 0);
        for (int i = 0; i < lumps.size(); i++) {
            double place =
                    grid.breaks()[Places.nearest(grid.breaks(), lumps.get(i).at())];
            CommonOps_DDRM.insert(finer.sample(x -> x > place ? 1 : 0), matrix, 0, grid.size() + i);
        }
        return matrix;
    }

    /** The same sum as a function. */
    Piecewise passed(double[] load) {
        double[] steps = new double[grid.breaks().length];
        for (int i = 0; i < lumps.size(); i++) {
            steps[Places.nearest(grid.breaks(), lumps.get(i).at())] += load[grid.size() + i];
        }
        return grid.interpolate(load).integral(steps);
    }

    /** The whole of a load, with any lump at the far end. */
    double total(double[] load) {
        return grid.interpolate(load).area()
                + Arrays.stream(load, grid.size(), size()).sum();
    }
}
