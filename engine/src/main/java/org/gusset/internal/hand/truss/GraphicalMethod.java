package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Elimination;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.truss.ForceDiagram.BySection;
import org.gusset.internal.hand.truss.ForceDiagram.LayOff;
import org.gusset.internal.hand.truss.ForceDiagram.Line;
import org.gusset.internal.hand.truss.ForceDiagram.Meet;
import org.gusset.internal.hand.truss.ForceDiagram.Move;
import org.gusset.internal.hand.truss.LoadedBar.Force;

/** Finds every force in a truss by constructing its {@link ForceDiagram}, a point at a time. */
public final class GraphicalMethod {
    /** More lines than this cannot be told apart in one diagram. */
    private static final int MOST_MEMBERS = 100;

    /** The sine of the least angle at which two lines fix a point well. */
    private static final double LEAST_ANGLE = 1e-5;

    /** A diagram that fails to close by this part of its size would be wrong in the digits that are printed. */
    private static final double MISCLOSURE = 1e-7;

    private final Truss truss;
    private final Elimination elimination = new Elimination();
    private final List<Stage> stages;
    private final BowNotation spaces;

    /** The external forces in clockwise order, and then the members. */
    private final List<Line> lines = new ArrayList<>();

    private final Map<Integer, Force> points = new TreeMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final Set<Line> drawn = new HashSet<>();

    private GraphicalMethod(Truss truss) {
        this.truss = truss;
        stages = new ArrayList<>(TrussReactions.solve(truss, elimination));
        Map<Integer, Force> reactions = new TreeMap<>();
        truss.restraints().stream()
                .filter(restraint ->
                        !isKnown(restraint) || !reactionAt(restraint.node()).isZero())
                .forEach(restraint -> reactions.put(restraint.node(), reactionAt(restraint.node())));
        spaces = new BowNotation(truss, reactions);
        spaces.externals().forEach(force -> lines.add(line(force)));
        for (int member = 0; member < truss.model().memberCount(); member++) {
            // Clockwise round its first node a member is crossed from left to right, and a tension pulls that node
            // along it.
            lines.add(new Line(
                    spaces.leftOf(member),
                    spaces.rightOf(member),
                    Force.ZERO,
                    Map.of(new BarForce(member), Direction.ofMember(truss.model(), member))));
        }
    }

    /**
     * Draws the diagram.
     *
     * @throws NotApplicable if members cross, a force acts inside the truss, or no point can be found
     * @throws org.gusset.AnalysisException if a member goes slack, which leaves a determinate truss a mechanism
     */
    public static ForceDiagram solve(Truss truss) {
        if (truss.model().memberCount() > MOST_MEMBERS) {
            throw new NotApplicable("the model has " + truss.model().memberCount()
                    + " members, and a force diagram is drawn for at most " + MOST_MEMBERS);
        }
        return new GraphicalMethod(truss).construct();
    }

    private boolean isKnown(Unknown unknown) {
        return elimination.known().containsKey(unknown);
    }

    private Stream<Restraint> restraintsAt(int node) {
        return truss.restraints().stream().filter(restraint -> restraint.node() == node);
    }

    /** As much of it as is known. */
    private Force reactionAt(int node) {
        return restraintsAt(node)
                .map(restraint ->
                        Force.of(restraint.direction(), elimination.known().getOrDefault(restraint, 0.0), 0))
                .reduce(Force.ZERO, Force::plus);
    }

    private Line line(BowNotation.External force) {
        int node = force.corner().node();
        Map<Unknown, Direction> free = new LinkedHashMap<>();
        restraintsAt(node)
                .filter(restraint -> force.isReaction() && !isKnown(restraint))
                .forEach(restraint -> free.put(restraint, restraint.direction()));
        return new Line(force.before(), force.after(), force.isReaction() ? reactionAt(node) : truss.load(node), free);
    }

    private ForceDiagram construct() {
        int origin = IntStream.range(0, spaces.outerSpaces())
                .boxed()
                .max(Comparator.comparingInt(this::knownForcesAfter))
                .orElseThrow();
        points.put(origin, Force.ZERO);
        while (points.size() < spaces.spaceCount()) {
            if (!layOff() && !meet() && !takeSection()) {
                throw new NotApplicable((moves.stream().anyMatch(Meet.class::isInstance)
                                ? "the diagram cannot go on, as no joint is left with"
                                : "no joint can start the diagram, as none has")
                        + " only two unknown forces, and no section gives one of them on its own");
            }
        }
        Map<Unknown, Double> values = new LinkedHashMap<>(elimination.known());
        double size = points.values().stream().mapToDouble(Force::size).max().orElseThrow();
        lines.forEach(line -> measure(line, size, values));
        List<Integer> closing = IntStream.range(0, truss.model().memberCount())
                .filter(member -> !drawn.contains(lines.get(spaces.externals().size() + member)))
                .boxed()
                .toList();
        List<Force> placed = points.values().stream()
                .map(point -> new Force(Sum.beside(size, point.x()), Sum.beside(size, point.y())))
                .toList();
        return new ForceDiagram(
                new TrussWorking(truss, stages, values).confirmed(), spaces, placed, origin, moves, closing);
    }

