package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.gusset.analysis.RandomFrame.View;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Mode;
import org.gusset.result.Solution;

/** One member a span is enough, so splitting members must change nothing; nor may turning the frame or its units. */
@PropertyDefaults(tries = 40)
class FurtherLawsTest {
    private static final View OTHER = new View(true, 0.7, 1000, 0.001, true, false, true);
    private static final double TOLERANCE = 1e-7;

    @Property(seed = "1")
    void bucklingAndVibration(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        LawsTest.solved(frame.builder(View.PLAIN));
        AnalysisOptions options = AnalysisOptions.LINEAR.withBuckling(3).withVibration(4);
        Solution plain = Analysis.solve(withMass(frame, View.PLAIN), options);
        Solution other = Analysis.solve(withMass(frame, OTHER), options);
        assertSameValues(
                plain.loadCase("first").buckling(), other.loadCase("first").buckling());
        assertSameValues(plain.vibration(), other.vibration());
    }

    /** In this frame the second factor is 6,000 times the first, and lies among the modes of members in tension. */
    @Example
    void modesThatDoNotConvergeAreLeftOutWithAWarning() {
        Solution solution = Analysis.solve(
                new RandomFrame(191).builder(View.PLAIN).build(), AnalysisOptions.LINEAR.withBuckling(3));
        assertThat(solution.loadCase("first").buckling()).hasSize(1);
        assertThat(solution.warnings())
                .contains("in case 'first', the buckling modes after number 1 did not converge, and are left out");
    }

    private static Model withMass(RandomFrame frame, View view) {
        return frame.builder(view)
                .mass("n1", 0.3 * view.force() / view.length())
                .build();
    }

    private static void assertSameValues(List<Mode> plain, List<Mode> other) {
        assertThat(other).hasSameSizeAs(plain);
        for (int i = 0; i < plain.size(); i++) {
            Fixtures.assertClose(other.get(i).value(), plain.get(i).value(), TOLERANCE);
        }
    }

    @Property(seed = "2")
    void secondOrder(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        Model model = LawsTest.solved(frame.builder(View.PLAIN)).model();
        Assume.that(Analysis.solve(model, AnalysisOptions.LINEAR.withBuckling(1)).cases().stream()
                .flatMap(result -> result.buckling().stream())
                .allMatch(mode -> mode.value() > 5));
        AnalysisOptions options = AnalysisOptions.LINEAR.withSecondOrder(true);
        CaseResult plain = Analysis.solve(model, options).loadCase("first");
        LawsTest.assertSame(
                frame,
                model,
                plain,
                Analysis.solve(frame.builder(OTHER).build(), options).loadCase("first"),
                OTHER,
                TOLERANCE);
        LawsTest.assertExtremesHold(plain.member(0).moment(), model.length(0));
    }
}
