package org.gusset.io.internal.explain.truss;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.internal.hand.truss.Stage;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.internal.hand.truss.TrussWorking;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.page.Steps;
import org.gusset.io.internal.explain.sketch.TrussSketches;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;

/** Writes what every method for a truss starts and ends with: the count, the reactions, and the table of forces. */
record TrussOutline(Page page, Notation notation, Steps steps, TrussWorking working, TrussSketches sketches) {
    /**
     * Everything up to the reactions. Returns the stages that follow them.
     *
     * @param whereFound where the method finds the reactions that the whole truss does not give
     */
    List<Stage> writeGroundwork(String whereFound) {
        Truss truss = working.truss();
        writeCount(truss);
        if (!truss.loadedBars().isEmpty()) {
            writeSharedLoads(truss);
        }
        page.part("Reactions");
        page.paragraph("The reactions are " + notation.senses(truss.restraints()) + ".");
        List<Stage> wholes =
                working.stages().stream().filter(Stage.Whole.class::isInstance).toList();
        for (Stage whole : wholes) {
            List<Integer> joints = ((Stage.Whole) whole).joints();
            page.paragraph("For the whole truss" + (wholes.size() > 1 ? " of " + notation.joints(joints) : "")
                    + ", with moments positive counter-clockwise:");
            steps.writeSketched(whole.steps(), steps::label, () -> sketches.whole(joints), sketches::beside);
        }
        if (wholes.isEmpty()) {
            page.sketch(() -> sketches.whole(truss.joints().boxed().toList()));
        }
        if (wholes.stream()
                        .flatMap(whole -> whole.steps().stream())
                        .mapToInt(step -> step.found().size())
                        .sum()
                < truss.restraints().size()) {
            page.paragraph((wholes.isEmpty() ? "They" : "The rest")
                    + (working.reactions().isEmpty()
                            ? " need not be found: the working below does without them."
                            : " are found below, " + whereFound + "."));
        }
        return working.stages().subList(wholes.size(), working.stages().size());
    }

    private void writeCount(Truss truss) {
        int members = truss.model().memberCount();
        int reactions = truss.restraints().size();
        long joints = truss.joints().count();
        page.part("Determinacy");
        page.paragraph("With m members, r reactions and j joints:");
        page.line("m + r = " + members + " + " + reactions + " = " + (members + reactions));
        page.line("2j = 2 × " + joints + " = " + 2 * joints);
        page.paragraph(
                "There are as many equations as unknowns, and the truss is stable, so it is statically determinate."
                        + (truss.loading().imposesMovement()
                                ? " Settlement, temperature and lack of fit move such a truss but put no force in it."
                                : ""));
    }

    private void writeSharedLoads(Truss truss) {
        page.part("Loads between joints");
        page.paragraph(
                "A loaded member carries its load" + (truss.loading().ownWeight() != 0 ? ", own weight included," : "")
                        + " to its two joints as a simple span would, by the lever rule. The force F found for it is then its mean axial force.");
        SplitModel model = truss.model();
        List<List<String>> shares = new ArrayList<>();
        for (LoadedBar bar : truss.loadedBars()) {
            shares.add(List.of(
                    notation.member(bar.member()),
                    notation.node(model.startNode(bar.member())),
                    number(bar.onStart().x()),
                    number(bar.onStart().y()),
                    notation.node(model.endNode(bar.member())),
                    number(bar.onEnd().x()),
                    number(bar.onEnd().y()),
                    number(bar.greatestMoment())));
        }
        Table.Column fx = notation.column("fx", Dimension.FORCE);
        Table.Column fy = notation.column("fy", Dimension.FORCE);
        Table.Column to = Table.Column.text("To");
        page.table(Table.of(
                "Shares",
                List.of(
                        Table.Column.text("Member"),
                        to,
                        fx,
                        fy,
                        to,
                        fx,
                        fy,
                        notation.column("Greatest M", Dimension.MOMENT)),
                shares));
        page.table(Table.of(
                "Total loads on the joints",
                List.of(Table.Column.text("Joint"), fx, fy),
                truss.joints()
                        .filter(node ->
                                truss.load(node).x() != 0 || truss.load(node).y() != 0)
                        .mapToObj(node -> List.of(
                                notation.node(node),
                                number(truss.load(node).x()),
                                number(truss.load(node).y())))
                        .toList()));
    }

    void writeResults(List<Integer> asked) {
        page.part("Results");
        page.beside(sketches::forces, () -> writeTables(asked));
    }

    private void writeTables(List<Integer> asked) {
        List<List<String>> rows = working.bars().stream()
                .sorted(Comparator.comparing(bar -> !asked.contains(bar.member())))
                .map(bar -> List.of(
                        notation.member(bar.member()),
                        number(bar.mean()),
                        bar.varies() && bar.mean() == 0 ? "zero on average" : Notation.state(bar.mean()),
                        bar.varies() ? number(bar.start()) : "",
                        bar.varies() ? number(bar.end()) : ""))
                .toList();
        page.table(Table.of(
                "Member forces",
                List.of(
                        Table.Column.text("Member"),
                        notation.column("F", Dimension.FORCE),
                        Table.Column.text("State"),
                        notation.column("At its start", Dimension.FORCE),
                        notation.column("At its end", Dimension.FORCE)),
                rows));
        if (!working.reactions().isEmpty()) {
            page.table(notation.reactions(working.reactions()));
        }
    }
}
