package org.gusset.io.internal.drawing.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A text that belongs to a place, with the spots that it might take. */
public final class Label {

    /** Labels are placed in this order. None ever covers another. */
    public enum Need {
        /** Goes as far away as it must, with a line to its anchor, and may cover lines. */
        ESSENTIAL,
        /** Is left out if there is no room near by, and the drawing says so. */
        WANTED,
        /** Is left out silently unless there is clear paper for it. */
        SPARE
    }

    private static final double GAP = 4;
    private static final int[] NEAR = {0, 4, 9};
    private static final int[] FAR = {18, 30, 46, 66, 90};
    private static final int[] TURNS = {0, 1, -1, 2, -2, 3, -3, 4};
    private static final double[] FRACTIONS = {0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78};

    final String text;
    final Font font;
    final Need need;
    final Xy anchor;
    final List<Spot> spots = new ArrayList<>();
    boolean onWhite;
    Tag tag = Tag.NONE;

    private Label(String text, Font font, Need need, Xy anchor) {
        this.text = text;
        this.font = font;
        this.need = need;
        this.anchor = anchor;
    }

    /** Level writing next to a point, by preference in the given direction from it. */
    public static Label near(String text, Font font, Need need, Xy anchor, Xy direction) {
        Label label = new Label(text, font, need, anchor);
        label.surround(direction.unit(), NEAR, false);
        if (need != Need.SPARE) {
            label.surround(direction.unit(), need == Need.ESSENTIAL ? FAR : Arrays.copyOf(FAR, 1), true);
        }
        return label;
    }

    /** Writing that runs beside a line, by preference above its middle. */
    public static Label along(String text, Font font, Need need, Xy from, Xy to) {
        return along(text, font, need, from, to, 0);
    }

    /** The same, beside a body that reaches so far to either side of the line. */
    public static Label along(String text, Font font, Need need, Xy from, Xy to, double clearance) {
        Label label = new Label(text, font, need, from.toward(to, 0.5));
        Xy along = readable(to.minus(from).unit());
        double width = label.width();
        for (int i = 0; i < FRACTIONS.length; i++) {
            double room = 2 * Math.min(FRACTIONS[i], 1 - FRACTIONS[i]) * from.distance(to);
            for (int side = 1; side >= -1 && width <= room; side -= 2) {
                Xy centre =
                        from.toward(to, FRACTIONS[i]).plus(side * (clearance + GAP + font.size() / 2), along.across());
                label.spots.add(new Spot(centre, along, width, font.size(), i + (side < 0 ? 0.5 : 0), false));
            }
        }
        if (need == Need.ESSENTIAL) {
            label.surround(along.across(), FAR, true);
        }
        return label;
    }

    /**
     * Writing that keeps to one stretch of a line, so that at a corner it cannot be taken for another line's.
     * It stays on the anchor's side of the line, beyond the anchor or between the two, since the side shows a sign.
     *
     * @param foot the place on the line that the anchor stands over
     * @param inward from the foot to as far along the line as the label may go
     * @param turned whether the writing runs along the line, and not level
     */
    public static Label beside(String text, Font font, Need need, Xy anchor, Xy foot, Xy inward, boolean turned) {
        Label label = new Label(text, font, need, anchor);
        Xy along = inward.unit();
        Xy writing = turned ? readable(along) : Xy.RIGHT;
        Xy outward = along.across().times(anchor.minus(foot).dot(along.across()) < 0 ? -1 : 1);
        for (int slide = 0; slide <= inward.length(); slide += 6) {
            Xy shift = along.times(label.extent(along, writing) + slide + 1);
            for (int distance : NEAR) {
                double clearance = label.extent(outward, writing) + GAP + distance;
                double reluctance = 0.2 * slide + 0.3 * distance;
                label.add(anchor.plus(shift).plus(clearance, outward), writing, reluctance, false);
                if (anchor.distance(foot) >= clearance + label.extent(outward, writing)) {
                    label.add(anchor.plus(shift).plus(-clearance, outward), writing, reluctance + 3, false);
                }
            }
        }
        label.surround(outward.plus(along).unit(), need == Need.ESSENTIAL ? FAR : Arrays.copyOf(FAR, 1), true);
        return label.keptTo(foot, outward).keptTo(foot, along);
    }

    /** Offers its best spot again further along, to either side, as the label of a load that is the same all along may go. */
    public Label sliding(Xy reach) {
        Spot best = spots.get(0);
        for (double fraction : new double[] {0.5, -0.5, 1, -1}) {
            add(best.centre().plus(fraction, reach), best.along(), 1 + Math.abs(fraction), false);
        }
        return this;
    }

    /** Gives up the spots that are not beyond a place, in a unit direction. */
    public Label keptTo(Xy place, Xy direction) {
        spots.removeIf(spot -> spot.centre().minus(place).dot(direction) < font.size() / 2);
        return this;
    }

    /** Turns the preference of {@link #along} to the underside of the line, which leaves the top for a name. */
    public Label under() {
        spots.replaceAll(spot -> spot.centre().minus(anchor).dot(spot.along().across()) > 0 ? spot.worseBy(3) : spot);
        return this;
    }

    /** Clears the paper behind it, as over a dense mesh. */
    public Label onWhite() {
        onWhite = true;
        return this;
    }

    private void surround(Xy preferred, int[] distances, boolean led) {
        for (int distance : distances) {
            for (int turn : TURNS) {
                Xy direction = preferred.turned(turn * Math.PI / 4);
                // The rectangle touches the point with a side or, where the direction is oblique, with a corner.
                Xy reach = new Xy(lean(direction.x()) * width() / 2, lean(direction.y()) * font.size() / 2);
                Xy centre = anchor.plus(GAP + distance, direction).plus(reach);
                double reluctance = 1.2 * Math.abs(turn) + 0.3 * distance + (led ? 5 : 0);
                add(centre, Xy.RIGHT, reluctance, led);
            }
        }
    }

    private void add(Xy centre, Xy writing, double reluctance, boolean led) {
        spots.add(new Spot(centre, writing, width(), font.size(), reluctance, led));
    }

    /** How far the writing reaches from its centre in a unit direction. */
    private double extent(Xy direction, Xy writing) {
        return (Math.abs(direction.dot(writing)) * width() + Math.abs(direction.dot(writing.across())) * font.size())
                / 2;
    }

    /** From left to right, or else from the bottom up. */
    private static Xy readable(Xy direction) {
        boolean backward = Math.abs(direction.x()) < 0.01 ? direction.y() > 0 : direction.x() < 0;
        return backward ? direction.reversed() : direction;
    }

    private static double lean(double component) {
        return Math.max(-1, Math.min(1, 1.6 * component));
    }

    private double width() {
        return font.width(text) + 3;
    }
}
