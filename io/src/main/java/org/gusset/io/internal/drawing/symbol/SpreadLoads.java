package org.gusset.io.internal.drawing.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.gusset.io.internal.drawing.symbol.CaseLoads.Stretch;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.model.Intensity;
import org.gusset.model.Load;

/** Draws distributed loads as rows of arrows under their outline, in tiers where they overlap. */
final class SpreadLoads {
    private static final Colour COLOUR = LoadSymbols.COLOUR;
    private static final Pen OUTLINE = Pen.line(Layer.SYMBOL, COLOUR, 1);
    private static final double ARROW_SPACING = 19;
    private static final double SHORTEST_ARROW = 7;
    private static final double CLEARANCE = 4;
    private static final double LABEL_ROOM = 19;

    /** The cosine of the angle within which a load lies too nearly along its member to stand on it. */
    private static final double ALONG = 0.97;

    /** A load that has been drawn, and how far it reaches from its member on the side {@code outward}. */
    private record Tier(Stretch stretch, Xy outward, double reach) {}

    private final Sheet sheet;
    private final Plan plan;
    private final Numbers numbers;
    private final Map<Stretch, Intensity> loads;
    private final double tallest;
    private final double greatest;
    private final Map<Integer, List<Tier>> tiers = new HashMap<>();
    private final Spacing arrows = new Spacing(8);
    private final Map<String, Spacing> labels = new HashMap<>();

    SpreadLoads(Sheet sheet, Plan plan, Numbers numbers, Map<Stretch, Intensity> loads) {
        this.sheet = sheet;
        this.plan = plan;
        this.numbers = numbers;
        this.loads = loads;
        tallest = Math.max(9, Math.min(28, 0.18 * plan.typicalLength()));
        greatest = loads.values().stream().mapToDouble(Intensities::peak).max().orElse(1);
    }

    /** About how far the tiers reach from a member. */
    double height() {
        double weight = loads.keySet().stream().anyMatch(Stretch::ownWeight) ? tallest / 2 : 0;
        return weight + (loads.keySet().stream().allMatch(Stretch::ownWeight) ? 0 : tallest);
    }

