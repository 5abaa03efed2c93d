package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.analysis.Laws.TOLERANCE;
import static org.gusset.analysis.Laws.largest;
import static org.gusset.analysis.Laws.solved;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.gusset.internal.element.Axis;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.SectionForces;
import org.gusset.result.Solution;

/** Equilibrium of the whole, of every node and along members, on random frames that mix every feature. */
@PropertyDefaults(tries = 250)
class EquilibriumLawsTest {
    @Property(seed = "1")
    void theWholeAndEveryNodeAreInEquilibrium(@ForAll long seed) {
        Solution solution = solved(new RandomFrame(seed).builder(FrameView.PLAIN));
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

    @Property(seed = "8")
    void shearIsTheSlopeOfTheMoment(@ForAll long seed) {
        Solution solution = solved(new RandomFrame(seed).builder(FrameView.PLAIN));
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
}
