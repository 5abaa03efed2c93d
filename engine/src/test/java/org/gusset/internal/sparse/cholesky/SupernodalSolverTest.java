package org.gusset.internal.sparse.cholesky;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.gusset.internal.sparse.LinearSolver;
import org.gusset.internal.sparse.LinearSolverContract;
import org.gusset.internal.sparse.Network;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class SupernodalSolverTest extends LinearSolverContract {
    Kernel kernel() {
        return new PlainKernel();
    }

    @Override
    protected LinearSolver solver() {
        return new SupernodalSolver(2, kernel());
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        Random random = new Random(6);
        Network network = Network.lattice(130, 130).shuffled(random);
        SymmetricMatrix matrix = network.randomSprings(random).matrix;
        double[] rhs = random.doubles(matrix.size()).toArray();
        double[] alone = new double[rhs.length];
        new SupernodalSolver(1, kernel()).factor(matrix).solve(rhs, alone);
        for (int threads : new int[] {2, 5}) {
            double[] shared = new double[rhs.length];
            new SupernodalSolver(threads, kernel()).factor(matrix).solve(rhs, shared);
            assertThat(shared).isEqualTo(alone);
        }
    }
}
