package org.gusset.internal.eigen;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.element.ElasticCurve;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.Recovery;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** A mode, as the response to the load that bends the structure into it. */
public final class ModeShape implements Mode {
    /** Sampling a piece this often finds its largest displacement to well within {@link #CONTENDER}. */
    private static final int SAMPLES = 12;
    /** Only elements sampled above this part of the largest are searched exactly. */
    private static final double CONTENDER = 0.9;
    /** Modes are good to about this part of their largest displacement. */
    private static final double NOISE = 1e-9;

    private static final Set<Quantity> MOVEMENTS = EnumSet.of(
            Quantity.AXIAL_DISPLACEMENT,
            Quantity.DEFLECTION,
            Quantity.ROTATION,
            Quantity.DISPLACEMENT_X,
            Quantity.DISPLACEMENT_Y);

    private final Structure structure;
    private final double value;
    private final Recovery recovery;
    private final boolean keepsSense;
    private final Lazy<Double> scale = new Lazy<>(this::findScale);

    /** A mode that may go either way, shown so that the greater component of its largest displacement is positive. */
    public ModeShape(double value, Recovery recovery) {
        this(value, recovery, false);
    }

    /** A collapse mechanism, which goes only the way that the loads drive it. */
    public static ModeShape oneWay(double value, Recovery recovery) {
        return new ModeShape(value, recovery, true);
    }

    private ModeShape(double value, Recovery recovery, boolean keepsSense) {
        this.keepsSense = keepsSense;
        this.value = value;
        this.recovery = recovery;
        structure = recovery.structure();
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Optional<Displacement> displacement(int node) {
        double factor = scale.get();
        return structure
                .displacement(recovery.displacements(), node)
                .map(moved -> new Displacement(
                        factor * moved.ux(),
                        factor * moved.uy(),
                        moved.rz().stream().map(rz -> factor * rz).findFirst()));
    }

    @Override
    public Optional<Diagram> diagram(int member, Quantity quantity) {
        double noise = quantity == Quantity.ROTATION ? NOISE / structure.model().length(member) : NOISE;
        return MOVEMENTS.contains(quantity)
                ? recovery.member(member).get(quantity).map(along -> new ExactDiagram(along.times(scale.get()), noise))
                : Optional.empty();
    }

    /** An element's curve, before it is {@linkplain #scale scaled}. */
    public ElasticCurve curve(int element) {
        return recovery.curve(element);
    }

    public double scale() {
        return scale.get();
    }

    /** The nodal displacements, before they are scaled. */
    public double[] displacements() {
        return recovery.displacements();
    }

    /** The member that deflects most. */
    public int mostMoved() {
        return Vectors.placeOfGreatest(
                structure.model().memberCount(),
                member -> diagram(member, Quantity.DEFLECTION)
                        .orElseThrow()
                        .extremes()
                        .magnitude());
    }

    /** The factor that makes the largest displacement 1. */
    private double findScale() {
        double[] nodal = recovery.displacements();
        double[] peak = new double[2];
        for (int i = 0; i < nodal.length; i += 3) {
            offer(peak, nodal[i], nodal[i + 1]);
        }
        double[] sampled = IntStream.range(0, structure.elementCount())
                .mapToDouble(element -> sampled(curve(element)))
                .toArray();
        double largest = Vectors.largest(sampled);
        for (int element = 0; element < sampled.length; element++) {
            if (sampled[element] > CONTENDER * largest) {
                ElasticCurve curve = curve(element);
                Piecewise along = curve.along().times(1 / largest);
                Piecewise across = curve.across().times(1 / largest);
                double x = new ExactDiagram(along.times(along).plus(across.times(across)), 0)
                        .extremes()
                        .maxAt();
                double u = curve.along().at(x);
                double v = curve.across().at(x);
                offer(peak, curve.axis().globalX(u, v), curve.axis().globalY(u, v));
            }
        }
        double sense = keepsSense ? 1 : Math.signum(Math.abs(peak[0]) > Math.abs(peak[1]) ? peak[0] : peak[1]);
        return sense / Math.hypot(peak[0], peak[1]);
    }

    private static void offer(double[] peak, double x, double y) {
        if (Math.hypot(x, y) > Math.hypot(peak[0], peak[1])) {
            peak[0] = x;
            peak[1] = y;
        }
    }

    private static double sampled(ElasticCurve curve) {
        double largest = 0;
        for (int piece = 0; piece < curve.along().pieceCount(); piece++) {
            for (int i = 0; i <= SAMPLES; i++) {
                double x = curve.along().width(piece) * i / SAMPLES;
                double u = curve.along().piece(piece).at(x);
                double v = curve.across().at(curve.along().breakAt(piece) + x);
                largest = Math.max(largest, u * u + v * v);
            }
        }
        return Math.sqrt(largest);
    }
}
