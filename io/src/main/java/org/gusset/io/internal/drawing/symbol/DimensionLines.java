package org.gusset.io.internal.drawing.symbol;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Box;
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
import org.gusset.io.internal.formula.Dimension;
import org.gusset.model.Model;

/** The chains of dimensions under the structure and to its left. */
public final class DimensionLines {
    private static final Pen LINE = Pen.line(Layer.CURVE, Colour.GREY, 0.7);

    /** In pixels: nodes closer than this share a tick. */
    private static final double SAME_TICK = 0.01;

    /** In pixels, the shortest dimension that can be lettered. */
    private static final double SHORTEST = 16;

    /** The length of the sum of two unit spokes that bend by 5°. A slighter bend is not a corner. */
    private static final double CORNER = 2 * Math.sin(Math.toRadians(2.5));

    private final Sheet sheet;
    private final Plan plan;
    private final Model model;
    private final Numbers numbers;

    private DimensionLines(Sheet sheet, Plan plan, Numbers numbers) {
        this.sheet = sheet;
        this.plan = plan;
        this.model = plan.model();
        this.numbers = numbers;
    }

    /** Draws them clear of all that is on the sheet, its labels included. */
    public static void draw(Sheet sheet, Plan plan, Numbers numbers) {
        sheet.placeLabels();
        Box drawn = sheet.bounds();
        DimensionLines dimensions = new DimensionLines(sheet, plan, numbers);
        dimensions.chain(plan.model()::x, x -> new Xy(plan.view().at(x, 0).x(), drawn.bottom() + 26));
        dimensions.chain(
                plan.model()::y,
                y -> new Xy(drawn.left() - 16, plan.view().at(0, y).y()));
    }

    /** A dimension line with its ticks and its text. */
    public static void line(Sheet sheet, Xy from, Xy to, String text) {
        Xy along = to.minus(from).unit();
        Xy slash = along.plus(along.across()).times(3);
        sheet.line(LINE, from, to);
        for (Xy end : List.of(from, to)) {
            sheet.line(LINE, end.plus(6, along.across()), end.plus(-6, along.across()));
            sheet.line(LINE, end.plus(slash), end.minus(slash));
        }
        sheet.label(Label.along(text, Font.NOTE, Need.ESSENTIAL, from, to));
    }

    /** To every node if there is room; otherwise to the supports, corners and junctions that fit, the sharpest first. */
    private void chain(IntToDoubleFunction coordinate, DoubleFunction<Xy> place) {
        double[] all = IntStream.range(0, model.nodeCount())
                .mapToDouble(coordinate)
                .sorted()
                .toArray();
        double scale = place.apply(all[0]).distance(place.apply(all[all.length - 1])) / (all[all.length - 1] - all[0]);
        if (!(scale * (all[all.length - 1] - all[0]) > SAME_TICK)) {
            return;
        }
        boolean roomy = IntStream.range(1, all.length)
                .mapToDouble(i -> scale * (all[i] - all[i - 1]))
                .allMatch(gap -> gap <= SAME_TICK || gap >= SHORTEST);
        TreeSet<Double> ticks = new TreeSet<>(List.of(all[0], all[all.length - 1]));
        for (double next : roomy ? all : landmarks().mapToDouble(coordinate).toArray()) {
            if (ticks.subSet(next - SHORTEST / scale, false, next + SHORTEST / scale, false)
                    .isEmpty()) {
                ticks.add(next);
            }
        }
        List<Double> shown = List.copyOf(ticks);
        for (int i = 1; i < shown.size(); i++) {
            line(
                    sheet,
                    place.apply(shown.get(i - 1)),
                    place.apply(shown.get(i)),
                    numbers.bare(shown.get(i) - shown.get(i - 1), Dimension.LENGTH));
        }
    }

    private IntStream landmarks() {
        return IntStream.range(0, plan.isCrowded() ? 0 : model.nodeCount())
                .filter(node -> prominence(node) > CORNER)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -prominence(node)))
                .mapToInt(Integer::intValue);
    }

    /** Supports come first, then corners by their sharpness, with junctions and free ends as corners of 60°. */
    private double prominence(int node) {
        List<Xy> spokes = plan.spokes(node);
        if (model.support(node).isPresent()) {
            return 3;
        }
        return spokes.size() == 2 ? spokes.get(0).plus(spokes.get(1)).length() : Math.min(1, spokes.size());
    }
}
