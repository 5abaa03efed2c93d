package org.gusset.io.internal.drawing.symbol;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** Draws members, their hinges and end springs, and the names of nodes. */
public final class MemberSymbols {
    private static final double HINGE_RADIUS = 3.2;
    private static final Pen HINGE = Pen.outlined(Layer.JOINT, Colour.WHITE.hex(), Colour.BLACK.hex(), 1.2);
    private static final Pen COIL = Pen.line(Layer.JOINT, Colour.BLACK, 1);
    private static final Pen COIL_GROUND = Pen.solid(Layer.SYMBOL, Colour.WHITE);
    private static final Pen TIE = Pen.line(Layer.MEMBER, Colour.BLACK, 1);
    private static final Font NODE_NAME = Font.of(Colour.BLACK).inBold();

    /** In pixels, the least distance between nodes that are worth naming. */
    private static final double NAME_SPACING = 14;

    private final Sheet sheet;
    private final Plan plan;
    private final Model model;

    public MemberSymbols(Sheet sheet, Plan plan) {
        this.sheet = sheet;
        this.plan = plan;
        this.model = plan.model();
    }

    /** The members, each in the weight of its type, and their joints. */
    public void structure() {
        for (int member : plan.members()) {
            double width = width(model.properties(member));
            boolean fine = plan.isCrowded() && !plan.isStraightBeam();
            member(
                    fine ? Pen.line(Layer.MEMBER, Colour.GREY, 0.6) : Pen.line(Layer.MEMBER, Colour.BLACK, width),
                    member);
        }
        joints();
    }

    public static double width(MemberProperties properties) {
        return switch (properties.type()) {
            case FRAME -> 2.6;
            case TRUSS -> properties.carries() == MemberProperties.Carries.BOTH ? 1.7 : 0.9;
            case RIGID -> 6;
            case SPRING -> 1.3;
        };
    }

    /** The structure before it moves. */
    public void ghost() {
        Pen pen = plan.isCrowded()
                ? Pen.line(Layer.GUIDE, Colour.PALE.tint(0.7), 0.5)
                : Pen.line(Layer.CURVE, Colour.PALE, 1.2).dashed("5 3");
        plan.members().forEach(member -> sheet.line(pen, plan.start(member), plan.end(member)));
    }

    public void member(Pen pen, int member) {
        sheet.line(pen, shape(member, plan.start(member), plan.end(member)));
    }

    /** A straight member between two places: a zigzag if it is a spring. */
    public List<Xy> shape(int member, Xy start, Xy end) {
        boolean spring = model.properties(member).type() == MemberProperties.Type.SPRING;
        return spring && !plan.isCrowded() ? Lines.zigzag(start, end) : List.of(start, end);
    }

    public void joints() {
        joints(node -> Xy.ZERO);
    }

    /** The joints, with each node moved so far on the paper. */
    public void joints(IntFunction<Xy> movement) {
        boolean finelyDividedBeam = plan.isStraightBeam() && !plan.isTruss() && !plan.isThinned();
        if (plan.isCrowded() && !finelyDividedBeam) {
            return;
        }
        Set<Integer> pinned = new HashSet<>();
        for (int member : plan.members()) {
            MemberProperties properties = model.properties(member);
            int first = model.startNode(member);
            int second = model.endNode(member);
            Xy start = plan.start(member).plus(movement.apply(first));
            Xy end = plan.end(member).plus(movement.apply(second));
            Xy along = end.minus(start).unit();
            end(first, plan.node(first).plus(movement.apply(first)), start, along, properties.startFixity(), pinned);
            end(
                    second,
                    plan.node(second).plus(movement.apply(second)),
                    end,
                    along.reversed(),
                    properties.endFixity(),
                    pinned);
        }
    }

    private void hinge(Xy at) {
        sheet.circle(HINGE, at, plan.typicalLength() < 40 ? HINGE_RADIUS * 0.7 : HINGE_RADIUS);
    }

    public void nodeNames(Need need) {
        Spacing spacing = new Spacing(need == Need.SPARE ? NAME_SPACING : 0);
        for (int node = 0; !plan.isCrowded() && node < model.nodeCount(); node++) {
            Xy outward = plan.spokes(node).stream().reduce(Xy.ZERO, Xy::minus);
            Xy direction = plan.isStraightBeam() || outward.length() < 0.3 ? new Xy(-1, -1).unit() : outward.unit();
            if (spacing.admits(plan.node(node))) {
                sheet.label(Label.near(
                        Numbers.name(model.nodeName(node)),
                        NODE_NAME,
                        need,
                        plan.node(node).plus(2, direction),
                        direction));
            }
        }
    }

    /** A pin that every member shares is drawn on the node; one member's own hinge or spring, just inside the member. */
    private void end(int node, Xy joint, Xy at, Xy inward, double fixity, Set<Integer> pinned) {
        if (at.distance(joint) > 0) {
            sheet.line(TIE, at, joint);
        }
        if (!model.hasRotation(node)) {
            if (pinned.add(node)) {
                hinge(joint);
            }
        } else if (fixity == MemberProperties.HINGED) {
            hinge(at.plus(HINGE_RADIUS + 2, inward));
        } else if (fixity != MemberProperties.CONTINUOUS) {
            Xy centre = at.plus(10, inward);
            sheet.circle(COIL_GROUND, centre, 6);
            sheet.line(COIL, Lines.spiral(centre, 0.5, 6.5, inward, 4 * Math.PI));
        }
    }
}
