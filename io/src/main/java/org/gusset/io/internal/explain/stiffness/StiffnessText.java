package org.gusset.io.internal.explain.stiffness;

import static org.gusset.io.internal.explain.page.Notation.number;
import static org.gusset.io.internal.explain.stiffness.MemberMatrices.unknown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.stiffness.Assembly;
import org.gusset.internal.hand.stiffness.MemberMatrix;
import org.gusset.internal.hand.stiffness.Numbering;
import org.gusset.internal.hand.stiffness.Numbering.Freedom;
import org.gusset.internal.hand.stiffness.StiffnessWorking;
import org.gusset.internal.hand.stiffness.Ties;
import org.gusset.io.internal.explain.page.Algebra;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.sketch.FrameSketches;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Table;

/** Writes out the stiffness method. */
public final class StiffnessText {
    /** As many columns of a matrix as fit across the page. */
    private static final int COLUMNS = 7;

    private final Page page;
    private final Notation notation;
    private final StiffnessWorking working;
    private final Assembly assembly;
    private final MemberMatrices members;
    private final List<Freedom> unknowns;
    private final SplitModel model;

    public StiffnessText(Page page, Notation notation, StiffnessWorking working) {
        this.page = page;
        this.notation = notation;
        this.working = working;
        assembly = working.assembly();
        members = new MemberMatrices(page, notation, assembly);
        unknowns = assembly.numbering().unknowns();
        model = assembly.loading().model();
    }

    /** What is the same for every loading. */
    public void writeStructure() {
        assumed().map(AssumedStiffness::statement).ifPresent(page::paragraph);
        page.part("Numbering");
        page.beside(
                () -> new FrameSketches(notation, assembly).unknowns(MemberMatrices::unknown), this::writeNumbering);
        members.write();
        if (!unknowns.isEmpty()) {
            page.part("The assembled stiffness");
            boolean sprung =
                    unknowns.stream().anyMatch(unknown -> assembly.numbering().spring(unknown) != 0);
            page.paragraph("Each entry of K is the sum of the members' entries for the same two unknowns"
                    + (sprung ? ", with the supports' springs on the diagonal." : "."));
            writeMatrix("K", allNumbers(), assembly.stiffness());
        }
    }

    public void writeLoading() {
        page.part("Loads");
        writeFixedEndForces();
        writeSettlements();
        if (!unknowns.isEmpty()) {
            writeLoadVector();
            if (!working.ties().dependent().isEmpty()) {
                writeTies();
            }
            writeSolution();
        }
        new EndForces(page, notation, working).write();
    }

    private Optional<AssumedStiffness> assumed() {
        return assembly.nominal().map(nominal -> new AssumedStiffness(notation, model, nominal));
    }

    private List<Integer> allNumbers() {
        return IntStream.range(0, unknowns.size()).boxed().toList();
    }

    private void writeNumbering() {
        page.paragraph(
                "A node moves by u to the right and v upward and, unless every member is pinned to it, turns by θ counter-clockwise. "
                        + (unknowns.isEmpty()
                                ? "All are held, so there is nothing to solve."
                                : "The supports leave " + Figures.count(unknowns.size(), "unknown") + "."));
        List<List<String>> rows = IntStream.range(0, model.nodeCount())
                .filter(model::isConnected)
                .mapToObj(node -> List.of(
                        notation.node(node),
                        status(node, 0),
                        status(node, 1),
                        model.hasRotation(node) ? status(node, 2) : "",
                        axes(node)))
                .toList();
        page.table(Table.of(
                "Unknowns",
                Stream.of("Node", "u", "v", "θ", "Axes").map(Table.Column::text).toList(),
                rows));
    }

    private String status(int node, int axis) {
        Freedom freedom = new Freedom(node, axis);
        int number = assembly.numbering().number(freedom);
        double spring = number == Numbering.NONE ? 0 : assembly.numbering().spring(freedom);
        return number == Numbering.NONE
                ? "held"
                : unknown(number) + (spring == 0 ? "" : ", on a spring of " + number(spring));
    }

    private String axes(int node) {
        Direction axes = assembly.numbering().axes(node);
        return axes.equals(Direction.X) ? "" : "u′ and v′, turned by " + Notation.angle(axes);
    }

    private static Dimension dimension(Freedom freedom) {
        return freedom.axis() == 2 ? Dimension.ROTATION : Dimension.LENGTH;
    }

