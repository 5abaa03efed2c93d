package org.gusset.internal.assembly;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.basis.MissingStiffness;
import org.gusset.internal.basis.StiffnessBasis;
import org.gusset.internal.check.Refusals;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.mesh.MeshOrder;
import org.gusset.internal.sparse.Graph;
import org.gusset.internal.sparse.Permutations;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;

/** Assembles K = Bᵀ·k·B over the DOFs. */
public final class Assembler {
    private static final int PREFETCHED_ELEMENTS = 64;

    private final BasicStiffness stiffness;
    private final Structure structure;
    private final Mesh mesh;
    private final SymmetricMatrix matrix;

    private final ElementRows rows;
    private final double[] block;

    @SuppressWarnings("UnusedVariable") // Stored only so that the compiler keeps the loads.
    private double prefetched;

    private Assembler(BasicStiffness stiffness) {
        this.stiffness = stiffness;
        structure = stiffness.structure();
        mesh = structure.mesh();
        matrix = new SymmetricMatrix(
                graph(mesh, structure.dofs().order()), structure.dofs().firstOfEachNode());
        rows = new ElementRows(mesh, structure.dofs(), structure.basicPerElement());
        block = new double[rows.dofs().length * rows.dofs().length];
    }

    /**
     * The elastic stiffness matrix of the free DOFs, in the model's order and along each support's own axes.
     *
     * @throws ModelException if a member's stiffness is not given, or is infinite
     */
    public static SymmetricMatrix of(Model model) {
        Optional<MissingStiffness> missing = MissingStiffness.in(model);
        if (missing.isPresent()) {
            throw missing.get().refusal("there is no stiffness matrix yet");
        }
        Mesh mesh = Mesh.of(model);
        requireOnlyModelNodes(mesh);
        Structure structure = new Structure(mesh, StiffnessBasis.GIVEN, false, Set.of(), MeshOrder.asGiven(mesh));
        BasicStiffness stiffness = BasicStiffness.of(structure, false);
        int[] locked = stiffness.lockedElements().map(mesh::memberOf).distinct().toArray();
        if (locked.length > 0) {
            throw Refusals.ofMember(
                    locked[0],
                    "",
                    "the stiffness of " + Words.list("member", locked, model::memberName)
                            + " is infinite, so there is no stiffness matrix; give each a section with A, in place of 'rigid' or of I alone");
        }
        return assemble(stiffness);
    }

    private static void requireOnlyModelNodes(Mesh mesh) {
        IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.isGenerated(mesh.startNode(element)) || mesh.isGenerated(mesh.endNode(element)))
                .map(mesh::memberOf)
                .findFirst()
                .ifPresent(member -> {
                    throw Refusals.ofMember(
                            member,
                            "",
                            "member " + mesh.model().memberName(member)
                                    + " has displacements of its own, at a release or a pivot or along its foundation, so there is no stiffness matrix of the nodes alone");
                });
    }

    public static SymmetricMatrix assemble(BasicStiffness stiffness) {
        Assembler assembly = new Assembler(stiffness);
        int[] elements = stiffness.structure().dofs().order().elements();
        for (int from = 0; from < elements.length; from += PREFETCHED_ELEMENTS) {
            assembly.addElements(elements, from, Math.min(elements.length, from + PREFETCHED_ELEMENTS));
        }
        assembly.addSprings();
        return assembly.matrix;
    }

    /** Its vertices are the nodes' places in the order. */
    private static Graph graph(Mesh mesh, MeshOrder order) {
        int[] place = Permutations.inverse(order.nodes());
        double[] x = new double[place.length];
        double[] y = new double[place.length];
        for (int node = 0; node < place.length; node++) {
            x[place[node]] = mesh.x(node);
            y[place[node]] = mesh.y(node);
        }
        int[] elements = order.elements();
        int[] from = new int[elements.length];
        int[] to = new int[elements.length];
        for (int at = 0; at < elements.length; at++) {
            from[at] = mesh.leader(mesh.startNode(elements[at]));
            to[at] = mesh.leader(mesh.endNode(elements[at]));
        }
        for (int at = 0; at < elements.length; at++) {
            from[at] = place[from[at]];
            to[at] = place[to[at]];
        }
        return Graph.of(x, y, from, to);
    }

    /** The elements' own data lie in the model's order. A short loop reads them first, so that its cache misses overlap. */
    private void addElements(int[] elements, int from, int to) {
        double sum = 0;
        for (int at = from; at < to; at++) {
            int end = mesh.endNode(elements[at]);
            sum += structure.length(elements[at]) + stiffness.diagonal(structure.index(elements[at], 0));
            sum += mesh.x(end) + structure.dofs().at(end, 0);
        }
        prefetched = sum;
        for (int at = from; at < to; at++) {
            addElement(elements[at]);
        }
    }

    private void addElement(int element) {
        rows.fill(element);
        Arrays.fill(block, 0);
        for (int kind = 0; kind < structure.basicPerElement(); kind++) {
            for (int other = 0; other < structure.basicPerElement(); other++) {
                addOuter(stiffness.entry(element, kind, other), rows.row(kind), rows.row(other));
            }
        }
        matrix.add(rows.dofs(), block);
    }

    private void addOuter(double factor, double[] left, double[] right) {
        for (int i = 0; factor != 0 && i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                block[i * right.length + j] += factor * left[i] * right[j];
            }
        }
    }

    private void addSprings() {
        for (int support = 0; support < structure.groundedCount(); support++) {
            for (int axis = 0; axis < 3; axis++) {
                int dof = structure.dofs().at(structure.groundedNode(support), axis);
                matrix.add(new int[] {dof}, new double[] {stiffness.diagonal(structure.springIndex(support, axis))});
            }
            double across = stiffness.springCoupling(support);
            if (across != 0) {
                int node = structure.groundedNode(support);
                matrix.add(
                        new int[] {
                            structure.dofs().at(node, 0), structure.dofs().at(node, 1)
                        },
                        new double[] {0, across, across, 0});
            }
        }
    }
}
