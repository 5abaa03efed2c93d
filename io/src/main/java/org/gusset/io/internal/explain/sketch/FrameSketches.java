package org.gusset.io.internal.explain.sketch;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.stiffness.Assembly;
import org.gusset.internal.hand.stiffness.MemberForces;
import org.gusset.internal.hand.stiffness.MemberMatrix;
import org.gusset.internal.hand.stiffness.Numbering;
import org.gusset.internal.hand.stiffness.Numbering.Freedom;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.result.SectionForces;

/** The figures of the stiffness method: the unknowns, each member's end displacements, and each member as a free body. */
public record FrameSketches(Notation notation, Assembly assembly) {
    private static final double ARROW = 30;

    /** The structure, with an arrow for each unknown. */
    public Drawing unknowns(IntFunction<String> name) {
        Sketch sketch = new Sketch();
        Plan plan = new Plan(assembly.loading().model().whole());
        MemberSymbols members = new MemberSymbols(sketch.sheet, plan);
        members.structure(Contact.FULL);
        List<Freedom> unknowns = assembly.numbering().unknowns();
        for (int i = 0; i < unknowns.size(); i++) {
            Freedom freedom = unknowns.get(i);
            freedom(
                    sketch,
                    Colour.BLUE,
                    plan.node(freedom.node()),
                    plan.spokes(freedom.node()),
                    freedom,
                    name.apply(i));
        }
        members.nodeNames(Need.ESSENTIAL);
        return sketch.finish("unknowns", "The structure and its unknown displacements");
    }

    /** A member, with an arrow for each of the given rows of its matrix. */
    public Drawing matrix(MemberMatrix member, Map<Freedom, String> rows) {
        Sketch sketch = new Sketch();
        LoadedLine line = line(sketch, member, 130);
        SplitModel model = assembly.loading().model();
        rows.forEach((freedom, text) -> {
            boolean atStart = freedom.node() == model.startNode(member.member());
            freedom(
                    sketch,
                    assembly.numbering().number(freedom) == Numbering.NONE ? Colour.GREY : Colour.BLUE,
                    line.at(atStart ? 0 : model.length(member.member())),
                    List.of(line.along().times(atStart ? 1 : -1)),
                    freedom,
                    text);
        });
        return sketch.finish("member", "Member " + notation.member(member.member()));
    }

    /** @param spokes the directions of the members at the node, which an arrow avoids by pushing from behind if it can */
    private void freedom(Sketch sketch, Colour colour, Xy at, List<Xy> spokes, Freedom freedom, String text) {
        Xy axis = Sketch.onPaper(assembly.numbering().axes(freedom.node()));
        if (freedom.axis() == 2) {
            sketch.endMoment(colour, at, axis.plus(axis.across()).unit().reversed(), 15, 1, text);
        } else {
            Xy direction = freedom.axis() == 0 ? axis : axis.across();
            boolean behind = isTaken(direction, spokes) && !isTaken(direction.reversed(), spokes);
            Xy side = behind ? direction.reversed() : direction;
            sketch.arrow(colour, at.plus(5, side), at.plus(5 + ARROW, side), !behind, text);
        }
    }

    private static boolean isTaken(Xy direction, List<Xy> spokes) {
        return spokes.stream().anyMatch(spoke -> spoke.dot(direction) > 0.95);
    }

    /** A member with its loads, and the forces just inside its ends in their true senses. */
    public Drawing freeBody(MemberForces forces) {
        return loaded(forces, "as a free body");
    }

    /** The same while its nodes are held still. */
    public Drawing held(MemberMatrix member) {
        return loaded(member.held(), "with its nodes held still");
    }

    private Drawing loaded(MemberForces forces, String state) {
        int member = forces.member();
        double length = assembly.loading().model().length(member);
        Sketch sketch = new Sketch();
        LoadedLine line = line(sketch, assembly.elements().get(member), 150);
        end(sketch, line.at(0), line.along().reversed(), forces.start(), -1);
        end(sketch, line.at(length), line.along(), forces.end(), 1);
        String note = "";
        try {
            // A load at the very end is outside the cut.
            line.draw(
                    new Stretch(member, 0, length).loads(assembly.loading()),
                    Place.before(Double.MIN_VALUE),
                    Place.after(Math.nextDown(length)));
        } catch (NotApplicable intricate) {
            note = "Its loads are not drawn.";
        }
        return sketch.finish("free-body", "Member " + notation.member(member) + " " + state, note);
    }

    /** On the face at the far end, where the sense is 1, a positive V acts toward −y and a sagging M counter-clockwise. */
    private static void end(Sketch sketch, Xy at, Xy outward, SectionForces forces, int sense) {
        if (forces.shear() != 0) {
            Xy direction = outward.across().times(-Math.signum(forces.shear()));
            Xy middle = at.plus(7, outward);
            sketch.arrow(
                    Colour.BLUE,
                    middle.plus(-ARROW / 2, direction),
                    middle.plus(ARROW * 0.8, direction),
                    true,
                    "V " + Sketch.figure(Math.abs(forces.shear())));
        }
        if (forces.moment() != 0) {
            sketch.endMoment(
                    Colour.PURPLE,
                    at.plus(9, outward),
                    outward,
                    16,
                    sense * forces.moment(),
                    "M " + Sketch.figure(Math.abs(forces.moment())));
        }
        if (forces.axial() != 0) {
            Xy near = at.plus(forces.moment() != 0 ? 31 : 13, outward);
            sketch.arrow(
                    Colour.BLUE,
                    near,
                    near.plus(ARROW, outward),
                    forces.axial() > 0,
                    "N " + Sketch.figure(Math.abs(forces.axial())));
        }
    }

    private LoadedLine line(Sketch sketch, MemberMatrix matrix, double pixels) {
        SplitModel model = assembly.loading().model();
        int member = matrix.member();
        LoadedLine line =
                new LoadedLine(sketch, Xy.ZERO, Sketch.onPaper(matrix.direction()), pixels / model.length(member));
        Xy end = line.at(model.length(member));
        Xy under = line.along().across().times(line.along().across().y() <= 0 ? -1 : 1);
        sketch.sheet.line(Sketch.BEAM, Xy.ZERO, end);
        sketch.name(notation.node(model.startNode(member)), line.along().times(12), under);
        sketch.name(notation.node(model.endNode(member)), end.plus(-12, line.along()), under);
        if (matrix.compliance().isHingedAtStart()) {
            sketch.pin(Xy.ZERO);
        }
        if (matrix.compliance().isHingedAtEnd()) {
            sketch.pin(end);
        }
        return line;
    }
}
