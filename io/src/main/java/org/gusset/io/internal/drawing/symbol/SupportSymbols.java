package org.gusset.io.internal.drawing.symbol;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Tag;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.model.Support;

/** Draws supports, turned to their own axes and away from their members. */
public final class SupportSymbols {
    private static final Pen LINE = Pen.line(Layer.SYMBOL, Colour.BLACK, 1.2);
    private static final Pen PLATE = Pen.line(Layer.SYMBOL, Colour.BLACK, 2.2);
    private static final Pen HATCH = Pen.line(Layer.SYMBOL, Colour.GREY, 0.9);
    private static final Pen BODY = Pen.outlined(Layer.SYMBOL, Colour.WHITE.hex(), Colour.BLACK.hex(), 1.2);
    private static final double WHEEL = 2.6;
    private static final double SPRING_LENGTH = 32;

    /** The cosine of the least angle between a member and a symbol that leaves the symbol clear. */
    private static final double CLEAR = 0.62;

    private final Sheet sheet;
    private final Plan plan;

    /** Symbols shrink where they would crowd each other. */
    private final double size;

    public SupportSymbols(Sheet sheet, Plan plan) {
        this.sheet = sheet;
        this.plan = plan;
        size = plan.model().supportedNodes().count() > 16 ? 0.6 : 1;
    }

    public void draw(Contact contact) {
        Spacing spacing = new Spacing(size < 1 ? 19 : 0);
        plan.model()
                .supportedNodes()
                .filter(node -> spacing.admits(plan.node(node)))
                .forEach(node -> sheet.about(tag(plan, node), () -> {
                    support(node);
                    if (contact.isOpen(node)) {
                        Xy ground = ground(node);
                        sheet.label(Label.near(
                                "open",
                                Font.NOTE.inBold(),
                                Label.Need.ESSENTIAL,
                                plan.node(node).plus(32 * size, ground),
                                ground));
                    }
                }));
    }

    static Tag tag(Plan plan, int node) {
        return plan.tag("data-support", plan.model().nodeName(node));
    }

    /** The unit direction from a node to a stop on the given axis, which lies behind the sense in which it pushes. */
    private static Optional<Xy> stop(Support support, int axis) {
        Xy x = Xy.upright(support.cos(), support.sin());
        return support.stop()
                .filter(stop -> stop.sense().axis() == axis)
                .map(stop -> (axis == 0 ? x : x.across()).times(-stop.sense().sign()));
    }

    /** A one-way support stands off its node, under a plate that can only bear. Returns where its symbol starts. */
    private Xy bearing(Xy node, Xy down, Support support, int axis) {
        if (stop(support, axis).isEmpty()) {
            return node;
        }
        Xy top = node.plus(support.stop().orElseThrow().gap() > 0 ? 9 : 5, down);
        sheet.line(LINE, top.plus(6 * size, down.across()), top.plus(-6 * size, down.across()));
        return top;
    }

    /** The unit direction from a supported node to its ground. */
    Xy ground(int node) {
        Support support = plan.model().support(node).orElseThrow();
        Xy x = Xy.upright(support.cos(), support.sin());
        Xy y = x.across();
        boolean holdsX = support.x() == Support.HELD;
        boolean holdsY = support.y() == Support.HELD;
        Optional<Xy> stop = stop(support, 0)
                .filter(side -> holdsX || !holdsY)
                .or(() -> stop(support, 1).filter(side -> holdsY || !holdsX));
        if (stop.isPresent()) {
            return stop.get();
        }
        if (holdsX != holdsY) {
            return clearest(node, holdsX ? List.of(x.reversed(), x) : List.of(y.reversed(), y));
        }
        List<Xy> sides = List.of(y.reversed(), y, x.reversed(), x);
        if (holdsX && isClamped(node, support)) {
            Xy away = plan.spokes(node).stream().reduce(Xy.ZERO, Xy::minus);
            if (plan.spokes(node).size() == 1 && support.angle() == 0 && Math.abs(away.y()) < CLEAR) {
                return away;
            }
            return sides.stream()
                    .max(Comparator.comparingDouble(side -> Math.rint(10 * side.dot(away))))
                    .orElseThrow();
        }
        return clearest(node, sides);
    }

