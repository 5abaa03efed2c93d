package org.gusset.io.internal.drawing.symbol;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Release;

/** Draws how members are joined to their nodes: hinges, pivots, springs and slides. */
final class JointSymbols {
    private static final double HINGE_RADIUS = 3.2;
    private static final Pen HINGE = Pen.outlined(Layer.JOINT, Colour.WHITE.hex(), Colour.BLACK.hex(), 1.2);
    private static final Pen PIVOT = Pen.line(Layer.JOINT, Colour.BLACK, 1.2);
    private static final Pen COIL = Pen.line(Layer.JOINT, Colour.BLACK, 1);
    private static final Pen CLEARING = Pen.solid(Layer.SYMBOL, Colour.WHITE);
    private static final Pen PLATE = Pen.line(Layer.JOINT, Colour.BLACK, 1.6);
    private static final Pen TIE = Pen.line(Layer.MEMBER, Colour.BLACK, 1);

    /** In pixels, how far inside a member its first slide is drawn, and each further one. */
    private static final double SLIDE_SPACING = 16;

    private final Sheet sheet;
    private final Plan plan;
    private final Model model;
    private final IntFunction<Xy> movement;
    private final Set<Integer> pinned = new HashSet<>();

    /** With each node moved so far on the paper. */
    JointSymbols(Sheet sheet, Plan plan, IntFunction<Xy> movement) {
        this.sheet = sheet;
        this.plan = plan;
        this.model = plan.model();
        this.movement = movement;
    }

    void draw(int member) {
        MemberProperties properties = model.properties(member);
        int first = model.startNode(member);
        int second = model.endNode(member);
        Xy start = plan.start(member).plus(movement.apply(first));
        Xy end = plan.end(member).plus(movement.apply(second));
        Xy along = end.minus(start).unit();
        end(first, start, along, properties.startFixity());
        end(second, end, along.reversed(), properties.endFixity());
        slides(properties.startReleases(), start, along);
        slides(properties.endReleases(), end, along.reversed());
        for (int node : model.innerNodes(member)) {
            if (model.isPivot(member, node)) {
                // The ring is open, so that the member is seen to run on through it.
                sheet.circle(PIVOT, place(node), 5.5);
            } else if (!model.isContinuousAt(member, node)) {
                end(node, place(node), along, MemberProperties.HINGED);
                end(node, place(node), along.reversed(), MemberProperties.HINGED);
            }
        }
    }

    private Xy place(int node) {
        return plan.node(node).plus(movement.apply(node));
    }

    /** A pin that every member shares is drawn on the node; one member's own hinge or spring, just inside the member. */
    private void end(int node, Xy at, Xy inward, double fixity) {
        if (at.distance(place(node)) > 0) {
            sheet.line(TIE, at, place(node));
        }
        if (!model.hasRotation(node)) {
            if (pinned.add(node)) {
                hinge(place(node));
            }
        } else if (fixity == MemberProperties.HINGED) {
            hinge(at.plus(HINGE_RADIUS + 2, inward));
        } else if (fixity != MemberProperties.CONTINUOUS) {
            Xy centre = at.plus(10, inward);
            sheet.circle(CLEARING, centre, 6);
            sheet.line(COIL, Lines.spiral(centre, 0.5, 6.5, inward, 4 * Math.PI));
        }
    }

    private void hinge(Xy at) {
        sheet.circle(HINGE, at, plan.typicalLength() < 40 ? HINGE_RADIUS * 0.7 : HINGE_RADIUS);
    }

    /** Two plates that lie the way the end slides: across a gap for a shear release, and as a sleeve for an axial one. */
    private void slides(Set<Release> releases, Xy end, Xy inward) {
        Xy at = end;
        for (Release release : List.of(Release.SHEAR, Release.AXIAL)) {
            if (releases.contains(release)) {
                at = at.plus(SLIDE_SPACING, inward);
                Xy slide = (release == Release.SHEAR ? inward.across() : inward).times(7);
                Xy apart = slide.across().unit().times(release == Release.SHEAR ? 2.5 : 4);
                sheet.circle(CLEARING, at, 2.6);
                sheet.line(PLATE, at.plus(apart).plus(slide), at.plus(apart).minus(slide));
                sheet.line(PLATE, at.minus(apart).plus(slide), at.minus(apart).minus(slide));
            }
        }
    }
}
