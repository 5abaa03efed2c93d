package org.gusset.internal.hand.beam;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Stretch;

/**
 * Members that lie end to end on one straight line, in order from its left end, or from its foot if it is upright.
 *
 * @param positions each node's distance along the line, in the same order
 */
public record BeamLine(Direction direction, Map<Integer, Double> positions, List<Stretch> members) {
    /** A node this near the line, relative to its length, is off it only by rounding. */
    private static final double STRAIGHT = 1e-11;

    /**
     * Puts the members in order.
     *
     * @throws NotApplicable if the model is no such line
     */
    static BeamLine of(SplitModel model) {
        Direction first = Direction.ofMember(model, 0);
        Direction rough = first.cos() < 0 ? first.reversed() : first.cos() == 0 ? Direction.Y : first;
        List<Integer> nodes = IntStream.range(0, model.nodeCount())
                .filter(model::isConnected)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> rough.cos() * model.x(node) + rough.sin() * model.y(node)))
                .toList();
        int origin = nodes.get(0);
        Direction direction = Direction.between(model, origin, nodes.get(nodes.size() - 1));
        Map<Integer, Double> positions = new LinkedHashMap<>();
        for (int node : nodes) {
            double dx = model.x(node) - model.x(origin);
            double dy = model.y(node) - model.y(origin);
            if (Math.abs(direction.normal().component(dx, dy)) > STRAIGHT * model.size()) {
                throw new NotApplicable("the model is not a straight beam: its members do not all lie on one line");
            }
            positions.put(node, direction.component(dx, dy));
        }
        List<Stretch> members = IntStream.range(0, model.memberCount())
                .mapToObj(member -> new Stretch(
                        member,
                        Objects.requireNonNull(positions.get(model.startNode(member))),
                        Objects.requireNonNull(positions.get(model.endNode(member)))))
                .sorted(Comparator.comparingDouble(Stretch::low))
                .toList();
        for (int i = 0; i < members.size(); i++) {
            int member = members.get(i).member();
            Set<Integer> ends = Set.of(model.startNode(member), model.endNode(member));
            if (members.size() != nodes.size() - 1 || !ends.containsAll(nodes.subList(i, i + 2))) {
                throw new NotApplicable("the model is not one beam: its members overlap or leave a gap");
            }
        }
        return new BeamLine(direction, positions, members);
    }

    public List<Integer> nodes() {
        return List.copyOf(positions.keySet());
    }

    public double x(int node) {
        return Objects.requireNonNull(positions.get(node));
    }

    public double length() {
        return members.get(members.size() - 1).high();
    }
}
