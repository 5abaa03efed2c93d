package org.gusset.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import org.gusset.internal.sparse.Factor;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.cholesky.SupernodalSolver;
import org.gusset.internal.sparse.ordering.Ordering;
import org.gusset.model.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each step from a model to its displacements, by the supernodal solver. */
public class PhaseBenchmark extends WarmBenchmark {
    @Param({"71", "224", "708"})
    int size;

    private final SupernodalSolver solver = new SupernodalSolver(THREADS);
    private Model model;
    private SymmetricMatrix matrix;
    private Ordering ordering;
    private Factor factor;
    private double[] load;

    @Setup
    public void prepare() throws IOException {
        model = LatticeFiles.model(size);
        matrix = assemble();
        ordering = order();
        factor = factor();
        load = new double[matrix.size()];
        Arrays.fill(load, 1);
    }

    @Benchmark
    public SymmetricMatrix assemble() {
        return LatticeFiles.matrix(model);
    }

    @Benchmark
    public Ordering order() {
        return Ordering.of(matrix, THREADS);
    }

    /** With the grouping of columns into supernodes. */
    @Benchmark
    public Factor factor() {
        return solver.factor(matrix, ordering);
    }

    @Benchmark
    public double[] substitute() {
        double[] solution = new double[load.length];
        factor.solve(load, solution);
        return solution;
    }
}
