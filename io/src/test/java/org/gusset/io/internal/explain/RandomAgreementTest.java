package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gusset.internal.hand.beam.AreaPart;
import org.gusset.internal.hand.truss.Stage;
import org.gusset.internal.stability.Stability;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.Determinacy;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;

class RandomAgreementTest {
    private static final int SEEDS = 300;

    private static final int FEW = 60;

    /** So many of each kind are also drawn. */
    private static final int SKETCHED = 6;

    /** Each is cut through every member in turn. */
    private static final int CUT_TRUSSES = SEEDS / 5;

    @Test
    void jointsAndSectionsAgreeWithTheEngineOnTrusses() {
        Set<Class<?>> stages = new HashSet<>();
        List<Agreement> trusses = stable(RandomModels::truss);
        for (Agreement truss : trusses) {
            truss.joints().stages().forEach(stage -> stages.add(stage.getClass()));
        }
        assertThat(trusses).hasSizeGreaterThan(SEEDS / 3);
        assertThat(trusses.stream()
                        .limit(CUT_TRUSSES)
                        .filter(truss -> truss.holdsIfApplicable(Method.SECTIONS))
                        .count())
                .isGreaterThan(CUT_TRUSSES * 8 / 10);
        assertThat(stages).contains(Stage.Whole.class, Stage.Joint.class, Stage.Cut.class, Stage.Together.class);
    }

    @Test
    void macaulayAndStiffnessAgreeWithTheEngineOnBeams() {
        List<Agreement> beams = stable(RandomModels::beam);
        assertThat(beams).hasSizeGreaterThan(SEEDS / 2);
        beams.forEach(beam -> beam.require(Method.MACAULAY));
        beams.forEach(beam -> beam.require(Method.STIFFNESS));
    }

    @Test
    void macaulayKeepsItsDigitsOverManySpansOrRefuses() {
        continuousBeam(20).require(Method.MACAULAY);
        assertThat(continuousBeam(100).holdsIfApplicable(Method.MACAULAY)).isFalse();
    }

    private static Agreement continuousBeam(int spans) {
        ModelBuilder beam = Model.builder().node("n0", 0, 0).support("n0", Support.PIN);
        MemberProperties member = MemberProperties.frame(Material.elastic(2e8), Section.of(4e-3, 8e-5));
        for (int i = 1; i <= spans; i++) {
            beam.node("n" + i, 4.3 * i, 0)
                    .support("n" + i, Support.ROLLER)
                    .member("m" + i, "n" + (i - 1), "n" + i, member);
            beam.load(Load.uniform("m" + i, -1 - i % 3));
        }
        return new Agreement(beam.build(), Model.DEFAULT_CASE, spans + " spans");
    }

    /** Some are refused, where a spring or a settlement acts along a beam that cannot stretch. */
    @Test
    void theyAgreeOnBeamsThatDoNotStretch() {
        List<Agreement> beams = stable(RandomModels::beamWithoutArea);
        for (Method method : List.of(Method.MACAULAY, Method.STIFFNESS)) {
            assertThat(beams.stream()
                            .filter(beam -> beam.holdsIfApplicable(method))
                            .count())
                    .isGreaterThan(SEEDS / 3);
        }
    }

    @Test
    void stiffnessAgreesWithTheEngineOnFrames() {
        List<Agreement> frames = stable(RandomModels::frame);
        assertThat(frames).hasSizeGreaterThan(SEEDS / 2);
        assertThat(frames.stream()
                        .filter(frame -> frame.holdsIfApplicable(Method.STIFFNESS))
                        .count())
                .isGreaterThan(frames.size() * 95 / 100);
    }

    @Test
    void momentAreaAgreesOnSteppedTaperedAndHaunchedBeams() {
        Set<AreaPart.Outline> outlines = EnumSet.noneOf(AreaPart.Outline.class);
        List<Agreement> beams = stable(FEW, RandomModels::varyingBeam);
        for (Agreement beam : beams) {
            beam.momentArea().panels().forEach(panel -> panel.parts().forEach(part -> outlines.add(part.outline())));
        }
        assertThat(beams).hasSizeGreaterThan(FEW / 2);
        assertThat(outlines).containsExactlyInAnyOrder(AreaPart.Outline.values());
    }

    @Test
    void theForceDiagramAgreesOnEveryTrussWhoseBarsDoNotCross() {
        List<Agreement> strips = stable(FEW, RandomModels::planeTruss);
        assertThat(strips).hasSizeGreaterThan(FEW * 9 / 10);
        strips.forEach(Agreement::graphical);
        assertThat(stable(RandomModels::truss).stream()
                        .filter(truss -> truss.holdsIfApplicable(Method.GRAPHICAL))
                        .count())
                .isGreaterThan(SEEDS / 10);
    }

    @Test
    void aMemberThroughNodesIsWorkedInParts() {
        List<Agreement> uniform = stable(FEW, models -> models.beamThroughNodes(true));
        List<Agreement> varying = stable(FEW, models -> models.beamThroughNodes(false));
        assertThat(uniform).hasSizeGreaterThan(FEW / 2);
        assertThat(varying).hasSizeGreaterThan(FEW / 2);
        uniform.forEach(beam -> beam.require(Method.MACAULAY));
        varying.forEach(beam -> beam.require(Method.STIFFNESS));
    }

    @Test
    void stiffnessAgreesOnFramesWithRigiditiesOrNoStiffness() {
        Material timber = Material.elastic(1e7);
        List<Function<Random, MemberProperties>> kinds = List.of(
                random -> MemberProperties.frame(null, null),
                random -> MemberProperties.frame(null, Section.of(0.01, 1e-4 * (1 + random.nextInt(3)))),
                random -> random.nextBoolean()
                        ? MemberProperties.frame(
                                timber,
                                Section.builder()
                                        .bendingRigidity(1e4 * (1 + random.nextInt(3)))
                                        .build())
                        : MemberProperties.frame(
                                Material.elastic(1e8 * (1 + random.nextInt(2))),
                                Section.builder().inertia(1e-4).build()));
        for (Function<Random, MemberProperties> kind : kinds) {
            List<Agreement> frames = stable(FEW / 5, models -> models.twoBays(kind));
            assertThat(frames).hasSize(FEW / 5);
            frames.forEach(frame -> frame.require(Method.STIFFNESS));
        }
    }

    private static List<Agreement> stable(Function<RandomModels, Model> kind) {
        return stable(SEEDS, kind);
    }

    private static List<Agreement> stable(int seeds, Function<RandomModels, Model> kind) {
        List<Agreement> agreements = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            Model model = kind.apply(new RandomModels(seed));
            Determinacy determinacy = Stability.of(model);
            if (determinacy.isStable() && IntStream.range(0, model.nodeCount()).allMatch(model::isConnected)) {
                Agreement agreement = new Agreement(model, RandomModels.COMBINATION, "seed " + seed);
                agreements.add(seed < SKETCHED ? agreement.withSketches() : agreement);
            }
        }
        return agreements;
    }
}
