package org.gusset.internal.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.element.Segment;
import org.gusset.internal.numeric.Lazy;
import org.gusset.model.Model;

/** A mesh in which each member is one element. It stores little, which matters in a model of millions. */
final class PlainMesh implements Mesh {
    private final Model model;
    private final double[] lengths;
    private final Lazy<MeshOrder> spatialOrder = new Lazy<>(() -> MeshOrder.spatial(this));

    PlainMesh(Model model) {
        this.model = model;
        lengths = new double[model.memberCount()];
        for (int member = 0; member < lengths.length; member++) {
            lengths[member] = model.length(member);
        }
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public int nodeCount() {
        return model.nodeCount();
    }

    @Override
    public double x(int node) {
        return model.x(node);
    }

    @Override
    public double y(int node) {
        return model.y(node);
    }

    @Override
    public boolean hasRotation(int node) {
        return model.hasRotation(node);
    }

    @Override
    public List<Joint> joints() {
        return List.of();
    }

    @Override
    public int leader(int node) {
        return node;
    }

    @Override
    public int elementCount() {
        return model.memberCount();
    }

    @Override
    public int startNode(int element) {
        return model.startNode(element);
    }

    @Override
    public int endNode(int element) {
        return model.endNode(element);
    }

    @Override
    public double length(int element) {
        return lengths[element];
    }

    @Override
    public double[] lengths() {
        return lengths;
    }

    @Override
    public MeshOrder spatialOrder() {
        return spatialOrder.get();
    }

    @Override
    public Segment segment(int element) {
        return Segment.whole(model.properties(element), lengths[element]);
    }

    @Override
    public int memberOf(int element) {
        return element;
    }

    @Override
    public int firstElement(int member) {
        return member;
    }

    @Override
    public IntStream beddedElements() {
        return IntStream.empty();
    }
}
