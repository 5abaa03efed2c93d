package org.gusset.internal.hand;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.internal.element.Feature;
import org.gusset.internal.element.Segment;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.span.Framing;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;

/**
 * A model as the hand methods see it: a member that runs through nodes is one member between each two of them, named
 * as in {@code top:B-C}. Nodes keep their numbers. It admits only the features that the hand methods know, so that a
 * new one is refused until they learn it.
 */
public final class SplitModel {
    private static final Set<Feature> KNOWN =
            EnumSet.of(Feature.TAPER, Feature.HAUNCH, Feature.END_SPRING, Feature.ONE_WAY, Feature.INNER_NODES);

    private final Model whole;
    private final Mesh mesh;

    /**
     * Splits the members.
     *
     * @throws NotApplicable if a member or a support has something that no hand method works
     */
    public SplitModel(Model whole) {
        this.whole = whole;
        requireOnly(KNOWN, "which no hand method works");
        whole.supportedNodes().forEach(this::requireNoGap);
        // With no bed, release or pivot, the mesh has no nodes but the model's.
        mesh = Mesh.of(whole);
    }

    /**
     * Refuses a member with any feature but those given.
     *
     * @param why a clause to follow the feature in the reason
     */
    public void requireOnly(Set<Feature> allowed, String why) {
        for (int member = 0; member < whole.memberCount(); member++) {
            for (Feature feature : Feature.of(whole, member)) {
                if (!allowed.contains(feature)) {
                    throw new NotApplicable("member " + whole.memberName(member) + " " + phrase(feature) + ", " + why);
                }
            }
        }
    }

    private static String phrase(Feature feature) {
        return switch (feature) {
            case TAPER -> "is tapered";
            case HAUNCH -> "has a haunch";
            case FOUNDATION -> "lies on a foundation";
            case SLIDING_END -> "has an axial or shear release";
            case END_SPRING -> "has an end spring";
            case ONE_WAY -> "carries force one way only";
            case INNER_NODES -> "runs through several nodes";
            case PIVOTS -> "has a pivot";
        };
    }

    private void requireNoGap(int node) {
        if (whole.support(node)
                .flatMap(Support::stop)
                .filter(stop -> stop.gap() > 0)
                .isPresent()) {
            throw new NotApplicable("the support at " + whole.nodeName(node)
                    + " has a gap, and one linear solution cannot follow its closing");
        }
    }

    /** The model as it was given. */
    public Model whole() {
        return whole;
    }

    /** The parts of one of the whole model's members, from its start to its end. */
    public IntStream partsOf(int wholeMember) {
        return mesh.elementsOf(wholeMember);
    }

    /** The whole model's member that this one is, or is a part of. */
    public int wholeMember(int member) {
        return mesh.memberOf(member);
    }

    public int memberCount() {
        return mesh.elementCount();
    }

    public String memberName(int member) {
        return Framing.nameOf(whole, wholeMember(member), startNode(member), endNode(member));
    }

    public int startNode(int member) {
        return mesh.startNode(member);
    }

    public int endNode(int member) {
        return mesh.endNode(member);
    }

    public double length(int member) {
        return segment(member).length();
    }

    /** Those of the whole member. The ends' fixities and the sections of a part are in its {@link #segment}. */
    public MemberProperties properties(int member) {
        return mesh.properties(member);
    }

    public Segment segment(int member) {
        return mesh.segment(member);
    }

    public int nodeCount() {
        return whole.nodeCount();
    }

    public String nodeName(int node) {
        return whole.nodeName(node);
    }

    public double x(int node) {
        return whole.x(node);
    }

    public double y(int node) {
        return whole.y(node);
    }

    public boolean isConnected(int node) {
        return whole.isConnected(node);
    }

    public boolean hasRotation(int node) {
        return whole.hasRotation(node);
    }

    public Optional<Support> support(int node) {
        return whole.support(node);
    }

    public IntStream supportedNodes() {
        return whole.supportedNodes();
    }

    public double size() {
        return whole.size();
    }

    /** Whether a member can go slack, or a support lift off. */
    public boolean hasOneWayParts() {
        return IntStream.range(0, whole.memberCount()).anyMatch(member -> Feature.ONE_WAY.isIn(whole, member))
                || supportedNodes()
                        .anyMatch(node -> support(node).flatMap(Support::stop).isPresent());
    }
}
