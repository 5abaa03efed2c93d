package org.gusset.internal.eigen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.ElasticCurve;
import org.gusset.internal.element.Element;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.internal.polynomial.SignChanges;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.sparse.Workers;
import org.gusset.model.MemberProperties.Carries;
import org.jspecify.annotations.Nullable;

/** The geometric stiffness: the elements' axial forces, as the loads −N·v′ that they put on a displaced structure. */
public final class GeometricStiffness implements Spectrum.Problem {
    /** A force below this part of the largest is left out: it may be rounding, and would buckle only at an absurd factor. */
    private static final double NEGLIGIBLE = 1e-10;
    /** A load within this of the buckling load is at it: the factor itself is known no better. */
    public static final double AT_BUCKLING = 1e-7;

    private final Equilibrium state;
    private final Structure structure;
    private final double[] means;
    private final double negligible;

    /** Each element's axial force from its own loads, less its mean; filled as it is asked for. */
    private final @Nullable Piecewise[] fromLoads;

    /** An element's bending depends on nothing else, and most structures have few kinds of element. */
    private final Map<Map.Entry<Element, Grid>, Flexure> flexures;

    /** The axial forces of a linear or second-order state. */
    public GeometricStiffness(Equilibrium state) {
        this(
                state,
                meansOf(state),
                state.structure(),
                new Piecewise[state.structure().elementCount()],
                new ConcurrentHashMap<>());
    }

    /** The same loading with other mean axial forces. */
    public GeometricStiffness with(double[] otherMeans) {
        return new GeometricStiffness(state, otherMeans, structure, fromLoads, flexures);
    }

    private GeometricStiffness(
            Equilibrium state,
            double[] means,
            Structure structure,
            @Nullable Piecewise[] fromLoads,
            Map<Map.Entry<Element, Grid>, Flexure> flexures) {
        this.fromLoads = fromLoads;
        this.flexures = flexures;
        this.state = state;
        this.means = means;
        this.structure = structure;
        negligible = Math.max(
                state.precision().noise().force(), NEGLIGIBLE * state.response().forceScale());
    }

    /** The same forces in the same mesh, with its beds and supports in another state of contact. */
    GeometricStiffness on(Structure other) {
        return new GeometricStiffness(state, means, other, fromLoads, flexures);
    }

    public static double[] meansOf(Equilibrium state) {
        return IntStream.range(0, state.structure().elementCount())
                .mapToDouble(element -> state.force(element, Basic.AXIAL))
                .toArray();
    }

    /**
     * A one-way element may be under the wrong force in a trial, or in a linear state when only the sway engages it, and
     * its own weight may compress one end of a tie. It would give way there, and the structure would not buckle.
     */
    private Piecewise force(int element) {
        Carries carries = structure.mesh().properties(element).carries();
        double mean = carries == Carries.COMPRESSION ? Math.min(0, means[element]) : means[element];
        Piecewise force = fromLoads(element).plusLine(mean, 0);
        if (carries != Carries.TENSION) {
            return force;
        }
        Piecewise stretches = SignChanges.split(force, negligible);
        return Piecewise.of(
                stretches.breaks(),
                piece -> stretches.piece(piece).at(stretches.width(piece) / 2) > 0
                        ? stretches.piece(piece)
                        : Polynomial.ZERO);
    }

    private Piecewise fromLoads(int element) {
        Piecewise force = fromLoads[element];
        if (force == null) {
            force = state.loading().span(element).axial();
            fromLoads[element] = force;
        }
        return force;
    }

    private boolean isConstant(int element) {
        return !state.loading().isOn(element) || fromLoads(element).bound() == 0;
    }

    private IntStream engaged() {
        return IntStream.range(0, means.length).filter(element -> !state.slack().get(element));
    }

    /** The element's greatest compression, or zero. */
    public double compression(int element) {
        if (structure.mesh().properties(element).carries() == Carries.TENSION) {
            return 0;
        }
        double least = isConstant(element)
                ? means[element]
                : new ExactDiagram(force(element), 0).extremes().min();
        return -least > negligible && !state.slack().get(element) ? -least : 0;
    }

    /** The tension that the element has all along, or zero. */
    double leastTension(int element) {
        return state.slack().get(element)
                ? 0
                : Math.max(0, new ExactDiagram(force(element), 0).extremes().min());
    }

    public boolean hasCompression() {
        return engaged().anyMatch(element -> compression(element) > 0);
    }

