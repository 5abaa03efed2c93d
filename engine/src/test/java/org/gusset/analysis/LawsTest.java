package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.gusset.AnalysisException;
import org.gusset.analysis.RandomFrame.View;
import org.gusset.internal.element.Axis;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.SectionForces;
import org.gusset.result.Solution;

/** What must hold of any linear structure, on random frames that mix every feature. */
@PropertyDefaults(tries = 250)
class LawsTest {
    private static final double TOLERANCE = 1e-9;
    private static final double[] FRACTIONS = {0, 0.17, 0.39, 0.58, 0.91, 1};

    /** Passes over the frames that are shown to be unstable, overconstrained, or whose rigid members have no unique forces. */
    static Solution solved(ModelBuilder builder) {
        Solution solution = null;
        Model model = builder.build();
        try {
            solution = Analysis.solve(model);
        } catch (AnalysisException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("unstable", "have no bound");
            if (String.valueOf(refusal.getMessage()).contains("unstable")) {
                Mechanisms.assertStrainsNothing(
                        model, Analysis.determinacy(model).mechanism().orElseThrow());
            }
        }
        Assume.that(
                solution != null && solution.warnings().stream().noneMatch(warning -> warning.contains("not unique")));
        return solution;
    }

    @Property(seed = "1")
    void theWholeAndEveryNodeAreInEquilibrium(@ForAll long seed) {
        Solution solution = solved(new RandomFrame(seed).builder(View.PLAIN));
        Model model = solution.model();
        CaseResult result = solution.loadCase("first");
        double[][] atNodes = new double[model.nodeCount()][3];
        double[] whole = new double[3];
        model.supportedNodes().forEach(node -> {
            Reaction reaction = result.reaction(node);
            add(atNodes[node], 0, 0, reaction.fx(), reaction.fy(), reaction.mz());
            add(whole, model.x(node), model.y(node), reaction.fx(), reaction.fy(), reaction.mz());
        });
        for (Load load : model.loads("first")) {
            addResultant(whole, model, load);
            if (load instanceof Load.Nodal nodal) {
                add(atNodes[model.nodeIndex(nodal.node())], 0, 0, nodal.fx(), nodal.fy(), nodal.mz());
            }
        }
        for (int member = 0; member < model.memberCount(); member++) {
            Axis axis = Axis.of(model, member);
            addGround(whole, model, member, result.member(member));
            SectionForces start = result.member(member).start();
            SectionForces end = result.member(member).end();
            add(
                    atNodes[model.startNode(member)],
                    0,
                    0,
                    axis.globalX(start.axial(), -start.shear()),
                    axis.globalY(start.axial(), -start.shear()),
                    start.moment());
            add(
                    atNodes[model.endNode(member)],
                    0,
                    0,
                    axis.globalX(-end.axial(), end.shear()),
                    axis.globalY(-end.axial(), end.shear()),
                    -end.moment());
        }
        double scale = largest(result, model, Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT);
        assertThat(whole).containsExactly(new double[3], within(TOLERANCE * scale));
        for (double[] sum : atNodes) {
            assertThat(sum).containsExactly(new double[3], within(TOLERANCE * scale));
        }
    }

    private static void addGround(double[] sum, Model model, int member, MemberResult result) {
        Axis axis = Axis.of(model, member);
        result.diagram(Quantity.GROUND_PRESSURE).ifPresent(pressure -> {
            double force = integral(pressure, x -> 1, 0, axis.length());
            int start = model.startNode(member);
            add(
                    sum,
                    model.x(start),
                    model.y(start),
                    axis.globalX(0, force),
                    axis.globalY(0, force),
                    integral(pressure, x -> x, 0, axis.length()));
        });
    }

    /** Of a diagram times a weight, between two of its breaks, by Gauss's rule in each piece. */
    private static double integral(Diagram diagram, DoubleUnaryOperator weight, double from, double to) {
        GaussRule rule = GaussRule.of(16);
        List<Double> breaks =
                diagram.breaks().stream().filter(x -> x >= from && x <= to).toList();
        double sum = 0;
        for (int piece = 1; piece < breaks.size(); piece++) {
            double width = breaks.get(piece) - breaks.get(piece - 1);
            for (int i = 0; i < rule.order(); i++) {
                double x = breaks.get(piece - 1) + width * rule.point(i);
                sum += width * rule.weight(i) * diagram.at(x) * weight.applyAsDouble(x);
            }
        }
        return sum;
    }

