package org.gusset.io.internal.explain.sketch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.truss.BarResult;
import org.gusset.internal.hand.truss.Stage;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.internal.hand.truss.TrussWorking;
import org.gusset.io.internal.drawing.canvas.Box;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;

/** The free bodies of a truss: the whole of it, one joint, or one side of a cut. Unknowns point in their positive senses. */
public final class TrussSketches {
    private static final double PULL = 62;
    private static final Pen CENTRE = Pen.line(Layer.JOINT, Colour.PURPLE, 1.5);
    private static final Pen LINE_OF_ACTION =
            Pen.line(Layer.GUIDE, Colour.PURPLE, 0.7).dashed("2 3");

    private final Notation notation;
    private final TrussWorking working;
    private final Truss truss;
    private final SplitModel model;
    private final TrussPaper paper;

    public TrussSketches(Notation notation, TrussWorking working) {
        this.notation = notation;
        this.working = working;
        truss = working.truss();
        model = truss.model();
        paper = new TrussPaper(truss);
    }

    public Drawing whole(List<Integer> joints) {
        Sketch sketch = paper.sketch();
        body(sketch, joints, Set.of());
        dimension(sketch, joints);
        return sketch.finish("whole", "The whole truss as a free body");
    }

    /** The part whose moments about a hinge are taken. What acts at the hinge has no moment, and is left out. */
    public Drawing beside(Basis.Hinge hinge) {
        Sketch sketch = paper.sketch();
        List<Integer> joints = truss.jointsBeside(hinge);
        truss.membersAt(hinge.node()).stream()
                .filter(member -> joints.contains(truss.farEnd(member, hinge.node())))
                .forEach(member -> paper.member(sketch, Sketch.BAR, member));
        sketch.sheet.circle(CENTRE, paper.node(hinge.node()), 7);
        body(sketch, joints, Set.of());
        paper.joint(sketch, hinge.node());
        dimension(sketch, truss.joints().boxed().toList());
        return sketch.finish(
                "part",
                "The part on one side of the hinge " + notation.node(hinge.node()),
                "The force through the hinge has no moment about it, and is not drawn.");
    }

    /** The forces found, with arrowheads that show how each member acts on its joints. */
    public Drawing forces() {
        Sketch sketch = paper.sketch();
        Map<Integer, Double> found =
                working.bars().stream().collect(Collectors.toMap(BarResult::member, BarResult::mean));
        for (int member = 0; member < model.memberCount(); member++) {
            Double force = found.get(member);
            if (force == null) {
                paper.member(sketch, Sketch.REMOVED, member);
            } else {
                paper.force(sketch, member, force);
            }
        }
        Set<Unknown> known = working.values().keySet();
        truss.joints().forEach(node -> externals(sketch, node, paper.node(node), paper.outward(node), known));
        truss.joints().forEach(node -> paper.joint(sketch, node));
        return sketch.finish(
                "forces",
                "The forces found" + Numbers.bracketed(notation.unit(Dimension.FORCE)),
                "T is tension and C compression. The arrowheads show each member's action on its joints.");
    }

    /** The joints whose equations are solved together. */
    public Drawing together(Stage.Together stage) {
        Sketch sketch = paper.sketch();
        body(sketch, truss.joints().boxed().toList(), knownBefore(stage));
        stage.joints().forEach(node -> sketch.sheet.circle(CENTRE, paper.node(node), 8));
        return sketch.finish("together", "The joints that are solved together");
    }

    public Drawing joint(Stage.Joint stage) {
        Sketch sketch = new Sketch();
        Set<Unknown> known = knownBefore(stage);
        int node = stage.node();
        Xy outward = Xy.ZERO;
        for (int member : truss.membersAt(node)) {
            Direction direction = Direction.between(model, node, truss.farEnd(member, node));
            Xy along = Sketch.onPaper(direction);
            pull(sketch, member, Xy.ZERO, along.times(PULL), known);
            if (direction.cos() != 0 && direction.sin() != 0) {
                slope(sketch, direction);
            }
            outward = outward.minus(along);
        }
        externals(sketch, node, Xy.ZERO, outward.unit(), known);
        sketch.pin(Xy.ZERO);
        sketch.name(model.nodeName(node), Xy.ZERO, outward);
        return sketch.finish("joint", "Joint " + model.nodeName(node));
    }

    /** A member's angle to the horizontal, written along its arrow. */
    private static void slope(Sketch sketch, Direction direction) {
        String degrees =
                Figures.number(Math.toDegrees(Math.atan(Math.abs(direction.sin() / direction.cos()))), 3) + "°";
        Xy along = Sketch.onPaper(direction);
        sketch.sheet.label(Label.along(degrees, Font.NOTE, Need.SPARE, along.times(0.2 * PULL), along.times(PULL)));
    }

