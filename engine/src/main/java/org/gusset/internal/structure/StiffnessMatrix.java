package org.gusset.internal.structure;

import static org.gusset.internal.structure.Structure.ACROSS;
import static org.gusset.internal.structure.Structure.ALONG;
import static org.gusset.internal.structure.Structure.AXIAL;
import static org.gusset.internal.structure.Structure.CHORD;
import static org.gusset.internal.structure.Structure.END;
import static org.gusset.internal.structure.Structure.START;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.internal.member.Axis;
import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;

/** Assembles K = Bᵀ·k·B over the unknowns. */
public final class StiffnessMatrix {
    private static final int PREFETCHED_MEMBERS = 64;

    private final Stiffness stiffness;
    private final Structure structure;
    private final Model model;
    private final SymmetricMatrix matrix;

    /** The displacements that a member feels at each node: x and y, and rz where there are moments. */
    private final int perNode;

    private final int[] unknowns;
    private final double[] element;
    /** The member's rows of B, by kind of slot. */
    private final double[][] rows;

    private final int[] comingNodes = new int[2 * PREFETCHED_MEMBERS];

    @SuppressWarnings("UnusedVariable") // Stored only so that the compiler keeps the loads.
    private double prefetched;

    private StiffnessMatrix(Stiffness stiffness) {
        this.stiffness = stiffness;
        structure = stiffness.structure();
        model = structure.model();
        matrix = new SymmetricMatrix(graph(model), structure.unknowns().firstOfEachNode());
        perNode = structure.hasMoments() ? 3 : 2;
        unknowns = new int[2 * perNode];
        element = new double[unknowns.length * unknowns.length];
        rows = new double[structure.slotsPerMember()][unknowns.length];
    }

    /**
     * The elastic stiffness matrix of the free unknowns, in the model's order and along each support's own axes.
     *
     * @throws ModelException if a member's stiffness is not given, or is infinite
     */
    public static SymmetricMatrix of(Model model) {
        Optional<MissingStiffness> missing = MissingStiffness.in(model);
        if (missing.isPresent()) {
            throw missing.get().refusal("there is no stiffness matrix yet");
        }
        Stiffness stiffness = Stiffness.of(new Structure(model, true, false), false);
        int[] locked = stiffness.lockedMembers().toArray();
        if (locked.length > 0) {
            throw new ModelException(
                    List.of(
                            new ModelException.Problem(
                                    ModelException.Part.MEMBER,
                                    locked[0],
                                    "",
                                    "the stiffness of " + Words.list("member", locked, model::memberName)
                                            + " is infinite, so there is no stiffness matrix; give each a section with A, in place of 'rigid' or of I alone")));
        }
        return assemble(stiffness);
    }

    static SymmetricMatrix assemble(Stiffness stiffness) {
        StiffnessMatrix assembly = new StiffnessMatrix(stiffness);
        for (int member = 0; member < assembly.model.memberCount(); member++) {
            if (member % PREFETCHED_MEMBERS == 0) {
                assembly.prefetch(member);
            }
            assembly.addMember(member);
        }
        assembly.addSprings();
        return assembly.matrix;
    }

    private static Graph graph(Model model) {
        double[] x = new double[model.nodeCount()];
        double[] y = new double[x.length];
        int[] from = new int[model.memberCount()];
        int[] to = new int[from.length];
        Arrays.setAll(x, model::x);
        Arrays.setAll(y, model::y);
        Arrays.setAll(from, model::startNode);
        Arrays.setAll(to, model::endNode);
        return Graph.of(x, y, from, to);
    }

    /** See {@link SymmetricMatrix#prefetch}. */
    private void prefetch(int firstMember) {
        int count = 2 * Math.min(PREFETCHED_MEMBERS, model.memberCount() - firstMember);
        double sum = 0;
        for (int at = 0; at < count; at++) {
            int node = at % 2 == 0 ? model.startNode(firstMember + at / 2) : model.endNode(firstMember + at / 2);
            comingNodes[at] = node;
            sum += model.x(node) + structure.unknowns().at(node, 0);
        }
        prefetched = sum + matrix.prefetch(comingNodes, 0, count);
    }

    private void addMember(int member) {
        Axis axis = Axis.of(model, member);
        fillRows(model.startNode(member), 0, axis, -1);
        fillRows(model.endNode(member), perNode, axis, 1);
        Arrays.fill(element, 0);
        for (int kind = 0; kind < rows.length; kind++) {
            for (int other = 0; other < rows.length; other++) {
                addOuter(stiffness.entry(member, kind, other), rows[kind], rows[other]);
            }
        }
        matrix.add(unknowns, element);
    }

    /** One node's columns. The sign is −1 at the start and 1 at the end. */
    private void fillRows(int node, int offset, Axis axis, int sign) {
        for (int i = 0; i < perNode; i++) {
            unknowns[offset + i] = structure.unknowns().at(node, i);
        }
        setTranslation(AXIAL, node, offset, sign * axis.cos(), sign * axis.sin());
        if (structure.hasMoments()) {
            double chordX = -sign * axis.sin() / axis.length();
            double chordY = sign * axis.cos() / axis.length();

            setTranslation(START, node, offset, chordX, chordY);
            setTranslation(END, node, offset, -chordX, -chordY);
            rows[sign < 0 ? START : END][offset + 2] = sign;
            if (rows.length > CHORD) {
                double atStart = sign < 0 ? 1 : 0;
                setTranslation(CHORD, node, offset, chordX, chordY);
                setTranslation(ALONG, node, offset, atStart * axis.cos(), atStart * axis.sin());
                setTranslation(ACROSS, node, offset, -atStart * axis.sin(), atStart * axis.cos());
            }
        }
    }

    private void setTranslation(int kind, int node, int offset, double x, double y) {
        rows[kind][offset] = x;
        rows[kind][offset + 1] = y;
        structure.unknowns().toOwnAxes(node, rows[kind], offset);
    }

    private void addOuter(double factor, double[] left, double[] right) {
        for (int i = 0; factor != 0 && i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                element[i * right.length + j] += factor * left[i] * right[j];
            }
        }
    }

    private void addSprings() {
        for (int support = 0; support < structure.supportCount(); support++) {
            for (int axis = 0; axis < 3; axis++) {
                int unknown = structure.unknowns().at(structure.supportedNode(support), axis);
                matrix.add(new int[] {unknown}, new double[] {stiffness.diagonal(structure.springSlot(support, axis))});
            }
        }
    }
}
