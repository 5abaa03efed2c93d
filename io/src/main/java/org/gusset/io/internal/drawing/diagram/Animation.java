package org.gusset.io.internal.drawing.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.span.Framing;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.model.Model;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Mechanism;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** A mode or a mechanism as curves that a page can set moving. Each point is its x, its y and their movements, of which the greatest is 1. */
public final class Animation {
    /** About how many points are shared among the members. */
    private static final int POINTS = 4000;

    private static final int MOST_STEPS = 24;

    private Animation() {}

    public static List<List<double[]>> of(Plan plan, Mode mode) {
        return of(plan, Movement.of(mode));
    }

    public static List<List<double[]>> of(Plan plan, Mechanism mechanism) {
        return of(plan, Movement.of(mechanism));
    }

    private static List<List<double[]>> of(Plan plan, Movement movement) {
        int steps = Math.max(
                1, Math.min(MOST_STEPS, POINTS / Math.max(1, plan.members().size())));
        List<List<double[]>> curves = plan.members().stream()
                .map(member -> curve(plan.model(), movement, member, steps))
                .toList();
        double greatest = curves.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> Math.hypot(point[2], point[3]))
                .max()
                .orElse(0);
        if (greatest == 0) {
            return List.of();
        }
        curves.stream().flatMap(List::stream).forEach(point -> {
            point[2] /= greatest;
            point[3] /= greatest;
        });
        return curves;
    }

    private static List<double[]> curve(Model model, Movement movement, int member, int steps) {
        int start = model.startNode(member);
        int end = model.endNode(member);
        Optional<Diagram> along =
                steps == 1 ? Optional.empty() : movement.ofMember(member, Quantity.AXIAL_DISPLACEMENT);
        Optional<Diagram> across = along.flatMap(known -> movement.ofMember(member, Quantity.DEFLECTION));
        if (along.isEmpty() || across.isEmpty()) {
            return Framing.nodesOf(model, member).stream()
                    .map(node -> new double[] {
                        model.x(node),
                        model.y(node),
                        movement.ofNode(node).map(Displacement::ux).orElse(0.0),
                        movement.ofNode(node).map(Displacement::uy).orElse(0.0)
                    })
                    .toList();
        }
        double length = model.length(member);
        double cos = (model.x(end) - model.x(start)) / length;
        double sin = (model.y(end) - model.y(start)) / length;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> {
                    double x = length * ((double) step / steps);
                    double u = along.get().at(x);
                    double v = across.get().at(x);
                    return new double[] {
                        model.x(start) + x * cos, model.y(start) + x * sin, u * cos - v * sin, u * sin + v * cos
                    };
                })
                .toList();
    }
}
