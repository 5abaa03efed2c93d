package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.diagram.Landmarks.Landmark;
import org.gusset.io.internal.drawing.diagram.SampledDiagram.Sample;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.model.Foundation;
import org.gusset.model.Model;
import org.gusset.result.Quantity;

/** Plots one quantity at right angles to the members, and labels it. */
final class DiagramPlot {
    private static final Pen ZERO = Pen.outlined(Layer.JOINT, Colour.BLACK.hex(), Colour.WHITE.hex(), 1);
    private static final Pen DEFLECTED = Pen.line(Layer.MEMBER, Colour.BLUE, 2);
    private static final Font PLACE = new Font(Colour.GREY, 10.5, false);

    /** In pixels, the length of run that each label needs. */
    private static final double ROOM_PER_LABEL = 26;

    /** In pixels, how far along its member the label of an end or a jump may move. */
    private static final double LONGEST_SLIDE = 42;

    /** In pixels, the distance within which two peaks share a label. */
    private static final double TWINS = 60;

    /** With more runs than this, places are left to the tables. */
    private static final int MOST_SPARSE_RUNS = 12;

    /** With more runs than this, values at ends are written along their members, to show whose they are. */
    private static final int MOST_LEVEL_RUNS = 5;

    /** Values below this share of the greatest are not labelled; in a dense frame, five times this. */
    static final double SLIGHT = 1e-3;

    private final Sheet sheet;
    private final Plan plan;
    private final Numbers numbers;
    private final Quantity quantity;
    private final double scale;
    private final Xy shift;
    private final boolean dense;
    private boolean leftSlightOut;

    /** The signs of the extremes that have a label. */
    private final Set<Double> labelledExtremes = new HashSet<>();

    /**
     * @param scale pixels per unit of the quantity, which is drawn on the side that {@link #side} gives
     * @param shift from the members to the diagram's axis
     */
    DiagramPlot(Sheet sheet, Plan plan, Numbers numbers, Quantity quantity, double scale, Xy shift) {
        this.sheet = sheet;
        this.plan = plan;
        this.numbers = numbers;
        this.quantity = quantity;
        this.scale = side(quantity) * scale;
        this.shift = shift;
        dense = plan.runs().size() > MOST_SPARSE_RUNS;
    }

    /** 1 where positive values are drawn on a member's +y side. A moment is drawn on the side that it stretches, and
     * the ground's pressure on the side that it comes from. */
    static int side(Quantity quantity) {
        return quantity == Quantity.MOMENT || quantity == Quantity.GROUND_PRESSURE ? -1 : 1;
    }

    /** Returns what it leaves out, as sentences. */
    List<String> draw(List<SampledDiagram> traces) {
        double greatest = SampledDiagram.extreme(traces, 1);
        double least = -SampledDiagram.extreme(traces, -1);
        double share = dense ? 5 * SLIGHT : SLIGHT;
        double slight = share * Math.max(greatest, -least);
        for (SampledDiagram trace : traces) {
            if (quantity == Quantity.DEFLECTION) {
                sheet.line(
                        DEFLECTED,
                        Lines.simplified(trace.samples().stream().map(this::tip).toList()));
            } else {
                curve(trace, 1);
                curve(trace, -1);
            }
            Landmarks landmarks = new Landmarks(trace, plan.view().scale(), scale);
            int room = (int) (2 + trace.run().length() * plan.view().scale() / ROOM_PER_LABEL);
            List<Landmark> marks = new ArrayList<>(dense ? landmarks.fewest() : landmarks.values());
            leftSlightOut |= marks.removeIf(mark -> Math.abs(mark.sample().value()) < slight);
            removeTwins(marks);
            labels(marks, room, value -> value >= greatest - trace.rounding() || value <= least + trace.rounding());
            if (quantity == Quantity.GROUND_PRESSURE && trace.bound() == 0) {
                landmarks.idleStretches().forEach(this::liftOff);
            }
            if (trace.bound() == 0 && !marks.isEmpty() && (quantity == Quantity.MOMENT || quantity == Quantity.SHEAR)) {
                List<Sample> crossings = landmarks.crossings();
                if (crossings.size() <= room) {
                    crossings.forEach(this::crossing);
                } else {
                    sheet.forgo(crossings.size());
                }
            }
        }
        return leftSlightOut
                ? List.of("Values under " + Numbers.plain(100 * share) + "% of the greatest are not labelled.")
                : List.of();
    }

    /** Of two equal peaks with no room between them, as under a vehicle that goes both ways, the first speaks for both. */
    private void removeTwins(List<Landmark> marks) {
        for (int i = marks.size() - 1; i > 0; i--) {
            Sample first = marks.get(i - 1).sample();
            Sample second = marks.get(i).sample();
            if (marks.get(i - 1).turning()
                    && marks.get(i).turning()
                    && first.leg().equals(second.leg())
                    && foot(first).distance(foot(second)) < TWINS
                    && numbers.bare(first.value(), quantity).equals(numbers.bare(second.value(), quantity))) {
                marks.remove(i);
            }
        }
    }

