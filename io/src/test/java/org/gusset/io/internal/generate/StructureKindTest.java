package org.gusset.io.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.analysis.Analysis;
import org.gusset.io.internal.output.Destination;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StructureKindTest {
    private static final double PERCENT = 1e-8;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(StructureKind.class)
    void shuffledTablesDescribeTheSameStructure(StructureKind kind) {
        Blueprint blueprint = kind.blueprint(kind.defaults());
        Model inline = read(blueprint);
        new Destination(folder, List.of()).writeFolder(blueprint.shuffled(7).withTables("it's #1: a.yaml"));
        LoadedFile tables = LoadedFile.read(folder.resolve("it's #1: a.yaml"));

        assertThat(tables.warnings()).isEmpty();
        assertThat(inline.nodeCount()).isEqualTo(kind.nodes(kind.defaults()));
        assertThat(nodeNames(tables.model()))
                .containsExactlyInAnyOrderElementsOf(nodeNames(inline))
                .isNotEqualTo(nodeNames(inline));
        assertThat(Analysis.solve(tables.model()).defaultCase().strainEnergy().orElseThrow())
                .isCloseTo(
                        Analysis.solve(inline).defaultCase().strainEnergy().orElseThrow(), withinPercentage(PERCENT));
    }

    @ParameterizedTest
    @EnumSource(names = {"PRATT", "HOWE", "WARREN"})
    void girdersAreDeterminate(StructureKind kind) {
        for (int panels = kind.leastSize(); panels <= 7; panels++) {
            Solution solution = Analysis.solve(read(kind.blueprint(new Dimensions(panels, 1, 0.1, 0.3, 8))));
            assertThat(solution.determinacy().selfStressStates()).isZero();
            assertThat(solution.defaultCase().reaction("L0").fy())
                    .isCloseTo(4.0 * (panels - 1), withinPercentage(PERCENT));
        }
    }

    @Test
    void prattDiagonalsPullAndHoweDiagonalsPush() {
        // The second panel and the fifth carry a shear of 2.5 − 1 loads, at a slope of 4 in 5.
        Dimensions dimensions = new Dimensions(6, 1, 3, 4, 8);
        CaseResult pratt = solve(StructureKind.PRATT, dimensions);
        CaseResult howe = solve(StructureKind.HOWE, dimensions);
        for (String diagonal : List.of("U1-L2", "L4-U5")) {
            assertThat(pratt.member(diagonal).start().axial()).isCloseTo(15, withinPercentage(PERCENT));
        }
        for (String diagonal : List.of("L1-U2", "U4-L5")) {
            assertThat(howe.member(diagonal).start().axial()).isCloseTo(-15, withinPercentage(PERCENT));
        }
    }

    @Test
    void aLatticeHasThreeBarsToACell() {
        Model lattice = read(StructureKind.LATTICE.blueprint(new Dimensions(5, 3, 3, 4, 10)));
        assertThat(IntStream.range(0, lattice.memberCount()).mapToObj(lattice::length))
                .hasSize(12 + 10 + 8)
                .containsOnly(3.0, 4.0, 5.0);
        CaseResult result = Analysis.solve(lattice).defaultCase();
        double moment = lattice.supportedNodes()
                .mapToDouble(node -> -lattice.y(node) * result.reaction(node).fx())
                .sum();
        assertThat(moment).isCloseTo(3 * 10 * 12, withinPercentage(PERCENT));
    }

    @Test
    void aFrameCarriesItsFloorsAndTheWind() {
        CaseResult result = solve(StructureKind.FRAME, new Dimensions(1, 4, 6, 3, 10));
        assertThat(result.reaction("N0_0").fy() + result.reaction("N0_1").fy())
                .isCloseTo(240, withinPercentage(PERCENT));
        assertThat(result.reaction("N0_0").fx() + result.reaction("N0_1").fx())
                .isCloseTo(-40, withinPercentage(PERCENT));
    }

    @Test
    void theMiddleSupportOfTwoSpansTakesFiveEighths() {
        assertThat(solve(StructureKind.BEAM, new Dimensions(2, 1, 4, 1, 10))
                        .reaction("N1")
                        .fy())
                .isCloseTo(50, withinPercentage(PERCENT));
    }

    @Test
    void writesDecimalsAsTheyWereTyped() {
        assertThat(List.of(Rows.times(3, 0.1), Rows.times(1.5, 3), Rows.times(0, 0.1), Rows.times(100_000, 1e5)))
                .containsExactly("0.3", "4.5", "0", "10000000000");
    }

    private CaseResult solve(StructureKind kind, Dimensions dimensions) {
        return Analysis.solve(read(kind.blueprint(dimensions))).defaultCase();
    }

    private Model read(Blueprint blueprint) {
        Path file = folder.resolve("inline.yaml");
        new Destination(file, List.of()).writeFile(blueprint.inline());
        return LoadedFile.read(file).model();
    }

    private static List<String> nodeNames(Model model) {
        return IntStream.range(0, model.nodeCount()).mapToObj(model::nodeName).toList();
    }
}
