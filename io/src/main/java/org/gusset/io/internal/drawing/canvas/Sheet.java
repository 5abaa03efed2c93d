package org.gusset.io.internal.drawing.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Paper that grows to hold what is drawn on it. Labels wait until the end, when all that they must avoid is known. */
public final class Sheet {
    private static final double MARGIN = 8;
    private static final double HEAD_LENGTH = 5.5;

    private final List<Stroke> strokes = new ArrayList<>();
    private final Map<Pen, Stroke> joined = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final Ink ink = new Ink();
    private final Lettering lettering = new Lettering(ink);
    private Box bounds = Box.EMPTY;
    private int forgone;
    private Tag tag = Tag.NONE;

    /** Marks whatever is drawn or labelled meanwhile as one part of the model. */
    public void about(Tag part, Runnable drawing) {
        Tag outer = tag;
        tag = part;
        drawing.run();
        tag = outer;
    }

    public void line(Pen pen, Xy... points) {
        line(pen, List.of(points));
    }

    public void line(Pen pen, List<Xy> points) {
        pathOf(pen).append(path(points, false));
        cover(pen, points);
    }

    /** A small closed figure. */
    public void polygon(Pen pen, Xy... corners) {
        pathOf(pen).append(path(List.of(corners), true));
        cover(pen, List.of(corners));
        cover(pen, List.of(corners[corners.length - 1], corners[0]));
    }

    /** A figure painted over those before it, less any openings: the contours after the first. */
    public void area(Pen pen, List<List<Xy>> contours) {
        Stroke stroke = new Stroke(contours.size() > 1 ? pen.with("fill-rule", "evenodd") : pen);
        StringBuilder path = stroke.path(tag);
        for (List<Xy> contour : contours) {
            path.append(path(contour, true));
            cover(pen, contour);
            cover(pen, List.of(contour.get(contour.size() - 1), contour.get(0)));
        }
        strokes.add(stroke);
    }

    public void circle(Pen pen, Xy centre, double radius) {
        String size = Markup.pixels(radius);
        String half = "A" + size + " " + size + " 0 0 0 ";
        String left = coordinates(centre.plus(radius, Xy.LEFT));
        pathOf(pen)
                .append('M')
                .append(left)
                .append(half)
                .append(coordinates(centre.plus(radius, Xy.RIGHT)))
                .append(half)
                .append(left)
                .append('Z');
        cover(pen, Lines.arc(centre, radius, Xy.RIGHT, 2 * Math.PI));
    }

    /** A line through the points, with a head at the last. */
    public void arrow(Colour colour, double width, List<Xy> points) {
        Xy tip = points.get(points.size() - 1);
        double length = HEAD_LENGTH * Math.sqrt(width) + width;
        List<Xy> shaft = new ArrayList<>(points.subList(0, points.size() - 1));
        while (shaft.size() > 1 && shaft.get(shaft.size() - 1).distance(tip) < length) {
            shaft.remove(shaft.size() - 1);
        }
        Xy back = shaft.get(shaft.size() - 1).minus(tip).unit();
        Xy neck = tip.plus(length, back);
        shaft.add(neck);
        line(Pen.line(Pen.Layer.SYMBOL, colour, width), shaft);
        polygon(
                Pen.solid(Pen.Layer.SYMBOL, colour),
                tip,
                neck.plus(0.36 * length, back.across()),
                neck.plus(-0.36 * length, back.across()));
    }

    /** Writing at a fixed place, which starts there for a side of 1, is centred for 0 and ends there for −1. */
    public void write(String text, Font font, Xy at, int side) {
        double width = font.width(text);
        lettering.write(
                text,
                font,
                new Spot(at.plus(side * width / 2, Xy.RIGHT), Xy.RIGHT, width, font.size(), 0, false),
                side,
                tag);
    }

    public void label(Label label) {
        label.tag = tag;
        labels.add(label);
    }

    /** Counts labels that are not even tried, for want of room. */
    public void forgo(int count) {
        forgone += count;
    }

    /** How much that is already drawn a line would cross or run along. */
    public int clutter(Xy from, Xy to) {
        return ink.count(from, to);
    }

    /** Around the lines drawn so far. */
    public Box bounds() {
        return bounds;
    }

    /** Places the labels so far, so that {@link #bounds} takes them in and what is drawn next can keep clear. */
    public void placeLabels() {
        labels.sort(Comparator.comparing(label -> label.need));
        labels.forEach(label -> lettering.place(label, this));
        labels.clear();
        lettering.corners().forEach(corner -> bounds = bounds.including(corner));
    }

    public Picture finish() {
        placeLabels();
        strokes.sort(Comparator.comparing(Stroke::layer));
        Markup out = new Markup();
        strokes.forEach(stroke -> stroke.write(out));
        return new Picture(
                out.trusted(lettering.markup()).toString(), bounds.padded(MARGIN), forgone + lettering.omitted());
    }

    static String path(List<Xy> points, boolean closed) {
        return points.stream().map(Sheet::coordinates).collect(Collectors.joining(" ", "M", closed ? "Z" : ""));
    }

    private static String coordinates(Xy point) {
        return Markup.pixels(point.x()) + "," + Markup.pixels(point.y());
    }

    private StringBuilder pathOf(Pen pen) {
        if (!joined.containsKey(pen)) {
            Stroke stroke = new Stroke(pen);
            strokes.add(stroke);
            joined.put(pen, stroke);
        }
        return joined.get(pen).path(tag);
    }

    private void cover(Pen pen, List<Xy> points) {
        for (int i = 0; i < points.size(); i++) {
            bounds = bounds.including(points.get(i));
            if (i > 0 && pen.layer().compareTo(Pen.Layer.GUIDE) > 0) {
                ink.mark(points.get(i - 1), points.get(i));
            }
        }
    }
}
