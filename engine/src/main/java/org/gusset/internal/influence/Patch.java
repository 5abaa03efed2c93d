package org.gusset.internal.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Polynomial;

/**
 * Part of an influence surface: G(x, s) = Σ φⱼ(x)·wⱼ(s) is the result at x along an element, for a unit weight at s on
 * one stretch of the path.
 */
public final class Patch {
    /** Upper bounds on the magnitudes of G's derivatives. */
    record Slopes(double x, double s, double xx, double xs, double ss) {
        static final Slopes ZERO = new Slopes(0, 0, 0, 0, 0);

        Slopes max(Slopes other) {
            return new Slopes(
                    Math.max(x, other.x),
                    Math.max(s, other.s),
                    Math.max(xx, other.xx),
                    Math.max(xs, other.xs),
                    Math.max(ss, other.ss));
        }
    }

    private final double start;
    private final List<Piecewise> shares;
    private final List<Piecewise> responses;
    /** For each piece, those of each share in turn. A search sums them many times over. */
    private final double[][] shareCoefficients;

    /**
     * @param start the distance along the path at which the stretch starts
     * @param shares wⱼ, by the distance from that start, all on the same breaks
     * @param responses φⱼ, all on the same breaks
     */
    public Patch(double start, List<Piecewise> shares, List<Piecewise> responses) {
        this.start = start;
        this.shares = shares;
        this.responses = responses;
        shareCoefficients = new double[shares.get(0).pieceCount()][];
        Arrays.setAll(shareCoefficients, this::flatten);
    }

    private double[] flatten(int piece) {
        int terms = 0;
        for (Piecewise share : shares) {
            terms = Math.max(terms, share.piece(piece).degree() + 1);
        }
        double[] flat = new double[terms * shares.size()];
        for (int index = 0; index < flat.length; index++) {
            flat[index] = shares.get(index / terms).piece(piece).coefficient(index % terms);
        }
        return flat;
    }

    double start() {
        return start;
    }

    /** One of the shares, for its breaks. */
    Piecewise alongPath() {
        return shares.get(0);
    }

    /** One of the responses, for its breaks. */
    Piecewise alongElement() {
        return responses.get(0);
    }

    public boolean isZero() {
        return largestResponse() == 0;
    }

    double length() {
        return shares.get(0).length();
    }

    double largestResponse() {
        double largest = 0;
        for (Piecewise response : responses) {
            largest = Math.max(largest, response.bound());
        }
        return largest;
    }

    /** G, with s from the stretch's start. */
    double at(double x, double s) {
        return IntStream.range(0, shares.size())
                .mapToDouble(j -> responses.get(j).at(x) * shares.get(j).at(s))
                .sum();
    }

    /** ∂G/∂x. */
    double slopeAt(double x, double s) {
        return IntStream.range(0, shares.size())
                .mapToDouble(
                        j -> responses.get(j).derivative().at(x) * shares.get(j).at(s))
                .sum();
    }

    /** Each φⱼ(x), times a factor. */
    double[] amplitudes(double x, boolean left, double factor) {
        int piece = responses.get(0).pieceBeside(x, left);
        double t = x - responses.get(0).breakAt(piece);
        double[] amplitudes = new double[responses.size()];
        for (int j = 0; j < amplitudes.length; j++) {
            amplitudes[j] = factor * responses.get(j).piece(piece).at(t);
        }
        return amplitudes;
    }

    /** One piece of Σ aⱼ·wⱼ(s). */
    Polynomial piece(int piece, double[] amplitudes) {
        double[] coefficients = shareCoefficients[piece];
        double[] sum = new double[coefficients.length / amplitudes.length];
        for (int j = 0; j < amplitudes.length; j++) {
            for (int power = 0; power < sum.length; power++) {
                sum[power] += amplitudes[j] * coefficients[j * sum.length + power];
            }
        }
        return Polynomial.of(sum);
    }

    /** Over the whole stretch, for x in one piece of the responses. */
    Slopes slopes(int xPiece) {
        double halfX = responses.get(0).width(xPiece) / 2;
        List<Polynomial> inX = centred(responses, xPiece);
        Slopes slopes = Slopes.ZERO;
        for (int sPiece = 0; sPiece < shares.get(0).pieceCount(); sPiece++) {
            slopes = slopes.max(
                    slopes(inX, halfX, centred(shares, sPiece), shares.get(0).width(sPiece) / 2));
        }
        return slopes;
    }

    /** The terms are summed before their sizes are taken, since those of the separate products largely cancel. */
    private static Slopes slopes(List<Polynomial> inX, double halfX, List<Polynomial> inS, double halfS) {
        int xDegree = inX.stream().mapToInt(Polynomial::degree).max().orElse(0);
        int sDegree = inS.stream().mapToInt(Polynomial::degree).max().orElse(0);
        double[] sums = new double[5];
        for (int a = 0; a <= xDegree; a++) {
            for (int b = 0; b <= sDegree; b++) {
                double term = 0;
                for (int j = 0; j < inX.size(); j++) {
                    term += inX.get(j).coefficient(a) * inS.get(j).coefficient(b);
                }
                double size = Math.abs(term);
                sums[0] += a * size;
                sums[1] += b * size;
                sums[2] += a * (a - 1) * size;
                sums[3] += a * b * size;
                sums[4] += b * (b - 1) * size;
            }
        }
        return new Slopes(
                sums[0] / halfX,
                sums[1] / halfS,
                sums[2] / (halfX * halfX),
                sums[3] / (halfX * halfS),
                sums[4] / (halfS * halfS));
    }

    private static List<Polynomial> centred(List<Piecewise> functions, int piece) {
        List<Polynomial> centred = new ArrayList<>();
        functions.forEach(function -> centred.add(function.piece(piece).centred(function.width(piece))));
        return centred;
    }
}
