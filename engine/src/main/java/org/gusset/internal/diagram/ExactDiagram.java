package org.gusset.internal.diagram;

import java.util.Arrays;
import java.util.List;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.SignChanges;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;

/** A piecewise polynomial read as a result: differences within its noise are ties, and values within it have no sign. */
public final class ExactDiagram implements Diagram {
    /** What integrating and evaluating can lose, relative to the polynomials' own terms. */
    private static final double OWN_ROUNDING = 1e-13;

    private final Piecewise function;
    private final double noise;

    /** The noise is the absolute error that the function inherits from the solution. */
    public ExactDiagram(Piecewise function, double noise) {
        this.function = function;
        this.noise = noise + OWN_ROUNDING * function.bound();
    }

    @Override
    public double at(double x) {
        return function.at(place(x));
    }

    @Override
    public double leftOf(double x) {
        double place = place(x);
        int piece = function.pieceAt(place);
        return piece > 0 && place == function.breakAt(piece) ? function.endOf(piece - 1) : function.at(place);
    }

    @Override
    public boolean jumpsAt(double x) {
        return Math.abs(at(x) - leftOf(x)) > noise;
    }

    @Override
    public boolean isConstant() {
        Extremes range = extremes();
        return range.max() - range.min() <= noise;
    }

    @Override
    public Extremes extremes() {
        if (isLevel()) {
            return new Extremes(function.startOf(0), 0, function.startOf(0), 0);
        }
        Candidates candidates = new Candidates();
        offerTo(candidates);
        return candidates.extremes();
    }

    public double noise() {
        return noise;
    }

    /** Offers every value that could be an extreme: both sides of each jump or kink, and each turning point. */
    public void offerTo(Candidates candidates) {
        candidates.offer(0, function.startOf(0), noise);
        if (isLevel()) {
            return;
        }
        Piecewise slope = function.derivative();
        double slopeNoise = noise / function.length();
        for (double turn : SignChanges.of(slope, slopeNoise)) {
            candidates.offer(turn, function.at(turn), noise);
        }
        for (int piece = 1; piece < function.pieceCount(); piece++) {
            double left = function.endOf(piece - 1);
            double right = function.startOf(piece);
            // A smooth break close to a turning point would tie with it, and might be first.
            boolean passesThrough = Math.abs(left - right) <= noise
                    && Math.min(Math.abs(slope.endOf(piece - 1)), Math.abs(slope.startOf(piece))) > slopeNoise;
            if (!passesThrough) {
                candidates.offer(function.breakAt(piece), left, noise);
                candidates.offer(function.breakAt(piece), right, noise);
            }
        }
        candidates.offer(function.length(), function.last(), noise);
    }

    /** Most diagrams of a large truss are, so they are worth a short cut. */
    private boolean isLevel() {
        return function.pieceCount() == 1 && function.piece(0).degree() == 0;
    }

    @Override
    public List<Double> signChanges() {
        return SignChanges.of(function, noise);
    }

    @Override
    public List<Double> breaks() {
        return Arrays.stream(function.breaks()).boxed().toList();
    }

    /** The distance, moved onto a break or an end that it misses only by rounding. */
    private double place(double x) {
        double length = function.length();
        double place = Places.requireOnMember(x, length);
        double nextBreak = function.breakAt(function.pieceAt(place + Places.SAME_PLACE * length));
        return Math.abs(nextBreak - place) <= Places.SAME_PLACE * length ? nextBreak : place;
    }
}
