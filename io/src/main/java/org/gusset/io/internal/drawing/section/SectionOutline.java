package org.gusset.io.internal.drawing.section;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.symbol.DimensionLines;
import org.gusset.section.Material;
import org.gusset.section.Outline;
import org.gusset.section.Point;
import org.gusset.section.Section;

/** The shape of a cross-section about its centroid, with its dimensions and a key to its materials. */
final class SectionOutline {
    private static final double DEEPEST = 190;
    private static final double WIDEST = 210;
    private static final int MOST_TICKS = 6;
    private static final List<Colour> MATERIALS =
            List.of(Colour.GREY, Colour.VERMILION, Colour.BLUE, Colour.GREEN, Colour.PURPLE);

    private final Section section;
    private final Numbers numbers;
    private final Sheet sheet;
    private final double top;
    private final double bottom;
    private final double left;
    private final double width;
    private final double scale;

    SectionOutline(Section section, double top, double bottom, Numbers numbers, Sheet sheet) {
        this.section = section;
        this.top = top;
        this.bottom = bottom;
        this.numbers = numbers;
        this.sheet = sheet;
        left = -section.zLeft().orElse(0.2 * (top - bottom));
        width = corners().mapToDouble(Point::z).max().orElse(-left) - left;
        scale = Math.min(DEEPEST / (top - bottom), WIDEST / width);
    }

    double scale() {
        return scale;
    }

    /** Draws it, and gives the x at which the shape and its thicknesses end. */
    double draw() {
        List<Material> materials = section.outlines().stream()
                .flatMap(outline -> outline.material().stream())
                .distinct()
                .toList();
        for (Outline outline : section.outlines()) {
            String fill = outline.hole()
                    ? Colour.WHITE.hex()
                    : fill(outline.material().map(materials::indexOf).orElse(0));
            List<List<Xy>> contours = Stream.concat(Stream.of(outline.boundary()), outline.opening().stream())
                    .map(this::points)
                    .toList();
            sheet.area(Pen.outlined(Layer.CURVE, fill, Colour.BLACK.hex(), 1.1), contours);
        }
        if (section.outlines().isEmpty()) {
            sheet.polygon(
                    Pen.line(Layer.CURVE, Colour.GREY, 1).dashed("4 3"),
                    at(left, top),
                    at(-left, top),
                    at(-left, bottom),
                    at(left, bottom));
        } else {
            DimensionLines.line(
                    sheet,
                    at(left, bottom).plus(24, Xy.DOWN),
                    at(left + width, bottom).plus(24, Xy.DOWN),
                    numbers.inSection(width));
        }
        thicknesses(Point::z, z -> at(z, top).plus(14, Xy.UP));
        thicknesses(Point::y, y -> at(left + width, y).plus(24, Xy.RIGHT));
        double right = Math.max((left + width) * scale, sheet.bounds().right());
        Xy aside = Xy.LEFT.times(16);
        DimensionLines.line(sheet, at(left, bottom).plus(aside), at(left, 0).plus(aside), numbers.inSection(-bottom));
        DimensionLines.line(sheet, at(left, 0).plus(aside), at(left, top).plus(aside), numbers.inSection(top));
        DimensionLines.line(
                sheet,
                at(left, bottom).plus(2.4, aside),
                at(left, top).plus(2.4, aside),
                numbers.inSection(top - bottom));
        for (int i = 0; materials.size() > 1 && i < materials.size(); i++) {
            Xy key = at(left, bottom).plus(48 + 16 * i, Xy.DOWN);
            sheet.circle(Pen.outlined(Layer.SYMBOL, fill(i), Colour.BLACK.hex(), 0.8), key.plus(5, Xy.RIGHT), 5);
            sheet.write(Numbers.name(materials.get(i).name()), Font.NOTE, key.plus(16, Xy.RIGHT), 1);
        }
        return right;
    }

    /** DimensionLines flanges, webs and walls along one axis, unless the corners are too many. */
    private void thicknesses(ToDoubleFunction<Point> coordinate, DoubleFunction<Xy> place) {
        Spacing distinct = new Spacing(0.01);
        double[] ticks = corners()
                .mapToDouble(coordinate)
                .sorted()
                .filter(tick -> distinct.admits(place.apply(tick)))
                .toArray();
        for (int i = 1; ticks.length > 2 && ticks.length <= MOST_TICKS && i < ticks.length; i++) {
            DimensionLines.line(
                    sheet,
                    place.apply(ticks[i - 1]),
                    place.apply(ticks[i]),
                    numbers.inSection(ticks[i] - ticks[i - 1]));
        }
    }

    private static String fill(int material) {
        return MATERIALS.get(material % MATERIALS.size()).tint(0.3);
    }

    /** Polygons' corners, and circles' leftmost, rightmost, top and bottom points. */
    Stream<Point> corners() {
        return section.outlines().stream()
                .flatMap(outline -> Stream.concat(Stream.of(outline.boundary()), outline.opening().stream()))
                .flatMap(contour -> contour instanceof Outline.Circle circle
                        ? Stream.of(-circle.radius(), circle.radius())
                                .flatMap(reach -> Stream.of(
                                        new Point(
                                                circle.centre().z() + reach,
                                                circle.centre().y()),
                                        new Point(
                                                circle.centre().z(),
                                                circle.centre().y() + reach)))
                        : ((Outline.Corners) contour).points().stream());
    }

    private List<Xy> points(Outline.Contour contour) {
        return contour instanceof Outline.Circle circle
                ? Lines.arc(
                        at(circle.centre().z(), circle.centre().y()), circle.radius() * scale, Xy.RIGHT, 2 * Math.PI)
                : ((Outline.Corners) contour)
                        .points().stream()
                                .map(point -> at(point.z(), point.y()))
                                .toList();
    }

    private Xy at(double z, double y) {
        return Xy.upright(z, y).times(scale);
    }
}
