package org.gusset.io.internal.drawing.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gusset.calculation.GravityWall;
import org.gusset.calculation.WallForce;
import org.gusset.calculation.WallForce.Source;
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
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.results.Kind;
import org.gusset.section.Point;

/** A wall to scale, with each force on its line of action, the pressure on its back and the pressure under its base. */
public final class WallDrawing {

    // In pixels.
    private static final double SIZE = 280;
    private static final double BACKFILL = 46;
    private static final double WIDEST_PRESSURE = 80;
    private static final double DEEPEST_PRESSURE = 56;
    private static final double UNDER_BASE = 62;
    private static final double ARROW = 38;

    /** A difference this small, relative to the whole, is rounding. */
    private static final double ROUNDING = 1e-9;

    private static final Pen MASONRY = Pen.outlined(Layer.CURVE, Colour.PALE.tint(0.45), Colour.BLACK.hex(), 1.4);
    private static final Pen GUIDE = Pen.line(Layer.GUIDE, Colour.GREY, 0.8);

    private final Sheet sheet = new Sheet();
    private final GravityWall wall;
    private final Numbers numbers;
    private final double height;
    private final double depth;
    private final double left;
    private final double scale;

    private WallDrawing(GravityWall wall, Numbers numbers) {
        this.wall = wall;
        this.numbers = numbers;
        height = wall.profile().stream().mapToDouble(Point::y).max().orElseThrow();
        depth = wall.retainingFace().get(wall.retainingFace().size() - 1).y();
        left = wall.profile().stream().mapToDouble(Point::z).min().orElseThrow();
        double right = wall.profile().stream().mapToDouble(Point::z).max().orElseThrow();
        scale = SIZE / Math.max(height, right - left);
    }

    public static Drawing draw(String name, GravityWall wall, Numbers numbers) {
        WallDrawing drawing = new WallDrawing(wall, numbers);
        drawing.wallAndBackfill();
        drawing.sidePressure();
        wall.forces().forEach(drawing::force);
        drawing.reaction();
        drawing.basePressure();
        List<String> notes = new ArrayList<>(List.of(
                "Forces are per unit length of wall: x is from the heel, at the left of the base, and y is above the base."
                        + " The thick line is the middle third."));
        wall.activeCoefficient()
                .ifPresent(ka ->
                        notes.add("Rankine's pressure, with Ka = " + Numbers.plain(ka) + ", acts on the dashed line."));
        if (drawing.cleaned(wall.pressureMin()) < 0) {
            notes.add("The base pressure is linear, and is tension where it is drawn above its line.");
        }
        if (Math.abs(wall.eccentricity()) > (1 + ROUNDING) * wall.baseWidth() / 2) {
            notes.add("The reaction falls outside the base, so the wall overturns unless it is anchored.");
        }
        return Drawing.of("wall-" + name, "Forces on wall: " + name, notes, drawing.sheet);
    }

    private void wallAndBackfill() {
        sheet.area(MASONRY, List.of(wall.profile().stream().map(this::at).toList()));
        if (depth > 0) {
            boolean soil = wall.activeCoefficient().isPresent();
            Colour colour = soil ? Colour.GREEN : Colour.BLUE;
            List<Xy> fill =
                    new ArrayList<>(wall.retainingFace().stream().map(this::at).toList());
            Xy surface = at(left, depth).plus(BACKFILL, Xy.LEFT);
            sheet.line(Pen.line(Layer.CURVE, colour, 1.2), surface, fill.get(fill.size() - 1));
            fill.addAll(List.of(surface, new Xy(surface.x(), 0)));
            sheet.area(Pen.wash(colour), List.of(fill));
            if (soil) {
                sheet.line(GUIDE.dashed("5 3"), at(left, 0), at(left, depth));
            }
        }
        double base = wall.baseWidth();
        sheet.line(GUIDE, at(left, 0).plus(BACKFILL, Xy.LEFT), at(base, 0).plus(30, Xy.RIGHT));
        sheet.line(Pen.line(Layer.MEMBER, Colour.BLACK, 3.6), at(base / 3, 0), at(2 * base / 3, 0));
        label("base " + length(base), Colour.GREY, at(base, 0).plus(30, Xy.RIGHT), Xy.RIGHT);
        label("height " + length(height), Colour.GREY, at(base, height).plus(30, Xy.RIGHT), Xy.RIGHT);
    }

    /** Each thrust is the area of its pressure: a triangle for a weight, and a rectangle for a surcharge or the wind. */
    private void sidePressure() {
        double wind = thrust(Source.WIND) / height;
        double atSurface = wind + (depth > 0 ? thrust(Source.SURCHARGE) / depth : 0);
        double atBase = atSurface + (depth > 0 ? 2 * (thrust(Source.SOIL) + thrust(Source.LIQUID)) / depth : 0);
        if (atBase == 0) {
            return;
        }
        double top = wind > 0 ? height : depth;
        double[][] corners = {{0, 0}, {atBase, 0}, {atSurface, depth}, {wind, depth}, {wind, top}, {0, top}};
        List<Xy> outline = new ArrayList<>();
        for (double[] corner : corners) {
            outline.add(onSideAxis(corner[1]).plus(WIDEST_PRESSURE * corner[0] / atBase, Xy.LEFT));
        }
        shade(outline, Colour.VERMILION);
        label(pressure(atBase), Colour.GREY, outline.get(1), Xy.DOWN);
        if (atSurface > 0 && atSurface < atBase) {
            label(pressure(atSurface), Colour.GREY, outline.get(2), new Xy(-1, -1));
        }
    }

