package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.result.CaseResult;
import org.gusset.result.Mode;
import org.gusset.result.Participation;
import org.gusset.result.Solution;

/** One member a span is enough, so splitting members must change nothing; nor may turning the frame or its units. */
@PropertyDefaults(tries = 40)
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class FurtherLawsTest {
    private static final FrameView OTHER = new FrameView(true, 0.7, 1000, 0.001, true, false, true);
    private static final FrameView UPRIGHT = new FrameView(true, 0, 1, 1, true, false, true);
    private static final double TOLERANCE = 1e-7;

    @Property(seed = "1")
    void bucklingAndVibration(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        Laws.solved(frame.builder(FrameView.PLAIN));
        AnalysisOptions options =
                AnalysisOptions.LINEAR.withBuckling(3).withVibration(4).withLoadings(List.of("first"));
        Solution plain = Analysis.solve(withMass(frame, FrameView.PLAIN), options);
        Solution other = Analysis.solve(withMass(frame, OTHER), options);
        assertSameValues(
                "buckling",
                plain.loadCase("first").buckling(),
                other.loadCase("first").buckling());
        assertSameValues("vibration", plain.vibration(), other.vibration());
    }

    /** The frame that is split has masses on its new nodes, where the plain one has point loads within its members. */
    @Property(seed = "3", tries = 16)
    void vibrationWithLoadsAsMassAtHalfTheBucklingLoad(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        Model model = Laws.solved(frame.builder(FrameView.PLAIN)).model();
        List<Mode> buckling = Analysis.solve(
                        model, AnalysisOptions.LINEAR.withBuckling(1).withLoadings(List.of("first")))
                .loadCase("first")
                .buckling();
        Assume.that(!buckling.isEmpty());
        AnalysisOptions options = AnalysisOptions.LINEAR
                .withVibration(2)
                .withLoadings(List.of("first"))
                .withMass(Map.of("carried", 1.0))
                .withPreload(Map.of("first", buckling.get(0).value() / 2));
        List<Mode> plain = Analysis.solve(carrying(frame, FrameView.PLAIN), options.withGravity(1))
                .vibration();
        List<Mode> other =
                Analysis.solve(carrying(frame, UPRIGHT), options.withGravity(1)).vibration();
        assertSameValues("vibration", plain, other);
        for (int i = 0; i < plain.size(); i++) {
            Participation share = plain.get(i).participation().orElseThrow();
            Participation seen = other.get(i).participation().orElseThrow();
            assertThat(new double[] {seen.x(), seen.y()})
                    .containsExactly(new double[] {share.x(), share.y()}, within(1e-6));
        }
    }

    private static Model carrying(RandomFrame frame, FrameView view) {
        ModelBuilder builder = frame.builder(view).mass("n1", 0.3, 0.1);
        for (int member = 0; member < frame.members; member++) {
            double length = frame.length(member);
            builder.load("carried", Load.uniform("m" + member, -0.4).between(0.1 * length, 0.3 * length))
                    .load(
                            "carried",
                            frame.isSplit(member, view)
                                    ? Load.onNode("cut" + member, 0, -0.5)
                                    : Load.point("m" + member, FrameView.CUT * length, -0.5));
        }
        return builder.build();
    }

    /**
     * In this frame the second factor is 6,000 times the first, and lies among the modes of members in tension. A search
     * may fall short of it, but must then say so, and must not spoil the first.
     */
    @Example
    void modesThatAreHardToFindAreRightOrLeftOutWithAWarning() {
        RandomFrame frame = new RandomFrame(191);
        AnalysisOptions options = AnalysisOptions.LINEAR.withLoadings(List.of("first"));
        Solution solution = Analysis.solve(frame.builder(FrameView.PLAIN).build(), options.withBuckling(3));
        List<Mode> modes = solution.loadCase("first").buckling();
        assertThat(modes).isNotEmpty();
        assertThat(solution.warnings()
                        .contains("in case 'first', the buckling modes after number " + modes.size()
                                + " did not converge, and are left out"))
                .isEqualTo(modes.size() < 3);
        List<Mode> other = Analysis.solve(frame.builder(OTHER).build(), options.withBuckling(1))
                .loadCase("first")
                .buckling();
        Fixtures.assertClose(modes.get(0).value(), other.get(0).value(), TOLERANCE);
    }

    private static Model withMass(RandomFrame frame, FrameView view) {
        return frame.builder(view)
                .mass("n1", 0.3 * view.force() / view.length())
                .build();
    }

    /** A frame may have no modes, as when nothing is in compression, but the property fails if many have none. */
    private static void assertSameValues(String kind, List<Mode> plain, List<Mode> other) {
        Statistics.label(kind)
                .collect(plain.isEmpty())
                .coverage(frames -> frames.check(false).percentage(share -> share > 80));
        assertThat(other).hasSameSizeAs(plain);
        for (int i = 0; i < plain.size(); i++) {
            Fixtures.assertClose(other.get(i).value(), plain.get(i).value(), TOLERANCE);
        }
    }

    @Property(seed = "2")
    void secondOrder(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        Model model = Laws.solved(frame.builder(FrameView.PLAIN)).model();
        Assume.that(
                Analysis.solve(model, AnalysisOptions.LINEAR.withBuckling(1).withLoadings(List.of("first")))
                        .cases()
                        .stream()
                        .flatMap(result -> result.buckling().stream())
                        .allMatch(mode -> mode.value() > 5));
        AnalysisOptions options = AnalysisOptions.LINEAR.withSecondOrder(true).withLoadings(List.of("first"));
        CaseResult plain = Analysis.solve(model, options).loadCase("first");
        Laws.assertSame(
                frame,
                model,
                plain,
                Analysis.solve(frame.builder(OTHER).build(), options).loadCase("first"),
                OTHER,
                TOLERANCE);
        Laws.assertExtremesHold(plain.member(0).moment(), model.length(0));
    }
}
