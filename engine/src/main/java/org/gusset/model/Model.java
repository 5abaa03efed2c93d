package org.gusset.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.ModelException;

/**
 * A plane structure and its loads. It is immutable, and made by a {@link ModelBuilder}. Nodes and members are numbered
 * from 0 in the order in which they were added.
 */
public final class Model {
    /** The case of a load that names none. */
    public static final String DEFAULT_CASE = "default";

    private final Layout layout;
    private final Loadings loadings;
    private final Map<Integer, NodalMass> masses;
    private final List<ModelException.Problem> missingData;

    Model(Layout layout, Loadings loadings, Map<Integer, NodalMass> masses, List<ModelException.Problem> missingData) {
        this.missingData = missingData;
        this.layout = layout;
        this.loadings = loadings;
        this.masses = masses;
    }

    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    public int nodeCount() {
        return layout.nodeNames.size();
    }

    public String nodeName(int node) {
        return layout.nodeNames.get(node);
    }

    /** The node's number, or −1 if there is none of that name. */
    public int nodeIndex(String name) {
        return layout.nodeNames.indexOf(name);
    }

    public double x(int node) {
        return layout.coordinates[2 * node];
    }

    public double y(int node) {
        return layout.coordinates[2 * node + 1];
    }

    /** Whether any member meets the node. */
    public boolean isConnected(int node) {
        return layout.connected.get(node);
    }

    /** Whether the node has a rotation of its own, which it lacks where every member is pinned to it. */
    public boolean hasRotation(int node) {
        return layout.rotating.get(node);
    }

    public Optional<Support> support(int node) {
        return layout.supported.get(node) ? Optional.ofNullable(layout.supports.get(node)) : Optional.empty();
    }

    /** The supported nodes, in the order in which their supports were added. */
    public IntStream supportedNodes() {
        return layout.supports.keySet().stream().mapToInt(Integer::intValue);
    }

    /** The mass placed on the node, beside that of its members: the greater, if it differs between x and y. */
    public double mass(int node) {
        return Math.max(massX(node), massY(node));
    }

    /** The mass that moves with the node in x. */
    public double massX(int node) {
        return masses.getOrDefault(node, NodalMass.NONE).x();
    }

    /** The mass that moves with the node in y. */
    public double massY(int node) {
        return masses.getOrDefault(node, NodalMass.NONE).y();
    }

    public int memberCount() {
        return layout.memberNames.size();
    }

    public String memberName(int member) {
        return layout.memberNames.get(member);
    }

    /** The member's number, or −1 if there is none of that name. */
    public int memberIndex(String name) {
        return layout.memberNames.indexOf(name);
    }

    public int startNode(int member) {
        return layout.ends[2 * member];
    }

    public int endNode(int member) {
        return layout.ends[2 * member + 1];
    }

    public double length(int member) {
        return layout.length(member);
    }

    /** The member's properties, with the hinges at its nodes applied. */
    public MemberProperties properties(int member) {
        return layout.properties[member];
    }

    /** The nodes that the member runs through, from its start to its end and without them. */
    public List<Integer> innerNodes(int member) {
        return layout.inner.of(member);
    }

    /** The distance along the member from its start to one of its nodes. */
    public double placeOf(int member, int node) {
        return layout.distance(startNode(member), node);
    }

    /** Whether the member carries moment through one of its inner nodes, as it does unless a truss or hinged there. */
    public boolean isContinuousAt(int member, int innerNode) {
        return layout.isContinuousAt(member, innerNode);
    }

    /** Whether the member stays continuous through an inner node to which it is only pinned. */
    public boolean isPivot(int member, int innerNode) {
        return layout.inner.isPivot(member, innerNode) && isContinuousAt(member, innerNode);
    }

    /** The diagonal of the box around the nodes: the length that relates moments to forces. */
    public double size() {
        return layout.size;
    }

    /** The load cases, in the order of their first loads. */
    public List<String> loadCases() {
        return List.copyOf(loadings.loads.keySet());
    }

    /**
     * The loads that always act in a case, notional ones included. Each distance in them lies on its member, and
     * {@link Load#END} has become the length.
     */
    public List<Load> loads(String loadCase) {
        List<Load> found = loadings.loads.get(loadCase);
        if (found == null) {
            throw new NoSuchElementException("there is no load case '" + loadCase + "'");
        }
        return Collections.unmodifiableList(found);
    }

    /**
     * Checks that the materials and sections give what own weight and temperature need. Solving starts with this; a
     * model that fails it can still be asked for its determinacy.
     *
     * @throws ModelException listing what to add
     */
    public void requireLoadData() {
        if (!missingData.isEmpty()) {
            throw new ModelException(missingData);
        }
    }

    /** A case's loads that each span or node carries or not, whichever is worse. */
    public List<Load> patternedLoads(String loadCase) {
        return Collections.unmodifiableList(loadings.patterned.getOrDefault(loadCase, List.of()));
    }

    public List<MovingLoad> movingLoads(String loadCase) {
        return Collections.unmodifiableList(loadings.moving.getOrDefault(loadCase, List.of()));
    }

    /** Whether a case or combination has patterned or moving loads, and so has an envelope but no single result. */
    public boolean isVariable(String loading) {
        return loadings.isVariable(loading);
    }

    /** Each combination's factors on the load cases: those that were named, and then the envelopes' alternatives. */
    public Map<String, Map<String, Double>> combinations() {
        return Collections.unmodifiableMap(loadings.combinations);
    }

    /** Whether a combination exists only as an alternative in an envelope, and so is named by its terms. */
    public boolean isAlternative(String combination) {
        return loadings.alternatives.contains(combination);
    }

    /** The names of the cases and combinations in each named envelope. */
    public Map<String, List<String>> envelopes() {
        return Collections.unmodifiableMap(loadings.envelopes);
    }
}
