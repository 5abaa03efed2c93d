package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Box;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.drawing.symbol.SupportSymbols;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.model.MemberProperties;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;

/** A force shown by the colour and weight of each member: for trusses, and for frames too crowded for diagrams. */
public final class ColourMap {
    private static final int SHADES = 8;
    private static final Pen UNLOADED = Pen.line(Layer.CURVE, Colour.PALE, 1.2);

    private static final Pen RING = Pen.line(Layer.JOINT, Colour.BLACK, 1.3);

    /** A member's least and greatest values. */
    private record Reach(int member, double min, double max) {
        double governing() {
            return max >= -min ? max : min;
        }

        double size() {
            return Math.abs(governing());
        }
    }

    private final Sheet sheet = new Sheet();
    private final Plan plan;
    private final Numbers numbers;
    private final LoadingView loading;
    private final Quantity quantity;
    private final double rounding;

    /** The most loaded member of those that each line stands for. */
    private final Reach[] lines;

    private Reach least;
    private Reach greatest;

    private ColourMap(Plan plan, Numbers numbers, LoadingView loading, Quantity quantity) {
        this.plan = plan;
        this.numbers = numbers;
        this.loading = loading;
        this.quantity = quantity;
        rounding = loading.rounding(quantity);
        lines = plan.members().stream().map(member -> new Reach(member, 0, 0)).toArray(Reach[]::new);
        least = new Reach(0, 0, 0);
        greatest = least;
        for (int member = 0; member < plan.model().memberCount(); member++) {
            Reach reach = reach(member);
            int line = plan.line(member);
            if (line >= 0 && reach.size() > lines[line].size()) {
                lines[line] = reach;
            }
            least = reach.min() < least.min() - rounding ? reach : least;
            greatest = reach.max() > greatest.max() + rounding ? reach : greatest;
        }
    }

    /** Absent where the quantity is zero everywhere. */
    public static Optional<Drawing> draw(Plan plan, Numbers numbers, LoadingView loading, Quantity quantity) {
        ColourMap map = new ColourMap(plan, numbers, loading, quantity);
        return map.largest() == 0 ? Optional.empty() : Optional.of(map.draw());
    }

    private Reach reach(int member) {
        Extremes range = loading.forceRange(member, quantity);
        double min = range.min();
        double max = range.max();
        return new Reach(member, Math.abs(min) > rounding ? min : 0, Math.abs(max) > rounding ? max : 0);
    }

    private double largest() {
        return Math.max(greatest.max(), -least.min());
    }

    private Drawing draw() {
        MemberSymbols members = new MemberSymbols(sheet, plan);
        List<Reach> byWeight = Arrays.stream(lines)
                .sorted(Comparator.comparingDouble(Reach::size))
                .toList();
        List<String> notes = new ArrayList<>(plan.notes());
        if (plan.isCrowded()) {
            for (Reach reach : byWeight) {
                if (!plan.isThinned() && Contact.in(loading).isSlack(plan.model(), reach.member())) {
                    members.slack(reach.member());
                } else {
                    members.member(shade(reach.governing()), reach.member());
                }
            }
            new SupportSymbols(sheet, plan).draw(Contact.in(loading));
            legend();
            ring(greatest, greatest.max());
            ring(least, least.min());
            notes.add((plan.isThinned()
                            ? "Each line shows the largest value in the members that it stands for."
                            : "Each member shows its largest value.")
                    + " Rings mark the extremes over all members.");
        } else {
            byWeight.forEach(reach -> bar(members, reach));
            members.joints();
            members.nodeNames(Need.SPARE);
            new SupportSymbols(sheet, plan).draw(Contact.in(loading));
            notes.add((isTight()
                            ? "Tension is positive and blue, and compression orange"
                            : "Tension (T) is blue and compression (C) orange")
                    + "; the heavier the line, the greater the force.");
            if (loading.isEnvelope()) {
                notes.add("Each bar shows its greatest force under any loading.");
            }
            if (byWeight.stream().anyMatch(ColourMap::reverses)) {
                notes.add("Purple members carry both.");
            }
        }
        return plan.finish(Titles.fileName(quantity), Titles.of(quantity, numbers), notes, sheet)
                .singlingOut(Stream.concat(byWeight.stream(), Stream.of(least, greatest))
                        .map(Reach::member)
                        .toList());
    }

    private static boolean reverses(Reach reach) {
        return reach.min() < 0 && reach.max() > 0;
    }

