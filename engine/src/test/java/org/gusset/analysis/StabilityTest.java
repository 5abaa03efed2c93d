package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.analysis.Fixtures.BAR;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.portal;
import static org.gusset.analysis.Fixtures.solve;
import static org.gusset.analysis.Fixtures.span;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.gusset.AnalysisException;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.junit.jupiter.api.Test;

class StabilityTest {

    @Property(seed = "3", tries = 300)
    void threeHingesInALineAreAMechanismAtAnySlopeScaleAndPlace(@ForAll long seed) {
        Random random = new Random(seed);
        double slope = random.nextDouble(7);
        double scale = Math.pow(10, random.nextInt(-6, 7));
        double offset = scale * Math.pow(10, random.nextInt(7));
        MemberProperties member = random.nextBoolean() ? BEAM : BAR;
        assertThat(refusal(arch(member, slope, scale, offset, 0)))
                .contains("node B is free to move", "nodes A, B and C are in a line");
        assertThat(Analysis.determinacy(arch(member, slope, scale, offset, 1e-5).build())
                        .isStable())
                .isTrue();
    }

    @Test
    void aVeryShallowArchStands() {
        CaseResult result = solve(arch(BEAM, 0, 1, 0, 1e-8).load(Load.onNode("B", 0, -1)));
        assertExact(result.reaction("A").fx(), 1.3 * 1.7 / 3 / 1e-8);
    }

    @Test
    void parallelReactionsSlide() {
        assertThat(refusal(span(BEAM, Support.ROLLER, Support.ROLLER)))
                .contains("nodes A and B are free to slide in x", "make one roller a pin");
        assertThat(refusal(span(BEAM, Support.ROLLER.turned(0.5), Support.ROLLER.turned(0.5))))
                .contains("at 28.65 degrees to x");
    }

    @Test
    void concurrentReactionsTurn() {
        assertThat(refusal(span(BEAM, Support.PIN, Support.ROLLER_Y))).contains("free to turn about node A");
        ModelBuilder rollers = span(BEAM, Support.ROLLER.turned(-Math.PI / 4), Support.ROLLER)
                .node("C", 2 * L, 0)
                .member("BC", "B", "C", BEAM)
                .support("C", Support.ROLLER.turned(Math.PI / 4));
        assertThat(refusal(rollers)).contains("free to turn about the point (6, 6)");
    }

    @Test
    void aFixedSupportIsOfferedOnlyWhereItWouldHold() {
        assertThat(refusal(span(BEAM, Support.PIN, Support.ROLLER_Y))).contains("make one fixed");
        assertThat(refusal(span(BAR, Support.PIN, Support.ROLLER_Y)))
                .contains("add a support")
                .doesNotContain("fixed");
    }

    @Test
    void noSupportsAtAll() {
        assertThat(refusal(Model.builder().node("A", 0, 0).node("B", 1, 2).member("AB", "A", "B", BEAM)))
                .contains("3 independent ways", "no supports");
    }

    @Test
    void aTrussCanPassTheCountWithOnePanelUnbraced() {
        Model model = Girders.pratt(4, 2, BAR).member("extra", "t0", "b1", BAR).build();
        Determinacy verdict = Analysis.determinacy(model);
        assertThat(verdict.truss()).contains(Determinacy.TrussCount.PERFECT);
        assertThat(List.of(verdict.staticIndeterminacy(), verdict.mechanisms(), verdict.selfStressStates()))
                .containsExactly(0, 1, 1);
        assertThat(verdict.mechanism().orElseThrow().description()).contains("nodes b2, t2, b3 and t3", "diagonal");
    }

    @Test
    void countsOfAFrameWithAHinge() {
        Determinacy verdict = Analysis.determinacy(
                portal(4, BEAM, BEAM, Support.FIXED).hinge("B").build());
        assertThat(List.of(
                        verdict.reactions(),
                        verdict.staticIndeterminacy(),
                        verdict.externalIndeterminacy(),
                        verdict.internalIndeterminacy(),
                        verdict.kinematicIndeterminacy()))
                .containsExactly(6, 2, 3, -1, 5);
    }

    @Test
    void aLeverThatHidesItsMechanismIsFoundOut() {
        // Each span tips the next ten times further, and the last hangs free.
        ModelBuilder builder = Model.builder().node("h0", 0, 0);
        for (int i = 0; i < 14; i++) {
            builder.node("s" + i, 11 * i + 1, 0.37 * (11 * i + 1))
                    .node("h" + (i + 1), 11 * i + 11, 0.37 * (11 * i + 11))
                    .member("a" + i, "h" + i, "s" + i, BEAM)
                    .member("b" + i, "s" + i, "h" + (i + 1), BEAM)
                    .hinge("h" + i)
                    .support("s" + i, Support.PIN);
        }
        assertThat(Analysis.determinacy(builder.build()).mechanisms()).isEqualTo(1);
    }

