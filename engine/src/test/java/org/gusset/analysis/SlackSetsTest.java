package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Fixtures.assertClose;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Displacement;
import org.gusset.result.Mode;
import org.gusset.result.SectionForces;
import org.gusset.result.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Structures with one-way parts, against trying every set of them as a linear structure. */
class SlackSetsTest {

    private static final int SEEDS = Integer.getInteger("seeds", 12);

    /** The share of its stiffness that a slack part keeps in the linear structures. */
    private static final double FAINT = 1e-8;

    private static final AnalysisOptions ONE_THREAD = AnalysisOptions.LINEAR.withThreads(1);

    static Stream<Arguments> structures() {
        return Arrays.stream(RandomBracing.Family.values())
                .flatMap(family -> IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of(family, seed)));
    }

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("structures")
    void firstOrderIsTheLimitOfFaintSlackParts(RandomBracing.Family family, int seed) {
        RandomBracing structure = new RandomBracing(family, seed);
        Model model = structure.oneWay();
        CaseResult expected = byEnumeration(structure);
        if (!stands(expected)) {
            assertThat(family).isEqualTo(RandomBracing.Family.BEARINGS);
            assertThatThrownBy(() -> Analysis.solve(model)).hasMessageContainingAll("open", "unstable");
            return;
        }
        CaseResult found = Analysis.solve(model).defaultCase();
        assertSame(model, found, expected);
        assertThat(found.accuracy().error()).isLessThan(1e-10);
    }

    private static boolean stands(CaseResult withFaintParts) {
        return withFaintParts.displacementScale() < 1e3;
    }

    /** The linear structure that comes nearest to having every part in its right state. */
    private static CaseResult byEnumeration(RandomBracing structure) {
        Model model = structure.oneWay();
        return structure
                .slackSets()
                .map(slack -> Map.entry(
                        slack,
                        Analysis.solve(structure.twoWay(slack, FAINT), ONE_THREAD)
                                .defaultCase()))
                .min(Comparator.comparingDouble(trial -> IntStream.range(0, structure.parts())
                        .mapToDouble(part -> trial.getKey().get(part)
                                ? structure.overlap(part, model, trial.getValue()::displacement)
                                : -structure.force(part, trial.getValue()) / (FAINT * 1e4))
                        .max()
                        .orElseThrow()))
                .orElseThrow()
                .getValue();
    }

    private static void assertSame(Model model, CaseResult found, CaseResult expected) {
        for (int member = 0; member < model.memberCount(); member++) {
            SectionForces forces = expected.member(member).start();
            assertThat(found.member(member).start().axial())
                    .isCloseTo(forces.axial(), within(1e-5 * expected.forceScale()));
            assertThat(found.member(member).start().shear())
                    .isCloseTo(forces.shear(), within(1e-5 * expected.forceScale()));
        }
        for (int node = 0; node < model.nodeCount(); node++) {
            Displacement first = found.displacement(node).orElseThrow();
            Displacement second = expected.displacement(node).orElseThrow();
            assertThat(Math.hypot(first.ux() - second.ux(), first.uy() - second.uy()))
                    .isLessThanOrEqualTo(1e-4 * expected.displacementScale() + 1e-12);
        }
    }

    /** The loads are well below what any one diagonal of each pair would carry, so none of these may be refused. */
    @ParameterizedTest
    @MethodSource("structures")
    void secondOrderSettlesInAStableStateOfTheEngagedParts(RandomBracing.Family family, int seed) {
        RandomBracing structure = new RandomBracing(family, seed);
        Model model = structure.oneWay();
        AnalysisOptions options = ONE_THREAD.withSecondOrder(true);
        if (family == RandomBracing.Family.BEARINGS && !stands(byEnumeration(structure))) {
            assertThatThrownBy(() -> Analysis.solve(model, options)).hasMessageContaining("unstable");
            return;
        }
        CaseResult found = Analysis.solve(model, options).defaultCase();
        BitSet slack = new BitSet();
        for (int part = 0; part < structure.parts(); part++) {
            slack.set(part, structure.isSlack(part, model, found));
            assertThat(structure.force(part, found)).isGreaterThan(-1e-8 * found.forceScale());
            assertThat(slack.get(part) ? structure.overlap(part, model, found::displacement) : 0)
                    .isLessThan(1e-10);
        }
        assertSame(
                model,
                found,
                Analysis.solve(structure.twoWay(slack, FAINT), options).defaultCase());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMastBucklesAtTheLeastFactorOfAnyModeThatItsIdleTiesAllow(int seed) {
        RandomBracing structure = new RandomBracing(RandomBracing.Family.MAST, seed);
        Model model = structure.oneWay();
        double least = structure
                .slackSets()
                .mapToDouble(slack -> {
                    Mode mode = lowestMode(structure.twoWay(slack, 1e-12));
                    DoubleSummaryStatistics strains = slack.stream()
                            .mapToDouble(part -> structure.overlap(part, model, mode::displacement))
                            .summaryStatistics();
                    return strains.getMax() < 1e-7 || strains.getMin() > -1e-7
                            ? mode.value()
                            : Double.POSITIVE_INFINITY;
                })
                .min()
                .orElseThrow();
        assertClose(lowestMode(model).value(), least, 1e-6);
        assertThatThrownBy(() -> Analysis.solve(scaled(structure, 1.001 * least), ONE_THREAD.withSecondOrder(true)))
                .hasMessageContaining("buckling factor is 0.999001,");
        assertThat(Analysis.solve(scaled(structure, 0.999 * least), ONE_THREAD.withSecondOrder(true))
                        .cases())
                .hasSize(2);
    }

    private static Model scaled(RandomBracing structure, double factor) {
        return structure
                .builder()
                .combination("scaled", Map.of(Model.DEFAULT_CASE, factor))
                .build();
    }

    private static Mode lowestMode(Model model) {
        return Analysis.solve(model, ONE_THREAD.withBuckling(1))
                .defaultCase()
                .buckling()
                .get(0);
    }

    @ParameterizedTest
    @MethodSource("structures")
    void whatStandsBucklesAboveItsLoadUnlessSlackPartsWouldTakeUp(RandomBracing.Family family, int seed) {
        RandomBracing structure = new RandomBracing(family, seed);
        if (family == RandomBracing.Family.BEARINGS && !stands(byEnumeration(structure))) {
            assertThatThrownBy(() -> Analysis.solve(structure.oneWay(), ONE_THREAD.withBuckling(1)))
                    .hasMessageContaining("unstable");
            return;
        }
        Solution solution = Analysis.solve(structure.oneWay(), ONE_THREAD.withBuckling(1));
        assertThat(solution.warnings())
                .noneMatch(warning -> warning.contains("bound") || warning.contains("may be wrong"));
        if (solution.defaultCase().buckling().get(0).value() <= 1) {
            assertThat(solution.warnings()).anyMatch(warning -> warning.contains("which would take up"));
        }
    }
}