    private void writeFixedEndForces() {
        List<List<String>> rows = new ArrayList<>();
        for (MemberMatrix element : assembly.elements()) {
            double[] forces = element.fixedEndForces();
            if (Arrays.stream(forces).allMatch(force -> force == 0)) {
                continue;
            }
            page.sketch(() -> new FrameSketches(notation, assembly).held(element));
            for (int at = 0; at < forces.length; at += 3) {
                rows.add(List.of(
                        notation.member(element.member()),
                        notation.node(element.freedoms().get(at).node()),
                        number(forces[at]),
                        number(forces[at + 1]),
                        number(forces[at + 2])));
            }
        }
        if (!rows.isEmpty()) {
            page.table(Table.of(
                    "Fixed-end forces f, which hold each loaded member's nodes still",
                    List.of(
                            Table.Column.text("Member"),
                            Table.Column.text("At"),
                            notation.column("Along u", Dimension.FORCE),
                            notation.column("Along v", Dimension.FORCE),
                            notation.column("Moment", Dimension.MOMENT)),
                    rows));
        }
    }

    private void writeSettlements() {
        List<String> settled = new ArrayList<>();
        model.supportedNodes()
                .forEach(node -> IntStream.range(0, 3).forEach(axis -> {
                    Freedom freedom = new Freedom(node, axis);
                    double settlement = assembly.loading().settlement(node, axis);
                    if (settlement != 0) {
                        settled.add(notation.amount(settlement, dimension(freedom)) + " in " + members.symbol(freedom));
                    }
                }));
        if (!settled.isEmpty()) {
            page.paragraph("The supports move by " + Notation.list(settled)
                    + ". A held displacement d puts -k·d into F, and the foot of a"
                    + " spring its stiffness times its movement.");
        }
    }

    private void writeLoadVector() {
        Map<String, double[]> parts = new LinkedHashMap<>();
        parts.put("On the nodes", assembly.nodalLoads());
        parts.put("From the members, -Σf", assembly.memberLoads());
        parts.put("From settlement", assembly.settlementLoads());
        parts.values().removeIf(part -> Arrays.stream(part).allMatch(load -> load == 0));
        if (parts.size() != 1) {
            parts.put("Total", assembly.loads());
        }
        writeVectors("F", allNumbers(), parts);
    }

    private void writeMatrix(String name, List<Integer> numbers, double[][] matrix) {
        for (int first = 0; first < numbers.size(); first += COLUMNS) {
            Map<String, double[]> columns = new LinkedHashMap<>();
            for (int j = first; j < Math.min(numbers.size(), first + COLUMNS); j++) {
                columns.put(unknown(numbers.get(j)), matrix[j]);
            }
            writeVectors(first == 0 ? name : name + ", continued", numbers, columns);
        }
    }

    private void writeVectors(String title, List<Integer> numbers, Map<String, double[]> vectors) {
        List<Table.Column> columns = Stream.concat(
                        Stream.of(Table.Column.text("Row")),
                        vectors.keySet().stream().map(Table.Column::number))
                .toList();
        List<List<String>> rows = IntStream.range(0, numbers.size())
                .mapToObj(i -> Stream.concat(
                                Stream.of(unknown(numbers.get(i))),
                                vectors.values().stream().map(vector -> number(vector[i])))
                        .toList())
                .toList();
        page.table(Table.of(title, columns, rows));
    }

    private void writeTies() {
        Ties ties = working.ties();
        List<Integer> independent = ties.independent();
        double[][] shapes = ties.shapes();
        double[] offset = ties.offset();
        page.part("Members that do not deform");
        page.paragraph("What does not stretch, or is rigid (" + notation.members(ties.members())
                + "), ties some of the unknowns:");
        for (int dependent : ties.dependent()) {
            Algebra sum = new Algebra();
            IntStream.range(0, shapes.length).forEach(i -> sum.add(shapes[i][dependent], unknown(independent.get(i))));
            page.line(unknown(dependent) + " = " + sum.add(offset[dependent], ""));
        }
        if (!independent.isEmpty()) {
            page.paragraph(
                    "Put these into K·d = F, and add the row of each tied unknown to the others in the same proportions (virtual"
                            + " work). That leaves K*·d = F*, in "
                            + Notation.list(independent.stream()
                                    .map(MemberMatrices::unknown)
                                    .toList()) + ".");
            writeMatrix("K*", independent, working.reducedStiffness());
            writeVectors("F*", independent, Map.of("Total", working.reducedLoads()));
        }
    }

    private void writeSolution() {
        page.part("Solution");
        page.paragraph(working.ties().dependent().isEmpty() ? "Solving K·d = F:" : "The displacements are then:");
        double[] solution = working.solution();
        AssumedStiffness assumed = assumed().orElse(null);
        for (int i = 0; i < solution.length; i++) {
            Freedom freedom = unknowns.get(i);
            List<String> forms = new ArrayList<>(List.of(
                    unknown(i),
                    members.symbol(freedom),
                    assumed == null
                            ? notation.amount(solution[i], dimension(freedom))
                            : assumed.displacement(solution[i], dimension(freedom))));
            if (freedom.axis() != 2 && solution[i] != 0 && assumed == null) {
                forms.add(notation.displacement(solution[i]));
            }
            page.line(forms.stream().distinct().collect(Collectors.joining(" = ")));
        }
        assumed().flatMap(AssumedStiffness::caveat).ifPresent(page::paragraph);
    }
}
