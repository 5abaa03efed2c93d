package org.gusset.io.internal.drawing.symbol;

import java.util.List;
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
import org.gusset.io.internal.drawing.canvas.Tag;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** Draws members with their beds and joints, and the names of nodes. */
public final class MemberSymbols {
    private static final Pen SLACK = Pen.line(Layer.CURVE, Colour.GREY, 1).dashed("5 4");

    /** Paints nothing, and gives a pointer something to find. */
    private static final Pen HANDLE = new Pen(Layer.GUIDE, List.of("fill", "none"));

    private static final Font NODE_NAME = Font.of(Colour.BLACK).inBold();

    /** In pixels, the least distance between nodes that are worth naming. */
    private static final double NAME_SPACING = 14;

    private static final int MOST_NAMES_IN_A_ROW = 24;
    private static final int MOST_SPARE_NAMES = 80;

    private final Sheet sheet;
    private final Plan plan;
    private final Model model;

    public MemberSymbols(Sheet sheet, Plan plan) {
        this.sheet = sheet;
        this.plan = plan;
        this.model = plan.model();
    }

    /** The members, each in the weight of its type, with their joints and the supports. */
    public void structure(Contact contact) {
        boolean fine = plan.isCrowded() && !plan.isStraightBeam();
        for (int member : plan.members()) {
            if (contact.isSlack(model, member)) {
                slack(member);
            } else {
                member(
                        fine
                                ? Pen.line(Layer.MEMBER, Colour.GREY, 0.6)
                                : Pen.line(Layer.MEMBER, Colour.BLACK, width(model.properties(member))),
                        member);
            }
        }
        joints();
        new SupportSymbols(sheet, plan).draw(contact);
    }

    /** The depths of members that vary, and the beds. Diagrams on the members go without, since they would be hidden. */
    public void bodies(Contact contact) {
        if (!plan.isThinned()) {
            new MemberOutlines(plan).draw(sheet);
            for (int member : plan.members()) {
                if (model.properties(member).foundation().isPresent()) {
                    sheet.about(
                            plan.memberTag(member),
                            () -> BedSymbols.draw(sheet, plan, member, contact.onBed(model, member)));
                }
            }
        }
    }

    public void slack(int member) {
        slack(member, plan.start(member), plan.end(member));
    }

    /** A one-way member that has dropped out, between two places. */
    public void slack(int member, Xy start, Xy end) {
        sheet.about(plan.memberTag(member), () -> {
            sheet.line(SLACK, shape(member, start, end));
            if (!plan.isCrowded()) {
                sheet.label(Label.along("slack", Font.NOTE, Need.WANTED, start, end));
            }
        });
    }

    static Tag nodeTag(Plan plan, int node) {
        return plan.tag("data-node", plan.model().nodeName(node));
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
        sheet.about(plan.memberTag(member), () -> sheet.line(pen, shape(member, plan.start(member), plan.end(member))));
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
        JointSymbols joints = new JointSymbols(sheet, plan, movement);
        plan.members().forEach(joints::draw);
        for (int node = 0; node < model.nodeCount(); node++) {
            Xy at = plan.node(node).plus(movement.apply(node));
            Tag tag = nodeTag(plan, node);
            if (!tag.equals(Tag.NONE)) {
                sheet.about(tag, () -> sheet.circle(HANDLE, at, 4));
            }
        }
    }

    /** A long row of nodes is named now and then, and a diagram of very many is left to its values. */
    public void nodeNames(Need asked) {
        if (asked == Need.SPARE && model.nodeCount() > MOST_SPARE_NAMES) {
            return;
        }
        boolean longRow = plan.isStraightBeam() && model.nodeCount() > MOST_NAMES_IN_A_ROW;
        Need need = longRow ? Need.SPARE : asked;
        Spacing spacing = new Spacing(longRow ? 5 * NAME_SPACING : need == Need.SPARE ? NAME_SPACING : 0);
        for (int node = 0; !plan.isCrowded() && node < model.nodeCount(); node++) {
            Xy outward = plan.spokes(node).stream().reduce(Xy.ZERO, Xy::minus);
            Xy direction = plan.isStraightBeam() || outward.length() < 0.3 ? new Xy(-1, -1).unit() : outward.unit();
            if (spacing.admits(plan.node(node))) {
                Label name = Label.near(
                        Numbers.name(model.nodeName(node)),
                        NODE_NAME,
                        need,
                        plan.node(node).plus(2, direction),
                        direction);
                sheet.about(nodeTag(plan, node), () -> sheet.label(name));
            }
        }
    }
}
