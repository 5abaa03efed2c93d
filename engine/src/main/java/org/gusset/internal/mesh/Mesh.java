package org.gusset.internal.mesh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Elements;
import org.gusset.internal.element.Segment;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;

/**
 * A model's nodes and members as the analysis sees them. A member is a chain of elements: one between each two of its
 * nodes, and several where a bed needs them. The model's nodes keep their numbers, and generated nodes follow.
 */
public interface Mesh {

    static Mesh of(Model model) {
        boolean plain = IntStream.range(0, model.memberCount())
                .noneMatch(member -> model.properties(member).hasSlidingEnd()
                        || model.properties(member).foundation().isPresent()
                        || !model.innerNodes(member).isEmpty());
        return plain ? new PlainMesh(model) : new SplitMesh(model);
    }

    Model model();

    int nodeCount();

    double x(int node);

    double y(int node);

    /** Whether the node has a rotation, which it lacks where every element is pinned to it. */
    boolean hasRotation(int node);

    /** Where members meet the model's nodes without sharing all their displacements. */
    List<Joint> joints();

    /** The model's node that a generated one is joined to; any other node is its own. */
    int leader(int node);

    int elementCount();

    int startNode(int element);

    int endNode(int element);

    double length(int element);

    /** Every element's length. Not to be changed. */
    double[] lengths();

    /** An order that keeps neighbours together. It is found once, when first asked for. */
    MeshOrder spatialOrder();

    Segment segment(int element);

    int memberOf(int element);

    /** A member's elements run from this one up to the next member's first. For the member count, the element count. */
    int firstElement(int member);

    default IntStream elementsOf(int member) {
        return IntStream.range(firstElement(member), firstElement(member + 1));
    }

    default MemberProperties properties(int element) {
        return model().properties(memberOf(element));
    }

    /** Whether the member is one uniform element, pinned at both ends. */
    default boolean isBar(int member) {
        MemberProperties properties = model().properties(member);
        return properties.startFixity() == MemberProperties.HINGED
                && properties.endFixity() == MemberProperties.HINGED
                && firstElement(member + 1) == firstElement(member) + 1
                && Elements.areUniform(properties);
    }

    default Axis axis(int element) {
        int start = startNode(element);
        int end = endNode(element);
        double length = length(element);
        return new Axis(length, (x(end) - x(start)) / length, (y(end) - y(start)) / length);
    }

    default boolean isGenerated(int node) {
        return node >= model().nodeCount();
    }

    default boolean isConnected(int node) {
        return isGenerated(node) || model().isConnected(node);
    }

    default Optional<Support> support(int node) {
        return isGenerated(node) ? Optional.empty() : model().support(node);
    }

    /** How the node's support acts one way, which it must. */
    default Support.Stop stop(int node) {
        return support(node).flatMap(Support::stop).orElseThrow();
    }

    /** The elements that lie on a foundation. */
    IntStream beddedElements();

    /** "member A" or "members A and B", for the members that the elements belong to. */
    default String named(IntStream elements) {
        return Words.list("member", elements.map(this::memberOf).distinct().toArray(), model()::memberName);
    }
}
