package org.gusset.internal.eigen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.mass.ElementMass;
import org.gusset.internal.mass.Masses;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.solve.Response;
import org.gusset.internal.sparse.Workers;

/** The mass of elements and nodes, as the inertia loads ω²·m·u that it puts on a vibrating structure. */
final class MassMatrix implements Spectrum.Problem {

    /** The highest degree of a load's mass per length. */
    private static final int PARABOLA = 2;

    private final Structure structure;
    private final Preload preload;
    private final Masses masses;

    MassMatrix(Preload preload, Masses masses) {
        this.preload = preload;
        this.masses = masses;
        structure = preload.equations().structure();
    }

    @Override
    public double leastOfElements() {
        return IntStream.range(0, structure.elementCount())
                .filter(element -> !preload.isSlack(element))
                .mapToDouble(element -> {
                    Compliance compliance = structure.element(element).softest();
                    double halfWave = Math.pow(structure.length(element) / Math.PI, 2);
                    double bending = compliance.bending() * halfWave;
                    double stiffened = (bending + compliance.shear())
                            / (1 + preload.leastTension(element) * (bending + compliance.shear()));
                    return 1 / (masses.of(element).perLength().bound() * halfWave * (stiffened + compliance.axial()));
                })
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public IntFunction<SpanForces> spans(Structure moved, Response motion) {
        return preload.spans(motion);
    }

    @Override
    public List<InternalDofs> interiors(double reach, int modes, Workers workers) {
        List<InternalDofs> interiors = new ArrayList<>();
        // Plain elements that are alike, in their mass per length too, have the same interiors.
        Map<Map.Entry<Element, Double>, List<InternalDofs>> made = new HashMap<>();
        for (int element = 0; element < structure.elementCount(); element++) {
            int number = element;
            ElementMass mass = masses.of(element);
            if (mass.isEmpty()) {
                continue;
            }
            List<InternalDofs> own = isPlain(element)
                    ? made.computeIfAbsent(
                            Map.entry(
                                    structure.element(element), mass.perLength().at(0)),
                            key -> ofElement(number, reach, modes))
                    : ofElement(element, preload.isSlack(element) ? 0 : reach, modes);
            own.forEach(interior -> interiors.add(interior.at(structure.index(number, 0))));
        }
        for (int place = 0; place < structure.groundedCount(); place++) {
            int node = structure.groundedNode(place);
            double[] mass = {masses.onNode(node, 0), masses.onNode(node, 1)};
            if (mass[0] > 0 || mass[1] > 0) {
                // The masses are in global axes, and the node's deformations in those of its support.
                DMatrixRMaj toGlobal = CommonOps_DDRM.identity(2);
                structure.dofs().toOwnAxes(node, toGlobal.data, 0);
                structure.dofs().toOwnAxes(node, toGlobal.data, 2);
                interiors.add(new InternalDofs(
                                structure.springIndex(place, 0),
                                toGlobal,
                                new DMatrixRMaj(2, 2),
                                mass,
                                (span, load) -> span)
                        .movingBodilyAs(CommonOps_DDRM.identity(2)));
            }
        }
        return interiors;
    }

    /** Whether the element's mass is evenly spread, and no preload changes its shapes. */
    private boolean isPlain(int element) {
        ElementMass mass = masses.of(element);
        return mass.lumps().isEmpty()
                && mass.perLength().pieceCount() == 1
                && mass.perLength().piece(0).degree() <= 0
                && !preload.isSlack(element)
                && preload.grid(element, mass.stretches()).isEmpty();
    }

    /** Each stretch of like mass and section is cut for its own waves, which are shortest where it is heaviest and softest. */
    private List<InternalDofs> ofElement(int number, double reach, int modes) {
        Element element = structure.element(number);
        Compliance compliance = element.softest();
        ElementMass mass = masses.of(number);
        double[] stretches = mass.stretches();
        DoubleStream.Builder cuts = DoubleStream.builder();
        double tension = preload.leastTension(number);
        double acrossRadians = 0;
        double alongRadians = 0;
        double[] alike = Places.union(stretches, SmoothStretches.of(element));
        for (int i = 0; i + 1 < alike.length; i++) {
            double width = alike[i + 1] - alike[i];
            double inertia = reach * mass.heaviest(alike[i], alike[i + 1]);
            Compliance local = SmoothStretches.softest(element, alike[i], alike[i + 1]);
            double across = width * waveNumber(local, tension, inertia);
            double along = width * Math.sqrt(inertia * local.axial());
            Grid.even(alike[i], alike[i + 1], Math.max(across, along), modes).forEach(cuts);
            acrossRadians = Math.max(acrossRadians, across);
            alongRadians = Math.max(alongRadians, along);
        }
        double[] breaks = Places.distinct(cuts.build().toArray());
        int degree = IntStream.range(0, mass.perLength().pieceCount())
                .map(piece -> Math.min(PARABOLA, mass.perLength().piece(piece).degree()))
                .max()
                .orElseThrow();
        boolean simple = element.isUniform() && isPlain(number);
        int acrossOrder = simple ? Grid.orderForMode(acrossRadians, 4) : Grid.orderFor(acrossRadians, 1 + degree);
        int alongOrder = simple ? Grid.orderForMode(alongRadians, 2) : Grid.orderFor(alongRadians, degree);
        Grid acrossGrid = Grid.on(element, breaks, compliance.bending() == 0 ? 2 + degree : acrossOrder);
        Optional<Grid> forPreload = compliance.bending() > 0 ? preload.grid(number, stretches) : Optional.empty();
        MassPoints across = new MassPoints(forPreload.map(acrossGrid::with).orElse(acrossGrid), mass.lumps());
        MassPoints along = new MassPoints(
                Grid.on(element, breaks, compliance.axial() == 0 ? 1 + degree : alongOrder), mass.lumps());
        return List.of(
                across(number, across, forPreload.isPresent()).movingBodilyAs(across.bodily(1)),
                along(number, along).movingBodilyAs(along.bodily(0)));
    }

    /** At most that of a beam with no tension, and at most that of a string with no stiffness; the inertia is ω²·m. */
    private static double waveNumber(Compliance compliance, double tension, double inertia) {
        double ofBeam = inertia * compliance.shear() + Math.sqrt(inertia * compliance.bending());
        return Math.sqrt(tension > 0 ? Math.min(ofBeam, inertia / tension) : ofBeam);
    }

    /**
     * A load p across the element adds J·p = ∫p to the shear, and by parts the deflection is −Jᵀ·v′ off the chord. A slack
     * element stays straight.
     */
    private InternalDofs across(int number, MassPoints points, boolean preloaded) {
        Element element = structure.element(number);
        ElementMass mass = masses.of(number);
        Grid finer = points.grid().finer();
        DMatrixRMaj shapes = Flexure.chordMotion(points::sample);
        if (preload.isSlack(number)) {
            return new InternalDofs(
                    structure.index(number, 0),
                    shapes,
                    new DMatrixRMaj(points.size(), points.size()),
                    points.weights(mass),
                    (span, load) -> span);
        }
        Flexure flexure = Flexure.of(finer, element);
        DMatrixRMaj integration = points.integration();
        BiFunction<SpanForces, double[], SpanForces> carry = (span, load) -> span.plusShear(points.passed(load));
        if (preloaded) {
            double[] compression = preload.compression(number, finer);
            flexure = flexure.under(compression);
            // The slope −C·J·p that the load gives meets the compression W, which adds W·C·J·p to the shear.
            DMatrixRMaj amplified =
                    Grid.weighted(compression, CommonOps_DDRM.mult(flexure.flexibility(), integration, null));
            carry = (span, load) -> span.plusShear(points.passed(load)
                    .plus(finer.interpolate(CommonOps_DDRM.mult(amplified, new DMatrixRMaj(load), null).data)));
        }
        CommonOps_DDRM.multAddTransA(-1, integration, flexure.shapes(), shapes);
        return new InternalDofs(
                structure.index(number, 0),
                shapes,
                between(integration, flexure.flexibility()),
                points.weights(mass),
                carry);
    }

    /**
     * A load p along the element takes J·p from N. With c = 1/EA and both ends held, that gives the displacement
     * Jᵀ·(c − c·cᵀ/∫c)·J·p. An element that keeps its length has no share in a stretch, and must be left unloaded there.
     */
    private InternalDofs along(int number, MassPoints points) {
        Element element = structure.element(number);
        Grid grid = points.grid();
        double[] weights = points.weights(masses.of(number));
        DMatrixRMaj shapes = new DMatrixRMaj(points.size(), Basic.KINDS);
        CommonOps_DDRM.insert(points.sample(x -> 1), shapes, 0, Basic.ALONG);
        DMatrixRMaj flexibility = new DMatrixRMaj(points.size(), points.size());
        if (preload.isSlack(number)) {
            CommonOps_DDRM.insert(points.sample(x -> x / element.length()), shapes, 0, Basic.AXIAL);
            return new InternalDofs(structure.index(number, 0), shapes, flexibility, weights, (span, load) -> span);
        }
        if (element.softest().axial() > 0) {
            Piecewise stretch = element.strains(
                            SpanForces.unloaded(element.length()).plusEndForces(1, 0, 0))
                    .axial()
                    .integral();
            CommonOps_DDRM.insert(points.sample(x -> stretch.at(x) / stretch.last()), shapes, 0, Basic.AXIAL);
            DoubleUnaryOperator compliance = x -> element.complianceAt(x).axial();
            DMatrixRMaj strain = grid.finer().sample(compliance);
            DMatrixRMaj held = CommonOps_DDRM.diag(grid.finer().at(compliance));
            CommonOps_DDRM.multAddTransB(-1 / stretch.last(), strain, strain, held);
            flexibility = between(points.integration(), held);
        }
        // The basic axial force is then that at the far end, since the start node takes the rest of the load.
        return new InternalDofs(
                structure.index(number, 0),
                shapes,
                flexibility,
                weights,
                (span, load) -> span.plusAxial(points.passed(load).times(-1).plusLine(points.total(load), 0)));
    }

    /** Jᵀ·C·J. */
    private static DMatrixRMaj between(DMatrixRMaj outer, DMatrixRMaj inner) {
        return CommonOps_DDRM.multTransA(outer, CommonOps_DDRM.mult(inner, outer, null), null);
    }
}
