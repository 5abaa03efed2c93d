package org.gusset.internal.influence;

import java.util.ArrayList;
import java.util.List;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Polynomial;

/** An influence line: one result as a function of a unit weight's distance along its path, and zero off the path. */
public final class Ordinates {
    /**
     * Where the path crosses the section whose result this is. The line may jump there, and a weight at the very place
     * counts on either side, even at the end of the path.
     *
     * @param drift +1 or −1 if the section is the limit of those further along the path or further back; 0 if it is
     *     exactly here. That matters when one axle is at the section and another at a jump
     */
    public record Cut(double at, double before, double after, int drift) {
        public static final Cut NONE = new Cut(Double.NaN, 0, 0, 0);
    }

    /** A stretch of the path. */
    public record Reach(double from, double to) {}

    /** Distances closer than this part of the path are one: their sums round differently. */
    private static final double SAME_DISTANCE = 1e-11;

    private final Piecewise line;
    private final Cut cut;
    private final double noise;
    /** Bounds on each piece. */
    private final double[] lowest;

    private final double[] highest;
    private final boolean irregular;
    private double peak;
    private double peakAt;

    /** Values within the noise of zero are no effect. */
    public Ordinates(Piecewise line, Cut cut, double noise) {
        this.line = line;
        this.cut = cut;
        this.noise = noise;
        lowest = new double[line.pieceCount()];
        highest = new double[line.pieceCount()];
        for (int piece = 0; piece < line.pieceCount(); piece++) {
            enclose(piece);
        }
        for (int piece = 0; piece < line.pieceCount(); piece++) {
            if (highest[piece] > peak) {
                note(piece, line.width(piece) / 2);
            }
        }
        for (int piece = 0; piece < line.pieceCount(); piece++) {
            if (highest[piece] > peak) {
                climb(piece);
            }
        }
        if (Math.max(cut.before(), cut.after()) > peak) {
            peak = Math.max(cut.before(), cut.after());
            peakAt = cut.at();
        }
        irregular = findIrregular();
    }

    /** A polynomial lies between the least and the greatest of its coefficients in Bernstein's form. */
    private void enclose(int piece) {
        Polynomial polynomial = line.piece(piece);
        int degree = polynomial.degree();
        double width = line.width(piece);
        double[] form = new double[degree + 1];
        double scale = 1;
        for (int power = 0; power <= degree; power++) {
            form[power] = scale * polynomial.coefficient(power);
            scale *= width * (power + 1) / (degree - power);
        }
        lowest[piece] = form[0];
        highest[piece] = form[0];
        for (int done = 1; done <= degree; done++) {
            for (int power = degree; power >= done; power--) {
                form[power] += form[power - 1];
            }
            lowest[piece] = form[done] < lowest[piece] ? form[done] : lowest[piece];
            highest[piece] = form[done] > highest[piece] ? form[done] : highest[piece];
        }
    }

    /** Replaces a piece's upper bound by its true greatest value. */
    private void climb(int piece) {
        highest[piece] = Math.max(note(piece, 0), note(piece, line.width(piece)));
        for (double turn : line.piece(piece).derivative().roots(0, line.width(piece))) {
            highest[piece] = Math.max(highest[piece], note(piece, turn));
        }
    }

    private double note(int piece, double t) {
        double value = line.piece(piece).at(t);
        if (value > peak) {
            peak = value;
            peakAt = line.breakAt(piece) + t;
        }
        return value;
    }

    public Piecewise line() {
        return line;
    }

    public Cut cut() {
        return cut;
    }

    public double noise() {
        return noise;
    }

    /** The greatest value, and at least the zero of a weight that is off the path. */
    double peak() {
        return peak;
    }

    double peakAt() {
        return peakAt;
    }

    /** No value of the piece is higher. */
    double highestIn(int piece) {
        return highest[piece];
    }

    public double tolerance() {
        return SAME_DISTANCE * line.length();
    }

    public boolean isAtCut(double distance) {
        return Math.abs(distance - cut.at()) <= tolerance();
    }

