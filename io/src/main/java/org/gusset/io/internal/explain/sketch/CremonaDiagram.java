package org.gusset.io.internal.explain.sketch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.internal.hand.truss.BarResult;
import org.gusset.internal.hand.truss.BowNotation;
import org.gusset.internal.hand.truss.ForceDiagram;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.io.internal.drawing.canvas.Box;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.symbol.DimensionLines;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.report.Figures;

/** The Maxwell–Cremona diagram, to scale. */
public final class CremonaDiagram {
    private static final double WIDTH = 440;
    private static final double HEIGHT = 400;

    /** In pixels: points closer than this share a label. */
    private static final double SAME_POINT = 1;

    /** In pixels, how far beside the load line a reaction is drawn, so that it does not hide the loads that it balances. */
    private static final double ASIDE = 7;

    private final Notation notation;
    private final ForceDiagram diagram;
    private final BowNotation spaces;
    private final double scale;
    private final Xy centre;
    private final Sketch sketch = new Sketch();

    private CremonaDiagram(Notation notation, ForceDiagram diagram) {
        this.notation = notation;
        this.diagram = diagram;
        spaces = diagram.spaces();
        DoubleSummaryStatistics xs =
                diagram.points().stream().mapToDouble(LoadedBar.Force::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                diagram.points().stream().mapToDouble(LoadedBar.Force::y).summaryStatistics();
        double fitted = Math.min(WIDTH / (xs.getMax() - xs.getMin()), HEIGHT / (ys.getMax() - ys.getMin()));
        scale = Double.isFinite(fitted) ? fitted : 0;
        centre = Xy.upright(xs.getAverage(), ys.getAverage()).times(scale);
    }

    public static Drawing draw(Notation notation, ForceDiagram diagram) {
        return new CremonaDiagram(notation, diagram).drawing();
    }

    private Drawing drawing() {
        diagram.working().bars().forEach(this::bar);
        spaces.externals().forEach(this::external);
        letterPoints();
        if (scale > 0) {
            scaleBar();
        }
        return sketch.finish(
                "force-diagram",
                "The force diagram",
                scale == 0
                        ? "There are no forces, so all the points coincide."
                        : "Loads are orange, reactions green, tensions blue and compressions thick grey.");
    }

    private Xy point(int space) {
        return Xy.upright(
                        diagram.points().get(space).x(),
                        diagram.points().get(space).y())
                .times(scale);
    }

    /** Lettered only if no other member shares its line, as the label could be taken for that one's. */
    private void bar(BarResult bar) {
        if (bar.mean() != 0) {
            Xy from = point(spaces.leftOf(bar.member()));
            Xy to = point(spaces.rightOf(bar.member()));
            Colour colour = bar.mean() > 0 ? Colour.BLUE : Colour.GREY;
            sketch.sheet.line(
                    Pen.line(bar.mean() > 0 ? Layer.MEMBER : Layer.CURVE, colour, bar.mean() > 0 ? 1.2 : 2.4),
                    from,
                    to);
            if (diagram.working().bars().stream()
                    .noneMatch(other -> !other.equals(bar)
                            && other.mean() != 0
                            && liesAlong(spaces.leftOf(other.member()), spaces.rightOf(other.member()), from, to))) {
                sketch.sheet.label(Label.along(
                        Numbers.name(notation.member(bar.member())) + ": " + Figures.number(Math.abs(bar.mean())),
                        new Font(colour, 11, false),
                        Need.SPARE,
                        from,
                        to));
            }
        }
    }

    private void external(BowNotation.External force) {
        Xy from = point(force.before());
        Xy to = point(force.after());
        if (from.distance(to) > SAME_POINT) {
            Xy across = to.minus(from).unit().across();
            boolean overlaps = force.isReaction()
                    && spaces.externals().stream()
                            .anyMatch(load -> !load.isReaction() && liesAlong(load.before(), load.after(), from, to));
            Xy shift = across.times(!overlaps ? 0 : from.minus(centre).dot(across) < 0 ? -ASIDE : ASIDE);
            sketch.sheet.arrow(
                    force.isReaction() ? Colour.GREEN : Colour.VERMILION,
                    1.8,
                    List.of(from.plus(shift), to.plus(shift)));
        }
    }

    /** Whether two spaces' points both lie on the line through two places. */
    private boolean liesAlong(int one, int other, Xy from, Xy to) {
        Xy across = to.minus(from).unit().across();
        return IntStream.of(one, other)
                .allMatch(space -> Math.abs(point(space).minus(from).dot(across)) < SAME_POINT);
    }

    private void letterPoints() {
        BitSet lettered = new BitSet();
        for (int first = 0; first < spaces.spaceCount(); first = lettered.nextClearBit(first)) {
            Xy at = point(first);
            int[] here = IntStream.range(first, spaces.spaceCount())
                    .filter(space -> !lettered.get(space) && point(space).distance(at) < SAME_POINT)
                    .toArray();
            Arrays.stream(here).forEach(lettered::set);
            sketch.dot(Colour.BLACK, at);
            sketch.sheet.label(Label.near(
                    Arrays.stream(here).mapToObj(spaces::name).collect(Collectors.joining(", ")),
                    new Font(Colour.PURPLE, 13, true),
                    Need.ESSENTIAL,
                    at,
                    at.minus(centre)));
        }
    }

    /** The longest of 1, 2 or 5 times a power of ten that is under a third of the width. */
    private void scaleBar() {
        double most = WIDTH / 3 / scale;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double force = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        Box drawn = sketch.drawn();
        Xy start = new Xy(drawn.left(), drawn.bottom() + 28);
        DimensionLines.line(sketch.sheet, start, start.plus(force * scale, Xy.RIGHT), notation.force(force));
    }
}
