package org.gusset.internal.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.jspecify.annotations.Nullable;

/** G(x, s): a result at every x along one element, for a unit weight at every distance s along a path. */
public final class InfluenceSurface {
    /**
     * The element's own stretch of the path, where G has one form before the section and another after it.
     *
     * @param reversed whether the path runs against x
     */
    public record Crossing(Patch before, Patch after, boolean reversed) {
        double cutAt(double x) {
            return before.start() + (reversed ? before.length() - x : x);
        }

        /** Whether the result has a jump or a kink under the weight, as a moment has and a slender beam's sag has not. */
        boolean isSharp() {
            Piecewise along = before.alongElement();
            double size = Math.max(before.largestResponse(), after.largestResponse());
            for (int piece = 0; piece < along.pieceCount(); piece++) {
                for (double probe : PROBES) {
                    double x = along.breakAt(piece) + probe * along.width(piece);
                    double s = cutAt(x) - before.start();
                    double jump = after.at(x, s) - before.at(x, s);
                    double kink = after.slopeAt(x, s) - before.slopeAt(x, s);
                    if (Math.abs(jump) + Math.abs(kink) * along.length() > SMOOTH * size) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** What rounding leaves in a line, relative to the largest of the surface's responses. */
    private static final double ROUNDING = 1e-13;

    /** A kink below this, relative to the responses, is rounding, and could hide no more than that of a peak. */
    private static final double SMOOTH = 1e-10;

    private static final double[] PROBES = {0.13, 0.46, 0.91};

    private final double pathLength;
    private final List<Patch> patches;
    private final @Nullable Crossing crossing;
    private final boolean sharp;
    private final double noise;
    private final double[] breaks;
    private final Lazy<List<double[]>> curvatures = new Lazy<>(this::findCurvatures);

    /** The patches are in order and include the crossing's first. The surface is zero where there is none. */
    public InfluenceSurface(
            double pathLength, double elementLength, List<Patch> patches, @Nullable Crossing crossing, double noise) {
        this.pathLength = pathLength;
        this.patches = patches;
        this.crossing = crossing;
        sharp = crossing != null && crossing.isSharp();
        double[] common = {0, elementLength};
        double largest = 0;
        for (Patch patch : withAfter()) {
            common = Places.union(common, patch.alongElement().breaks());
            largest = Math.max(largest, patch.largestResponse());
        }
        breaks = common;
        this.noise = noise + ROUNDING * largest;
    }

    private List<Patch> withAfter() {
        List<Patch> all = new ArrayList<>(patches);
        if (crossing != null) {
            all.add(crossing.after());
        }
        return all;
    }

    /** The rounding in an ordinate. */
    public double noise() {
        return noise;
    }

    public boolean isZero() {
        return patches.isEmpty();
    }

    /**
     * The influence line of the result at x, times a factor.
     *
     * @param asLimit whether the section is the limit of those on that side of x, rather than exactly at x
     */
    public Ordinates line(double x, boolean left, boolean asLimit, double factor) {
        Pieces pieces = new Pieces();
        Ordinates.Cut cut = Ordinates.Cut.NONE;
        for (Patch patch : patches) {
            if (crossing != null && patch.start() == crossing.before().start()) {
                double within = crossing.cutAt(x) - patch.start();
                double[] before = patch.amplitudes(x, left, factor);
                double[] after = crossing.after().amplitudes(x, left, factor);
                pieces.add(patch, before, 0, within);
                pieces.add(patch, after, within, patch.length());
                int piece = patch.alongPath().pieceAt(within);
                double t = within - patch.alongPath().breakAt(piece);
                cut = new Ordinates.Cut(
                        crossing.cutAt(x),
                        patch.piece(piece, before).at(t),
                        patch.piece(piece, after).at(t),
                        !asLimit ? 0 : left == crossing.reversed() ? 1 : -1);
            } else {
                pieces.add(patch, patch.amplitudes(x, left, factor), 0, patch.length());
            }
        }
        return new Ordinates(pieces.finish(), cut, Math.abs(factor) * noise);
    }

    /**
     * The places along the element between which the worst effect of a vehicle has no concave kink and no jump: the
     * surface's own breaks, and each x at which one axle is at the section while another is at a node of the path.
     */
    public double[] breaks(double[] pathNodes, double[] separations) {
        if (crossing == null || !sharp) {
            return breaks;
        }
        double start = crossing.before().start();
        double length = breaks[breaks.length - 1];
        DoubleStream.Builder places = DoubleStream.builder();
        for (double node : pathNodes) {
            for (double separation : separations) {
                double within = node + separation - start;
                if (within > 0 && within < length) {
                    places.add(crossing.reversed() ? length - within : within);
                }
            }
        }
        return Places.union(breaks, places.build().toArray());
    }

    /**
     * A bound on −E″ near x, where E(x) is the worst effect of axles and a lane. Any position of the axles can be
     * carried along with the section, at up to its speed, so that none crosses a kink before the next of the
     * {@link #breaks}. Their effect then curves by at most Σ P·(|Gxx| + 2|Gxs| + |Gss|), and the greatest of such
     * curves has only convex kinks. A lane's ∫max(G, 0) ds curves by ∫|Gxx| ds and by the slopes at the section. Where G is smooth under the weight, the axles can stay where they are, and only Gxx counts.
     */
    public double curvature(double x, double axles, double lane) {
        int found = Arrays.binarySearch(breaks, x);
        double[] bounds = curvatures.get().get(Math.min(breaks.length - 2, found >= 0 ? found : -found - 2));
        return axles * bounds[0] + lane * bounds[1];
    }

    private List<double[]> findCurvatures() {
        List<double[]> all = new ArrayList<>();
        for (int piece = 1; piece < breaks.length; piece++) {
            double middle = (breaks[piece - 1] + breaks[piece]) / 2;
            double perAxle = 0;
            double perLane = 0;
            for (Patch patch : withAfter()) {
                Patch.Slopes slopes = patch.slopes(patch.alongElement().pieceAt(middle));
                perAxle = Math.max(perAxle, slopes.xx() + (sharp ? 2 * slopes.xs() + slopes.ss() : 0));
                perLane += slopes.xx() * patch.length();
                if (sharp
                        && crossing != null
                        && patch.start() == crossing.before().start()) {
                    perLane += 2 * slopes.x() + slopes.s();
                }
            }
            all.add(new double[] {perAxle, perLane});
        }
        return all;
    }

    /** Collects a line from the start of the path, with zero wherever nothing is added. */
    private final class Pieces {
        private final double sliver = 1e-13 * pathLength;
        private final List<Polynomial> polynomials = new ArrayList<>();
        private double[] ends = new double[2 * patches.size() + 4];

        void add(Patch patch, double[] amplitudes, double from, double to) {
            Piecewise shape = patch.alongPath();
            for (int piece = 0; piece < shape.pieceCount(); piece++) {
                double start = Math.max(from, shape.breakAt(piece));
                double end = Math.min(to, shape.breakAt(piece + 1));
                if (end - start > sliver) {
                    extend(patch.start() + start, Polynomial.ZERO);
                    Polynomial polynomial = patch.piece(piece, amplitudes);
                    double skipped = start - shape.breakAt(piece);
                    extend(patch.start() + end, skipped > 0 ? polynomial.shifted(skipped) : polynomial);
                }
            }
        }

        private void extend(double to, Polynomial polynomial) {
            if (to - ends[polynomials.size()] > sliver) {
                polynomials.add(polynomial);
                ends = polynomials.size() < ends.length ? ends : Arrays.copyOf(ends, 2 * ends.length);
                ends[polynomials.size()] = to;
            }
        }

        Piecewise finish() {
            extend(pathLength, Polynomial.ZERO);
            ends[polynomials.size()] = pathLength;
            return new Piecewise(Arrays.copyOf(ends, polynomials.size() + 1), polynomials.toArray(Polynomial[]::new));
        }
    }
}
