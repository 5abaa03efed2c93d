package org.gusset.io.internal.drawing.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Box;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;

/** What only the drawing of the bare structure shows: members' names and directions, stiffnesses, masses, dimensions. */
public final class Annotations {
    private static final Font MEMBER_NAME = new Font(Colour.BLUE, 11, false);
    private static final Pen DIRECTION = Pen.line(Layer.JOINT, Colour.BLUE, 1.2);
    private static final Pen DIMENSION = Pen.line(Layer.CURVE, Colour.GREY, 0.7);
    private static final Pen MASS = Pen.solid(Layer.SYMBOL, Colour.GREY);

    /** In pixels: nodes closer than this share a dimension line's tick. */
    private static final double SAME_TICK = 0.01;

    /** In pixels: with a dimension shorter than this, only the overall one is given. */
    private static final double SHORTEST_DIMENSION = 16;

    private final Sheet sheet;
    private final Plan plan;
    private final Model model;
    private final Numbers numbers;

    public Annotations(Sheet sheet, Plan plan, Numbers numbers) {
        this.sheet = sheet;
        this.plan = plan;
        this.model = plan.model();
        this.numbers = numbers;
    }

    public void draw() {
        if (!plan.isCrowded()) {
            plan.members().forEach(this::member);
            model.supportedNodes().forEach(this::supportSprings);
            IntStream.range(0, model.nodeCount())
                    .filter(node -> model.mass(node) > 0)
                    .forEach(this::mass);
        }
        Box drawn = sheet.bounds();
        chain(model::x, x -> new Xy(plan.view().at(x, 0).x(), drawn.bottom() + 38));
        chain(model::y, y -> new Xy(drawn.left() - 34, plan.view().at(0, y).y()));
    }

    /** A dimension line with its ticks and its text. */
    public static void dimension(Sheet sheet, Xy from, Xy to, String text) {
        Xy along = to.minus(from).unit();
        Xy slash = along.plus(along.across()).times(3);
        sheet.line(DIMENSION, from, to);
        for (Xy end : List.of(from, to)) {
            sheet.line(DIMENSION, end.plus(6, along.across()), end.plus(-6, along.across()));
            sheet.line(DIMENSION, end.plus(slash), end.minus(slash));
        }
        sheet.label(Label.along(text, Font.NOTE, Need.ESSENTIAL, from, to));
    }

    private void member(int member) {
        MemberProperties properties = model.properties(member);
        Xy start = plan.start(member);
        Xy end = plan.end(member);
        Xy along = plan.along(member);
        String kind =
                switch (properties.type()) {
                    case SPRING ->
                        ", k = " + numbers.withUnit(properties.springStiffness(), Dimension.FORCE_PER_LENGTH);
                    case RIGID -> ", rigid";
                    case FRAME, TRUSS ->
                        switch (properties.carries()) {
                            case BOTH -> "";
                            case TENSION -> ", tension only";
                            case COMPRESSION -> ", compression only";
                        };
                };
        sheet.label(Label.along(
                Numbers.name(model.memberName(member)) + kind,
                MEMBER_NAME,
                kind.isEmpty() ? Need.WANTED : Need.ESSENTIAL,
                start,
                end));
        if (!plan.isTruss() && start.distance(end) > 30 && properties.type() != MemberProperties.Type.SPRING) {
            Xy tip = start.toward(end, 0.75);
            sheet.line(
                    DIRECTION,
                    tip.plus(-6, along).plus(4.5, along.across()),
                    tip,
                    tip.plus(-6, along).plus(-4.5, along.across()));
        }
        endSpring(properties.startFixity(), start.plus(10, along), along);
        endSpring(properties.endFixity(), end.plus(-10, along), along);
    }

    private void endSpring(double fixity, Xy at, Xy along) {
        if (SupportSymbols.isSpring(fixity)) {
            note(
                    "k = " + perRadian(fixity),
                    Need.WANTED,
                    at.plus(-5, along.across()),
                    along.across().reversed());
        }
    }

    private void supportSprings(int node) {
        Support support = model.support(node).orElseThrow();
        List<String> parts = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double stiffness = support.stiffness(axis);
            if (SupportSymbols.isSpring(stiffness)) {
                parts.add("k" + "xyθ".charAt(axis) + " = "
                        + (axis == 2 ? perRadian(stiffness) : numbers.withUnit(stiffness, Dimension.FORCE_PER_LENGTH)));
            }
        }
        if (support.angle() != 0) {
            parts.add("at " + Numbers.plain(Math.toDegrees(support.angle())) + "°");
        }
        if (!parts.isEmpty()) {
            Xy ground = new SupportSymbols(sheet, plan).ground(node);
            note(String.join(", ", parts), Need.ESSENTIAL, plan.node(node).plus(30, ground), ground);
        }
    }

    private void mass(int node) {
        sheet.circle(MASS, plan.node(node), 7);
        note("mass " + numbers.withUnit(model.mass(node), Dimension.MASS), Need.WANTED, plan.node(node), new Xy(1, -1));
    }

    private String perRadian(double stiffness) {
        return numbers.withUnit(stiffness, Dimension.MOMENT) + "/rad";
    }

    private void note(String text, Need need, Xy anchor, Xy direction) {
        sheet.label(Label.near(text, Font.NOTE, need, anchor, direction));
    }

    private void chain(IntToDoubleFunction coordinate, DoubleFunction<Xy> place) {
        double[] sorted = IntStream.range(0, model.nodeCount())
                .mapToDouble(coordinate)
                .sorted()
                .toArray();
        List<Double> ticks = new ArrayList<>(List.of(sorted[0]));
        boolean cramped = false;
        for (double next : sorted) {
            double gap = place.apply(next).distance(place.apply(ticks.get(ticks.size() - 1)));
            if (gap > SAME_TICK) {
                ticks.add(next);
                cramped |= gap < SHORTEST_DIMENSION;
            }
        }
        List<Double> shown = cramped ? List.of(sorted[0], sorted[sorted.length - 1]) : ticks;
        for (int i = 1; i < shown.size(); i++) {
            dimension(
                    sheet,
                    place.apply(shown.get(i - 1)),
                    place.apply(shown.get(i)),
                    numbers.bare(shown.get(i) - shown.get(i - 1), Dimension.LENGTH));
        }
    }
}
