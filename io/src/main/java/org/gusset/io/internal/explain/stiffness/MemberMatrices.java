package org.gusset.io.internal.explain.stiffness;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.EndStiffness;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.stiffness.Assembly;
import org.gusset.internal.hand.stiffness.MemberMatrix;
import org.gusset.internal.hand.stiffness.Numbering;
import org.gusset.internal.hand.stiffness.Numbering.Freedom;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.sketch.FrameSketches;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;
import org.gusset.model.MemberProperties;

/** Writes each member's stiffness matrix. */
final class MemberMatrices {
    private final Page page;
    private final Notation notation;
    private final Assembly assembly;
    private final SplitModel model;

    MemberMatrices(Page page, Notation notation, Assembly assembly) {
        this.page = page;
        this.notation = notation;
        this.assembly = assembly;
        model = assembly.loading().model();
    }

    static String unknown(int number) {
        return "d" + (number + 1);
    }

    /** "v_B", with a prime along the axes of a turned support. */
    String symbol(Freedom freedom) {
        boolean turned =
                freedom.axis() < 2 && !assembly.numbering().axes(freedom.node()).equals(Direction.X);
        return Notation.subscript("uvθ".charAt(freedom.axis()) + (turned ? "′" : ""), notation.node(freedom.node()));
    }

    void write() {
        page.part("Member matrices");
        boolean bends = assembly.elements().stream().anyMatch(element -> heldEnds(element) > 0);
        page.paragraph(
                "Each matrix k gives the forces on a member's ends for unit displacements of its nodes. "
                        + (bends
                                ? "It is built from EA/L along the member and its bending stiffnesses across it, turned through the member's direction."
                                : "For a pin-ended bar it is EA/L times the products of the cosine and sine of its direction."));
        FrameSketches sketches = new FrameSketches(notation, assembly);
        for (MemberMatrix element : assembly.elements()) {
            Map<Freedom, String> rows = new LinkedHashMap<>();
            Arrays.stream(shown(element))
                    .mapToObj(element.freedoms()::get)
                    .forEach(freedom -> rows.put(freedom, symbol(freedom)));
            page.beside(() -> sketches.matrix(element, rows), () -> writeMember(element));
        }
    }

    private void writeMember(MemberMatrix element) {
        int member = element.member();
        page.paragraph("Member " + notation.member(member) + ", from " + notation.node(model.startNode(member)) + " to "
                + notation.node(model.endNode(member)) + ":");
        page.line("L = " + notation.length(model.length(member)) + ", cos = "
                + number(element.direction().cos()) + ", sin = "
                + number(element.direction().sin()) + ", " + axial(element));
        bending(element).forEach(page::line);
        matrix(element).ifPresent(page::table);
    }

    private static int heldEnds(MemberMatrix element) {
        return (element.compliance().isHingedAtStart() ? 0 : 1)
                + (element.compliance().isHingedAtEnd() ? 0 : 1);
    }

    private String axial(MemberMatrix element) {
        MemberProperties.Type type = model.properties(element.member()).type();
        double compliance = element.compliance().axial();
        if (compliance == 0) {
            String inextensible =
                    assembly.nominal().isPresent() ? "taken not to stretch" : "no A or EA, so it does not stretch";
            return type == MemberProperties.Type.RIGID ? "rigid" : inextensible;
        }
        String name = type == MemberProperties.Type.SPRING
                ? "spring stiffness"
                : element.element().isUniform() ? "EA/L" : "1/∫dx/EA";
        return name + " = " + notation.amount(element.element().stiffness().axial(), Dimension.FORCE_PER_LENGTH);
    }

    private List<String> bending(MemberMatrix element) {
        Compliance compliance = element.compliance();
        int member = element.member();
        List<String> lines = new ArrayList<>();
        if (heldEnds(element) == 0) {
            return lines;
        }
        joint(compliance.start(), model.startNode(member)).ifPresent(lines::add);
        joint(compliance.end(), model.endNode(member)).ifPresent(lines::add);
        if (compliance.bending() == 0) {
            return lines;
        }
        if (!element.element().isUniform()) {
            lines.addAll(varying(element.element()));
            return lines;
        }
        double length = model.length(member);
        double perLength = 1 / (compliance.bending() * length);
        String rigidity = "EI = " + notation.amount(1 / compliance.bending(), Notation.BENDING_RIGIDITY);
        if (compliance.shear() != 0) {
            lines.add(rigidity + ", with shear deformation from G·As = " + notation.force(1 / compliance.shear()));
        } else if (DoubleStream.of(compliance.start(), compliance.end())
                .anyMatch(end -> end > 0 && Double.isFinite(end))) {
            lines.add(rigidity);
        } else if (heldEnds(element) == 1) {
            lines.add(rigidity + ": 3EI/L³ = " + number(3 * perLength / length / length) + ", 3EI/L² = "
                    + number(3 * perLength / length) + ", 3EI/L = " + number(3 * perLength));
        } else {
            lines.add(rigidity + ": 12EI/L³ = " + number(12 * perLength / length / length) + ", 6EI/L² = "
                    + number(6 * perLength / length) + ", 4EI/L = " + number(4 * perLength) + ", 2EI/L = "
                    + number(2 * perLength));
        }
        return lines;
    }

    /** In place of 4EI/L and 2EI/L, whose moments and rotations are all counter-clockwise. */
    private List<String> varying(Element element) {
        EndStiffness ends = element.stiffness().ends();
        return List.of(
                "EI is " + number(1 / element.complianceAt(0).bending()) + " at the start, "
                        + number(1 / element.complianceAt(element.length() / 2).bending()) + " in the middle and "
                        + notation.amount(
                                1 / element.complianceAt(element.length()).bending(), Notation.BENDING_RIGIDITY)
                        + " at the end; inverting the flexibilities ∫m·m dx/EI gives",
                number(ends.start()) + " at the start and " + number(ends.end()) + " at the end in place of 4EI/L, and "
                        + number(-ends.coupling()) + " in place of 2EI/L");
    }

    private Optional<String> joint(double compliance, int node) {
        if (compliance == 0) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isInfinite(compliance)
                        ? "hinged at " + notation.node(node)
                        : "joined to " + notation.node(node) + " by a spring of " + notation.moment(1 / compliance)
                                + " per radian");
    }

    /** Without the rows that are zero by the member's nature: a hinge's rotation, and whatever it is rigid in. */
    private static int[] shown(MemberMatrix element) {
        double[][] stiffness = element.stiffness();
        return IntStream.range(0, stiffness.length)
                .filter(i -> stiffness[i][i] != 0
                        || (i % 3 != 2 && element.compliance().axial() != 0))
                .toArray();
    }

    private Optional<Table> matrix(MemberMatrix element) {
        double[][] stiffness = element.stiffness();
        int[] shown = shown(element);
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.text("Row"), Table.Column.text("Unknown")));
        Arrays.stream(shown)
                .forEach(j -> columns.add(
                        Table.Column.number(symbol(element.freedoms().get(j)))));
        List<List<String>> rows = new ArrayList<>();
        for (int i : shown) {
            Freedom freedom = element.freedoms().get(i);
            int number = assembly.numbering().number(freedom);
            List<String> row =
                    new ArrayList<>(List.of(symbol(freedom), number == Numbering.NONE ? "held" : unknown(number)));
            Arrays.stream(shown).forEach(j -> row.add(number(stiffness[i][j])));
            rows.add(row);
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Table.of(Notation.subscript("k", notation.member(element.member())), columns, rows));
    }
}
