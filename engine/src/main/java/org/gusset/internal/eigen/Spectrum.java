package org.gusset.internal.eigen;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.gusset.AnalysisException;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.eigen.BlockLanczos.Found;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.Recovery;
import org.gusset.internal.solve.Response;
import org.gusset.internal.sparse.Workers;
import org.gusset.internal.text.Words;

/** The lowest modes of a buckling or vibration problem, with its elements' interiors resolved finely enough for them. */
public final class Spectrum {
    /** The residual of a mode, relative to its eigenvalue. The eigenvalue's own error is about its square. */
    private static final double TIGHT = 1e-8;
    /** Enough to size the grids. */
    private static final double LOOSE = 0.03;
    /** A grid made for eigenvalues up to λ still gives rough ones up to this multiple of λ, where buckling waves are three times
     * as short. So each round of refinement aims this much higher than the last. */
    private static final double REACH_STEP = 9;
    /** A mode this far above the lowest, or above those of the compression alone, is rounding. */
    private static final double BEYOND_ROUNDING = 1e13;

    private static final int MOST_REFINEMENTS = 50;
    private static final double WARNED_ERROR = 1e-6;
    private static final double REFUSED_ERROR = 1e-3;

    /** What buckling and vibration each supply. */
    public interface Problem {
        /** The interiors, in the order of their basic forces, fine enough for that many modes with eigenvalues up to {@code reach}. */
        List<InternalDofs> interiors(double reach, int modes, Workers workers);

        /** About the least eigenvalue of any one element between pins; infinite if none has modes of its own. */
        double leastOfElements();

        /** The eigenvalue above which no modes are sought. */
        default double ceiling() {
            return Double.POSITIVE_INFINITY;
        }

        /** What each element carries in a mode beside the load on its interiors, given how the nodes move. */
        default IntFunction<SpanForces> spans(Structure structure, Response movement) {
            return element -> SpanForces.unloaded(structure.length(element));
        }
    }

    /** A mode, and its field on the {@linkplain #interiors() interiors}. */
    public record Shaped(ModeShape shape, double[] field) {}

    private final FactoredSystem elastic;
    private final Problem problem;
    private final int wanted;
    private final double ceiling;
    private final Pencil pencil;
    private final List<Found> found;

    /** Rough searches on ever finer grids find how high the modes reach, and one on a grid made for that finds them. */
    public Spectrum(FactoredSystem elastic, Problem problem, int wanted) {
        this.elastic = elastic;
        this.problem = problem;
        this.wanted = wanted;
        ceiling = problem.ceiling();
        DoubleFunction<Pencil> reaching =
                reach -> new Pencil(elastic, problem.interiors(Math.min(ceiling, reach), wanted, elastic.workers()), 0);
        Pencil coarsest = reaching.apply(0);
        ModeSearch search = new ModeSearch(coarsest, wanted, LOOSE, ceiling);
        double resolved = REACH_STEP * problem.leastOfElements();
        for (int round = 0; round < MOST_REFINEMENTS && needsFinerGrid(search, resolved); round++) {
            search = new ModeSearch(reaching.apply(resolved), wanted, LOOSE, ceiling);
            resolved *= REACH_STEP;
        }
        if (!search.found().isEmpty()) {
            int modes = search.highest() < ceiling ? wanted : Math.max(1, search.countBelowCeiling());
            search = new ModeSearch(reaching.apply(search.highest()), modes, TIGHT, ceiling);
        }
        double limit = coarsest.hasTension() && !search.isClear()
                ? Math.min(ceiling, BEYOND_ROUNDING * ModeSearch.lowerBound(coarsest))
                : ceiling;
        pencil = search.pencil();
        found = search.found().stream().filter(mode -> mode.value() < limit).toList();
    }

    private boolean needsFinerGrid(ModeSearch search, double resolved) {
        List<Found> rough = search.found();
        double needed = rough.size() == wanted ? Math.min(ceiling, search.highest()) : ceiling;
        return needed > resolved
                && (rough.isEmpty() || resolved < BEYOND_ROUNDING * rough.get(0).value());
    }

    public Optional<ModeShape> lowestMode() {
        return found.stream().findFirst().map(mode -> shape(mode, mode.value()).shape());
    }

    /** The lowest eigenvalue, or the ceiling if there is none below it. */
    public double lowest() {
        return found.isEmpty() ? ceiling : found.get(0).value();
    }

    /**
     * The modes, with whatever falls short of the request said as a warning.
     *
     * @param reported takes an eigenvalue to the value that its mode reports
     */
    public List<Shaped> modes(String kind, DoubleUnaryOperator reported, Consumer<String> warnings) {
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
        return pencil.workers()
                .map(
                        sound.size(),
                        1,
                        i -> shape(
                                sound.get(i),
                                reported.applyAsDouble(sound.get(i).value())));
    }

    List<InternalDofs> interiors() {
        return pencil.unshifted();
    }

    private Shaped shape(Found mode, double value) {
        Structure structure = elastic.structure();
        Pencil.Deflected deflected = pencil.solve(mode.load());
        return new Shaped(
                new ModeShape(
                        value,
                        new Recovery(
                                structure,
                                deflected.response().forces(),
                                deflected.response().displacements(),
                                pencil.spans(problem.spans(structure, deflected.response()), deflected))),
                deflected.field());
    }
}
