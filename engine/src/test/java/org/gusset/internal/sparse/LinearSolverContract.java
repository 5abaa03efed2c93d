package org.gusset.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every solver must do. */
public abstract class LinearSolverContract {
    protected abstract LinearSolver solver();

    /** The error allowed in one solve of a well-conditioned system whose solution is of order 1. */
    protected double tolerance() {
        return 1e-11;
    }

    @Test
    void solvesRandomSystemsOfEverySmallSize() {
        Random random = new Random(1);
        for (int vertices = 1; vertices <= 120; vertices++) {
            Network network = Network.random(vertices, random.nextInt(4 * vertices), random);
            assertSolves(network.randomSprings(random), random);
        }
    }

    @Test
    void solvesAShuffledMesh() {
        Random random = new Random(2);
        assertSolves(Network.lattice(70, 60).shuffled(random).randomSprings(random), random);
    }

    @Test
    void solvesASystemThatFillsInDensely() {
        Random random = new Random(3);
        assertSolves(Network.random(1100, 3000, random).randomSprings(random), random);
    }

    @Test
    void solvesASystemWithNoUnknowns() {
        Factor factor =
                solver().factor(new SymmetricMatrix(Network.lattice(2, 1).graph(), new int[3]));
        factor.solve(new double[0], new double[0]);
        assertThat(factor.nonzeros()).isZero();
    }

    @Test
    void givesZeroForZero() {
        Springs beam = Springs.cantilever(3);
        double[] solution = {1, 2, 3, 4, 5, 6};
        solver().factor(beam.matrix).solve(new double[6], solution);
        assertThat(solution).containsExactly(new double[6], within(0.0));
    }

    @Test
    void mayOverwriteTheRightHandSideAndBeSharedByThreads() {
        Factor factor = solver().factor(Springs.cantilever(20).matrix);
        IntStream.range(1, 200).parallel().forEach(load -> {
            double[] vector = new double[40];
            vector[38] = load;
            factor.solve(vector, vector);
            assertThat(vector[38] / load).isCloseTo(1 / 3.0, within(1e-9));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1, 1e100})
    void worksInAnyUnits(double stiffness) {
        Springs truss = Network.lattice(6, 5).truss(new double[] {stiffness}, 0, 4);
        assertSolves(truss, new Random(4));
    }

    @Test
    void preconditionsACantileverWhosePivotsAreLostToRounding() {
        Springs beam = Springs.cantilever(30_000);
        double[] load = new double[beam.matrix.size()];
        load[load.length - 2] = 1;
        double[] deflection = beam.refine(solver().factor(beam.matrix), load, 60);
        assertThat(deflection[load.length - 2]).isCloseTo(1 / 3.0, within(1e-9));
    }

    @Test
    void staysPositiveDefiniteWhenRoundingMakesTheMatrixSingular() {
        Springs truss = Network.lattice(12, 3).truss(new double[] {1, 1e-18, 1, 1e-18, 1e-18}, 0, 2);
        Factor factor = solver().factor(truss.matrix);
        Random random = new Random(5);
        double[] solution = new double[truss.matrix.size()];
        for (int trial = 0; trial < 10; trial++) {
            double[] load = truss.times(random.doubles(solution.length, -1, 1).toArray());
            factor.solve(load, solution);
            assertThat(Springs.dot(load, solution)).isPositive().isFinite();
        }
    }

    @Test
    void repairsAMatrixThatIsIndefiniteByALittle() {
        for (double deficit : new double[] {0, 1e-15, 1e-12, 1e-7}) {
            SymmetricMatrix matrix = new SymmetricMatrix(Network.lattice(2, 1).graph(), new int[] {0, 1, 2});
            matrix.add(new int[] {0, 1}, new double[] {1, 1, 1, 1 - deficit});
            double[] solution = new double[2];
            solver().factor(matrix).solve(new double[] {1, 1}, solution);
            assertThat(solution[0] + solution[1]).isCloseTo(1, within(1e-4));
        }
    }

    @Test
    void refusesAMatrixThatIsPlainlyIndefinite() {
        SymmetricMatrix matrix = new SymmetricMatrix(Network.lattice(2, 1).graph(), new int[] {0, 1, 2});
        matrix.add(new int[] {0, 1}, new double[] {1, 2, 2, 1});
        assertThatThrownBy(() -> solver().factor(matrix))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("not positive definite");
    }

    private void assertSolves(Springs springs, Random random) {
        double[] expected = random.doubles(springs.matrix.size(), -1, 1).toArray();
        double[] rhs = springs.times(expected);
        double[] untouched = rhs.clone();
        double[] solution = new double[expected.length];
        Arrays.fill(solution, Double.NaN);
        solver().factor(springs.matrix).solve(rhs, solution);
        assertThat(solution).containsExactly(expected, within(tolerance()));
        assertThat(rhs).isEqualTo(untouched);
    }
}
