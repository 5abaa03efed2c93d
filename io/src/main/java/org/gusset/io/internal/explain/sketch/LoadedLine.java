package org.gusset.io.internal.explain.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Sum;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.model.Intensity;

/**
 * A straight line on the paper, on which loads are drawn.
 *
 * @param origin where x is zero
 * @param along the unit direction of x
 * @param scale pixels per unit of x
 */
record LoadedLine(Sketch sketch, Xy origin, Xy along, double scale) {
    private static final double ROW = 22;
    private static final double ARROW_SPACING = 22;
    private static final int STEPS = 16;
    private static final Pen OUTLINE = Pen.line(Layer.SYMBOL, Colour.VERMILION, 1);

    Xy at(double x) {
        return origin.plus(x * scale, along);
    }

    /** The parts of the loads that lie between two places. Distributed loads that overlap are stacked. */
    void draw(List<LineLoad> loads, Place from, Place to) {
        Xy top = along.across().y() <= 0 ? along.across() : along.across().reversed();
        double heaviest = loads.stream()
                .filter(LineLoad.Spread.class::isInstance)
                .mapToDouble(load -> greatest((LineLoad.Spread) load))
                .max()
                .orElse(0);
        List<Double> rowEnds = new ArrayList<>();
        for (LineLoad load : loads) {
            if (load instanceof LineLoad.Spread spread && spread.to() > from.x() && spread.from() < to.x()) {
                int row = (int)
                        rowEnds.stream().takeWhile(end -> end > spread.from()).count();
                if (row == rowEnds.size()) {
                    rowEnds.add(spread.to());
                }
                rowEnds.set(row, spread.to());
                spread(
                        spread,
                        Math.max(from.x(), spread.from()),
                        Math.min(to.x(), spread.to()),
                        top,
                        4 + row * (ROW + 17),
                        heaviest);
            }
        }
        for (LineLoad load : loads) {
            if (load instanceof LineLoad.Point point
                    && !from.isBeyond(point.place())
                    && !point.place().isBeyond(to)) {
                Xy at = at(point.place().x());
                sketch.load(at, along.across(), point.across(), top);
                sketch.load(at, along, point.along(), top);
                if (point.couple() != 0) {
                    sketch.couple(Colour.VERMILION, at, point.couple(), Sketch.figure(Math.abs(point.couple())));
                }
            }
        }
    }

    private static double greatest(LineLoad.Spread load) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> Math.abs(load.across().at((double) i / STEPS)))
                .max()
                .orElseThrow();
    }

    /** The part across the line is drawn to its shape, a light load no less than half as high as the heaviest. The part along it is written. */
    private void spread(LineLoad.Spread load, double from, double to, Xy top, double lift, double heaviest) {
        DoubleUnaryOperator across = x -> load.across().at((x - load.from()) / (load.to() - load.from()));
        double[] places = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> from + (to - from) * i / STEPS)
                .toArray();
        double greatest = Math.min(heaviest, 2 * greatest(load));
        DoubleFunction<Xy> foot = x -> at(x).plus(lift, top);
        DoubleFunction<Xy> head =
                x -> foot.apply(x).plus(greatest == 0 ? 0 : ROW * Math.abs(across.applyAsDouble(x)) / greatest, top);
        List<Xy> outline = Arrays.stream(places).mapToObj(head).toList();
        sketch.sheet.line(OUTLINE, outline);
        sketch.sheet.area(
                Pen.wash(Colour.VERMILION),
                List.of(Stream.concat(outline.stream(), Stream.of(foot.apply(to), foot.apply(from)))
                        .toList()));
        int arrows = Math.max(1, (int) ((to - from) * scale / ARROW_SPACING));
        for (int i = 0; i <= arrows; i++) {
            double x = from + (to - from) * i / arrows;
            List<Xy> ends = List.of(foot.apply(x), head.apply(x));
            if (ends.get(0).distance(ends.get(1)) > 7) {
                boolean rises = across.applyAsDouble(x) * along.across().dot(top) > 0;
                sketch.sheet.arrow(Colour.VERMILION, 0.8, rises ? ends : List.of(ends.get(1), ends.get(0)));
            }
        }
        String text = Stream.of(values(load.across(), "", true), values(load.along(), " along", false))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        sketch.label(text, Colour.VERMILION, head.apply(from + 0.35 * (to - from)), top);
    }

    /** "4", "0 to 6" or "0, 3, 0". */
    private static String values(Intensity load, String suffix, boolean sizesOnly) {
        List<String> figures = DoubleStream.of(load.start(), load.middle(), load.end())
                .mapToObj(value -> Sketch.figure(sizesOnly ? Math.abs(value) : value))
                .toList();
        if (Sum.of(load.start(), -2 * load.middle(), load.end()) != 0) {
            return String.join(", ", figures) + suffix;
        }
        return load.start() != load.end()
                ? figures.get(0) + " to " + figures.get(2) + suffix
                : load.start() == 0 ? "" : figures.get(0) + suffix;
    }
}