    /** How long a load line can be laid off from an outer space. */
    private int knownForcesAfter(int space) {
        int count = spaces.externals().size();
        return (int) IntStream.range(0, count)
                .takeWhile(i -> lines.get((space + 1 + i) % count).free().isEmpty())
                .count();
    }

    /** The lines from a point that is found to one that is not. */
    private Stream<Line> frontier() {
        return lines.stream().filter(line -> points.containsKey(line.from()) != points.containsKey(line.to()));
    }

    private int openEnd(Line line) {
        return points.containsKey(line.from()) ? line.to() : line.from();
    }

    /** Where the line's open end would be if its unknown part were the given force. */
    private Force reach(Line line, Force unknownPart) {
        Force whole = line.known().plus(unknownPart);
        return points.containsKey(line.from())
                ? point(line.from()).plus(whole)
                : point(line.to()).minus(whole);
    }

    private Force point(int space) {
        return Objects.requireNonNull(points.get(space));
    }

    private static Direction direction(Line line) {
        return line.free().values().iterator().next();
    }

    private boolean layOff() {
        Optional<Line> next = frontier()
                .filter(line -> line.free().isEmpty())
                .min(Comparator.comparing(line -> !points.containsKey(line.from())));
        next.ifPresent(line -> place(new LayOff(openEnd(line), line), reach(line, Force.ZERO), line));
        return next.isPresent();
    }

    private boolean meet() {
        List<Line> guides = frontier()
                .filter(line -> line.free().size() == 1)
                .sorted(Comparator.comparingInt(this::openEnd))
                .toList();
        for (Line one : guides) {
            for (Line other : guides) {
                Direction across = direction(other).normal();
                double sine = across.component(direction(one));
                if (openEnd(one) == openEnd(other) && Math.abs(sine) > LEAST_ANGLE) {
                    Force start = reach(one, Force.ZERO);
                    double distance = reach(other, Force.ZERO).minus(start).along(across) / sine;
                    place(
                            new Meet(openEnd(one), one, other),
                            start.plus(Force.of(direction(one), distance, 0)),
                            one,
                            other);
                    return true;
                }
            }
        }
        return false;
    }

    /** Finds by a cut the force in a member that leads to a new point, as a Fink truss needs. */
    private boolean takeSection() {
        Map<Unknown, Line> leading = new HashMap<>();
        frontier().forEach(line -> line.free().keySet().forEach(unknown -> leading.put(unknown, line)));
        Optional<WayToForce> best = WayToForce.all(new TrussPieces(truss).freeBodies(), unknown -> !isKnown(unknown))
                .filter(route -> leading.containsKey(new BarForce(route.member())))
                .min(WayToForce.SIMPLEST);
        best.ifPresent(route -> {
            Stage.Cut cut = new Stage.Cut(
                    route.body().cutMembers(), route.body().joints(), elimination.solve(List.of(route.equation())));
            Unknown bar = new BarForce(route.member());
            Line line = Objects.requireNonNull(leading.get(bar));
            stages.add(cut);
            place(
                    new BySection(openEnd(line), line, cut),
                    reach(
                            line,
                            Force.of(
                                    direction(line),
                                    Objects.requireNonNull(elimination.known().get(bar)),
                                    0)),
                    line);
        });
        return best.isPresent();
    }

    private void place(Move move, Force point, Line... used) {
        points.put(move.space(), point);
        moves.add(move);
        drawn.addAll(List.of(used));
    }

    /** Reads a line's unknowns off the diagram, and confirms that nothing of the line is left over. */
    private void measure(Line line, double size, Map<Unknown, Double> values) {
        Force rest = point(line.to()).minus(point(line.from())).minus(line.known());
        for (Map.Entry<Unknown, Direction> free : line.free().entrySet()) {
            double value = Sum.beside(size, rest.along(free.getValue()));
            values.put(free.getKey(), value);
            rest = rest.minus(Force.of(free.getValue(), value, 0));
        }
        if (rest.size() > MISCLOSURE * size) {
            throw NotApplicable.tooFewDigits();
        }
    }
}