    public Drawing cut(Stage.Cut stage) {
        Sketch sketch = paper.sketch();
        Set<Unknown> known = knownBefore(stage);
        for (int member : stage.members()) {
            int inner =
                    stage.joints().contains(model.startNode(member)) ? model.startNode(member) : model.endNode(member);
            Xy from = paper.node(inner);
            Xy to = paper.node(truss.farEnd(member, inner));
            Xy stump = from.toward(to, 0.25);
            sketch.sheet.line(Sketch.BAR, from, stump);
            pull(
                    sketch,
                    member,
                    stump,
                    stump.plus(
                            Math.max(22, Math.min(40, 0.4 * from.distance(to))),
                            to.minus(from).unit()),
                    known);
        }
        body(sketch, stage.joints(), known);
        List<Basis.Moments> centres = stage.steps().stream()
                .flatMap(step -> step.equations().stream())
                .map(Equation::basis)
                .filter(Basis.Moments.class::isInstance)
                .map(Basis.Moments.class::cast)
                .distinct()
                .toList();
        centres.forEach(centre -> centre(sketch, centre, stage));
        dimension(sketch, truss.joints().boxed().toList());
        return sketch.finish(
                "cut",
                "The cut through " + notation.members(stage.members()),
                centres.isEmpty() ? "" : "Moments are taken about the ringed points.");
    }

    /** A centre that is far off the truss is left to the text, which gives its coordinates. */
    private void centre(Sketch sketch, Basis.Moments centre, Stage.Cut stage) {
        int near = stage.joints().get(0);
        if (Math.hypot(centre.x() - model.x(near), centre.y() - model.y(near)) > 1.5 * model.size()) {
            return;
        }
        Xy at = paper.at(centre.x(), centre.y());
        sketch.sheet.circle(CENTRE, at, 7);
        if (centre.node() == Basis.NO_NODE) {
            sketch.label(
                    "(" + Sketch.figure(centre.x()) + ", " + Sketch.figure(centre.y()) + ")",
                    Colour.PURPLE,
                    at.plus(6, Xy.UP),
                    Xy.UP);
        } else if (!stage.joints().contains(centre.node())) {
            sketch.name(
                    model.nodeName(centre.node()),
                    at.plus(5, paper.outward(centre.node())),
                    paper.outward(centre.node()));
        }
        for (int member : stage.members()) {
            Xy start = paper.node(model.startNode(member));
            Xy across = Sketch.onPaper(Direction.ofMember(model, member)).across();
            if (Math.abs(at.minus(start).dot(across)) < 0.01) {
                sketch.sheet.line(LINE_OF_ACTION, start, at);
            }
        }
    }

    /** The given joints with their members and external forces, and the rest of the truss in outline. */
    private void body(Sketch sketch, List<Integer> joints, Set<Unknown> known) {
        Set<Integer> inside = Set.copyOf(joints);
        for (int member = 0; member < model.memberCount(); member++) {
            boolean kept = inside.contains(model.startNode(member)) && inside.contains(model.endNode(member));
            paper.member(sketch, kept ? Sketch.BAR : Sketch.REMOVED, member);
        }
        joints.forEach(node -> externals(sketch, node, paper.node(node), paper.outward(node), known));
        joints.forEach(node -> paper.joint(sketch, node));
    }

    private void externals(Sketch sketch, int node, Xy at, Xy outward, Set<Unknown> known) {
        for (Restraint restraint : truss.restraints()) {
            if (restraint.node() == node) {
                Xy direction = Sketch.onPaper(restraint.direction());
                sketch.force(
                        Colour.GREEN, at, direction, direction.y() == 0 ? outward : Xy.DOWN, label(restraint, known));
            }
        }
        // At a support the reactions have the outer side.
        Xy side = model.support(node).isPresent() ? Xy.ZERO : outward;
        sketch.load(at, Xy.RIGHT, truss.load(node).x(), side);
        sketch.load(at, Xy.UP, truss.load(node).y(), side);
    }

    private void pull(Sketch sketch, int member, Xy from, Xy to, Set<Unknown> known) {
        Unknown force = new BarForce(member);
        sketch.arrow(known.contains(force) ? Colour.GREY : Colour.BLUE, from, to, true, label(force, known));
    }

    private String label(Unknown unknown, Set<Unknown> known) {
        return notation.symbol(unknown)
                + (known.contains(unknown)
                        ? " = "
                                + Sketch.figure(
                                        Objects.requireNonNull(working.values().get(unknown)))
                        : "");
    }

    private Set<Unknown> knownBefore(Stage stage) {
        return working.stages().subList(0, working.stages().indexOf(stage)).stream()
                .flatMap(earlier -> earlier.steps().stream())
                .flatMap(step -> step.found().keySet().stream())
                .collect(Collectors.toSet());
    }

    private void dimension(Sketch sketch, List<Integer> joints) {
        Box drawn = sketch.drawn();
        sketch.dimensions(
                joints.stream().mapToDouble(model::x),
                x -> new Xy(paper.at(x, 0).x(), drawn.bottom() + 22));
        sketch.dimensions(
                joints.stream().mapToDouble(model::y),
                y -> new Xy(drawn.left() - 12, paper.at(0, y).y()));
    }
}
