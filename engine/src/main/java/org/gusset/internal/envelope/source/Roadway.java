package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.influence.InfluenceSurface;
import org.gusset.internal.influence.Patch;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Route;
import org.gusset.result.Displacement;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** The structure's response to a unit weight anywhere on a path. */
public final class Roadway {
    /**
     * An element of the path, or a bar between two joints.
     *
     * @param from the lesser distance along the member
     * @param shares the part of the weight that each state stands for, by the distance along the path from {@link #start}
     * @param beam null for a bar, whose load goes to the two {@code joints} by the lever rule
     */
    record Panel(
            Route.Leg leg,
            double from,
            double to,
            List<Piecewise> shares,
            List<LoadedState> states,
            int element,
            @Nullable UnitWeight beam,
            List<String> joints) {

        double start() {
            return leg.onPath(leg.reversed() ? to : from);
        }

        double end() {
            return leg.onPath(leg.reversed() ? from : to);
        }

        /** The distance along the member of a place on the path, kept within the panel. */
        double onMember(double distance) {
            return Math.max(from, Math.min(to, leg.onMember(distance)));
        }

        /** A weight on a bar as loads on its joints. */
        List<Load> onJoints(double place, double weight) {
            double far = weight * (place - from) / (to - from);
            return List.of(Load.onNode(joints.get(0), 0, far - weight), Load.onNode(joints.get(1), 0, -far));
        }
    }

    /** The solves that paths share. */
    static final class Solves {
        private final LinearStatics statics;
        private final Map<Integer, UnitWeight> elements = new HashMap<>();
        private final Map<String, LoadedState> joints = new HashMap<>();

        Solves(LinearStatics statics) {
            this.statics = statics;
        }

        private UnitWeight on(int element) {
            return elements.computeIfAbsent(element, key -> new UnitWeight(statics, element));
        }

        private LoadedState at(String joint) {
            return joints.computeIfAbsent(
                    joint, key -> LoadedState.of(statics, joint, List.of(Load.onNode(joint, 0, -1))));
        }
    }

    private final Mesh mesh;
    private final Route route;
    private final List<Panel> panels = new ArrayList<>();
    private final double[] nodes;

    Roadway(Route route, Solves solves) {
        this.route = route;
        mesh = solves.statics.structure().mesh();
        Model model = mesh.model();
        DoubleStream.Builder distances = DoubleStream.builder();
        for (Route.Leg leg : route.legs()) {
            int member = leg.member();
            List<MemberSpan> spans = MemberSpan.of(model, member);
            spans.forEach(span -> distances.add(leg.onPath(span.from())).add(leg.onPath(span.to())));
            MemberProperties.Type type = model.properties(member).type();
            if (type == MemberProperties.Type.TRUSS || type == MemberProperties.Type.SPRING) {
                spans.forEach(span -> panels.add(bar(leg, span, solves)));
            } else {
                mesh.elementsOf(member).forEach(element -> panels.add(beam(leg, element, solves)));
            }
        }
        panels.sort(Comparator.comparingDouble(Panel::start));
        nodes = distances.build().distinct().toArray();
    }

    private static Panel bar(Route.Leg leg, MemberSpan span, Solves solves) {
        double length = span.to() - span.from();
        Piecewise rising = Piecewise.constant(1 / length, length).integral();
        List<String> joints = List.of(span.startNode(), span.endNode());
        return new Panel(
                leg,
                span.from(),
                span.to(),
                alongPath(leg, List.of(rising.times(-1).plusLine(1, 0), rising)),
                joints.stream().map(solves::at).toList(),
                -1,
                null,
                joints);
    }

    private static Panel beam(Route.Leg leg, int element, Solves solves) {
        Mesh mesh = solves.statics.structure().mesh();
        UnitWeight weight = solves.on(element);
        double from = mesh.segment(element).offset();
        boolean isLast = element + 1 == mesh.firstElement(leg.member() + 1);
        double to = isLast ? leg.length() : mesh.segment(element + 1).offset();
        return new Panel(leg, from, to, alongPath(leg, weight.shares()), weight.states(), element, weight, List.of());
    }

    private static List<Piecewise> alongPath(Route.Leg leg, List<Piecewise> shares) {
        return Piecewise.onCommonBreaks(shares).stream()
                .map(share -> leg.reversed() ? share.reversed() : share)
                .toList();
    }

    public Route route() {
        return route;
    }

    Model model() {
        return mesh.model();
    }

    /** The vertical displacement along a panel, or that of a bar's two joints together. */
    Gauge sagOf(Panel panel) {
        if (panel.beam() == null) {
            return Gauge.of(result -> panel.joints().stream()
                    .mapToDouble(joint ->
                            result.displacement(joint).map(Displacement::uy).orElse(0.0))
                    .sum());
        }
        double length = mesh.length(panel.element());
        Gauge.Field sag = new Gauge.Field(Quantity.DISPLACEMENT_Y, Piecewise.constant(1, length));
        return new Gauge(panel.element(), length, List.of(sag), List.of());
    }

    List<Panel> panels() {
        return panels;
    }

    /** The distances of the model's nodes on the path, at which an influence line may kink or jump. */
    double[] nodes() {
        return nodes;
    }

    /** The gauge's reading all along it, for the weight anywhere. */
    public InfluenceSurface surface(Gauge gauge) {
        List<Patch> patches = new ArrayList<>();
        InfluenceSurface.Crossing crossing = null;
        double noise = 0;
        for (Panel panel : panels) {
            UnitWeight beam = panel.element() == gauge.element() ? panel.beam() : null;
            if (beam == null && panel.states().stream().allMatch(gauge::isIdle)) {
                continue;
            }
            // A weight that the path reaches before the section has the section between it and the element's end.
            boolean reversed = panel.leg().reversed();
            Patch patch = beam == null
                    ? patch(panel, panel.states().stream().map(gauge::read).toList())
                    : within(panel, beam.within(reversed), gauge);
            Patch after = beam == null ? patch : within(panel, beam.within(!reversed), gauge);
            if (!patch.isZero() || !after.isZero()) {
                patches.add(patch);
                crossing = beam == null ? crossing : new InfluenceSurface.Crossing(patch, after, reversed);
                noise = Math.max(noise, gauge.noise(panel.states().get(0)));
            }
        }
        return new InfluenceSurface(route.length(), gauge.length(), patches, crossing, noise / 10);
    }

    private static Patch within(Panel panel, List<ElementFields> fields, Gauge gauge) {
        return patch(
                panel,
                IntStream.range(0, fields.size())
                        .mapToObj(j -> gauge.read(panel.states().get(j), fields.get(j)))
                        .toList());
    }

    private static Patch patch(Panel panel, List<Piecewise> responses) {
        return new Patch(panel.start(), panel.shares(), Piecewise.onCommonBreaks(responses));
    }
}