    private void support(int node) {
        Support support = plan.model().support(node).orElseThrow();
        Xy at = plan.node(node);
        Xy down = ground(node);
        int held = (support.x() == Support.HELD ? 1 : 0) + (support.y() == Support.HELD ? 1 : 0);
        boolean clamped = isClamped(node, support);
        if (held == 0) {
            if (clamped) {
                Xy corner = down.plus(down.across()).times(5 * size);
                sheet.polygon(
                        BODY, at.plus(corner), at.plus(corner.across()), at.minus(corner), at.minus(corner.across()));
            }
        } else {
            int axis = support.stop().map(stop -> stop.sense().axis()).orElse(0);
            Xy top = support.stiffness(axis) == Support.HELD ? bearing(at, down, support, axis) : at;
            Xy base = clamped ? top : triangle(top, down);
            hatchedGround(
                    held == 1 ? wheels(base, down, clamped) : base, down, clamped && held == 2 ? PLATE : LINE, 14);
        }
        Xy x = Xy.upright(support.cos(), support.sin());
        for (int axis = 0; axis < 2; axis++) {
            if (isSpring(support.stiffness(axis))) {
                Xy along = axis == 0 ? x : x.across();
                Xy side = stop(support, axis).orElseGet(() -> clearest(node, List.of(along.reversed(), along)));
                spring(bearing(at, side, support, axis), side);
            }
        }
        if (isSpring(support.rz()) && plan.model().hasRotation(node)) {
            Xy side = clearest(
                    node,
                    List.of(
                            down.across().reversed().minus(down).unit(),
                            down.across().minus(down).unit()));
            sheet.line(LINE, Lines.spiral(at, 2, 13 * size, side, 4 * Math.PI));
            sheet.line(LINE, at.plus(13 * size, side), at.plus(19 * size, side));
            hatchedGround(at.plus(19 * size, side), side, LINE, 6);
        }
    }

    private boolean isClamped(int node, Support support) {
        return support.rz() == Support.HELD && plan.model().hasRotation(node);
    }

    static boolean isSpring(double stiffness) {
        return stiffness != Support.FREE && stiffness != Support.HELD;
    }

    /** The first side that is clear of members, or else the least crowded. */
    private Xy clearest(int node, List<Xy> sides) {
        return sides.stream()
                .min(Comparator.comparingDouble(side ->
                        plan.spokes(node).stream().mapToDouble(side::dot).reduce(CLEAR, Math::max)))
                .orElseThrow();
    }

    private Xy triangle(Xy apex, Xy down) {
        Xy base = apex.plus(16 * size, down);
        sheet.polygon(BODY, apex, base.plus(9 * size, down.across()), base.plus(-9 * size, down.across()));
        return base;
    }

    private Xy wheels(Xy top, Xy down, boolean underPlate) {
        if (underPlate) {
            sheet.line(PLATE, top.plus(11 * size, down.across()), top.plus(-11 * size, down.across()));
        }
        Xy axle = top.plus((WHEEL + 1) * size, down);
        sheet.circle(BODY, axle.plus(5.5 * size, down.across()), WHEEL * size);
        sheet.circle(BODY, axle.plus(-5.5 * size, down.across()), WHEEL * size);
        return axle.plus((WHEEL + 0.6) * size, down);
    }

    private void spring(Xy at, Xy down) {
        sheet.line(LINE, Lines.zigzag(at, at.plus(SPRING_LENGTH * size, down)));
        hatchedGround(at.plus(SPRING_LENGTH * size, down), down, LINE, 10);
    }

    private void hatchedGround(Xy centre, Xy down, Pen pen, int halfWidth) {
        Xy along = down.across().times(size);
        sheet.line(pen, centre.plus(halfWidth, along), centre.plus(-halfWidth, along));
        for (int offset = halfWidth; offset > 3 - halfWidth; offset -= 4) {
            Xy from = centre.plus(offset, along);
            sheet.line(HATCH, from, from.plus(5 * size, down).plus(-4, along));
        }
    }
}
