package org.gusset.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.mesh.MeshOrder;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.sparse.cholesky.EjmlSolver;
import org.gusset.internal.sparse.cholesky.SupernodalSolver;
import org.gusset.internal.sparse.iterative.IterativeSolver;
import org.gusset.model.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Order, factor and solve once, by each solver. Ordering includes sorting the nodes by place. */
public class SolverBenchmark extends WarmBenchmark {
    @Param({"71", "224", "708"})
    int size;

    /** Stored so that the work is kept. */
    MeshOrder order;

    private Model model;
    private SymmetricMatrix matrix;

    @Setup
    public void assemble() throws IOException {
        model = LatticeFiles.model(size);
        matrix = LatticeFiles.matrix(model);
        order = Mesh.of(model).spatialOrder();
    }

    @Benchmark
    public double[] supernodal() {
        return solve(new SupernodalSolver(THREADS));
    }

    @Benchmark
    public double[] ejml() {
        return solve(new EjmlSolver());
    }

    @Benchmark
    public double[] iterative() {
        return solve(new IterativeSolver());
    }

    private double[] solve(LinearSolver solver) {
        order = Mesh.of(model).spatialOrder();
        double[] vector = new double[matrix.size()];
        Arrays.fill(vector, 1);
        solver.factor(matrix).solve(vector, vector);
        return vector;
    }
}
