package org.gusset.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;

/** Each vertical force again, horizontally and times a fraction: a downward force pushes toward +x. */
final class NotionalLoads {
    /** The error in the force at any place, from parabolas that follow a varying weight, relative to the whole. */
    private static final double FIT = 5e-9;

    private static final int MOST_HALVINGS = 10;

    private final Model model;
    private final double fraction;
    private final List<Load> made = new ArrayList<>();

    NotionalLoads(Model model, double fraction) {
        this.model = model;
        this.fraction = fraction;
    }

    List<Load> of(List<Load> loads) {
        for (Load load : loads) {
            if (load instanceof Load.Nodal nodal) {
                addNodal(nodal);
            } else if (load instanceof Load.Point point) {
                addPoint(point);
            } else if (load instanceof Load.Distributed spread) {
                addSpread(
                        spread.member(),
                        t -> upward(
                                spread,
                                spread.axes(),
                                spread.wx().at(t),
                                spread.wy().at(t)),
                        spread.from(),
                        spread.to());
            } else if (load instanceof Load.SelfWeight) {
                for (int member = 0; member < model.memberCount(); member++) {
                    addWeight(member);
                }
            } else if (!(load instanceof Load.Settlement
                    || load instanceof Load.Temperature
                    || load instanceof Load.Misfit)) {
                throw new IllegalStateException("the vertical force of " + load + " is not known");
            }
        }
        return made;
    }

    private void addNodal(Load.Nodal nodal) {
        if (nodal.fy() != 0) {
            made.add(Load.onNode(nodal.node(), -fraction * nodal.fy(), 0));
        }
    }

    private void addPoint(Load.Point point) {
        double up = upward(point, point.axes(), point.fx(), point.fy());
        if (up != 0) {
            made.add(new Load.Point(point.member(), point.at(), -fraction * up, 0, 0, Load.Axes.GLOBAL));
        }
    }

    /** The global y part of a force, or of a force per length of member. */
    private double upward(Load.OnMember load, Load.Axes axes, double x, double y) {
        int member = model.memberIndex(load.member());
        double cos = (model.x(model.endNode(member)) - model.x(model.startNode(member))) / model.length(member);
        double sin = (model.y(model.endNode(member)) - model.y(model.startNode(member))) / model.length(member);
        return switch (axes) {
            case GLOBAL -> y;
            case LOCAL -> x * sin + y * cos;
            case PROJECTED -> y * Math.abs(cos);
        };
    }

    /** The upward intensity is given by the fraction of the loaded length. */
    private void addSpread(String member, DoubleUnaryOperator up, double from, double to) {
        if (up.applyAsDouble(0) != 0 || up.applyAsDouble(0.5) != 0 || up.applyAsDouble(1) != 0) {
            Intensity sideways = new Intensity(
                    -fraction * up.applyAsDouble(0),
                    -fraction * up.applyAsDouble(0.5),
                    -fraction * up.applyAsDouble(1));
            made.add(new Load.Distributed(member, sideways, Intensity.NONE, from, to, Load.Axes.GLOBAL));
        }
    }

    /** A weight that is not known is left out here, and reported with the case's own weight. */
    private void addWeight(int member) {
        MemberProperties properties = model.properties(member);
        double length = model.length(member);
        double weight = properties.weightPerLength().orElse(0);
        if (properties.isUniform() || weight == 0) {
            addSpread(model.memberName(member), t -> -weight, 0, length);
            return;
        }
        double[] breaks = Places.distinct(new double[] {
            0,
            properties.startHaunch().map(haunch -> haunch.lengthOn(length)).orElse(0.0),
            length
                    - properties
                            .endHaunch()
                            .map(haunch -> haunch.lengthOn(length))
                            .orElse(0.0),
            length
        });
        for (int piece = 1; piece < breaks.length; piece++) {
            addVaryingWeight(member, breaks[piece - 1], breaks[piece], 0);
        }
    }

    /** Parabolas through Gauss points give each piece's force and moment, so few are needed; second order pays for each. */
    private void addVaryingWeight(int member, double from, double to, int halvings) {
        MemberProperties properties = model.properties(member);
        double length = model.length(member);
        DoubleUnaryOperator up = t -> -properties
                .sectionAt(from + (to - from) * t, length)
                .orElseThrow()
                .weightPerLength(properties.material().orElse(null))
                .orElse(0);
        GaussRule rule = GaussRule.of(3);
        Polynomial parabola = rule.through(
                IntStream.range(0, rule.order())
                        .mapToDouble(point -> up.applyAsDouble(rule.point(point)))
                        .toArray(),
                1);
        double misfit = Math.abs(parabola.at(0.25) - up.applyAsDouble(0.25))
                + Math.abs(parabola.at(0.75) - up.applyAsDouble(0.75));
        // What is left is nearly Legendre's cubic, whose integral is at most the misfit times a fourteenth of the
        // piece.
        if (misfit * (to - from) / 14 <= FIT * Math.abs(parabola.at(0.5)) * length || halvings == MOST_HALVINGS) {
            addSpread(model.memberName(member), parabola::at, from, to);
        } else {
            addVaryingWeight(member, from, (from + to) / 2, halvings + 1);
            addVaryingWeight(member, (from + to) / 2, to, halvings + 1);
        }
    }
}