    private static void add(double[] sum, double x, double y, double fx, double fy, double mz) {
        sum[0] += fx;
        sum[1] += fy;
        sum[2] += mz + x * fy - y * fx;
    }

    /** Simpson's rule is exact for a parabolic load and its moment. */
    private static void addResultant(double[] sum, Model model, Load load) {
        if (load instanceof Load.Nodal nodal) {
            add(
                    sum,
                    model.x(model.nodeIndex(nodal.node())),
                    model.y(model.nodeIndex(nodal.node())),
                    nodal.fx(),
                    nodal.fy(),
                    nodal.mz());
        } else if (load instanceof Load.Point point) {
            int member = model.memberIndex(point.member());
            Axis axis = Axis.of(model, member);
            add(
                    sum,
                    model.x(model.startNode(member)) + point.at() * axis.cos(),
                    model.y(model.startNode(member)) + point.at() * axis.sin(),
                    point.fx(),
                    point.fy(),
                    point.mz());
        } else if (load instanceof Load.Distributed spread) {
            Axis axis = Axis.of(model, model.memberIndex(spread.member()));
            for (int i = 0; i < 3; i++) {
                double width = spread.to() - spread.from();
                double wx = spread.wx().at(i / 2.0) * width * (i == 1 ? 4 : 1) / 6;
                double wy = spread.wy().at(i / 2.0) * width * (i == 1 ? 4 : 1) / 6;
                double[] force =
                        switch (spread.axes()) {
                            case GLOBAL -> new double[] {wx, wy};
                            case LOCAL -> new double[] {axis.globalX(wx, wy), axis.globalY(wx, wy)};
                            case PROJECTED -> new double[] {wx * Math.abs(axis.sin()), wy * Math.abs(axis.cos())};
                        };
                addResultant(
                        sum,
                        model,
                        new Load.Point(
                                spread.member(),
                                spread.from() + width * i / 2,
                                force[0],
                                force[1],
                                0,
                                Load.Axes.GLOBAL));
            }
        }
    }

    @Property(seed = "2")
    void reversingMembersChangesNothing(@ForAll long seed) {
        assertSameFromView(seed, new View(false, 0, 1, 1, false, true, false));
    }

    @Property(seed = "3")
    void splittingMembersChangesNothing(@ForAll long seed) {
        assertSameFromView(seed, new View(false, 0, 1, 1, false, false, true));
    }

    @Property(seed = "4")
    void turningMirroringAndRenumberingChangeNothing(
            @ForAll long seed, @ForAll boolean mirrored, @ForAll boolean turned) {
        assertSameFromView(
                seed, new View(mirrored, turned ? new Random(seed).nextDouble(7) : 0, 1, 1, true, false, false));
    }

