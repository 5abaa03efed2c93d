package org.gusset.io.internal.explain.stiffness;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.List;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.stiffness.MemberForces;
import org.gusset.internal.hand.stiffness.StiffnessWorking;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.sketch.FrameMoments;
import org.gusset.io.internal.explain.sketch.FrameSketches;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;
import org.gusset.result.SectionForces;

/** Writes the members' end forces and the reactions that the stiffness method ends with. */
record EndForces(Page page, Notation notation, StiffnessWorking working) {
    void write() {
        SplitModel model = working.assembly().loading().model();
        page.part("Forces");
        List<MemberForces> found = working.members();
        boolean bends = found.stream()
                .anyMatch(forces -> forces.start().shear() != 0
                        || forces.end().shear() != 0
                        || forces.start().moment() != 0
                        || forces.end().moment() != 0);
        page.paragraph("The forces on each member's ends are k·d + f."
                + (working.ties().members().isEmpty()
                        ? ""
                        : " Those that k leaves out, in members that do not deform, are what the nodes need for equilibrium.")
                + " In the member's own axes, N is positive in tension"
                + (bends ? ", M when it sags a member drawn from left to right, and V = dM/dx." : ".")
                + " A reaction is the sum of the end forces at its node, less the load there.");
        List<List<String>> rows = new ArrayList<>();
        for (MemberForces forces : found) {
            int member = forces.member();
            boolean constant = !bends && forces.start().axial() == forces.end().axial();
            rows.add(row(member, constant ? "" : notation.node(model.startNode(member)), forces.start(), bends));
            if (!constant) {
                rows.add(row(member, notation.node(model.endNode(member)), forces.end(), bends));
            }
        }
        page.table(Table.of(
                "Member forces",
                List.of(
                        Table.Column.text("Member"),
                        Table.Column.text("At"),
                        notation.column("N", Dimension.FORCE),
                        notation.column("V", Dimension.FORCE),
                        notation.column("M", Dimension.MOMENT),
                        Table.Column.text("State")),
                rows));
        FrameSketches sketches = new FrameSketches(notation, working.assembly());
        found.forEach(forces -> page.sketch(() -> sketches.freeBody(forces)));
        if (found.stream().anyMatch(forces -> forces.greatestMoment() != 0)) {
            page.beside(() -> FrameMoments.draw(notation, model, found), () -> writeSpanMoments(model, found));
        }
        page.table(notation.reactions(working.reactions()));
    }

    private void writeSpanMoments(SplitModel model, List<MemberForces> found) {
        List<List<String>> rows = found.stream()
                .flatMap(forces -> forces.spanMoments().stream()
                        .map(peak -> List.of(
                                notation.member(forces.member()),
                                notation.node(model.startNode(forces.member())),
                                number(peak.x()),
                                number(peak.value()))))
                .toList();
        if (!rows.isEmpty()) {
            page.paragraph(
                    "Between a member's ends, M is the straight line through its end moments plus the moment of a simple span under its loads. It peaks at a couple, or where V passes through zero.");
            page.table(Table.of(
                    "Greatest moments between the ends",
                    List.of(
                            Table.Column.text("Member"),
                            Table.Column.text("From"),
                            notation.column("x", Dimension.LENGTH),
                            notation.column("M", Dimension.MOMENT)),
                    rows));
        }
    }

    private List<String> row(int member, String node, SectionForces forces, boolean bends) {
        return List.of(
                notation.member(member),
                node,
                number(forces.axial()),
                bends ? number(forces.shear()) : "",
                bends ? number(forces.moment()) : "",
                bends ? "" : Notation.state(forces.axial()));
    }
}
