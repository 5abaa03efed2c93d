package org.gusset.io.internal.drawing.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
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
import org.gusset.io.internal.drawing.canvas.Tag;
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
    private static final Pen PROJECTOR = Pen.line(Layer.GUIDE, COLOUR, 0.6).dashed("2 3");
    private static final double ARROW_SPACING = 19;
    private static final double SHORTEST_ARROW = 7;
    private static final double CLEARANCE = 4;
    private static final double LABEL_ROOM = 19;

    /** The cosine of the angle within which a load lies too nearly along its member to stand on it. */
    private static final double ALONG = 0.97;

    /** The sine of the angle to a load within which a member has no projected length to show. */
    private static final double NO_PROJECTION = 1e-6;

    /** A load that has been drawn, and how far it reaches from its member on the side {@code outward}. */
    private record Tier(Stretch stretch, Xy outward, double reach) {}

    private final Sheet sheet;
    private final Plan plan;
    private final Numbers numbers;
    private final CaseLoads sources;
    private final Map<Stretch, Intensity> loads;
    private final double tallest;
    private final double greatest;
    private final Map<Integer, List<Tier>> tiers = new HashMap<>();
    private final Spacing arrows = new Spacing(8);
    private final Map<String, Spacing> labels = new HashMap<>();

    SpreadLoads(Sheet sheet, Plan plan, Numbers numbers, CaseLoads sources) {
        this.sheet = sheet;
        this.plan = plan;
        this.numbers = numbers;
        this.sources = sources;
        loads = sources.spread;
        tallest = Math.max(9, Math.min(28, 0.18 * plan.typicalLength()));
        greatest = loads.values().stream().mapToDouble(Intensities::peak).max().orElse(1);
    }

    /** About how far the tiers reach from a member. */
    double height() {
        double weight = loads.keySet().stream().anyMatch(Stretch::ownWeight) ? tallest / 2 : 0;
        return weight + (loads.keySet().stream().allMatch(Stretch::ownWeight) ? 0 : tallest);
    }

    void draw() {
        Map<Xy, List<Stretch>> projected = new LinkedHashMap<>();
        for (Stretch stretch : loads.keySet().stream()
                .sorted(Comparator.comparing(stretch -> !stretch.ownWeight()))
                .toList()) {
            Xy from = plan.at(stretch.member(), stretch.from());
            Xy to = plan.at(stretch.member(), stretch.to());
            Xy outward = outward(stretch);
            if (Math.abs(axis(stretch).dot(plan.along(stretch.member()))) > ALONG && !isProjected(stretch)) {
                sheet.about(tag(stretch), () -> drawAlong(stretch, intensity(stretch), axis(stretch), from, to));
            } else if (isProjected(stretch)) {
                projected.computeIfAbsent(outward, side -> new ArrayList<>()).add(stretch);
            } else {
                double lift = lift(stretch, outward, height(stretch));
                sheet.about(tag(stretch), () -> band(stretch, from.plus(lift, outward), to.plus(lift, outward)));
            }
        }
        projected.forEach((outward, stretches) ->
                ProjectedRow.of(plan, stretches, outward.across()).forEach(row -> draw(row, outward)));
    }

    /** The base clears the outermost member, and equal uniform loads that follow one another are drawn as one. */
    private void draw(ProjectedRow row, Xy outward) {
        Xy base = outward.across();
        List<Stretch> stretches = row.stretches();
        double level = stretches.stream()
                .mapToDouble(stretch -> lift(stretch, outward, height(stretch))
                        + Math.max(
                                ProjectedRow.first(plan, stretch, base).dot(outward),
                                ProjectedRow.last(plan, stretch, base).dot(outward)))
                .max()
                .orElseThrow();
        UnaryOperator<Xy> lifted = place -> place.plus(level - place.dot(outward), outward);
        for (int first = 0, next = 1; next <= stretches.size(); next++) {
            Stretch stretch = stretches.get(first);
            if (next < stretches.size()
                    && Intensities.isUniform(intensity(stretch))
                    && intensity(stretch).equals(intensity(stretches.get(next)))) {
                continue;
            }
            Xy start = ProjectedRow.first(plan, stretch, base);
            Xy end = ProjectedRow.last(plan, stretches.get(next - 1), base);
            boolean forward = plan.along(stretch.member()).dot(base) >= 0;
            sheet.about(sources.tag(plan, stretches.subList(first, next).toArray()), () -> {
                band(stretch, lifted.apply(forward ? start : end), lifted.apply(forward ? end : start));
                sheet.line(PROJECTOR, start, lifted.apply(start));
                sheet.line(PROJECTOR, end, lifted.apply(end));
            });
            first = next;
        }
    }

    /** Whether it is given per projected length, on a member that has one. */
    private boolean isProjected(Stretch stretch) {
        return stretch.axes() == Load.Axes.PROJECTED
                && Math.abs(axis(stretch).across().dot(plan.along(stretch.member()))) > NO_PROJECTION;
    }

    private Intensity intensity(Stretch stretch) {
        return Objects.requireNonNull(loads.get(stretch));
    }

    private Tag tag(Stretch stretch) {
        return sources.tag(plan, stretch.ownWeight() ? CaseLoads.OWN_WEIGHT : stretch);
    }

    /** The unit direction of a positive load. */
    private Xy axis(Stretch stretch) {
        Xy x = stretch.axes() == Load.Axes.LOCAL ? plan.along(stretch.member()) : Xy.RIGHT;
        return stretch.alongX() ? x : x.across();
    }

    /** The side that most of the load pushes from. */
    private Xy outward(Stretch stretch) {
        Intensity intensity = intensity(stretch);
        return axis(stretch).times(intensity.start() + 4 * intensity.middle() + intensity.end() > 0 ? -1 : 1);
    }

    /** Small loads are drawn larger than to scale, so that their arrows can be seen. */
    private double height(Stretch stretch) {
        return tallest * (0.4 + 0.6 * Intensities.peak(intensity(stretch)) / greatest);
    }

    /** The outline and arrows of a load, standing on a line. */
    private void band(Stretch stretch, Xy first, Xy last) {
        Intensity intensity = intensity(stretch);
        double scale = height(stretch) / Intensities.peak(intensity);
        DoubleFunction<Xy> tail =
                fraction -> first.toward(last, fraction).plus(-intensity.at(fraction) * scale, axis(stretch));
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
        label(stretch, intensity, tail, outward(stretch), first.distance(last));
    }

    private void drawAlong(Stretch stretch, Intensity intensity, Xy axis, Xy from, Xy to) {
        Xy outward = MemberOutlines.below(plan, stretch.member()).reversed();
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
                Label label =
                        Label.near(text, Font.of(COLOUR), width > 40 ? Need.ESSENTIAL : Need.WANTED, anchor, side);
                double room = (width - Font.of(COLOUR).width(text)) / 2;
                sheet.label(
                        Intensities.isUniform(intensity) && room > 0
                                ? label.sliding(tail.apply(1)
                                        .minus(tail.apply(0))
                                        .unit()
                                        .times(room))
                                : label);
            }
        }
    }
}
