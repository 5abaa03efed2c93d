package org.gusset.io.internal.drawing.symbol;

import java.util.Comparator;
import java.util.List;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;

/** Draws what the supports exert on the structure, in global axes, each arrow pointing the way that it acts. */
public final class ReactionSymbols {
    private static final int MOST_SUPPORTS = 16;

    private ReactionSymbols() {}

    /** Returns what the drawing leaves out, as sentences. */
    public static List<String> draw(Sheet sheet, Plan plan, Numbers numbers, CaseResult result) {
        long count = plan.model().supportedNodes().count();
        boolean many = count > MOST_SUPPORTS;
        Spacing spacing = new Spacing(many ? 100 : 0);
        List<Integer> drawn = plan.model()
                .supportedNodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -Math.hypot(
                        result.reaction(node).fx(), result.reaction(node).fy())))
                .filter(node -> spacing.admits(plan.node(node)))
                .toList();
        Arrows arrows = new Arrows(sheet, Colour.GREEN, 28, many ? Need.WANTED : Need.ESSENTIAL);
        SupportSymbols supports = new SupportSymbols(sheet, plan);
        for (int node : drawn) {
            Reaction reaction = result.reaction(node);
            if (Math.abs(reaction.mz()) > result.rounding(Quantity.MOMENT)) {
                arrows.couple(
                        plan.node(node), reaction.mz(), numbers.withUnit(Math.abs(reaction.mz()), Dimension.MOMENT));
            }
            Xy ground = supports.ground(node);
            Xy outward = new Xy(
                            plan.node(node).x()
                                    - plan.view().width() * plan.view().scaleX() / 2,
                            0)
                    .unit();
            for (Xy part : List.of(Xy.upright(0, reaction.fy()), Xy.upright(reaction.fx(), 0))) {
                if (part.length() > result.rounding(Quantity.SHEAR)) {
                    boolean throughGround = Math.abs(part.unit().dot(ground)) > 0.5;
                    Xy favoured = throughGround ? ground : outward.plus(Xy.DOWN);
                    arrows.force(
                            plan.node(node),
                            part.unit(),
                            favoured,
                            throughGround ? 20 : 6,
                            numbers.withUnit(part.length(), Dimension.FORCE));
                }
            }
        }
        return drawn.size() == count
                ? List.of()
                : List.of("Reactions are drawn at " + drawn.size() + " of " + Figures.count(count, "support")
                        + ", the largest first.");
    }
}
