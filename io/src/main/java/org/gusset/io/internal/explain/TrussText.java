package org.gusset.io.internal.explain;

import static org.gusset.io.internal.explain.Notation.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Step;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.internal.hand.truss.Stage;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.internal.hand.truss.TrussWorking;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;
import org.gusset.model.Model;

/** Writes out the method of joints or of sections. */
final class TrussText {
    /** A free body of more joints is named by its first few. */
    private static final int MOST_JOINTS_NAMED = 10;

    private final Page page;
    private final Notation notation;
    private final Steps steps;
    private final TrussWorking working;
    private final Truss truss;

    TrussText(Page page, Notation notation, TrussWorking working) {
        this.page = page;
        this.notation = notation;
        this.working = working;
        truss = working.truss();
        steps = new Steps(page, notation);
    }

    void writeJoints() {
        List<Stage> stages = writeGroundwork();
        page.part("Joints");
        page.paragraph(
                "Each member is taken to pull on its joints, so a positive force F is a tension. Its factor in ΣFx or ΣFy"
                        + " is the cosine or the sine of its direction from the joint.");
        for (Stage stage : stages) {
            if (stage instanceof Stage.Joint joint) {
                writeJoint(joint);
            } else if (stage instanceof Stage.Cut cut) {
                page.paragraph(
                        "No joint is left with only two unknowns that its equations can separate, so go on by a section.");
                writeCut(cut);
            } else if (stage instanceof Stage.Together together) {
                page.paragraph(
                        "No joint is left with only two unknowns that its equations can separate, and no section gives a"
                                + " force on its own. So solve the equations of " + joints(together.joints())
                                + " simultaneously.");
                steps.write(
                        together.steps(),
                        basis -> steps.label(basis) + " at " + notation.node(((Basis.Forces) basis).node()));
            }
        }
        writeResults(List.of());
    }

    void writeSections(List<Integer> asked) {
        List<Stage> cuts = writeGroundwork();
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
        cuts.forEach(cut -> writeCut((Stage.Cut) cut));
        writeResults(asked);
    }

    /** Everything up to the reactions. Returns the stages that follow them. */
    private List<Stage> writeGroundwork() {
        writeCount();
        if (!truss.loadedBars().isEmpty()) {
            writeSharedLoads();
        }
        page.part("Reactions");
        page.paragraph("The reactions are " + notation.senses(truss.restraints()) + ".");
        List<Stage> wholes =
                working.stages().stream().filter(Stage.Whole.class::isInstance).toList();
        for (Stage whole : wholes) {
            page.paragraph(
                    "For the whole truss" + (wholes.size() > 1 ? " of " + joints(((Stage.Whole) whole).joints()) : "")
                            + ", with moments positive counter-clockwise:");
            steps.write(whole.steps(), steps::label);
        }
        if (wholes.stream()
                        .flatMap(whole -> whole.steps().stream())
                        .mapToInt(step -> step.found().size())
                        .sum()
                < truss.restraints().size()) {
            page.paragraph((wholes.isEmpty() ? "They" : "The rest")
                    + (working.reactions().isEmpty()
                            ? " need not be found: the working below does without them."
                            : " are found below, at their own joints."));
        }
        return working.stages().subList(wholes.size(), working.stages().size());
    }

    private void writeCount() {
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

    private void writeSharedLoads() {
        page.part("Loads between joints");
        page.paragraph(
                "A loaded member carries its load" + (truss.loading().ownWeight() != 0 ? ", own weight included," : "")
                        + " to its two joints as a simple span would, by the lever rule. The force F found for it is then its mean axial force.");
        Model model = truss.model();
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

    private void writeJoint(Stage.Joint joint) {
        List<String> unknowns = joint.steps().stream()
                .flatMap(step -> step.found().keySet().stream())
                .map(notation::symbol)
                .toList();
        page.paragraph("Joint " + notation.node(joint.node())
                + (unknowns.isEmpty() ? ", with nothing left to find:" : ", for " + Notation.list(unknowns) + ":"));
        steps.write(joint.steps(), steps::label);
    }

    private void writeCut(Stage.Cut cut) {
        List<String> carried = new ArrayList<>();
        truss.restraints().stream()
                .filter(restraint -> cut.joints().contains(restraint.node()))
                .map(notation::symbol)
                .forEach(carried::add);
        for (int node : cut.joints()) {
            LoadedBar.Force load = truss.load(node);
            if (load.x() != 0 || load.y() != 0) {
                carried.add(load(load) + " at " + notation.node(node));
            }
        }
        page.paragraph("Cut through " + notation.members(cut.members()) + ", and take as the free body "
                + (cut.joints().size() == 1
                        ? "joint " + notation.nodes(cut.joints()) + " alone"
                        : "the part with " + joints(cut.joints()))
                + ". Besides the forces in the cut members it carries "
                + (carried.isEmpty() ? "nothing" : Notation.list(carried)) + ".");
        for (Step step : cut.steps()) {
            page.paragraph(step.found().isEmpty() ? "An equation that has not been used:" : reason(cut, step));
            steps.write(List.of(step), steps::label);
        }
    }

    private String load(LoadedBar.Force load) {
        List<String> parts = new ArrayList<>();
        if (load.x() != 0) {
            parts.add(notation.force(Math.abs(load.x())) + (load.x() > 0 ? " to the right" : " to the left"));
        }
        if (load.y() != 0) {
            parts.add(notation.force(Math.abs(load.y())) + (load.y() > 0 ? " up" : " down"));
        }
        return String.join(" with ", parts);
    }

    /** Why this equation is the one for its member. */
    private String reason(Stage.Cut cut, Step step) {
        Equation equation = step.equations().get(0);
        String purpose =
                "For " + notation.symbol(step.found().keySet().iterator().next()) + ", ";
        List<Integer> avoided = cut.members().stream()
                .filter(member -> !equation.holds(new Unknown.BarForce(member)))
                .toList();
        String others = notation.members(avoided);
        if (equation.basis() instanceof Basis.Moments centre) {
            return purpose + "take moments about " + (centre.node() == Basis.NO_NODE ? "the point " : "")
                    + steps.centre(centre)
                    + (avoided.isEmpty()
                            ? ""
                            : avoided.size() == 1
                                    ? ", which lies on " + others
                                    : ", where the lines of " + others + " meet")
                    + ":";
        }
        return purpose
                + (avoided.isEmpty()
                        ? "resolve:"
                        : avoided.size() == 1 || cut.joints().size() == 1
                                ? "resolve at right angles to " + others + ":"
                                : "there is no moment centre, as " + others
                                        + " are parallel; resolve at right angles to them:");
    }

    private String joints(List<Integer> joints) {
        return "joints "
                + (joints.size() <= MOST_JOINTS_NAMED
                        ? notation.nodes(joints)
                        : Notation.list(Stream.concat(
                                        joints.stream()
                                                .limit(MOST_JOINTS_NAMED - 1)
                                                .map(notation::node),
                                        Stream.of(joints.size() - MOST_JOINTS_NAMED + 1 + " more"))
                                .toList()));
    }

    private void writeResults(List<Integer> asked) {
        page.part("Results");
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
