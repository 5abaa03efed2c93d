package org.gusset.io.internal.drawing.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.model.Model;

/**
 * A structure with fewer lines. The paper is ruled into cells; the node nearest a cell's centre stands in for all that
 * lie in the cell, and the members that join the same two cells share one line, if they run in its direction.
 */
final class Skeleton {
    private static final double FINEST_CELL = 7;
    private static final double COARSENING = 1.25;

    /** The cosine of the angle within which members are taken to run the same way. */
    private static final double PARALLEL = 0.9;

    private final int[] standIns;
    private final int[] lines;
    private final List<Integer> members = new ArrayList<>();

    private Skeleton(Model model, Viewport view, double cell) {
        standIns = standIns(model, view, cell);
        lines = new int[model.memberCount()];
        Map<Long, Integer> between = new HashMap<>();
        for (int member = 0; member < lines.length; member++) {
            long start = standIns[model.startNode(member)];
            long end = standIns[model.endNode(member)];
            long pair = Math.min(start, end) * standIns.length + Math.max(start, end);
            if (start != end && between.putIfAbsent(pair, members.size()) == null) {
                members.add(member);
            }
            int line = between.getOrDefault(pair, -1);
            lines[member] = line;
            if (line >= 0) {
                Xy along = direction(model, view, (int) start, (int) end);
                if (alignment(model, view, member, along) > alignment(model, view, members.get(line), along)) {
                    members.set(line, member);
                }
            }
        }
        for (int member = 0; member < lines.length; member++) {
            if (lines[member] >= 0
                    && Math.abs(MemberRuns.direction(model, member)
                                    .dot(MemberRuns.direction(model, members.get(lines[member]))))
                            < PARALLEL) {
                lines[member] = -1;
            }
        }
    }

    static Skeleton of(Model model, Viewport view, int mostLines) {
        Skeleton skeleton = new Skeleton(model, view, FINEST_CELL);
        for (double cell = FINEST_CELL; skeleton.members.size() > mostLines; ) {
            cell *= Math.max(COARSENING, Math.min(2, Math.sqrt((double) skeleton.members.size() / mostLines)));
            skeleton = new Skeleton(model, view, cell);
        }
        return skeleton;
    }

    int standIn(int node) {
        return standIns[node];
    }

    /** The member's line, or −1 if it lies within one cell or across its line. */
    int line(int member) {
        return lines[member];
    }

    /** For each line, the member that lies most nearly along it. */
    List<Integer> members() {
        return members;
    }

    /** The outermost cells are centred on the structure's edges, so that its outline is kept. */
    private static int[] standIns(Model model, Viewport view, double cell) {
        double width = Math.max(1, view.width() * view.scaleX());
        double height = Math.max(1, view.height() * view.scaleY());
        int columns = (int) Math.ceil(width / cell);
        int rows = (int) Math.ceil(height / cell);
        int[] nearest = new int[(columns + 1) * (rows + 1)];
        double[] distances = new double[nearest.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        int[] cells = new int[model.nodeCount()];
        for (int node = 0; node < cells.length; node++) {
            Xy place = view.at(model.x(node), model.y(node));
            double column = place.x() * columns / width;
            double row = place.y() * rows / height;
            cells[node] = (int) Math.rint(row) * (columns + 1) + (int) Math.rint(column);
            double distance = Math.abs(column - Math.rint(column)) + Math.abs(row - Math.rint(row));
            if (distance < distances[cells[node]]) {
                distances[cells[node]] = distance;
                nearest[cells[node]] = node;
            }
        }
        return Arrays.stream(cells).map(own -> nearest[own]).toArray();
    }

    private static double alignment(Model model, Viewport view, int member, Xy along) {
        return Math.abs(direction(model, view, model.startNode(member), model.endNode(member))
                .dot(along));
    }

    private static Xy direction(Model model, Viewport view, int from, int to) {
        return view.at(model.x(to), model.y(to))
                .minus(view.at(model.x(from), model.y(from)))
                .unit();
    }
}