    /** The value for a weight that stands as it says. */
    public double at(Stance stance) {
        double distance = stance.distance();
        if (stance.ofCut() != 0 && isAtCut(distance)) {
            return stance.ofCut() < 0 ? cut.before() : cut.after();
        }
        if (!isOnPath(stance)) {
            return 0;
        }
        int piece = line.pieceAt(distance + (stance.lean() < 0 ? -tolerance() : tolerance()));
        return line.piece(piece).at(Math.max(0, Math.min(line.width(piece), distance - line.breakAt(piece))));
    }

    /** A weight exactly at the path's end is on it. */
    public boolean isOnPath(Stance stance) {
        double distance = stance.distance();
        return (stance.ofCut() != 0 && isAtCut(distance))
                || (distance >= (stance.lean() < 0 ? tolerance() : -tolerance())
                        && distance <= line.length() + (stance.lean() > 0 ? -tolerance() : tolerance()));
    }

    /** Whether a vehicle that stands exactly somewhere may differ from both limits of one that rolls there. */
    boolean isIrregular() {
        return irregular;
    }

    private boolean findIrregular() {
        boolean jumps = Math.abs(line.startOf(0)) > noise || Math.abs(line.last()) > noise;
        for (int piece = 1; piece < line.pieceCount() && !jumps; piece++) {
            jumps = Math.abs(line.startOf(piece) - line.endOf(piece - 1)) > noise && !isAtCut(line.breakAt(piece));
        }
        return jumps
                || (!Double.isNaN(cut.at())
                        && (Math.abs(at(new Stance(cut.at(), -1, 0)) - cut.before()) > noise
                                || Math.abs(at(new Stance(cut.at(), 1, 0)) - cut.after()) > noise));
    }

    /** The area above zero: the greatest effect of a lane load of one per length. */
    public double positiveArea() {
        double[] area = {0};
        forEachPositive((piece, from, to) -> {
            area[0] += areaUpTo(line.piece(piece), to) - (from == 0 ? 0 : areaUpTo(line.piece(piece), from));
        });
        return area[0];
    }

    private static double areaUpTo(Polynomial polynomial, double x) {
        double area = 0;
        for (int power = polynomial.degree(); power >= 0; power--) {
            area = (area + polynomial.coefficient(power) / (power + 1)) * x;
        }
        return area;
    }

    /** Where a lane load lies to give the {@link #positiveArea}. */
    public List<Reach> positiveReaches() {
        List<Reach> reaches = new ArrayList<>();
        forEachPositive((piece, from, to) -> {
            double start = line.breakAt(piece) + from;
            int last = reaches.size() - 1;
            if (last >= 0 && start - reaches.get(last).to() <= 100 * tolerance()) {
                start = reaches.remove(last).from();
            }
            reaches.add(new Reach(start, to == line.width(piece) ? line.breakAt(piece + 1) : line.breakAt(piece) + to));
        });
        return reaches;
    }

    public double areaOver(List<Reach> reaches) {
        Piecewise integral = line.integral();
        return reaches.stream()
                .mapToDouble(reach -> integral.at(reach.to()) - integral.at(reach.from()))
                .sum();
    }

    private interface PartOfPiece {
        void accept(int piece, double from, double to);
    }

    private void forEachPositive(PartOfPiece action) {
        for (int piece = 0; piece < line.pieceCount(); piece++) {
            double width = line.width(piece);
            if (highest[piece] > noise && lowest[piece] >= -noise) {
                action.accept(piece, 0, width);
            } else if (highest[piece] > noise) {
                double[] roots = line.piece(piece).roots(0, width);
                for (int part = 0; part <= roots.length; part++) {
                    double from = part == 0 ? 0 : roots[part - 1];
                    double to = part == roots.length ? width : roots[part];
                    if (line.piece(piece).at((from + to) / 2) > noise) {
                        action.accept(piece, from, to);
                    }
                }
            }
        }
    }
}
