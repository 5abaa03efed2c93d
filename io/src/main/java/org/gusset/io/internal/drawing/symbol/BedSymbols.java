package org.gusset.io.internal.drawing.symbol;

import java.util.function.DoublePredicate;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Plan;

/** Draws a Winkler bed as a row of springs on the ground. Where the member has lifted off, they are left out. */
final class BedSymbols {
    /** In pixels, from the member to the ground. */
    static final double DEPTH = 14;

    private static final Pen SPRING = Pen.line(Layer.CURVE, Colour.GREY, 0.8);
    private static final double SPACING = 13;

    private BedSymbols() {}

    /** The unit direction from a member to its ground. A bonded bed has no side, and is drawn below. */
    static Xy ground(Plan plan, int member) {
        Xy along = plan.trueDirection(member);
        int sense = plan.model().properties(member).foundation().orElseThrow().sense(along.x(), -along.y());
        return sense == 0
                ? MemberOutlines.below(plan, member)
                : plan.along(member).across().times(-sense);
    }

    static void draw(Sheet sheet, Plan plan, int member, DoublePredicate touchesAt) {
        Xy down = ground(plan, member);
        Xy along = plan.along(member);
        double length = plan.model().length(member);
        int count = (int) Math.rint(plan.start(member).distance(plan.end(member)) / SPACING);
        sheet.line(
                SPRING, plan.start(member).plus(DEPTH, down), plan.end(member).plus(DEPTH, down));
        for (int spring = 0; spring < count; spring++) {
            double x = length * (spring + 0.5) / count;
            Xy top = plan.at(member, x);
            Xy base = top.plus(DEPTH, down);
            for (double offset : new double[] {-SPACING / 4, SPACING / 4}) {
                sheet.line(
                        SPRING,
                        base.plus(offset + 2, along),
                        base.plus(offset - 2, along).plus(4, down));
            }
            if (touchesAt.test(x)) {
                sheet.line(
                        SPRING,
                        top,
                        top.plus(3, down),
                        top.plus(4.5, down).plus(2.5, along),
                        top.plus(7, down).plus(-2.5, along),
                        top.plus(9.5, down).plus(2.5, along),
                        top.plus(11, down),
                        base);
            }
        }
    }
}
