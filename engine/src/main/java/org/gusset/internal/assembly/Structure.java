package org.gusset.internal.assembly;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gusset.internal.basis.StiffnessBasis;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.SectionProfile;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.mesh.MeshOrder;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.numeric.Vectors;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Displacement;

/**
 * A mesh laid out for solving. A <em>basic</em> vector holds its basic forces q or its basic deformations d: up to
 * {@link Basic#KINDS} for each element, then three for the springs to the ground at each support or point mass.
 */
public final class Structure {

    /** A mesh of fewer elements fits the cache in any order. */
    private static final int FEWEST_TO_REORDER = 20_000;

    private final Mesh mesh;
    private final StiffnessBasis basis;
    private final DofMap dofs;
    private final BitSet open;
    private final int basicPerElement;
    private final double[] lengths;
    private final int[] grounded;
    private final Map<Integer, Integer> groundedIndexOfNode;

    /** The elements that take time to make. Uniform ones are made when asked for, so that millions need no memory. */
    private final Map<Integer, Element> kept;

    private final Map<Integer, SectionProfile> profiles;
    private final Map<Integer, SectionProfile> memberProfiles;

    /**
     * Numbers the DOFs and makes the elements.
     *
     * @param goesBeyondLinear whether buckling, vibration or a second-order analysis follows
     * @param loadedWithMass the nodes whose loads count as masses
     */
    public Structure(Mesh mesh, StiffnessBasis basis, boolean goesBeyondLinear, Set<Integer> loadedWithMass) {
        this(
                mesh,
                basis,
                goesBeyondLinear,
                loadedWithMass,
                mesh.elementCount() < FEWEST_TO_REORDER ? MeshOrder.asGiven(mesh) : mesh.spatialOrder());
    }

    /** The same, with the DOFs numbered in the given order. */
    Structure(Mesh mesh, StiffnessBasis basis, boolean goesBeyondLinear, Set<Integer> loadedWithMass, MeshOrder order) {
        this.mesh = mesh;
        this.basis = basis;
        Model model = mesh.model();
        open = new BitSet();
        dofs = new DofMap(mesh, order, open);
        boolean turns =
                !mesh.joints().isEmpty() || IntStream.range(0, mesh.nodeCount()).anyMatch(mesh::hasRotation);
        basicPerElement = goesBeyondLinear || mesh.beddedElements().findAny().isPresent()
                ? Basic.KINDS
                : turns ? Basic.END + 1 : Basic.AXIAL + 1;
        lengths = mesh.lengths();
        IntStream massed = IntStream.range(0, goesBeyondLinear ? model.nodeCount() : 0)
                .filter(node -> (model.mass(node) > 0 || loadedWithMass.contains(node))
                        && model.support(node).isEmpty());
        grounded = IntStream.concat(model.supportedNodes(), massed).toArray();
        groundedIndexOfNode = new HashMap<>();
        for (int place = 0; place < grounded.length; place++) {
            groundedIndexOfNode.put(grounded[place], place);
        }
        profiles = new ConcurrentHashMap<>();
        memberProfiles = new ConcurrentHashMap<>();
        kept = new HashMap<>();
        for (int element = 0; element < lengths.length; element++) {
            if (!basis.isUniform(mesh.properties(element))) {
                Interrupts.check();
                kept.put(element, basis.element(mesh.segment(element)));
            }
        }
    }

    private Structure(Structure other, Map<Integer, Element> kept, BitSet open) {
        mesh = other.mesh;
        basis = other.basis;
        this.open = open;
        dofs = open.equals(other.open) ? other.dofs : new DofMap(mesh, other.dofs.order(), open);
        basicPerElement = other.basicPerElement;
        lengths = other.lengths;
        grounded = other.grounded;
        groundedIndexOfNode = other.groundedIndexOfNode;
        profiles = other.profiles;
        memberProfiles = other.memberProfiles;
        this.kept = kept;
    }

    /** The same layout with some elements replaced, as when they lift off a bed, and some nodes' one-way supports open. */
    public Structure with(Map<Integer, Element> replacements, BitSet openNodes) {
        Map<Integer, Element> elements = new HashMap<>(kept);
        elements.putAll(replacements);
        return new Structure(this, elements, openNodes);
    }

    /** Whether the node has left its one-way support. */
    public boolean isOpen(int node) {
        return open.get(node);
    }

    public Mesh mesh() {
        return mesh;
    }

    public Model model() {
        return mesh.model();
    }

    public DofMap dofs() {
        return dofs;
    }

    /** Whether the stiffness is the model's own, so that the displacements are true. */
    public boolean hasStiffness() {
        return basis == StiffnessBasis.GIVEN;
    }

    boolean isNominal() {
        return basis == StiffnessBasis.NOMINAL;
    }

    public int elementCount() {
        return lengths.length;
    }

    public double length(int element) {
        return lengths[element];
    }

