package org.gusset.io.internal.explain.truss;

import java.util.List;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.truss.Stage;
import org.gusset.internal.hand.truss.TrussWorking;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.page.Steps;
import org.gusset.io.internal.explain.sketch.TrussSketches;

/** Writes out the method of joints or of sections. */
public final class TrussText {

    private final Page page;
    private final Notation notation;
    private final Steps steps;
    private final TrussSketches sketches;
    private final TrussOutline outline;
    private final CutText cutText;

    public TrussText(Page page, Notation notation, TrussWorking working) {
        this.page = page;
        this.notation = notation;
        sketches = new TrussSketches(notation, working);
        steps = new Steps(page, notation);
        outline = new TrussOutline(page, notation, steps, working, sketches);
        cutText = new CutText(page, notation, steps, working.truss(), sketches);
    }

    public void writeJoints() {
        List<Stage> stages = outline.writeGroundwork("at their own joints");
        page.part("Joints");
        page.paragraph(
                "Each member is taken to pull on its joints, so a positive force F is a tension. Its factor in ΣFx or ΣFy"
                        + " is the cosine or the sine of its direction from the joint.");
        for (Stage stage : stages) {
            if (stage instanceof Stage.Joint joint) {
                page.beside(() -> sketches.joint(joint), () -> writeJoint(joint));
            } else if (stage instanceof Stage.Cut cut) {
                page.paragraph(
                        "No joint is left with only two unknowns that its equations can separate, so go on by a section.");
                cutText.write(cut);
            } else if (stage instanceof Stage.Together together) {
                page.paragraph(
                        "No joint is left with only two unknowns that its equations can separate, and no section gives a"
                                + " force on its own. So solve the equations of " + notation.joints(together.joints())
                                + " simultaneously.");
                page.beside(
                        () -> sketches.together(together),
                        () -> steps.write(
                                together.steps(),
                                basis -> steps.label(basis) + " at " + notation.node(((Basis.Forces) basis).node())));
            }
        }
        outline.writeResults(List.of());
    }

    public void writeSections(List<Integer> asked) {
        List<Stage> cuts = outline.writeGroundwork("at their own joints");
        page.part(cuts.size() == 1 ? "The section" : "The sections");
        page.paragraph(
                "Each cut member is taken to pull on the free body, so a positive force F is a tension. Moments are positive"
                        + " counter-clockwise, and the factors in ΣM are lever arms."
                        + (asked.isEmpty()
                                ? " No member was named with --members, so the cut is made near the middle."
                                : "")
                        + (cuts.size() > 1
                                ? " One cut is not enough for " + notation.members(asked) + "; it takes " + cuts.size()
                                        + "."
                                : ""));
        cuts.forEach(cut -> cutText.write((Stage.Cut) cut));
        outline.writeResults(asked);
    }

    private void writeJoint(Stage.Joint joint) {
        List<String> unknowns = joint.steps().stream()
                .flatMap(step -> step.found().keySet().stream())
                .map(notation::symbol)
                .toList();
        page.paragraph("Joint " + notation.node(joint.node())
                + (unknowns.isEmpty() ? ", with nothing left to find:" : ", for " + Notation.list(unknowns) + ":"));
        steps.write(joint.steps(), steps::label);
    }
}
