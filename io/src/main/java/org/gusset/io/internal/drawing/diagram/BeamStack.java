package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.MemberRun;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.LoadSymbols;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.drawing.symbol.ReactionSymbols;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.model.Model;
import org.gusset.result.Quantity;

/** A straight beam's loads, forces and deflection, one under another on one x axis. */
public final class BeamStack {
    private static final Pen AXIS = Pen.line(Layer.MEMBER, Colour.BLACK, 1.3);
    private static final Pen UNDEFLECTED =
            Pen.line(Layer.CURVE, Colour.PALE, 1.2).dashed("5 3");
    private static final Pen GUIDE = Pen.line(Layer.GUIDE, Colour.PALE, 0.7).dashed("2 3");
    private static final Pen RULE = Pen.line(Layer.CURVE, Colour.GREY, 0.9);

    /** In pixels, the most that a diagram takes in all, and on one side of its axis. */
    private static final double TALLEST = 92;

    private static final double TALLEST_SIDE = 64;
    private static final double DEEPEST_DEFLECTION = 50;
    private static final double LABEL_ROOM = 22;
    private static final double HEADING_X = -44;
    private static final int MOST_GUIDES = 24;

    private final Sheet sheet = new Sheet();
    private final Plan plan;
    private final Numbers numbers;
    private final LoadingView loading;
    private final List<String> notes = new ArrayList<>();
    private final List<Xy> stations = new ArrayList<>();

    /** The bands of paper, from top to bottom, that the diagrams fill. */
    private final List<double[]> bands = new ArrayList<>();

    private double bottom;

    private BeamStack(Plan plan, Numbers numbers, LoadingView loading) {
        this.plan = plan;
        this.numbers = numbers;
        this.loading = loading;
    }

    public static Drawing draw(Plan plan, Numbers numbers, LoadingView loading) {
        return new BeamStack(plan, numbers, loading).draw();
    }

    private Drawing draw() {
        beam();
        panel(Quantity.GROUND_PRESSURE, "upward on the beam is positive");
        panel(Quantity.AXIAL_FORCE, "tension is positive");
        panel(Quantity.SHEAR, "V = dM/dx");
        boolean bends = panel(Quantity.MOMENT, "drawn on the tension side; sagging is positive");
        if (!panel(Quantity.DEFLECTION, "upward is positive")) {
            panel(Quantity.AXIAL_DISPLACEMENT, "to the right is positive");
        }
        if (bands.isEmpty()) {
            notes.add("No member carries any force.");
        } else {
            axis();
        }
        int[] reversed = plan.runs().stream()
                .flatMap(run -> run.legs().stream())
                .filter(MemberRun.Leg::reversed)
                .mapToInt(MemberRun.Leg::member)
                .toArray();
        if (bends && reversed.length > 0) {
            notes.add(
                    "Signs are those of a beam that runs from left to right. The tables use each member's own axes, so M and v have the other sign there for "
                            + Words.list("member", reversed, plan.model()::memberName) + ".");
        }
        String title =
                loading.isEnvelope() ? "Greatest and least values along the beam" : "Loads, reactions and diagrams";
        return plan.finish("beam", title, notes.stream().distinct().toList(), sheet);
    }

    private void beam() {
        MemberSymbols members = new MemberSymbols(sheet, plan);
        members.structure(Contact.in(loading));
        members.bodies(Contact.in(loading));
        Model model = plan.model();
        model.supportedNodes().mapToObj(plan::node).forEach(stations::add);
        stations.addAll(List.of(
                Xy.ZERO,
                plan.view()
                        .at(
                                plan.view().left() + plan.view().width(),
                                plan.view().top())));
        for (String name : loading.loadings().stream().limit(MOST_GUIDES).toList()) {
            LoadSymbols loads = LoadSymbols.of(sheet, plan, numbers, LoadSet.factors(model, name));
            stations.addAll(loads.stations());
            loading.single().ifPresent(result -> {
                notes.addAll(loads.draw());
                notes.addAll(ReactionSymbols.draw(sheet, plan, numbers, result));
            });
        }
        if (model.nodeCount() <= MOST_GUIDES) {
            IntStream.range(0, model.nodeCount()).mapToObj(plan::node).forEach(stations::add);
            members.nodeNames(Need.WANTED);
        }
        bottom = sheet.bounds().bottom() + (loading.isEnvelope() ? 6 : LABEL_ROOM);
    }

    /** Adds a diagram under the last, unless it is unknown or zero throughout. */
    private boolean panel(Quantity quantity, String convention) {
        List<SampledDiagram> traces = SampledDiagram.of(plan, loading, quantity);
        if (traces.isEmpty()) {
            return false;
        }
        double above = SampledDiagram.extreme(traces, DiagramPlot.side(quantity));
        double below = SampledDiagram.extreme(traces, -DiagramPlot.side(quantity));
        double scale = Math.min(TALLEST / (above + below), TALLEST_SIDE / Math.max(above, below));
        String remark = convention;
        if (quantity == Quantity.DEFLECTION) {
            double times = Magnification.round(
                    DEEPEST_DEFLECTION / Math.max(above, below) / plan.view().scale());
            scale = times * plan.view().scale();
            remark += "; " + Magnification.phrase(times);
        }
        String title = Titles.of(quantity, numbers);
        Xy heading = new Xy(HEADING_X, bottom + 14);
        sheet.write(title, Font.HEADING, heading, 1);
        sheet.write(
                remark,
                Font.NOTE,
                heading.plus(Font.HEADING.width(title) + 10, Xy.RIGHT).plus(0.7, Xy.DOWN),
                1);
        double top = heading.y() + 10;
        Xy shift = new Xy(0, top + (above > 0 ? LABEL_ROOM : 12) + above * scale);
        for (MemberRun run : plan.runs()) {
            MemberRun.Leg first = run.legs().get(0);
            Xy start = plan.at(first.member(), first.onMember(0)).plus(shift);
            sheet.line(
                    quantity == Quantity.DEFLECTION ? UNDEFLECTED : AXIS,
                    start,
                    start.plus(run.length() * plan.view().scale(), Xy.RIGHT));
        }
        notes.addAll(new DiagramPlot(sheet, plan, numbers, quantity, scale, shift).draw(traces));
        bottom = shift.y() + below * scale + (below > 0 ? LABEL_ROOM : 12);
        bands.add(new double[] {top, bottom});
        return true;
    }

    private void axis() {
        double y = bottom + 6;
        double width = plan.view().width() * plan.view().scale();
        sheet.line(RULE, new Xy(0, y), new Xy(width, y));
        sheet.write("x" + Numbers.bracketed(numbers.unit(Dimension.LENGTH)), Font.NOTE, new Xy(HEADING_X, y), 1);
        Spacing distinct = new Spacing(0.5);
        Spacing labelled =
                new Spacing(stations.stream().filter(new Spacing(0.5)::admits).count() > MOST_GUIDES ? 70 : 0);
        for (Xy station : stations) {
            if (distinct.admits(station) && labelled.admits(station)) {
                double x = station.x();
                bands.forEach(band -> sheet.line(GUIDE, new Xy(x, band[0]), new Xy(x, band[1])));
                sheet.line(RULE, new Xy(x, y - 3), new Xy(x, y + 4));
                String text = Numbers.coordinate(
                        plan.view().left() + x / plan.view().scale(),
                        plan.model().size());
                sheet.label(Label.near(text, Font.NOTE, Need.SPARE, new Xy(x, y + 4), Xy.DOWN));
            }
        }
    }
}
