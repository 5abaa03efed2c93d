package org.gusset.io.internal.explain.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.truss.BowNotation;
import org.gusset.internal.hand.truss.ForceDiagram;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;

/** A truss with its external forces, lettered in Bow's notation. */
public final class SpaceDiagram {
    private static final Font SPACE = new Font(Colour.PURPLE, 14, true);
    private static final double GAP = 6;
    private static final double ARROW = 42;

    /** In radians, the least angle between a load and a reaction at one joint that has room for a letter. */
    private static final double APART = 0.5;

    private final ForceDiagram diagram;
    private final BowNotation spaces;
    private final SplitModel model;
    private final TrussPaper paper;
    private final Sketch sketch;

    private SpaceDiagram(ForceDiagram diagram) {
        this.diagram = diagram;
        spaces = diagram.spaces();
        model = diagram.working().truss().model();
        paper = new TrussPaper(diagram.working().truss());
        sketch = paper.sketch();
    }

    public static Drawing draw(ForceDiagram diagram) {
        return new SpaceDiagram(diagram).drawing();
    }

    private Drawing drawing() {
        IntStream.range(0, model.memberCount()).forEach(member -> paper.member(sketch, Sketch.BAR, member));
        spaces.externals().stream()
                .collect(Collectors.groupingBy(BowNotation.External::corner, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::forces);
        for (int space = 0; space < spaces.spaceCount(); space++) {
            Optional<Xy> place = space < spaces.outerSpaces() ? outside(space) : Optional.of(inside(space));
            String name = spaces.name(space);
            place.ifPresent(at -> sketch.sheet.write(name, SPACE, at, 0));
        }
        diagram.working().truss().joints().forEach(node -> paper.joint(sketch, node));
        return sketch.finish("spaces", "The space diagram");
    }

    /** The one or two forces at a corner, in clockwise order, with the letter between two. */
    private void forces(BowNotation.Corner corner, List<BowNotation.External> forces) {
        double[] turns = forces.stream()
                .mapToDouble(force -> corner.turnFor(diagram.force(force)))
                .toArray();
        Xy joint = paper.node(corner.node());
        if (turns.length == 2) {
            if (turns[0] - turns[1] < APART) {
                turns = new double[] {2 * corner.sweep() / 3, corner.sweep() / 3};
            }
            sketch.sheet.write(
                    spaces.name(forces.get(0).after()),
                    SPACE,
                    joint.plus(ARROW, ray(corner, (turns[0] + turns[1]) / 2)),
                    0);
        }
        for (int i = 0; i < turns.length; i++) {
            LoadedBar.Force force = diagram.force(forces.get(i));
            Colour colour = forces.get(i).isReaction() ? Colour.GREEN : Colour.VERMILION;
            Xy ray = ray(corner, turns[i]);
            Xy direction =
                    force.isZero() ? ray : Xy.upright(force.x(), force.y()).unit();
            double sense = direction.dot(ray) < 0 ? -1 : 1;
            // A force whose line of action lies along a member is drawn aside, on a leader.
            Xy near = joint.plus(Math.abs(direction.dot(ray)) > 0.999 ? GAP : ARROW / 2, ray);
            sketch.sheet.line(Pen.line(Layer.CURVE, colour, 0.7).dashed("2 2"), joint, near);
            sketch.arrow(colour, near, near.plus(sense * ARROW, direction), sense > 0, Sketch.figure(force.size()));
        }
    }

    private static Xy ray(BowNotation.Corner corner, double turn) {
        return Xy.RIGHT.turned(corner.from() + turn);
    }

    /** Beside the middle one of the members that bound the space; absent if none does. */
    private Optional<Xy> outside(int space) {
        List<Xy> beside = new ArrayList<>();
        for (int member = 0; member < model.memberCount(); member++) {
            Xy middle = paper.node(model.startNode(member)).toward(paper.node(model.endNode(member)), 0.5);
            Xy left = Sketch.onPaper(Direction.ofMember(model, member)).across();
            if (spaces.leftOf(member) == space || spaces.rightOf(member) == space) {
                beside.add(middle.plus(spaces.leftOf(member) == space ? 20 : -20, left));
            }
        }
        return beside.stream()
                .min(Comparator.comparingDouble(
                        place -> beside.stream().mapToDouble(place::distance).sum()));
    }

    /** In the widest of the panel's convex corners that hold no other joint: for a triangle, at its incentre. */
    private Xy inside(int panel) {
        List<Xy> corners = spaces.jointsRound(panel).stream().map(paper::node).toList();
        Xy best = corners.get(0);
        double widest = 0;
        for (int i = 0; i < corners.size(); i++) {
            Xy a = corners.get(i);
            Xy b = corners.get((i + 1) % corners.size());
            Xy c = corners.get((i + 2) % corners.size());
            double perimeter = a.distance(b) + b.distance(c) + c.distance(a);
            double inradius = leftOf(a, b, c) / perimeter;
            if (inradius > widest
                    && corners.stream()
                            .noneMatch(other ->
                                    leftOf(a, b, other) > 1 && leftOf(b, c, other) > 1 && leftOf(c, a, other) > 1)) {
                widest = inradius;
                best = a.times(b.distance(c))
                        .plus(c.distance(a), b)
                        .plus(a.distance(b), c)
                        .times(1 / perimeter);
            }
        }
        return best;
    }

    /** Twice the area of a triangle, positive if the point is on the left of the line. */
    private static double leftOf(Xy from, Xy to, Xy point) {
        return point.minus(from).dot(to.minus(from).across());
    }
}
