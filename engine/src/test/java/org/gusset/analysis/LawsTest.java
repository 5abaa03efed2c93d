package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Laws.TOLERANCE;
import static org.gusset.analysis.Laws.assertExtremesHold;
import static org.gusset.analysis.Laws.assertSame;
import static org.gusset.analysis.Laws.largest;
import static org.gusset.analysis.Laws.solved;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.gusset.model.Load;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;

/** What must hold of any linear structure, on random frames that mix every feature. */
@PropertyDefaults(tries = 250)
class LawsTest {

    @Property(seed = "2")
    void reversingMembersChangesNothing(@ForAll long seed) {
        assertSameFromView(seed, new FrameView(false, 0, 1, 1, false, true, false));
    }

    @Property(seed = "3")
    void splittingMembersChangesNothing(@ForAll long seed) {
        assertSameFromView(seed, new FrameView(false, 0, 1, 1, false, false, true));
    }

    @Property(seed = "4")
    void turningMirroringAndRenumberingChangeNothing(
            @ForAll long seed, @ForAll boolean mirrored, @ForAll boolean turned) {
        assertSameFromView(
                seed, new FrameView(mirrored, turned ? new Random(seed).nextDouble(7) : 0, 1, 1, true, false, false));
    }

    @Property(seed = "5")
    void unitsChangeNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertSameFromView(
                seed,
                new FrameView(
                        false,
                        0,
                        Math.pow(10, random.nextDouble(-6, 6)),
                        Math.pow(10, random.nextDouble(-9, 9)),
                        false,
                        false,
                        false));
    }

    private static void assertSameFromView(long seed, FrameView view) {
        RandomFrame frame = new RandomFrame(seed);
        Solution plain = solved(frame.builder(FrameView.PLAIN));
        Solution other = Analysis.solve(frame.builder(view).build());
        assertSame(frame, plain.model(), plain.loadCase("first"), other.loadCase("first"), view, TOLERANCE);
        if (frame.hasWeight(view)) {
            assertSame(frame, plain.model(), plain.loadCase("weight"), other.loadCase("weight"), view, TOLERANCE);
        }
    }

    @Property(seed = "6")
    void aCombinationIsTheSumOfItsCases(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        Solution solution = solved(frame.builder(FrameView.PLAIN));
        assertSame(
                frame,
                solution.model(),
                solution.loadCase("together"),
                solution.loadCase("sum"),
                FrameView.PLAIN,
                TOLERANCE);
        for (Quantity quantity : List.of(Quantity.MOMENT, Quantity.DEFLECTION)) {
            ToDoubleFunction<String> value = name -> solution.loadCase(name)
                    .member(0)
                    .diagram(quantity)
                    .orElseThrow()
                    .at(0.6);
            assertThat(value.applyAsDouble("sum"))
                    .isCloseTo(
                            RandomFrame.FACTOR_ON_FIRST * value.applyAsDouble("first")
                                    + RandomFrame.FACTOR_ON_SECOND * value.applyAsDouble("second"),
                            within(TOLERANCE * largest(solution.loadCase("sum"), solution.model(), quantity)));
        }
    }

    @Property(seed = "7")
    void maxwellBettiReciprocity(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        int last = frame.members - 1;
        double here = 0.3 * frame.length(0);
        double there = 0.8 * frame.length(last);
        Solution solution = solved(frame.builder(FrameView.PLAIN)
                .load("force", new Load.Point("m0", here, 1, 0, 0, Load.Axes.GLOBAL))
                .load("couple", new Load.Point("m" + last, there, 0, 0, 1, Load.Axes.GLOBAL)));
        assertThat(solution.loadCase("force")
                        .member(last)
                        .diagram(Quantity.ROTATION)
                        .orElseThrow()
                        .at(there))
                .isCloseTo(
                        solution.loadCase("couple")
                                .member(0)
                                .diagram(Quantity.DISPLACEMENT_X)
                                .orElseThrow()
                                .at(here),
                        within(TOLERANCE
                                        * largest(
                                                solution.loadCase("force"),
                                                solution.model(),
                                                Quantity.AXIAL_DISPLACEMENT,
                                                Quantity.DEFLECTION,
                                                Quantity.ROTATION)
                                + 1e-20));
        // Clapeyron: the energy stored is half the load's work.
        double work = solution.loadCase("force")
                .member(0)
                .diagram(Quantity.DISPLACEMENT_X)
                .orElseThrow()
                .at(here);
        assertThat(solution.loadCase("force").strainEnergy().orElseThrow())
                .isCloseTo(work / 2, within(TOLERANCE * work + 1e-20));
    }

    @Property(seed = "9", tries = 100)
    void noValueExceedsAReportedExtreme(@ForAll long seed) {
        Solution solution = solved(new RandomFrame(seed).builder(FrameView.PLAIN));
        for (int member = 0; member < solution.model().memberCount(); member++) {
            for (Quantity quantity :
                    List.of(Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT, Quantity.DEFLECTION)) {
                assertExtremesHold(
                        solution.loadCase("sum")
                                .member(member)
                                .diagram(quantity)
                                .orElseThrow(),
                        solution.model().length(member));
            }
        }
    }
}
