package org.gusset.io.internal.explain.sketch;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.hand.beam.BeamLine;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.explain.page.Notation;

/** A function of x along a beam, drawn about a level axis with its positive side up. */
final class BeamPlot {
    private static final double HEIGHT = 110;

    /** In pixels, the length of the chords that stand for a curve. */
    private static final double CHORD = 4;

    /** In pixels, how far along a level line its value is worth writing again. */
    private static final double REPEAT = 200;

    final Sketch sketch = new Sketch();
    private final double scaleX;
    private final double scaleY;
    private final List<Xy> lettered = new ArrayList<>();

    /** Draws the axis with its nodes, and sets the scale so that the given values fill the height. */
    BeamPlot(Notation notation, BeamLine line, DoubleStream values) {
        DoubleSummaryStatistics range =
                DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
        scaleX = BeamSketches.WIDTH / line.length();
        scaleY = range.getMax() == range.getMin() ? 0 : HEIGHT / (range.getMax() - range.getMin());
        sketch.sheet.line(Sketch.AXIS, at(0, 0), at(line.length(), 0));
        for (int node : line.nodes()) {
            Xy at = at(line.x(node), 0);
            sketch.sheet.line(Sketch.AXIS, at.plus(3, Xy.UP), at.plus(3, Xy.DOWN));
            sketch.sheet.label(Label.near(
                    Numbers.name(notation.node(node)),
                    Font.of(Colour.BLACK).inBold(),
                    Need.WANTED,
                    at,
                    line.x(node) == 0
                            ? Xy.LEFT
                            : line.x(node) == line.length()
                                    ? Xy.RIGHT
                                    : range.getMax() > -range.getMin() ? Xy.DOWN : Xy.UP));
        }
    }

    /** Enough values of a function to show its range. */
    static DoubleStream samples(Piecewise function) {
        return IntStream.range(0, function.pieceCount())
                .boxed()
                .flatMapToDouble(piece -> IntStream.rangeClosed(0, 8)
                        .mapToDouble(i -> function.piece(piece).at(function.width(piece) * i / 8)));
    }

    Xy at(double x, double value) {
        return Xy.upright(x * scaleX, value * scaleY);
    }

    /** The points of a curve between two places. */
    List<Xy> curve(double from, double to, DoubleUnaryOperator value) {
        int chords = 1 + (int) ((to - from) * scaleX / CHORD);
        return Lines.simplified(IntStream.rangeClosed(0, chords)
                .mapToDouble(i -> from + (to - from) * i / chords)
                .mapToObj(x -> at(x, value.applyAsDouble(x)))
                .toList());
    }

    /** The points of a function along the whole beam, with its jumps. */
    List<Xy> curve(Piecewise function) {
        return IntStream.range(0, function.pieceCount())
                .boxed()
                .flatMap(i -> curve(
                        function.breakAt(i),
                        function.breakAt(i + 1),
                        x -> function.piece(i).at(x - function.breakAt(i)))
                        .stream())
                .toList();
    }

    void mark(double x, double value, Colour colour, String text) {
        lettered.add(at(x, value));
        sketch.dot(colour, at(x, value));
        sketch.label(text, colour, at(x, value), value < 0 ? Xy.DOWN : Xy.UP);
    }

    /** Writes a value where there is room, unless it is on the axis or only repeats the last along a level line. */
    void ordinate(double x, double value) {
        Xy at = at(x, value);
        boolean repeats =
                lettered.stream().anyMatch(other -> Math.abs(other.y() - at.y()) < 0.01 && other.distance(at) < REPEAT);
        if (Math.abs(at.y()) >= 1 && !repeats) {
            lettered.add(at);
            sketch.sheet.label(
                    Label.near(Sketch.figure(value), Font.NOTE, Need.SPARE, at, value < 0 ? Xy.DOWN : Xy.UP));
        }
    }
}
