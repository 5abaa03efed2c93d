package org.gusset.internal.further;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gusset.internal.member.ElasticCurve;
import org.gusset.internal.member.ExactDiagram;
import org.gusset.internal.member.Span;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.structure.Lazy;
import org.gusset.internal.structure.Response;
import org.gusset.internal.structure.Structure;
import org.gusset.internal.structure.Vectors;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** A mode, as the response to the load that bends the structure into it. */
final class ModeShape implements Mode {
    /** Sampling a piece this often finds its largest displacement to well within {@link #CONTENDER}. */
    private static final int SAMPLES = 12;
    /** Only members sampled above this part of the largest are searched exactly. */
    private static final double CONTENDER = 0.9;
    /** Modes are good to about this part of their largest displacement. */
    private static final double NOISE = 1e-9;

    private final Structure structure;
    private final double value;
    private final Response response;
    private final IntFunction<Span> spans;
    private final Lazy<Double> scale = new Lazy<>(this::findScale);

    ModeShape(Structure structure, double value, Response response, IntFunction<Span> spans) {
        this.structure = structure;
        this.value = value;
        this.response = response;
        this.spans = spans;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Optional<Displacement> displacement(int node) {
        double factor = scale.get();
        return structure
                .displacement(response.displacements(), node)
                .map(moved -> new Displacement(
                        factor * moved.ux(),
                        factor * moved.uy(),
                        moved.rz().stream().map(rz -> factor * rz).findFirst()));
    }

    @Override
    public Optional<Diagram> diagram(int member, Quantity quantity) {
        double noise = quantity == Quantity.ROTATION ? NOISE / structure.length(member) : NOISE;
        return curve(member).get(quantity).map(along -> new ExactDiagram(along.times(scale.get()), noise));
    }

    private ElasticCurve curve(int member) {
        return structure.curve(
                member,
                structure.withEndForces(member, spans.apply(member), response.forces()),
                response.displacements());
    }

    /** The factor that makes the largest displacement 1, and its greater component positive. */
    private double findScale() {
        double[] nodal = response.displacements();
        double[] peak = new double[2];
        for (int i = 0; i < nodal.length; i += 3) {
            offer(peak, nodal[i], nodal[i + 1]);
        }
        double[] sampled = IntStream.range(0, structure.model().memberCount())
                .mapToDouble(member -> sampled(curve(member)))
                .toArray();
        double largest = Vectors.largest(sampled);
        for (int member = 0; member < sampled.length; member++) {
            if (sampled[member] > CONTENDER * largest) {
                ElasticCurve curve = curve(member);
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
        return Math.signum(Math.abs(peak[0]) > Math.abs(peak[1]) ? peak[0] : peak[1]) / Math.hypot(peak[0], peak[1]);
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
                double v = curve.across().piece(piece).at(x);
                largest = Math.max(largest, u * u + v * v);
            }
        }
        return Math.sqrt(largest);
    }
}
