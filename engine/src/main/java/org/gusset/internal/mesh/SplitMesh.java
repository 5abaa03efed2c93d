package org.gusset.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gusset.internal.check.Refusals;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Elements;
import org.gusset.internal.element.Segment;
import org.gusset.internal.numeric.Lazy;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Release;

/** A mesh with members cut at their inner nodes and along their beds, and with joints at releases and pivots. */
final class SplitMesh implements Mesh {

    /** A bed that needs more elements than this has a βL that no real member has. */
    private static final int MOST_PIECES = 200_000;

    private record GeneratedNode(double x, double y, int leader, boolean hasRotation) {}

    private record Placed(int member, int start, int end, Segment segment) {}

    private final Model model;
    private final List<GeneratedNode> generated = new ArrayList<>();
    private final List<Placed> elements = new ArrayList<>();
    private final List<Joint> joints = new ArrayList<>();
    private final int[] firstElement;
    private final Lazy<MeshOrder> spatialOrder = new Lazy<>(() -> MeshOrder.spatial(this));

    SplitMesh(Model model) {
        this.model = model;
        firstElement = new int[model.memberCount() + 1];
        for (int member = 0; member < model.memberCount(); member++) {
            addMember(member);
            firstElement[member + 1] = elements.size();
        }
    }

    private void addMember(int member) {
        MemberProperties properties = model.properties(member);
        int from = released(member, model.startNode(member), properties.startReleases());
        double fixity = properties.startFixity();
        for (int inner : model.innerNodes(member)) {
            int to = model.isPivot(member, inner) ? pivot(member, inner) : inner;
            double innerFixity =
                    model.isContinuousAt(member, inner) ? MemberProperties.CONTINUOUS : MemberProperties.HINGED;
            addSpan(member, from, fixity, to, innerFixity);
            from = to;
            fixity = innerFixity;
        }
        addSpan(
                member,
                from,
                fixity,
                released(member, model.endNode(member), properties.endReleases()),
                properties.endFixity());
    }

    /** The node at which a member ends: the model's own, unless the end slides against it. */
    private int released(int member, int node, Set<Release> releases) {
        boolean along = releases.contains(Release.AXIAL);
        boolean across = releases.contains(Release.SHEAR);
        if (!along && !across) {
            return node;
        }
        int follower = generate(model.x(node), model.y(node), node, !releases.contains(Release.MOMENT));
        joints.add(new Joint(member, node, follower, Axis.of(model, member), along, across, false));
        return follower;
    }

    private int pivot(int member, int node) {
        int follower = generate(model.x(node), model.y(node), node, true);
        joints.add(new Joint(member, node, follower, Axis.of(model, member), false, false, true));
        return follower;
    }

    private void addSpan(int member, int start, double startFixity, int end, double endFixity) {
        double pieces = Elements.piecesOf(segment(member, start, startFixity, end, endFixity));
        if (pieces > MOST_PIECES) {
            throw Refusals.ofMember(
                    member,
                    "foundation",
                    "member '" + model.memberName(member) + "' is more than " + MOST_PIECES
                            + " times as long as the distance over which its foundation spreads a load; check the units of the foundation and the section");
        }
        int from = start;
        double fixity = startFixity;
        for (int piece = 1; piece < pieces; piece++) {
            double t = piece / pieces;
            int to =
                    generate(x(start) + t * (x(end) - x(start)), y(start) + t * (y(end) - y(start)), nodeCount(), true);
            elements.add(new Placed(member, from, to, segment(member, from, fixity, to, MemberProperties.CONTINUOUS)));
            from = to;
            fixity = MemberProperties.CONTINUOUS;
        }
        elements.add(new Placed(member, from, end, segment(member, from, fixity, end, endFixity)));
    }

    private Segment segment(int member, int start, double startFixity, int end, double endFixity) {
        return new Segment(
                model.properties(member),
                model.length(member),
                distance(model.startNode(member), start),
                distance(start, end),
                startFixity,
                endFixity);
    }

    private double distance(int from, int to) {
        double dx = x(to) - x(from);
        double dy = y(to) - y(from);
        return Math.sqrt(dx * dx + dy * dy);
    }

    private int generate(double x, double y, int leader, boolean hasRotation) {
        generated.add(new GeneratedNode(x, y, leader, hasRotation));
        return nodeCount() - 1;
    }

    private GeneratedNode generated(int node) {
        return generated.get(node - model.nodeCount());
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public int nodeCount() {
        return model.nodeCount() + generated.size();
    }

    @Override
    public double x(int node) {
        return isGenerated(node) ? generated(node).x() : model.x(node);
    }

    @Override
    public double y(int node) {
        return isGenerated(node) ? generated(node).y() : model.y(node);
    }

    @Override
    public boolean hasRotation(int node) {
        return isGenerated(node) ? generated(node).hasRotation() : model.hasRotation(node);
    }

    @Override
    public List<Joint> joints() {
        return joints;
    }

    @Override
    public int leader(int node) {
        return isGenerated(node) ? generated(node).leader() : node;
    }

    @Override
    public int elementCount() {
        return elements.size();
    }

    @Override
    public int startNode(int element) {
        return elements.get(element).start();
    }

    @Override
    public int endNode(int element) {
        return elements.get(element).end();
    }

    @Override
    public double length(int element) {
        return segment(element).length();
    }

    @Override
    public double[] lengths() {
        return IntStream.range(0, elementCount()).mapToDouble(this::length).toArray();
    }

    @Override
    public MeshOrder spatialOrder() {
        return spatialOrder.get();
    }

    @Override
    public Segment segment(int element) {
        return elements.get(element).segment();
    }

    @Override
    public int memberOf(int element) {
        return elements.get(element).member();
    }

    @Override
    public int firstElement(int member) {
        return firstElement[member];
    }

    @Override
    public IntStream beddedElements() {
        return IntStream.range(0, elementCount())
                .filter(element -> properties(element).foundation().isPresent());
    }
}
