package org.gusset.io.internal.drawing.canvas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts each label on the best spot that no other has taken, and off the lines where it can. */
final class Lettering {

    /** Squares of ink that a wanted label may hide: about one line that crosses it. */
    private static final int MOST_COVERED = 9;

    /** The same words this near in pixels say the same thing. */
    private static final double SAME_PLACE = 9;

    /** A label that finds no room is not missed if the same words stand this near in pixels. */
    private static final double CLOSE_BY = 40;

    /** In squares of ink, the cost of standing on a neighbour's side while it stands on this label's. */
    private static final int SWAPPED = 25;

    private static final Pen LEADER = Pen.line(Pen.Layer.GUIDE, Colour.GREY, 0.6);

    private final Ink lines;
    private final Ink words = new Ink();
    private final Markup out = new Markup();
    private final Map<Label, Spot> placed = new LinkedHashMap<>();
    private final List<Xy> corners = new ArrayList<>();
    private int omitted;

    Lettering(Ink lines) {
        this.lines = lines;
    }

    void place(Label label, Sheet sheet) {
        if (placed.keySet().stream().anyMatch(other -> repeats(label, other, SAME_PLACE))) {
            return;
        }
        Spot spot = bestSpot(label);
        if (spot == null) {
            boolean missed = label.need != Label.Need.SPARE
                    && placed.keySet().stream().noneMatch(other -> repeats(label, other, CLOSE_BY));
            omitted += missed ? 1 : 0;
            return;
        }
        if (label.onWhite || lines.touches(spot)) {
            out.empty(
                    "path", "d", Sheet.path(spot.corners(), true), "fill", Colour.WHITE.hex(), "fill-opacity", "0.85");
        }
        if (spot.led()) {
            sheet.line(LEADER, label.anchor, spot.nearest(label.anchor));
            lines.mark(label.anchor, spot.nearest(label.anchor));
        }
        placed.put(label, spot);
        write(label.text, label.font, spot, 0, label.tag);
    }

    /** Anchors the text at the spot's start, middle or end for a side of 1, 0 or −1. */
    void write(String text, Font font, Spot spot, int side, Tag tag) {
        words.mark(spot);
        corners.addAll(spot.corners());
        font.write(
                out,
                text,
                spot.at(-side / 2.0, 0),
                side == 0 ? "middle" : side > 0 ? "start" : "end",
                spot.along(),
                tag);
    }

    List<Xy> corners() {
        return corners;
    }

    int omitted() {
        return omitted;
    }

    String markup() {
        return out.toString();
    }

    private static boolean repeats(Label label, Label other, double within) {
        return label.text.equals(other.text)
                && label.font.colour() == other.font.colour()
                && label.anchor.distance(other.anchor) < within;
    }

    private @Nullable Spot bestSpot(Label label) {
        int mostCovered =
                switch (label.need) {
                    case ESSENTIAL -> Integer.MAX_VALUE;
                    case WANTED -> MOST_COVERED;
                    case SPARE -> 0;
                };
        List<Map.Entry<Label, Spot>> neighbours = placed.entrySet().stream()
                .filter(other -> other.getKey().anchor.distance(label.anchor) < CLOSE_BY)
                .toList();
        Spot best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Spot spot : label.spots) {
            if (spot.reluctance() >= least || words.touches(spot)) {
                continue;
            }
            int covered = lines.count(spot);
            double cost = spot.reluctance() + (covered == 0 ? 0 : 8 + covered);
            if (spot.led()) {
                cost += 5 * words.count(label.anchor, spot.nearest(label.anchor));
            }
            for (Map.Entry<Label, Spot> other : neighbours) {
                Xy between = label.anchor.minus(other.getKey().anchor);
                boolean apart = between.length() > SAME_PLACE;
                cost += apart && spot.centre().minus(other.getValue().centre()).dot(between) < 0 ? SWAPPED : 0;
            }
            if (covered <= mostCovered && cost < least) {
                best = spot;
                least = cost;
            }
        }
        return best;
    }
}