    private double thrust(Source source) {
        return wall.forces().stream()
                .filter(force -> force.isHorizontal() && force.source() == source)
                .mapToDouble(WallForce::size)
                .sum();
    }

    private Xy onSideAxis(double y) {
        return at(left, y).plus(BACKFILL + 10, Xy.LEFT);
    }

    private void force(WallForce force) {
        String text = force.source().name().toLowerCase(Locale.ROOT) + " " + perLength(Math.abs(force.size()));
        if (force.isHorizontal()) {
            Xy tip = onSideAxis(force.arm());
            Xy tail = tip.plus(WIDEST_PRESSURE + 14, Xy.LEFT);
            sheet.arrow(Colour.VERMILION, 1.7, List.of(tail, tip));
            label(text + ", y = " + length(force.arm()), Colour.VERMILION, tail, Xy.LEFT);
            return;
        }
        // Each has a level of its own above the wall, where its label has room, and a line down to where it acts.
        int level = wall.forces().stream()
                .filter(other -> !other.isHorizontal())
                .sorted(Comparator.comparingDouble(WallForce::arm).reversed())
                .toList()
                .indexOf(force);
        Xy low = at(force.arm(), height).plus(8, Xy.UP);
        Xy high = low.plus(ARROW + 18 * level, Xy.UP);
        sheet.arrow(Colour.VERMILION, 1.7, force.size() > 0 ? List.of(high, low) : List.of(low, high));
        sheet.line(Pen.line(Layer.SYMBOL, Colour.VERMILION, 0.6).dashed("2 4"), low, at(force.arm(), 0));
        label(text + ", x = " + length(force.arm()), Colour.VERMILION, high, Xy.RIGHT);
    }

    /** A resultant far outside the base is drawn at the edge of the paper; its label says where it is. */
    private void reaction() {
        double reach = SIZE / scale / 2;
        Xy tip = at(Math.max(-reach, Math.min(wall.baseWidth() + reach, wall.resultantX())), 0);
        Xy tail = tip.plus(ARROW + 10, new Xy(wall.horizontal(), wall.vertical()).unit());
        sheet.arrow(Colour.GREEN, 2, List.of(tail, tip));
        label(
                "reaction " + perLength(wall.resultant()) + ", x = " + length(wall.resultantX()),
                Colour.GREEN,
                tail,
                Xy.RIGHT);
    }

    private void basePressure() {
        boolean toeHeavy = wall.eccentricity() >= 0;
        double heel = cleaned(toeHeavy ? wall.pressureMin() : wall.pressureMax());
        double toe = cleaned(toeHeavy ? wall.pressureMax() : wall.pressureMin());
        double pixels = DEEPEST_PRESSURE / wall.pressureMax();
        double below = UNDER_BASE - pixels * Math.min(0, wall.pressureMin());
        Xy start = at(0, 0).plus(below, Xy.DOWN);
        Xy end = at(wall.baseWidth(), 0).plus(below, Xy.DOWN);
        Xy underHeel = start.plus(heel * pixels, Xy.DOWN);
        Xy underToe = end.plus(toe * pixels, Xy.DOWN);
        shade(List.of(start, end, underToe, underHeel), Colour.BLUE);
        label(pressure(heel), Colour.BLUE, underHeel, Xy.LEFT);
        label(pressure(toe), Colour.BLUE, underToe, Xy.RIGHT);
    }

    private void shade(List<Xy> outline, Colour colour) {
        sheet.area(Pen.wash(colour), List.of(outline));
        sheet.area(Pen.line(Layer.CURVE, colour, 1), List.of(outline));
    }

    private void label(String text, Colour colour, Xy anchor, Xy direction) {
        sheet.label(Label.near(text, Font.of(colour), Need.ESSENTIAL, anchor, direction));
    }

    private double cleaned(double pressure) {
        return Math.abs(pressure) > ROUNDING * wall.pressureMax() ? pressure : 0;
    }

    private String length(double value) {
        return numbers.withUnit(value, Dimension.LENGTH);
    }

    private String perLength(double force) {
        return numbers.withUnit(force, Dimension.FORCE_PER_LENGTH);
    }

    private String pressure(double value) {
        return numbers.figures().withUnit(Kind.PRESSURE, value).replace('-', '−');
    }

    private Xy at(Point point) {
        return at(point.z(), point.y());
    }

    private Xy at(double x, double y) {
        return Xy.upright(x * scale, y * scale);
    }
}
