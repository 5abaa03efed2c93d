package org.gusset.internal.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.element.MissingStiffness;
import org.gusset.internal.element.StiffnessBasis;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.sparse.Graph;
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
    private final int[] comingNodes = new int[2 * PREFETCHED_ELEMENTS];

    @SuppressWarnings("UnusedVariable") // Stored only so that the compiler keeps the loads.
    private double prefetched;

    private Assembler(BasicStiffness stiffness) {
        this.stiffness = stiffness;
        structure = stiffness.structure();
        mesh = structure.mesh();
        matrix = new SymmetricMatrix(graph(mesh), structure.dofs().firstOfEachNode());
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
        BasicStiffness stiffness = BasicStiffness.of(new Structure(mesh, StiffnessBasis.GIVEN, false), false);
        int[] locked = stiffness.lockedElements().map(mesh::memberOf).distinct().toArray();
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

    private static void requireOnlyModelNodes(Mesh mesh) {
        IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.isGenerated(mesh.startNode(element)) || mesh.isGenerated(mesh.endNode(element)))
                .map(mesh::memberOf)
                .findFirst()
                .ifPresent(member -> {
                    throw new ModelException(
                            List.of(
                                    new ModelException.Problem(
                                            ModelException.Part.MEMBER,
                                            member,
                                            "",
                                            "member " + mesh.model().memberName(member)
                                                    + " has displacements of its own, at a release or a pivot or along its foundation, so there is no stiffness matrix of the nodes alone")));
                });
    }

    public static SymmetricMatrix assemble(BasicStiffness stiffness) {
        Assembler assembly = new Assembler(stiffness);
        for (int element = 0; element < assembly.mesh.elementCount(); element++) {
            if (element % PREFETCHED_ELEMENTS == 0) {
                assembly.prefetch(element);
            }
            assembly.addElement(element);
        }
        assembly.addSprings();
        return assembly.matrix;
    }

    private static Graph graph(Mesh mesh) {
        double[] x = new double[mesh.nodeCount()];
        double[] y = new double[x.length];
        int[] from = new int[mesh.elementCount()];
        int[] to = new int[from.length];
        Arrays.setAll(x, mesh::x);
        Arrays.setAll(y, mesh::y);
        Arrays.setAll(from, element -> mesh.leader(mesh.startNode(element)));
        Arrays.setAll(to, element -> mesh.leader(mesh.endNode(element)));
        return Graph.of(x, y, from, to);
    }

    /** See {@link SymmetricMatrix#prefetch}. */
    private void prefetch(int firstElement) {
        int count = 2 * Math.min(PREFETCHED_ELEMENTS, mesh.elementCount() - firstElement);
        double sum = 0;
        for (int at = 0; at < count; at++) {
            int node = at % 2 == 0 ? mesh.startNode(firstElement + at / 2) : mesh.endNode(firstElement + at / 2);
            comingNodes[at] = node;
            sum += mesh.x(node) + structure.dofs().at(node, 0);
        }
        prefetched = sum + matrix.prefetch(comingNodes, 0, count);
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
