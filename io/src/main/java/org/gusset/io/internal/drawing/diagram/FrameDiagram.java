package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.report.loading.CollapseView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.result.Quantity;

/** N, V, M or the ground's pressure, drawn on a frame's members. */
public final class FrameDiagram {

    private FrameDiagram() {}

    /** Absent where the quantity is zero everywhere. */
    public static Optional<Drawing> draw(Plan plan, Numbers numbers, LoadingView loading, Quantity quantity) {
        List<SampledDiagram> traces = SampledDiagram.of(plan, loading, quantity);
        if (traces.isEmpty()) {
            return Optional.empty();
        }
        Sheet sheet = new Sheet();
        MemberSymbols members = new MemberSymbols(sheet, plan);
        members.structure(Contact.in(loading));
        double reach = (plan.isStraightBeam() ? 52 : Math.min(52, 0.34 * plan.typicalLength()))
                * (quantity == Quantity.MOMENT ? 1 : 0.7);
        double scale = reach / Math.max(SampledDiagram.extreme(traces, 1), SampledDiagram.extreme(traces, -1));
        List<String> notes =
                new ArrayList<>(new DiagramPlot(sheet, plan, numbers, quantity, scale, Xy.ZERO).draw(traces));
        members.nodeNames(plan.runs().size() > 12 ? Need.SPARE : Need.WANTED);
        String convention =
                switch (quantity) {
                    case AXIAL_FORCE -> "Tension is positive and blue; compression is negative and orange.";
                    case SHEAR -> "V = dM/dx. Positive values are drawn on the member's +y side.";
                    case DEFLECTION -> "Movement across each member, positive along its +y.";
                    case GROUND_PRESSURE ->
                        "Force per length, drawn on the side that it pushes from. It is positive along the member's +y.";
                    default ->
                        "Drawn on the tension side. "
                                + (plan.isStraightBeam()
                                        ? "Sagging is positive."
                                        : "M is positive with tension on the member's −y side.")
                                + (loading.isEnvelope() ? "" : " Small dots are points of contraflexure.");
                };
        notes.add(0, convention);
        if (loading instanceof CollapseView view && quantity == Quantity.MOMENT) {
            new PlasticHinges(sheet, plan, view.collapse(), plan::at).discs();
            notes.add(0, PlasticHinges.KEY);
        }
        return Optional.of(plan.finish(Titles.fileName(quantity), Titles.of(quantity, numbers), notes, sheet));
    }
}
