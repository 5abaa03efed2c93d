package org.gusset.internal.section;

import java.util.List;
import org.gusset.internal.geometry.Side;

/** A horizontal slice of a section with no corner inside it, so that its width is a smooth function of height. */
public record Band(double bottom, double top, List<Band.Edge> edges) {

    /**
     * A side of a piece.
     *
     * @param sign 1 where the material lies to its left, −1 where it lies to its right
     */
    public record Edge(Side side, int material, int sign, double modularRatio) {}

    /** Of the transformed section, as are the slope and the moments. */
    double width(double y) {
        double width = 0;
        for (Edge edge : edges) {
            width += edge.sign() * edge.modularRatio() * edge.side().at(y);
        }
        return width;
    }

    double widthSlope(double y) {
        double slope = 0;
        for (Edge edge : edges) {
            slope += edge.sign() * edge.modularRatio() * edge.side().slope(y);
        }
        return slope;
    }

    /** The integral of width · y^power dy. */
    double moment(int power, double from, double to) {
        double moment = 0;
        for (Edge edge : edges) {
            moment += edge.sign() * edge.modularRatio() * edge.side().moment(power, from, to);
        }
        return moment;
    }

    /** The true width of all the materials together. */
    double solidWidth(double y) {
        double width = 0;
        for (Edge edge : edges) {
            width += edge.sign() * edge.side().at(y);
        }
        return width;
    }

    /** Two heights are tried, since a tangent circle can pinch a material to nothing at one. */
    public boolean holds(int material, double resolution) {
        double third = (top - bottom) / 3;
        double width = 0;
        for (Edge edge : edges) {
            if (edge.material() == material) {
                width += edge.sign()
                        * (edge.side().at(bottom + third) + edge.side().at(top - third));
            }
        }
        return width > resolution;
    }

    boolean isStraight() {
        return edges.stream().allMatch(edge -> edge.side() instanceof Side.Line);
    }

    /** The width over which this band touches the next one up: −½ Σ signᵢ · signⱼ · |zᵢ − zⱼ| over their edges. */
    double contact(Band above) {
        double contact = 0;
        for (Edge edge : edges) {
            for (Edge other : above.edges) {
                contact -= edge.sign()
                        * other.sign()
                        * Math.abs(edge.side().at(top) - other.side().at(top))
                        / 2;
            }
        }
        return contact;
    }
}
