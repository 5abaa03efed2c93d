package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.internal.hand.Elimination;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;
import org.gusset.internal.text.Words;

/** Finds the forces in chosen members by cutting the truss, each from one equation. One cut may lead to another. */
public final class MethodOfSections {
    private final Truss truss;
    private final Set<Integer> wanted;
    private final Set<Unknown> findableReactions;

    /** The best route to each member, after those that it uses. */
    private final Map<Integer, WayToForce> routes = new LinkedHashMap<>();

    private final Map<Integer, BitSet> groundwork = new HashMap<>();

    private MethodOfSections(Truss truss, Set<Integer> wanted) {
        this.truss = truss;
        this.wanted = wanted;
        Elimination trial = new Elimination();
        TrussReactions.solve(truss, trial);
        findableReactions = trial.known().keySet();
    }

    /**
     * Works as much of the truss as the members need.
     *
     * @param members where there is one, the rest of the cut through it is found too; where none, a cut near the middle
     * @throws NotApplicable if no cuts lead to one of them
     */
    public static TrussWorking solve(Truss truss, List<Integer> members) {
        if (truss.model().hasOneWayParts()) {
            // A member far from the cut could go slack, or a support lift off, and only the whole solution shows that
            // none does.
            MethodOfJoints.solve(truss);
        }
        TrussPieces parts = new TrussPieces(truss);
        List<FreeBody> bodies = new ArrayList<>(parts.freeBodies());
        parts.without(members).forEach(side -> bodies.add(new FreeBody(truss, side)));
        MethodOfSections method = new MethodOfSections(truss, new TreeSet<>(members));
        if (members.isEmpty()) {
            method.wanted.addAll(method.nearMiddle(bodies));
        }
        method.plan(bodies);
        return method.work();
    }

    private boolean isOpen(Unknown unknown) {
        return unknown instanceof BarForce bar
                ? !routes.containsKey(bar.member())
                : !findableReactions.contains(unknown);
    }

    /** The members that one cut gives directly: as many as can be, and then as near the middle as can be. */
    private List<Integer> nearMiddle(List<FreeBody> bodies) {
        long joints = truss.joints().count();
        Function<FreeBody, List<Integer>> given = body -> WayToForce.all(List.of(body), this::isOpen)
                .map(WayToForce::member)
                .distinct()
                .toList();
        return bodies.stream()
                .min(Comparator.comparingInt(
                                (FreeBody body) -> -given.apply(body).size())
                        .thenComparingLong(body -> Math.abs(2L * body.joints().size() - joints)))
                .map(given)
                .filter(members -> !members.isEmpty())
                .orElseThrow(() -> noCut("any member"));
    }

    /** In rounds: each finds the members that one equation gives, knowing those of the rounds before. */
    private void plan(List<FreeBody> bodies) {
        Comparator<WayToForce> preference = Comparator.comparingInt(
                        (WayToForce route) -> groundworkOf(route).cardinality())
                .thenComparingLong(route -> -route.body().cutMembers().stream()
                        .filter(wanted::contains)
                        .count())
                .thenComparing(WayToForce.SIMPLEST);
        while (!routes.keySet().containsAll(wanted)) {
            Map<Integer, WayToForce> round = new TreeMap<>();
            WayToForce.all(bodies, this::isOpen)
                    .forEach(route -> round.merge(
                            route.member(),
                            route,
                            (held, rival) -> preference.compare(rival, held) < 0 ? rival : held));
            if (round.isEmpty()) {
                int[] left = wanted.stream()
                        .filter(member -> !routes.containsKey(member))
                        .mapToInt(Integer::intValue)
                        .toArray();
                throw noCut(Words.list("member", left, truss.model()::memberName));
            }
            round.values().stream()
                    .sorted(Comparator.comparingInt(route -> bodies.indexOf(route.body())))
                    .forEach(route -> {
                        groundwork.put(route.member(), groundworkOf(route));
                        routes.put(route.member(), route);
                    });
        }
    }

    private static NotApplicable noCut(String members) {
        return new NotApplicable("no cut through " + members + " leaves an equation with only one unknown force");
    }

    /** The route's member and all those that must be found before it. */
    private BitSet groundworkOf(WayToForce route) {
        BitSet members = new BitSet();
        members.set(route.member());
        route.uses().forEach(used -> members.or(Objects.requireNonNull(groundwork.get(used))));
        return members;
    }

    private TrussWorking work() {
        BitSet needed = new BitSet();
        wanted.forEach(member -> needed.or(Objects.requireNonNull(groundwork.get(member))));
        List<List<WayToForce>> cuts = new ArrayList<>();
        routes.values().stream().filter(route -> needed.get(route.member())).forEach(route -> {
            if (cuts.isEmpty() || !cuts.get(cuts.size() - 1).get(0).body().equals(route.body())) {
                cuts.add(new ArrayList<>());
            }
            cuts.get(cuts.size() - 1).add(route);
        });
        Elimination elimination = new Elimination();
        List<Stage> stages = new ArrayList<>();
        if (cuts.stream()
                .flatMap(cut -> cut.get(0).body().restraints().stream())
                .anyMatch(findableReactions::contains)) {
            stages.addAll(TrussReactions.solve(truss, elimination));
        }
        for (int i = 0; i < cuts.size(); i++) {
            stages.add(cut(cuts.get(i), elimination, wanted.size() == 1 && i == cuts.size() - 1));
        }
        return new TrussWorking(truss, stages, elimination.known());
    }

    private static Stage cut(List<WayToForce> planned, Elimination elimination, boolean findsTheRest) {
        FreeBody body = planned.get(0).body();
        Set<Unknown> before = Set.copyOf(elimination.known().keySet());
        Stream<WayToForce> rest =
                findsTheRest ? WayToForce.all(List.of(body), unknown -> !before.contains(unknown)) : Stream.of();
        List<Step> steps = new ArrayList<>();
        Stream.concat(planned.stream(), rest)
                .forEach(route -> steps.addAll(elimination.solve(List.of(route.equation()))));
        if (body.joints().size() > 1) {
            body.resolveBothWays().stream()
                    .filter(equation -> !equation.left().isEmpty()
                            && elimination.open(List.of(equation)).isEmpty())
                    .filter(equation ->
                            steps.stream().noneMatch(step -> step.equations().contains(equation)))
                    .findFirst()
                    .map(elimination::check)
                    .ifPresent(steps::add);
        }
        return new Stage.Cut(body.cutMembers(), body.joints(), steps);
    }
}
