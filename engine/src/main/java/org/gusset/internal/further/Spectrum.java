package org.gusset.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.gusset.AnalysisException;
import org.gusset.internal.further.BlockLanczos.Found;
import org.gusset.internal.member.Span;
import org.gusset.internal.structure.Equations;
import org.gusset.internal.structure.Structure;
import org.gusset.internal.text.Words;
import org.gusset.result.Mode;

/** The lowest modes of a buckling or vibration problem, with its members' interiors resolved finely enough for them. */
final class Spectrum {
    /** The residual of a mode, relative to its eigenvalue. The eigenvalue's own error is about its square. */
    private static final double TIGHT = 1e-8;
    /** Enough to size the grids, or to choose a shift. */
    private static final double LOOSE = 0.03;
    /** How far a shift goes toward a rough eigenvalue. It must stay below the true one, or K − σ·W is not positive. */
    private static final double SAFE_STEP = 0.85;
    /** How far beyond the eigenvalues that a grid was made for its own are believed: three times the wave number. */
    private static final double REACH_STEP = 9;

    private static final int STEPS_PER_SHIFT = 10;
    private static final int MOST_ROUNDS = 50;
    /** Rounds at one shift in which no further mode shows itself, after which there is taken to be none. */
    private static final int BARREN_ROUNDS = 8;

    /** Where tension holds off buckling by more than this factor, it holds it off for good. */
    private static final double MOST_RELIEF = 1e7;

    /** A mode this far above those of the compression alone is what rounding leaves where tension cancels it. */
    private static final double CANCELLED = 1e13;

    private static final double WARNED_ERROR = 1e-6;
    private static final double REFUSED_ERROR = 1e-3;

    /** What buckling and vibration each supply. */
    interface Problem {
        /** The interiors, by ascending slot, fine enough for that many modes with eigenvalues up to {@code reach}. */
        List<Interior> interiors(double reach, int modes);

        /** About the least eigenvalue of any one member between pins; infinite if none has modes of its own. */
        double leastOfMembers();

        /** The eigenvalue above which no modes are sought. */
        default double ceiling() {
            return Double.POSITIVE_INFINITY;
        }
    }

    private final Equations elastic;
    private final int wanted;
    private final double ceiling;
    private Pencil pencil;
    private List<Found> found = List.of();

    Spectrum(Equations elastic, Problem problem, int wanted) {
        this.elastic = elastic;
        this.wanted = wanted;
        ceiling = problem.ceiling();
        double least = problem.leastOfMembers();
        double reach = 0;
        pencil = new Pencil(elastic, problem.interiors(reach, wanted), 0);
        double cancelled = hasTension() ? CANCELLED * lowerBound(pencil) : Double.POSITIVE_INFINITY;
        search(wanted, LOOSE);
        for (int round = 0;
                round < MOST_ROUNDS && needed() > REACH_STEP * Math.max(reach, least) && !isBeyondRounding(reach);
                round++) {
            reach = Math.min(ceiling, REACH_STEP * Math.max(reach, least));
            pencil = new Pencil(elastic, problem.interiors(reach, wanted), 0);
            search(wanted, LOOSE);
        }
        if (!found.isEmpty()) {
            pencil = new Pencil(elastic, problem.interiors(Math.min(ceiling, highest()), wanted), 0);
            search(Math.max(1, highest() < ceiling ? wanted : (int) modesFound()), TIGHT);
            found = found.stream()
                    .filter(mode -> mode.value() < Math.min(ceiling, cancelled))
                    .toList();
        }
    }

