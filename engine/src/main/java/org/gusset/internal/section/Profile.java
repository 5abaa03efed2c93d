package org.gusset.internal.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Side;

/** A section cut into bands at every corner and at the centroid, from its lowest material to its highest. */
public final class Profile {

    private final List<Band> bands = new ArrayList<>();
    private final double resolution;

    /** The pieces are relative to the centroid. Heights closer than the resolution become one. */
    public Profile(List<Piece> pieces, double[] modularRatios, double resolution) {
        this.resolution = resolution;
        double[] levels = levels(pieces, resolution);
        List<List<Band.Edge>> edges = new ArrayList<>();
        for (int i = 1; i < levels.length; i++) {
            edges.add(new ArrayList<>());
        }
        for (Piece piece : pieces) {
            for (Side side : piece.figure().sides(y -> levels[nearest(levels, y)])) {
                Band.Edge edge = new Band.Edge(
                        side, piece.material(), piece.sign() * side.outward(), modularRatios[piece.material()]);
                edges.subList(nearest(levels, side.bottom()), nearest(levels, side.top()))
                        .forEach(band -> band.add(edge));
            }
        }
        int solidBands = 0;
        for (int i = 0; i < edges.size(); i++) {
            Band band = new Band(levels[i], levels[i + 1], edges.get(i));
            boolean solid =
                    IntStream.range(0, modularRatios.length).anyMatch(material -> band.holds(material, resolution));
            if (solid || !bands.isEmpty()) {
                bands.add(band);
            }
            solidBands = solid ? bands.size() : solidBands;
        }
        bands.subList(solidBands, bands.size()).clear();
        Require.that(
                !bands.isEmpty(),
                "",
                "the section is too thin beside its size to compute with; check the units of its dimensions");
    }

    private static double[] levels(List<Piece> pieces, double resolution) {
        DoubleStream corners =
                pieces.stream().flatMapToDouble(piece -> piece.figure().levels());
        double[] levels = DoubleStream.concat(DoubleStream.of(0), corners.filter(y -> Math.abs(y) > resolution))
                .sorted()
                .toArray();
        int kept = 1;
        for (double level : levels) {
            if (level - levels[kept - 1] > resolution) {
                levels[kept++] = level;
            }
        }
        return Arrays.copyOf(levels, kept);
    }

    private static int nearest(double[] levels, double y) {
        int found = Arrays.binarySearch(levels, y);
        int above = Math.min(found >= 0 ? found : -found - 1, levels.length - 1);
        return above > 0 && y - levels[above - 1] < levels[above] - y ? above - 1 : above;
    }

    /** From the bottom up, empty ones included where there is a gap between parts. */
    public List<Band> bands() {
        return bands;
    }

    public double resolution() {
        return resolution;
    }

    public double bottom() {
        return bands.get(0).bottom();
    }

    public double top() {
        return bands.get(bands.size() - 1).top();
    }

    /** The height itself, or the edge or jump that it misses only by rounding. */
    public double snapped(double y) {
        for (Band band : bands) {
            if (Math.abs(y - band.bottom()) <= resolution) {
                return band.bottom();
            }
        }
        return Math.abs(y - top()) <= resolution ? top() : y;
    }

    public boolean contains(double y) {
        return bottom() <= y && y <= top();
    }
}