    @Test
    void anUnbracedGridHasAMechanismForEachRowAndColumn() {
        int size = 40;
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < size * size; i++) {
            int row = i / size;
            builder.node("n" + i, 0.8 * (i % size) - 0.6 * row, 0.6 * (i % size) + 0.8 * row);
            if (i % size > 0) {
                builder.member("x" + i, "n" + (i - 1), "n" + i, BAR);
            }
            if (row > 0) {
                builder.member("y" + i, "n" + (i - size), "n" + i, BAR);
            }
        }
        assertThat(Analysis.determinacy(builder.build()).mechanisms()).isEqualTo(2 * size);
    }

    /** On a small grid, collinear and parallel members are common, and a dense SVD of B says what is true. */
    @Property(seed = "5", tries = 1500)
    void mechanismsAreThoseOfTheCompatibilityMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = random.nextInt(3, 13);
        List<Integer> cells = IntStream.range(0, 16).boxed().collect(Collectors.toList());
        Collections.shuffle(cells, random);
        ModelBuilder builder = Model.builder();
        for (int node = 0; node < nodes; node++) {
            builder.node("n" + node, 0.7 * (cells.get(node) % 4), 0.3 * Math.floorDiv(cells.get(node), 4));
            if (random.nextInt(3) == 0) {
                builder.support(
                        "n" + node,
                        List.of(Support.PIN, Support.ROLLER, Support.GUIDED_Y).get(random.nextInt(3)));
            }
        }
        int members = nodes + random.nextInt(nodes + 2);
        for (int member = 0; member < members; member++) {
            int start = member % nodes;
            MemberProperties kind = List.of(BAR, BAR, BAR, BAR, BAR, BEAM, BEAM.hingedAtEnd(), BEAM.hingedAtStart())
                    .get(random.nextInt(8));
            builder.member("m" + member, "n" + start, "n" + (start + random.nextInt(1, nodes)) % nodes, kind);
        }
        Model model = builder.build();
        assertThat(Analysis.determinacy(model).mechanisms()).isEqualTo(nullity(model));
    }

    private static int nullity(Model model) {
        DMatrixRMaj rows = new DMatrixRMaj(3 * model.memberCount() + 3 * model.nodeCount(), 3 * model.nodeCount());
        for (int member = 0; member < model.memberCount(); member++) {
            int[] ends = {model.startNode(member), model.endNode(member)};
            double[] fixity = {
                model.properties(member).startFixity(), model.properties(member).endFixity()
            };
            double dx = model.x(ends[1]) - model.x(ends[0]);
            double dy = model.y(ends[1]) - model.y(ends[0]);
            for (int end = 0; end < 2; end++) {
                rows.set(3 * member, 3 * ends[end], (2 * end - 1) * dx);
                rows.set(3 * member, 3 * ends[end] + 1, (2 * end - 1) * dy);
                for (int other = 0; fixity[end] > 0 && other < 2; other++) {
                    rows.set(3 * member + 1 + end, 3 * ends[other], (2 * other - 1) * dy);
                    rows.set(3 * member + 1 + end, 3 * ends[other] + 1, (1 - 2 * other) * dx);
                    rows.set(3 * member + 1 + end, 3 * ends[end] + 2, dx * dx + dy * dy);
                }
            }
        }
        for (int i = 0; i < 3 * model.nodeCount(); i++) {
            int axis = i % 3;
            boolean held = model.support(i / 3)
                    .filter(support -> support.stiffness(axis) > 0)
                    .isPresent();
            rows.set(3 * model.memberCount() + i, i, held || (axis == 2 && !model.hasRotation(i / 3)) ? 1 : 0);
        }
        return rows.numCols - SingularOps_DDRM.rank(rows, 1e-10);
    }

    private static ModelBuilder arch(MemberProperties member, double slope, double scale, double offset, double rise) {
        double cos = scale * Math.cos(slope);
        double sin = scale * Math.sin(slope);
        return Model.builder()
                .node("A", offset, offset)
                .node("B", offset + 1.3 * cos - rise * sin, offset + 1.3 * sin + rise * cos)
                .node("C", offset + 3 * cos, offset + 3 * sin)
                .member("AB", "A", "B", member)
                .member("BC", "B", "C", member)
                .hinge("B")
                .support("A", Support.PIN)
                .support("C", Support.PIN);
    }

    private static String refusal(ModelBuilder builder) {
        Model model = builder.build();
        return assertThrows(AnalysisException.class, () -> Analysis.solve(model))
                .getMessage();
    }
}
