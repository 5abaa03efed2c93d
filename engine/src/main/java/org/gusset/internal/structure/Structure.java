package org.gusset.internal.structure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gusset.internal.member.Axis;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.member.ElasticCurve;
import org.gusset.internal.member.Span;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Displacement;

/**
 * A model laid out for solving. Its internal forces, and the deformations that they work through, stand in
 * <em>slots</em>: some for each member, then three for each support's springs.
 */
public final class Structure {
    /** The mean axial force, and the stretch. */
    public static final int AXIAL = 0;
    /** The sagging moment at the start, and that end's rotation against the chord. */
    public static final int START = 1;
    /** The same at the end. */
    public static final int END = 2;
    /** The rotation of the chord. This and the next two are rigid motions, which only further analyses put forces on. */
    public static final int CHORD = 3;
    /** The start node's displacement along the member. */
    public static final int ALONG = 4;
    /** The start node's displacement across the member. */
    public static final int ACROSS = 5;
    /** The number of kinds of slot. */
    public static final int KINDS = 6;

    private final Model model;
    private final boolean hasStiffness;
    private final Unknowns unknowns;
    private final int slotsPerMember;
    private final double[] lengths;
    private final int[] supported;
    private final Map<Integer, Integer> supportOfNode = new HashMap<>();

    /**
     * Lays the model out.
     *
     * @param hasStiffness false to put a nominal stiffness in place of the model's own
     * @param goesFurther whether an analysis beyond the linear one follows
     */
    public Structure(Model model, boolean hasStiffness, boolean goesFurther) {
        this.model = model;
        this.hasStiffness = hasStiffness;
        unknowns = new Unknowns(model);
        slotsPerMember = goesFurther
                ? KINDS
                : IntStream.range(0, model.nodeCount()).anyMatch(model::hasRotation) ? END + 1 : AXIAL + 1;
        lengths = new double[model.memberCount()];
        Arrays.setAll(lengths, model::length);
        supported = model.supportedNodes().toArray();
        for (int support = 0; support < supported.length; support++) {
            supportOfNode.put(supported[support], support);
        }
    }

    public Model model() {
        return model;
    }

    public boolean hasStiffness() {
        return hasStiffness;
    }

    public int equations() {
        return unknowns.count();
    }

    public double length(int member) {
        return lengths[member];
    }

    public double longestMember() {
        return Vectors.largest(lengths);
    }

    public Compliance compliance(int member) {
        return hasStiffness
                ? Compliance.of(model.properties(member), lengths[member])
                : Compliance.nominal(model.properties(member), lengths[member]);
    }

    public int slot(int member, int kind) {
        return slotsPerMember * member + kind;
    }

    /** The member's force of one kind. A plain truss has no slots for moments. */
    public double force(double[] forces, int member, int kind) {
        return kind < slotsPerMember ? forces[slot(member, kind)] : 0;
    }

    public double[] newSlots() {
        return new double[springSlot(supported.length, 0)];
    }

    public double[] newNodal() {
        return new double[3 * model.nodeCount()];
    }

    /** The node's part of nodal displacements; absent if nothing ties the node down. */
    public Optional<Displacement> displacement(double[] nodal, int node) {
        if (!model.isConnected(node) && model.support(node).isEmpty()) {
            return Optional.empty();
        }
        OptionalDouble rotation =
                model.hasRotation(node) ? OptionalDouble.of(nodal[3 * node + 2]) : OptionalDouble.empty();
        return Optional.of(new Displacement(nodal[3 * node], nodal[3 * node + 1], rotation));
    }

    /** The curve that a member takes under its forces, between its displaced nodes. */
    public ElasticCurve curve(int member, Span forces, double[] nodal) {
        return ElasticCurve.of(
                Axis.of(model, member),
                compliance(member),
                forces,
                displacement(nodal, model.startNode(member)).orElseThrow(),
                displacement(nodal, model.endNode(member)).orElseThrow());
    }

    /** A span with the member's forces from the slots added. */
    public Span withEndForces(int member, Span span, double[] forces) {
        return span.plusEndForces(
                force(forces, member, AXIAL), force(forces, member, START), force(forces, member, END));
    }

    Unknowns unknowns() {
        return unknowns;
    }

    boolean hasMoments() {
        return slotsPerMember > 1;
    }

    int slotsPerMember() {
        return slotsPerMember;
    }

    int memberOfSlot(int slot) {
        return slot / slotsPerMember;
    }

    int supportCount() {
        return supported.length;
    }

    int supportedNode(int support) {
        return supported[support];
    }

    int supportOf(int node) {
        Integer support = supportOfNode.get(node);
        if (support == null) {
            throw new NoSuchElementException("node '" + model.nodeName(node) + "' has no support");
        }
        return support;
    }

    /** The slot whose deformation is a supported node's displacement along one of the support's axes. */
    public int supportSlot(int node, int axis) {
        return springSlot(supportOf(node), axis);
    }

    int springSlot(int support, int axis) {
        return slotsPerMember * lengths.length + 3 * support + axis;
    }

    /** The stiffness of the support's spring along one of its axes; zero where it is free or held. */
    double springStiffness(int support, int axis) {
        int node = supported[support];
        double given = model.support(node).orElseThrow().stiffness(axis);
        if (given == Support.FREE || unknowns.at(node, axis) == Unknowns.HELD) {
            return 0;
        }
        return hasStiffness ? given : axis == 2 ? lever() * lever() : 1;
    }

    /** The length that makes moments comparable with forces, and rotations with displacements. */
    public double lever() {
        return model.size() > 0 ? model.size() : 1;
    }

    /** The largest force in the slots, shears included. */
    public double largestForce(double[] forces) {
        double largest = largestOfTriples(forces, springSlot(0, 0), 1 / lever());
        for (int member = 0; member < lengths.length; member++) {
            largest = Math.max(largest, Math.abs(forces[slot(member, AXIAL)]));
            if (hasMoments()) {
                double start = forces[slot(member, START)];
                double end = forces[slot(member, END)];
                largest = Math.max(
                        largest,
                        Math.max(
                                Math.abs(end - start) / lengths[member],
                                Math.max(Math.abs(start), Math.abs(end)) / lever()));
            }
            for (int kind = CHORD; kind < slotsPerMember; kind++) {
                largest =
                        Math.max(largest, Math.abs(forces[slot(member, kind)]) / (kind == CHORD ? lengths[member] : 1));
            }
        }
        return largest;
    }

    public double largestLoad(double[] nodal) {
        return largestOfTriples(nodal, 0, 1 / lever());
    }

    public double largestDisplacement(double[] nodal) {
        return largestOfTriples(nodal, 0, lever());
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