    /** Whether these forces are at or beyond buckling. A cheap bound mostly says that they are not. */
    public boolean buckles(FactoredSystem elastic) {
        double factor = 1 + AT_BUCKLING;
        return hasCompression() && mayBuckle(elastic, factor) && new Spectrum(elastic, this, 1).lowest() <= factor;
    }

    /** −∫N·v₁′·v₂′: the work that the forces, acting on one displaced shape, do through another. */
    public double work(IntFunction<ElasticCurve> first, IntFunction<ElasticCurve> second) {
        return engaged()
                .mapToDouble(element -> -force(element)
                        .times(first.apply(element).across().derivative())
                        .times(second.apply(element).across().derivative())
                        .area())
                .sum();
    }

    /** The factor at which the element's compression reaches GAs, and it buckles in shear alone. */
    public double shearFactor(int element) {
        double shear = structure.element(element).softest().shear();
        return shear == 0 ? Double.POSITIVE_INFINITY : 1 / (compression(element) * shear);
    }

    @Override
    public double ceiling() {
        return (1 - BucklingWaves.NEAREST_TO_POLE)
                * engaged().mapToDouble(this::shearFactor).min().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double leastOfElements() {
        return engaged().mapToDouble(this::eulerFactor).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** False where a cheap bound shows that the structure stands at this factor on the forces. */
    public boolean mayBuckle(FactoredSystem elastic, double factor) {
        return Math.min(ceiling(), leastOfElements()) <= factor
                || ModeSearch.lowerBound(new Pencil(elastic, interiors(factor, 1, elastic.workers()), 0)) <= factor;
    }

    /** The factor at which the element would buckle between pins, with its greatest compression and its softest section. */
    public double eulerFactor(int element) {
        return structure.element(element).softest().eulerLoad(structure.length(element)) / compression(element);
    }

    @Override
    public List<InternalDofs> interiors(double reach, int modes, Workers workers) {
        return interiors(waves -> waves.forModes(reach, modes), element -> x -> 0, workers);
    }

    /** The interiors under these forces as they are, of elements that have the given slopes while their nodes are held. */
    public List<InternalDofs> loadedInteriors(IntFunction<DoubleUnaryOperator> heldSlope, Workers workers) {
        return interiors(BucklingWaves::forLoads, heldSlope, workers);
    }

    private List<InternalDofs> interiors(
            Function<BucklingWaves, Grid> grids, IntFunction<DoubleUnaryOperator> heldSlope, Workers workers) {
        int[] elements = engaged().toArray();
        return workers
                .map(elements.length, Pencil.INTERIORS_PER_TASK, i -> interior(elements[i], grids, heldSlope))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Absent where the element has no force. */
    private Optional<InternalDofs> interior(
            int element, Function<BucklingWaves, Grid> grids, IntFunction<DoubleUnaryOperator> heldSlope) {
        Piecewise force = force(element);
        if (!(force.bound() > negligible)) {
            return Optional.empty();
        }
        Grid grid = grids.apply(waves(element, force));
        Flexure flexure = flexures.computeIfAbsent(
                Map.entry(structure.element(element), grid),
                key -> Flexure.of(grid, key.getKey()).withChord());
        return Optional.of(new InternalDofs(
                structure.index(element, 0),
                grid.sample(heldSlope.apply(element)),
                flexure.shapes(),
                flexure.flexibility(),
                compression(force, grid),
                (span, load) -> span.plusShear(grid.interpolate(load).times(-1)),
                InternalDofs.NO_FIELDS));
    }

    private BucklingWaves waves(int element, Piecewise force) {
        return new BucklingWaves(
                structure.element(element),
                force,
                isConstant(element),
                state.loading().isOn(element),
                negligible);
    }

    /** The compression at a grid's points. */
    double[] compression(int element, Grid grid) {
        return compression(force(element), grid);
    }

    private double[] compression(Piecewise force, Grid grid) {
        return grid.at(x -> Math.abs(force.at(x)) > negligible ? -force.at(x) : 0);
    }

    /** A grid for the forces as they are, when loads also act at the given places; absent if the element has no force. */
    Optional<Grid> grid(int element, double[] places) {
        Piecewise force = force(element);
        return state.slack().get(element) || force.bound() <= negligible
                ? Optional.empty()
                : Optional.of(waves(element, force.on(Places.union(force.breaks(), places)))
                        .forLoads());
    }
}