    public double longestElement() {
        return Vectors.largest(lengths);
    }

    public Element element(int element) {
        Element found = kept.isEmpty() ? null : kept.get(element);
        if (found != null) {
            return found;
        }
        return basis.element(mesh.segment(element));
    }

    /** The sections along an element, which must have them. */
    public SectionProfile profile(int element) {
        return mesh.properties(element).isUniform()
                ? mesh.segment(element).profile()
                : profiles.computeIfAbsent(element, key -> mesh.segment(key).profile());
    }

    /** The sections along a whole member, which must have them. */
    public SectionProfile memberProfile(int member) {
        return model().properties(member).isUniform()
                ? SectionProfile.of(model(), member)
                : memberProfiles.computeIfAbsent(member, key -> SectionProfile.of(model(), key));
    }

    /** Where one {@linkplain Basic kind} of an element's forces stands in a basic vector. */
    public int index(int element, int kind) {
        return basicPerElement * element + kind;
    }

    public int elementOfIndex(int index) {
        return index / basicPerElement;
    }

    /** The element's force of one kind. A plain truss keeps no moments. */
    public double force(double[] forces, int element, int kind) {
        return kind < basicPerElement ? forces[index(element, kind)] : 0;
    }

    public double[] newBasic() {
        return new double[springIndex(grounded.length, 0)];
    }

    public double[] newNodal() {
        return new double[3 * mesh.nodeCount()];
    }

    public boolean hasMoments() {
        return basicPerElement > 1;
    }

    int basicPerElement() {
        return basicPerElement;
    }

    /** The node's part of nodal displacements; absent if nothing ties the node down. */
    public Optional<Displacement> displacement(double[] nodal, int node) {
        if (!mesh.isConnected(node) && mesh.support(node).isEmpty()) {
            return Optional.empty();
        }
        OptionalDouble rotation =
                mesh.hasRotation(node) ? OptionalDouble.of(nodal[3 * node + 2]) : OptionalDouble.empty();
        return Optional.of(new Displacement(nodal[3 * node], nodal[3 * node + 1], rotation));
    }

    /** How many nodes have springs to the ground, of whatever stiffness: the supports in order, then the point masses. */
    public int groundedCount() {
        return grounded.length;
    }

    public int groundedNode(int place) {
        return grounded[place];
    }

    /** The place of a support or a point mass among the grounded nodes. */
    public int groundedIndex(int node) {
        return Objects.requireNonNull(groundedIndexOfNode.get(node));
    }

    /** Where a grounded node's spring along one of its own axes stands in a basic vector. */
    public int springIndex(int place, int axis) {
        return basicPerElement * lengths.length + 3 * place + axis;
    }

    /** The stiffness of that spring; zero where the node is free or held. */
    public double springStiffness(int place, int axis) {
        int node = grounded[place];
        Support support = mesh.support(node).orElse(null);
        if (support == null || support.stiffness(axis) == Support.FREE || dofs.at(node, axis) == DofMap.HELD) {
            return 0;
        }
        return hasStiffness()
                ? support.stiffness(axis)
                : axis == 2 ? characteristicLength() * characteristicLength() : 1;
    }

    /** The length that makes moments comparable with forces, and rotations with displacements. */
    public double characteristicLength() {
        return model().size() > 0 ? model().size() : 1;
    }

    /** The largest force in a basic vector, shears included. */
    public double largestForce(double[] forces) {
        double size = characteristicLength();
        double largest = largestOfTriples(forces, springIndex(0, 0), 1 / size);
        for (int element = 0; element < lengths.length; element++) {
            largest = Math.max(largest, Math.abs(forces[index(element, Basic.AXIAL)]));
            if (hasMoments()) {
                double start = forces[index(element, Basic.START)];
                double end = forces[index(element, Basic.END)];
                largest = Math.max(
                        largest,
                        Math.max(
                                Math.abs(end - start) / lengths[element],
                                Math.max(Math.abs(start), Math.abs(end)) / size));
            }
            for (int kind = Basic.CHORD; kind < basicPerElement; kind++) {
                largest = Math.max(
                        largest, Math.abs(forces[index(element, kind)]) / (kind == Basic.CHORD ? lengths[element] : 1));
            }
        }
        return largest;
    }

    public double largestLoad(double[] nodal) {
        return largestOfTriples(nodal, 0, 1 / characteristicLength());
    }

    public double largestDisplacement(double[] nodal) {
        return largestOfTriples(nodal, 0, characteristicLength());
    }

    private static double largestOfTriples(double[] triples, int from, double weightOfThird) {
        double linear = 0;
        double angular = 0;
        for (int i = from; i < triples.length; i += 3) {
            linear = Math.max(linear, Math.max(Math.abs(triples[i]), Math.abs(triples[i + 1])));
            angular = Math.max(angular, Math.abs(triples[i + 2]));
        }
        return Math.max(linear, angular * weightOfThird);
    }
}