    void draw() {
        loads.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing((Stretch stretch) -> !stretch.ownWeight())
                        .thenComparing(stretch -> stretch.axes() == Load.Axes.PROJECTED)))
                .forEach(load -> draw(load.getKey(), load.getValue()));
    }

    private void draw(Stretch stretch, Intensity intensity) {
        Xy along = plan.along(stretch.member());
        Xy x = stretch.axes() == Load.Axes.LOCAL ? along : Xy.RIGHT;
        Xy axis = stretch.alongX() ? x : x.across();
        Xy from = plan.at(stretch.member(), stretch.from());
        Xy to = plan.at(stretch.member(), stretch.to());
        if (Math.abs(axis.dot(along)) > ALONG) {
            drawAlong(stretch, intensity, axis, from, to);
            return;
        }
        double peak = Intensities.peak(intensity);
        // Small loads are drawn larger than to scale, so that their arrows can be seen.
        double height = tallest * (0.4 + 0.6 * peak / greatest);
        Xy outward = axis.times(intensity.start() + 4 * intensity.middle() + intensity.end() > 0 ? -1 : 1);
        double lift = lift(stretch, outward, height);
        if (stretch.axes() == Load.Axes.PROJECTED) {
            double rise = to.minus(from).dot(outward);
            from = from.plus(Math.max(0, rise), outward);
            to = to.plus(Math.max(0, -rise), outward);
        }
        Xy first = from.plus(lift, outward);
        Xy last = to.plus(lift, outward);
        DoubleFunction<Xy> tail =
                fraction -> first.toward(last, fraction).plus(-intensity.at(fraction) * height / peak, axis);
        List<Xy> outline = Lines.simplified(IntStream.rangeClosed(0, 24)
                .mapToObj(step -> tail.apply(step / 24.0))
                .toList());
        sheet.line(OUTLINE, outline);
        if (first.distance(last) > SHORTEST_ARROW) {
            sheet.area(
                    Pen.wash(COLOUR),
                    List.of(Stream.concat(outline.stream(), Stream.of(last, first))
                            .toList()));
        }
        int gaps = (int) Math.max(1, Math.rint(first.distance(last) / ARROW_SPACING));
        for (int arrow = 0; arrow <= gaps; arrow++) {
            Xy tip = first.toward(last, (double) arrow / gaps);
            Xy start = tail.apply((double) arrow / gaps);
            if (start.distance(tip) >= SHORTEST_ARROW && arrows.admits(tip.toward(start, 0.5))) {
                sheet.arrow(COLOUR, 0.9, List.of(start, tip));
            }
        }
        label(stretch, intensity, tail, outward, first.distance(last));
    }

    private void drawAlong(Stretch stretch, Intensity intensity, Xy axis, Xy from, Xy to) {
        Xy across = plan.along(stretch.member()).across();
        Xy outward = across.dot(new Xy(-0.1, -1)) > 0 ? across : across.reversed();
        Xy lifted = outward.times(lift(stretch, outward, 6) + 4);
        int count = (int) Math.max(1, from.distance(to) / (ARROW_SPACING + 3));
        for (int arrow = 0; arrow < count; arrow++) {
            double fraction = (arrow + 0.5) / count;
            Xy middle = from.toward(to, fraction).plus(lifted);
            Xy half = axis.times(Math.copySign(8, intensity.at(fraction)));
            if (arrows.admits(middle)) {
                sheet.arrow(COLOUR, 0.9, List.of(middle.minus(half), middle.plus(half)));
            }
        }
        label(stretch, intensity, fraction -> from.toward(to, fraction).plus(lifted), outward, from.distance(to));
    }

    /** Claims the next free tier over a stretch, and gives its distance from the member. */
    private double lift(Stretch stretch, Xy outward, double height) {
        List<Tier> taken = tiers.computeIfAbsent(stretch.member(), member -> new ArrayList<>());
        Xy across = plan.along(stretch.member()).across();
        double lift = taken.stream()
                .filter(tier -> tier.stretch().from() < stretch.to()
                        && stretch.from() < tier.stretch().to())
                .filter(tier -> tier.outward().dot(across) * outward.dot(across) > 0)
                .mapToDouble(tier -> tier.reach() + (tier.stretch().ownWeight() ? 2 : LABEL_ROOM))
                .reduce(CLEARANCE, Math::max);
        taken.add(new Tier(stretch, outward, lift + height));
        return lift;
    }

    private void label(Stretch stretch, Intensity intensity, DoubleFunction<Xy> tail, Xy outward, double width) {
        List<Double> varying = Intensities.isLinear(intensity) ? List.of(0.0, 1.0) : List.of(0.0, 0.5, 1.0);
        for (double fraction : Intensities.isUniform(intensity) ? List.of(0.5) : varying) {
            double value = Math.abs(intensity.at(fraction));
            String text = (stretch.ownWeight() ? "own weight " : "")
                    + numbers.withUnit(value, Dimension.FORCE_PER_LENGTH)
                    + (stretch.axes() == Load.Axes.PROJECTED && !plan.isStraightBeam() ? " projected" : "");
            // Other loads stand on the own weight, so it is labelled under the beam.
            Xy anchor = stretch.ownWeight()
                    ? plan.at(stretch.member(), stretch.to() / 2).plus(2, Xy.DOWN)
                    : tail.apply(fraction);
            Xy side = stretch.ownWeight() ? Xy.DOWN : outward;
            // A load that goes on over several short members is labelled now and then.
            Spacing repeats = labels.computeIfAbsent(text, same -> new Spacing(stretch.ownWeight() ? 600 : 160));
            if (!Intensities.isSlight(value, intensity)
                    && ((width > 110 && !stretch.ownWeight()) || repeats.admits(anchor))) {
                sheet.label(Label.near(text, Font.of(COLOUR), width > 40 ? Need.ESSENTIAL : Need.WANTED, anchor, side));
            }
        }
    }
}
