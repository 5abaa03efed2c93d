package org.gusset.io.internal.drawing.plan;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.report.Figures;
import org.gusset.model.Model;

/**
 * Maps a model's coordinates to the paper, with the top left of the box around its nodes at the origin.
 *
 * @param scaleX pixels per unit of length, which equals {@code scaleY} unless the view is stretched
 */
public record Viewport(double left, double top, double width, double height, double scaleX, double scaleY) {

    /** The pixels that the short side of a stretched view takes. */
    private static final double STRETCHED = 48;

    /** A side this short, relative to the other, is only the rounding of coordinates that were meant to be equal. */
    private static final double FLAT = 1e-9;

    static Viewport around(Model model, double widest, double tallest) {
        DoubleSummaryStatistics xs =
                IntStream.range(0, model.nodeCount()).mapToDouble(model::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                IntStream.range(0, model.nodeCount()).mapToDouble(model::y).summaryStatistics();
        double width = xs.getMax() - xs.getMin();
        double height = ys.getMax() - ys.getMin();
        double scale = model.size() == 0 ? 1 : Math.min(widest / width, tallest / height);
        return new Viewport(xs.getMin(), ys.getMax(), width, height, scale, scale);
    }

    Viewport scaled(double scale) {
        return new Viewport(left, top, width, height, scale, scale);
    }

    /** Opens out a structure so slender that it would be a line. */
    Viewport stretchedIfSlender() {
        return new Viewport(left, top, width, height, opened(width, height), opened(height, width));
    }

    boolean isLevel() {
        return height <= FLAT * width;
    }

    public Xy at(double x, double y) {
        return new Xy((x - left) * scaleX, (top - y) * scaleY);
    }

    /** {@link #at} as the six numbers of an SVG matrix. */
    String matrix() {
        return DoubleStream.of(scaleX, 0, 0, -scaleY, -left * scaleX, top * scaleY)
                .mapToObj(number -> Figures.number(number, 15))
                .collect(Collectors.joining(" "));
    }

    /** That of the longer side. */
    public double scale() {
        return Math.min(scaleX, scaleY);
    }

    private double opened(double side, double other) {
        return side > FLAT * other && side * scaleX < STRETCHED / 2 ? STRETCHED / side : scaleX;
    }
}