    /** Marks the ends of a stretch with no pressure, if the member has a bed there to lift from. */
    private void liftOff(List<Sample> ends) {
        boolean oneWay = plan.model()
                .properties(ends.get(0).leg().member())
                .foundation()
                .filter(bed -> bed.ground() != Foundation.Ground.BONDED)
                .isPresent();
        if (oneWay) {
            Xy middle = foot(ends.get(0)).toward(foot(ends.get(1)), 0.5);
            sheet.label(Label.near(
                    "lifts off",
                    Font.NOTE,
                    Need.WANTED,
                    middle,
                    along(ends.get(0)).across().reversed()));
            ends.stream().filter(end -> !end.isAtNode()).forEach(this::crossing);
        }
    }

    /** On a run with too many landmarks only the first few are labelled, but each extreme is, at least once. */
    private void labels(List<Landmark> marks, int room, DoublePredicate isExtreme) {
        boolean roomy = marks.size() <= room;
        for (int i = 0; i < marks.size(); i++) {
            double value = marks.get(i).sample().value();
            boolean extreme = isExtreme.test(value);
            boolean essential = extreme && (labelledExtremes.add(Math.signum(value)) || (roomy && !dense));
            if (essential || roomy || i < room / 2) {
                label(marks.get(i), extreme, essential ? Need.ESSENTIAL : Need.WANTED, roomy);
            } else {
                sheet.forgo(1);
            }
        }
    }

    /** The part of a trace that has one sign. */
    private void curve(SampledDiagram trace, int sign) {
        List<Xy> axis = new ArrayList<>();
        List<Xy> curve = new ArrayList<>();
        for (Sample sample : trace.samples()) {
            axis.add(foot(sample));
            curve.add(sign * sample.value() > 0 ? tip(sample) : foot(sample));
        }
        if (curve.equals(axis)) {
            return;
        }
        Colour colour = colour(sign);

        curve.add(0, axis.get(0));
        curve.add(axis.get(axis.size() - 1));
        List<Xy> outline = Lines.simplified(curve);
        sheet.line(Pen.line(Layer.CURVE, colour, 1.3), outline);
        Collections.reverse(axis);
        sheet.area(
                Pen.wash(colour),
                List.of(Stream.concat(outline.stream(), Lines.simplified(axis).stream())
                        .toList()));
    }

    private Colour colour(double sign) {
        return switch (quantity) {
            case AXIAL_FORCE -> sign > 0 ? Colour.BLUE : Colour.VERMILION;
            case SHEAR, GROUND_PRESSURE -> Colour.GREEN;
            case MOMENT -> Colour.PURPLE;
            default -> Colour.BLUE;
        };
    }

    private void label(Landmark mark, boolean extreme, Need need, boolean roomy) {
        Sample sample = mark.sample();
        String text = numbers.bare(sample.value(), quantity);
        if (mark.turning() && roomy && !dense) {
            text += " at " + place(sample);
        }
        Colour colour = colour(sample.value());
        if (mark.turning()) {
            sheet.circle(Pen.solid(Layer.SYMBOL, colour), tip(sample), 2);
        }
        Xy outward = along(sample).across().times(Math.signum(scale * sample.value()));
        Font font = new Font(colour, dense ? 10.5 : 12, extreme);

        double slide = Math.max(
                1, Math.min(LONGEST_SLIDE, sample.leg().length() * plan.view().scale() / 4));
        int lean = dense && mark.level() ? 1 : mark.turning() ? leanFromNode(sample, font.width(text)) : mark.lean();
        Label label = lean == 0
                ? Label.near(text, font, need, tip(sample), outward).keptTo(foot(sample), outward)
                : Label.beside(
                        text,
                        font,
                        need,
                        tip(sample),
                        foot(sample),
                        along(sample).times(lean * slide),
                        plan.runs().size() > MOST_LEVEL_RUNS);
        // A beam's guide lines run through the very places that are labelled.
        sheet.label(plan.isStraightBeam() ? label.onWhite() : label);
    }

    /** A peak so near a frame's node that its label would reach over it keeps to its own member's side, as at an apex. */
    private int leanFromNode(Sample sample, double labelWidth) {
        double before = sample.distance() * plan.view().scale();
        double after = sample.leg().length() * plan.view().scale() - before;
        boolean overhangs = Math.min(before, after) < labelWidth / 2 && Math.max(before, after) > labelWidth;
        return plan.isStraightBeam() || !overhangs ? 0 : before < after ? 1 : -1;
    }

    private void crossing(Sample sample) {
        sheet.circle(ZERO, foot(sample), 3);

        if (plan.isStraightBeam() || (!sample.isAtNode() && quantity != Quantity.SHEAR && !dense)) {
            sheet.label(Label.near(
                    place(sample),
                    PLACE,
                    Need.WANTED,
                    foot(sample),
                    along(sample).across().plus(along(sample))));
        }
    }

    private String place(Sample sample) {
        Model model = plan.model();
        int member = sample.leg().member();
        if (plan.isStraightBeam()) {
            int left = sample.leg().reversed() ? model.endNode(member) : model.startNode(member);
            return "x = " + Numbers.coordinate(model.x(left) + sample.distance(), model.size());
        }
        return numbers.withUnit(sample.distance(), Dimension.LENGTH) + " from "
                + Numbers.name(model.nodeName(model.startNode(member)));
    }

    private Xy along(Sample sample) {
        return plan.along(sample.leg().member()).times(sample.leg().reversed() ? -1 : 1);
    }

    private Xy foot(Sample sample) {
        return plan.at(sample.leg().member(), sample.leg().onMember(sample.distance()))
                .plus(shift);
    }

    private Xy tip(Sample sample) {
        return foot(sample).plus(scale * sample.value(), along(sample).across());
    }
}