    /** A value safely below the lowest eigenvalue, found at little cost. */
    static double lowerBound(Pencil pencil) {
        // Leaving out tension can only lower it.
        double[] positive = Arrays.stream(pencil.weights())
                .map(weight -> Math.max(0, weight))
                .toArray();
        BlockLanczos lanczos = new BlockLanczos(pencil, positive, 1, LOOSE / 10, List.of());
        lanczos.iterate(2 * STEPS_PER_SHIFT);
        return lanczos.found().stream()
                .mapToDouble(rough -> pencil.shift() + SAFE_STEP * (rough.value() - pencil.shift()))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private boolean hasTension() {
        return Arrays.stream(pencil.weights()).anyMatch(weight -> weight < 0);
    }

    private long modesFound() {
        return found.stream().filter(mode -> mode.value() < ceiling).count();
    }

    private double highest() {
        return found.get(found.size() - 1).value();
    }

    private double needed() {
        return found.size() == wanted ? Math.min(ceiling, highest()) : ceiling;
    }

    private boolean isBeyondRounding(double reach) {
        return !found.isEmpty() && reach > 1e13 * found.get(0).value();
    }

    /** Where convergence is slow, as among clustered modes or beside slender members in tension, a shift hastens it. */
    private void search(int modes, double tolerance) {
        int possible = (int) Math.min(
                modes,
                Arrays.stream(pencil.weights()).filter(weight -> weight > 0).count());
        found = List.of();
        if (possible == 0) {
            return;
        }
        BlockLanczos lanczos = new BlockLanczos(pencil, pencil.weights(), possible, tolerance, List.of());
        double bound = Double.NaN;
        double firstBound = Double.NaN;
        int barren = 0;
        for (int round = 0;
                round < MOST_ROUNDS && barren < BARREN_ROUNDS && !lanczos.iterate(STEPS_PER_SHIFT);
                round++) {
            long before = modesFound();
            found = lanczos.found();
            barren = modesFound() < possible && modesFound() <= before ? barren + 1 : 0;
            bound = Double.isNaN(bound) ? lowerBound(pencil) : bound;
            firstBound = round == 0 ? bound : firstBound;
            if (bound >= ceiling || bound > MOST_RELIEF * firstBound) {
                break;
            }
            if (isWorthShiftingTo(bound, found.size() == possible)) {
                List<double[]> start = lanczos.restartLoads();
                pencil = pencil.shiftedTo(bound);
                lanczos = new BlockLanczos(pencil, pencil.weights(), possible, tolerance, start);
                lanczos.iterate(1);
                bound = Double.NaN;
                barren = 0;
            }
        }
        found = lanczos.found();
    }

    /** A shift helps if it comes much closer to the modes wanted, or gets much farther from those of reversed load. */
    private boolean isWorthShiftingTo(double bound, boolean allAreInSight) {
        double step = bound - pencil.shift();
        return (hasTension() && step > pencil.shift() / 10)
                || (allAreInSight && step > (highest() - pencil.shift()) / 4 && step > WARNED_ERROR * bound);
    }

    Optional<Mode> lowestMode() {
        return found.stream().findFirst().map(mode -> shape(mode, mode.value()));
    }

    /** The lowest eigenvalue, or the ceiling if there is none below it. */
    double lowest() {
        return found.isEmpty() ? ceiling : found.get(0).value();
    }

    /**
     * The modes, with whatever falls short of the request said as a warning.
     *
     * @param reported takes an eigenvalue to the value that its mode reports
     */
    List<Mode> modes(String kind, DoubleUnaryOperator reported, Consumer<String> warnings) {
        List<Found> sound =
                found.stream().takeWhile(mode -> mode.error() <= REFUSED_ERROR).toList();
        if (sound.isEmpty() && !found.isEmpty()) {
            throw new AnalysisException("the lowest " + kind + " mode did not converge");
        }
        double error = sound.stream().mapToDouble(Found::error).max().orElse(0);
        if (error > WARNED_ERROR) {
            warnings.accept("the values of the " + kind + " modes may be wrong by " + Words.number(error, 1)
                    + " of themselves");
        }
        if (sound.size() < found.size()) {
            warnings.accept(
                    "the " + kind + " modes after number " + sound.size() + " did not converge, and are left out");
        } else if (found.size() < wanted && Double.isInfinite(ceiling)) {
            String count = found.isEmpty()
                    ? "no " + kind + " mode"
                    : "only " + found.size() + " " + kind + (found.size() == 1 ? " mode" : " modes");
            warnings.accept("found " + count + ", of the " + wanted + " asked for");
        }
        return sound.stream()
                .map(mode -> shape(mode, reported.applyAsDouble(mode.value())))
                .toList();
    }

    private Mode shape(Found mode, double value) {
        Structure structure = elastic.structure();
        Pencil.Reply reply = pencil.solve(mode.load());
        return new ModeShape(
                structure,
                value,
                reply.response(),
                pencil.spans(member -> Span.unloaded(structure.length(member)), reply));
    }
}
