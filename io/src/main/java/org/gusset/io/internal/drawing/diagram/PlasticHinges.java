package org.gusset.io.internal.drawing.diagram;

import java.util.function.BiFunction;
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
import org.gusset.io.internal.report.loading.CollapseView;
import org.gusset.result.Collapse;
import org.gusset.result.Quantity;

/**
 * Marks what deforms in a collapse mechanism. A plastic hinge is a solid disc, where a real one is a ring.
 *
 * @param place where on the paper a member is, at a distance along it
 */
record PlasticHinges(Sheet sheet, Plan plan, Collapse collapse, BiFunction<Integer, Double, Xy> place) {
    static final String KEY = "Solid discs are plastic hinges.";

    private static final Pen DISC = Pen.outlined(Layer.JOINT, Colour.RED.hex(), Colour.WHITE.hex(), 1);
    private static final Font FONT = Font.of(Colour.RED).inBold();
    private static final int MOST_LED_LABELS = 8;

    /** In pixels, how far inside its member a hinge at a joint is drawn, to show whose it is. */
    private static final double INSET = 7;

    void discs() {
        for (Collapse.Hinge hinge : collapse.hinges()) {
            sheet.about(plan.memberTag(hinge.member()), () -> sheet.circle(DISC, at(hinge), plan.isCrowded() ? 3 : 5));
        }
    }

    /** Each hinge's moment, on the side that it stretches, and the force of each bar that yields. */
    void labels(Numbers numbers) {
        Need need =
                collapse.hinges().size() + collapse.yielded().size() <= MOST_LED_LABELS ? Need.ESSENTIAL : Need.SPARE;
        for (Collapse.Hinge hinge : collapse.hinges()) {
            Xy side = plan.along(hinge.member()).across().times(-Math.signum(hinge.moment()));
            String text = "Mp = " + numbers.withUnit(Math.abs(hinge.moment()), Quantity.MOMENT);
            sheet.label(
                    Label.near(text, FONT, need, at(hinge).plus(5, side), side).onWhite());
        }
        for (int bar : collapse.yielded()) {
            Xy start = place.apply(bar, 0.0);
            Xy end = place.apply(bar, plan.model().length(bar));
            double force = CollapseView.yieldForce(collapse, bar);
            sheet.about(
                    plan.memberTag(bar),
                    () -> sheet.line(Pen.line(Layer.SYMBOL, Colour.RED, plan.isCrowded() ? 2 : 4), start, end));
            String text =
                    "yields, " + numbers.withUnit(Math.abs(force), Quantity.AXIAL_FORCE) + (force > 0 ? " T" : " C");
            sheet.label(Label.along(text, FONT, need, start, end));
        }
    }

    private Xy at(Collapse.Hinge hinge) {
        double length = plan.model().length(hinge.member());
        boolean atEnd = hinge.at() == 0 || hinge.at() == length;
        int node = hinge.at() == 0
                ? plan.model().startNode(hinge.member())
                : plan.model().endNode(hinge.member());
        double inset = atEnd && plan.spokes(node).size() > 2
                ? Math.min(length / 4, INSET / plan.view().scale())
                : 0;
        return place.apply(hinge.member(), Math.max(inset, Math.min(length - inset, hinge.at())));
    }
}