    @Property(seed = "5")
    void unitsChangeNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertSameFromView(
                seed,
                new View(
                        false,
                        0,
                        Math.pow(10, random.nextDouble(-6, 6)),
                        Math.pow(10, random.nextDouble(-9, 9)),
                        false,
                        false,
                        false));
    }

    private static void assertSameFromView(long seed, View view) {
        RandomFrame frame = new RandomFrame(seed);
        Solution plain = solved(frame.builder(View.PLAIN));
        Solution other = Analysis.solve(frame.builder(view).build());
        assertSame(frame, plain.model(), plain.loadCase("first"), other.loadCase("first"), view, TOLERANCE);
        if (frame.hasWeight(view)) {
            assertSame(frame, plain.model(), plain.loadCase("weight"), other.loadCase("weight"), view, TOLERANCE);
        }
    }

    @Property(seed = "6")
    void aCombinationIsTheSumOfItsCases(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        Solution solution = solved(frame.builder(View.PLAIN));
        assertSame(
                frame,
                solution.model(),
                solution.loadCase("together"),
                solution.loadCase("sum"),
                View.PLAIN,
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

    /** Compares every member's forces and displacements, and the reactions, with those seen from another view. */
    static void assertSame(
            RandomFrame frame, Model model, CaseResult plain, CaseResult other, View view, double tolerance) {
        double force = tolerance * largest(plain, model, Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT);
        double movement =
                tolerance * largest(plain, model, Quantity.AXIAL_DISPLACEMENT, Quantity.DEFLECTION, Quantity.ROTATION);
        double flip = view.reversed() ? -1 : 1;
        for (int member = 0; member < frame.members; member++) {
            for (double fraction : FRACTIONS) {
                boolean beyondCut =
                        frame.isSplit(member, view) && !frame.runsThrough(member, view) && fraction > View.CUT;
                MemberResult first = plain.member("m" + member);
                MemberResult second = other.member((beyondCut ? "rest" : "m") + member);
                double x = fraction * frame.length(member);
                double seenAt = view.length()
                        * frame.length(member)
                        * (view.reversed() ? 1 - fraction : beyondCut ? fraction - View.CUT : fraction);
                Map.of(
                                Quantity.AXIAL_FORCE,
                                view.force(),
                                Quantity.SHEAR,
                                view.spin() * view.force(),
                                Quantity.MOMENT,
                                flip * view.spin() * view.force() * view.length(),
                                Quantity.AXIAL_DISPLACEMENT,
                                flip * view.length(),
                                Quantity.DEFLECTION,
                                flip * view.spin() * view.length(),
                                Quantity.ROTATION,
                                view.spin())
                        .forEach((quantity, scale) -> assertThat(
                                        second.diagram(quantity).orElseThrow().at(seenAt) / scale)
                                .as(quantity.symbol())
                                .isCloseTo(
                                        first.diagram(quantity).orElseThrow().at(x),
                                        within(quantity.compareTo(Quantity.MOMENT) <= 0 ? force : movement)));
            }
        }
        model.supportedNodes().forEach(node -> {
            Reaction first = plain.reaction(node);
            Reaction second = other.reaction(model.nodeName(node));
            assertThat(new double[] {second.fx() / view.force(), second.fy() / view.force()})
                    .containsExactly(view.vector(first.fx(), first.fy(), 1), within(force));
            assertThat(second.mz() / (view.spin() * view.force() * view.length()))
                    .isCloseTo(first.mz(), within(force));
        });
    }

    @Property(seed = "7")
    void maxwellBettiReciprocity(@ForAll long seed) {
        RandomFrame frame = new RandomFrame(seed);
        int last = frame.members - 1;
        double here = 0.3 * frame.length(0);
        double there = 0.8 * frame.length(last);
        Solution solution = solved(frame.builder(View.PLAIN)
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

    @Property(seed = "8")
    void shearIsTheSlopeOfTheMoment(@ForAll long seed) {
        Solution solution = solved(new RandomFrame(seed).builder(View.PLAIN));
        MemberResult member = solution.loadCase("sum").member(0);
        List<Double> breaks = member.moment().breaks();
        for (int piece = 1; piece < breaks.size(); piece++) {

            double from = breaks.get(piece - 1);
            double to = breaks.get(piece);
            double area = integral(member.shear(), x -> 1, from, to);
            assertThat(member.moment().leftOf(to) - member.moment().at(from))
                    .isCloseTo(
                            area, within(TOLERANCE * member.moment().extremes().magnitude()));
        }
    }

    @Property(seed = "9", tries = 100)
    void noValueExceedsAReportedExtreme(@ForAll long seed) {
        Solution solution = solved(new RandomFrame(seed).builder(View.PLAIN));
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

    static void assertExtremesHold(Diagram diagram, double length) {
        Extremes extremes = diagram.extremes();
        double slack = TOLERANCE * extremes.magnitude() + 1e-20;
        DoubleSummaryStatistics sampled = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> diagram.at(length * i / 200))
                .summaryStatistics();
        assertThat(sampled.getMax()).isLessThanOrEqualTo(extremes.max() + slack);
        assertThat(sampled.getMin()).isGreaterThanOrEqualTo(extremes.min() - slack);
        assertThat(Math.max(diagram.at(extremes.maxAt()), diagram.leftOf(extremes.maxAt())))
                .isCloseTo(extremes.max(), within(slack));
        assertThat(Math.min(diagram.at(extremes.minAt()), diagram.leftOf(extremes.minAt())))
                .isCloseTo(extremes.min(), within(slack));
    }

    private static double largest(CaseResult result, Model model, Quantity... quantities) {
        return IntStream.range(0, model.memberCount())
                .mapToDouble(member -> Arrays.stream(quantities)
                        .mapToDouble(quantity -> result.member(member)
                                .extremes(quantity)
                                .orElseThrow()
                                .magnitude())
                        .max()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }
}
