package org.gusset.io.internal.drawing.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.MemberRun.Leg;
import org.gusset.model.Model;

/** Finds a model's runs. */
public final class MemberRuns {
    private static final int MOST_BEAM_MEMBERS = 20_000;

    /** The cosine of the sharpest bend that a run goes round: that of an arch's segments, but not of a roof's ridge. */
    private static final double GENTLE_BEND = Math.cos(Math.toRadians(12));

    private MemberRuns() {}

    /** For members on one level line: their runs from left to right, or none if any two overlap. */
    static List<MemberRun> ofStraightBeam(Model model) {
        if (model.memberCount() > MOST_BEAM_MEMBERS) {
            return List.of();
        }
        List<Integer> members = IntStream.range(0, model.memberCount())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        member -> Math.min(model.x(model.startNode(member)), model.x(model.endNode(member)))))
                .toList();
        List<List<Leg>> runs = new ArrayList<>();
        int reached = -1;
        for (int member : members) {
            boolean reversed = model.x(model.startNode(member)) > model.x(model.endNode(member));
            int left = reversed ? model.endNode(member) : model.startNode(member);
            if (reached >= 0 && model.x(left) < model.x(reached)) {
                return List.of();
            }
            if (left != reached) {
                runs.add(new ArrayList<>());
            }
            extend(runs.get(runs.size() - 1), model, member, reversed);
            reached = reversed ? model.startNode(member) : model.endNode(member);
        }
        return runs.stream().map(MemberRun::new).toList();
    }

    /** A run goes on through a node where one member ends, the next starts nearly in line, and no other meets them. */
    static List<MemberRun> ofFrame(Model model) {
        int[] meeting = new int[model.nodeCount()];
        int[] starting = new int[model.nodeCount()];
        for (int member = 0; member < model.memberCount(); member++) {
            meeting[model.startNode(member)]++;
            meeting[model.endNode(member)]++;
            starting[model.startNode(member)] = member;
            model.innerNodes(member).forEach(node -> meeting[node] += 2);
        }
        Map<Integer, Integer> next = new HashMap<>();
        for (int member = 0; member < model.memberCount(); member++) {
            int node = model.endNode(member);
            if (meeting[node] == 2
                    && model.startNode(starting[node]) == node
                    && direction(model, member).dot(direction(model, starting[node])) > GENTLE_BEND) {
                next.put(member, starting[node]);
            }
        }
        // A ring has no first member, so those that follow another are tried too, but last.
        Set<Integer> following = new HashSet<>(next.values());
        List<Integer> firsts = IntStream.range(0, model.memberCount())
                .boxed()
                .sorted(Comparator.comparing(following::contains))
                .toList();
        List<MemberRun> runs = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        for (int first : firsts) {
            List<Leg> legs = new ArrayList<>();
            for (int member = first; member >= 0 && used.add(member); member = next.getOrDefault(member, -1)) {
                extend(legs, model, member, false);
            }
            if (!legs.isEmpty()) {
                runs.add(new MemberRun(legs));
            }
        }
        return runs;
    }

    /** The length such that half of the structure is in runs, or spans between inner nodes, no longer; 0 if there are none. */
    static double typicalLength(Model model, List<MemberRun> runs) {
        double[] lengths = runs.stream()
                .flatMapToDouble(run -> {
                    int spans = 1
                            + run.legs().stream()
                                    .mapToInt(leg ->
                                            model.innerNodes(leg.member()).size())
                                    .sum();
                    return DoubleStream.generate(() -> run.length() / spans).limit(spans);
                })
                .sorted()
                .toArray();
        double remaining = Arrays.stream(lengths).sum() / 2;
        for (double length : lengths) {
            remaining -= length;
            if (remaining <= 0) {
                return length;
            }
        }
        return 0;
    }

    private static void extend(List<Leg> legs, Model model, int member, boolean reversed) {
        legs.add(new Leg(member, legs.isEmpty() ? 0 : new MemberRun(legs).length(), model.length(member), reversed));
    }

    /** The member's x axis on paper that is not stretched. */
    public static Xy direction(Model model, int member) {
        int start = model.startNode(member);
        int end = model.endNode(member);
        return Xy.upright(model.x(end) - model.x(start), model.y(end) - model.y(start))
                .unit();
    }
}