    private void bar(MemberSymbols members, Reach reach) {
        int member = reach.member();
        Colour colour = reverses(reach) ? Colour.PURPLE : reach.size() == 0 ? Colour.GREY : colour(reach.governing());
        if (Contact.in(loading).isSlack(plan.model(), member)) {
            members.slack(member);
            return;
        }
        boolean spring = plan.model().properties(member).type() == MemberProperties.Type.SPRING;
        double width = spring ? 1.5 : 1.4 + Math.min(3.2, plan.typicalLength() / 25) * reach.size() / largest();
        members.member(reach.size() == 0 ? UNLOADED : Pen.line(Layer.MEMBER, colour, width), member);
        String text = force(reach.governing());
        if (reverses(reach) || (!loading.isEnvelope() && reach.max() - reach.min() > rounding)) {
            String other = force(reach.governing() > 0 ? reach.min() : reach.max());
            text = other.equals(text) ? text : other + " to " + text;
        }
        boolean extreme = (reach.min() < 0 && reach.min() <= least.min() + rounding)
                || (reach.max() > 0 && reach.max() >= greatest.max() - rounding);
        Font font = new Font(colour, isTight() ? 10.5 : 12, extreme);
        sheet.label(Label.along(
                reach.size() > 0 && reach.size() < DiagramPlot.SLIGHT * largest() ? "≈ 0" : text,
                font,
                reach.equals(least) || reach.equals(greatest) || lines.length <= 30 ? Need.ESSENTIAL : Need.WANTED,
                plan.start(member),
                plan.end(member)));
    }

    /** Whether the members are too short for the usual labels. */
    private boolean isTight() {
        return plan.typicalLength() < 70;
    }

    private String force(double value) {
        return value == 0 || isTight()
                ? numbers.bare(value, quantity)
                : numbers.bare(Math.abs(value), quantity) + (value > 0 ? " T" : " C");
    }

    /** The signs of V and M depend on which way a member points, so only their sizes are shown. */
    private Colour colour(double value) {
        return quantity != Quantity.AXIAL_FORCE ? Colour.PURPLE : value > 0 ? Colour.BLUE : Colour.VERMILION;
    }

    /** The square root spreads the shades over the many members that carry far less than the extreme. */
    private Pen shade(double value) {
        double strength = Math.ceil(SHADES * Math.sqrt(Math.min(1, Math.abs(value) / largest()))) / SHADES;
        return strength == 0
                ? Pen.line(Layer.GUIDE, Colour.PALE, 0.5)
                : Pen.line(Layer.GUIDE, colour(value).tint(0.12 + 0.88 * strength), 0.7 + 1.8 * strength);
    }

    private void legend() {
        boolean signed = quantity == Quantity.AXIAL_FORCE;
        int first = signed ? -SHADES : 0;
        Box drawn = sheet.bounds();
        double step = signed ? 22 : 30;
        Xy zero = new Xy(drawn.centre().x() - step * (first + SHADES) / 2, drawn.bottom() + 46);
        for (int shade = first; shade <= SHADES; shade++) {
            Xy at = zero.plus(step * shade, Xy.RIGHT);
            if (shade < SHADES) {
                sheet.line(shade(threshold(shade + 0.5)).with("stroke-linecap", "butt"), at, at.plus(step, Xy.RIGHT));
            }
            if (shade % (SHADES / 2) == 0) {
                sheet.line(Pen.line(Layer.CURVE, Colour.GREY, 0.8), at.plus(4, Xy.UP), at.plus(5, Xy.DOWN));
                sheet.write(numbers.bare(threshold(shade), quantity), Font.NOTE, at.plus(14, Xy.DOWN), 0);
            }
        }
        if (signed) {
            sheet.write("compression", Font.of(Colour.VERMILION), zero.plus(step * SHADES + 10, Xy.LEFT), -1);
            sheet.write("tension", Font.of(Colour.BLUE), zero.plus(step * SHADES + 10, Xy.RIGHT), 1);
        }
    }

    private double threshold(double shade) {
        return largest() * shade * Math.abs(shade) / (SHADES * SHADES);
    }

    private void ring(Reach reach, double value) {
        if (value != 0) {
            Xy middle = plan.at(reach.member(), plan.model().length(reach.member()) / 2);
            Xy outward = middle.y() < plan.view().height() * plan.view().scaleY() / 2 ? Xy.UP : Xy.DOWN;
            String text =
                    Numbers.name(plan.model().memberName(reach.member())) + ": " + numbers.withUnit(value, quantity);
            sheet.circle(RING, middle, 6);
            sheet.label(
                    Label.near(text, Font.of(Colour.BLACK).inBold(), Need.ESSENTIAL, middle.plus(6, outward), outward)
                            .onWhite());
        }
    }
}
