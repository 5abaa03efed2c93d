package org.gusset.internal.assembly;

import static org.gusset.internal.element.Basic.AXIAL;
import static org.gusset.internal.element.Basic.END;
import static org.gusset.internal.element.Basic.START;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.EndRotations;
import org.gusset.internal.element.EndStiffness;
import org.gusset.internal.element.FreeStrain;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.element.SpanLoads;
import org.gusset.internal.element.UniformElement;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.load.LoadVisitor;
import org.gusset.internal.mesh.Mesh;
import org.gusset.model.Load;

/** A set of loads on a structure, sorted by what they act on, and the load vector that they make. */
public final class StructureLoads {

    private record OnNode<T extends Load>(int node, T load, double factor) {}

    private final Structure structure;
    private final Mesh mesh;
    private final LoadSet given;

    private final List<OnNode<Load.Nodal>> onNodes = new ArrayList<>();
    private final List<OnNode<Load.Settlement>> settlements = new ArrayList<>();
    private final Map<Integer, List<FactoredLoad>> onMembers = new HashMap<>();
    private final BitSet loaded = new BitSet();
    private double ownWeight;

    public StructureLoads(Structure structure, LoadSet loads) {

        this.structure = structure;

        given = loads;
        mesh = structure.mesh();
        loads.accept(new Sorter());
    }

    public LoadSet given() {
        return given;
    }

    public String name() {
        return given.name();
    }

    public boolean isOn(int element) {
        return loaded.get(element);
    }

    public IntStream loadedElements() {
        return loaded.stream();
    }

    /** The forces in an element that carries its loads as a simple span. */
    public SpanForces span(int element) {
        if (!loaded.get(element)) {
            return SpanForces.unloaded(structure.length(element));
        }
        int member = mesh.memberOf(element);
        SpanLoads loads = new SpanLoads(mesh.axis(element), mesh.segment(element), () -> structure.profile(element));
        onMembers.getOrDefault(member, List.of()).forEach(load -> load.accept(loads));
        if (ownWeight != 0) {
            loads.selfWeight(ownWeight);
        }

        return loads.integrate();
    }

    /** The largest force within any simple span, which no node feels where an element's loads balance each other. */
    public double largestSpanForce() {
        return spanForces().max().orElse(0);
    }

    private DoubleStream spanForces() {
        return loadedElements()
                .mapToObj(this::span)
                .mapToDouble(span -> Math.max(
                        Math.max(span.axial().bound(), span.shear().bound()),
                        span.moment().bound() / structure.characteristicLength()));
    }

    /** The sum of the loads' magnitudes, with couples over the model's size. */
    public double totalLoad() {
        double onNodesAlone = onNodes.stream()
                .mapToDouble(nodal -> Math.abs(nodal.factor())
                        * (Math.hypot(nodal.load().fx(), nodal.load().fy())
                                + Math.abs(nodal.load().mz()) / structure.characteristicLength()))
                .sum();
        return onNodesAlone + spanForces().sum();
    }

    /** The nodal loads, settlements and fixed-end forces, for an elastic stiffness. */
    public RightHandSide rightHandSide(BasicStiffness stiffness) {
        RightHandSide right = RightHandSide.none(structure);
        for (OnNode<Load.Nodal> nodal : onNodes) {
            right.loads()[3 * nodal.node()] += nodal.factor() * nodal.load().fx();
            right.loads()[3 * nodal.node() + 1] += nodal.factor() * nodal.load().fy();
            right.loads()[3 * nodal.node() + 2] += nodal.factor() * nodal.load().mz();
        }
        double[] misfits = structure.newBasic();
        loaded.stream().forEach(element -> addSpan(element, right, misfits));
        // A nominal stiffness is that of a determinate model, in which imposed deformations stress nothing.
        if (!structure.isNominal()) {
            settlements.forEach(settlement -> addSettlement(settlement, right.displacements(), misfits));
            structure.dofs().carryJoints(right.displacements());
            stiffness.applyElastic(misfits, right.forces());
        }
        return right;
    }

    /** Passes a span's loads to its nodes, and notes the deformations that would close the gaps at its ends. */
    private void addSpan(int number, RightHandSide right, double[] misfits) {
        Element element = structure.element(number);
        SpanForces span = element.onHeldNodes(span(number));
        Axis axis = mesh.axis(number);
        addForce(
                right.loads(),
                mesh.startNode(number),
                axis,
                span.endLoads().startAlong(),
                span.endLoads().startAcross());
        addForce(
                right.loads(),
                mesh.endNode(number),
                axis,
                span.endLoads().endAlong(),
                span.endLoads().endAcross());
        misfits[structure.index(number, AXIAL)] = -element.stretch(span);
        if (!structure.hasMoments()) {
            return;
        }
        EndRotations ends = element.endRotations(span);
        misfits[structure.index(number, START)] = -ends.start();
        misfits[structure.index(number, END)] = -ends.end();
        Compliance compliance = element.softest();
        if (compliance.isLockedAtStart() || compliance.isLockedAtEnd()) {
            EndStiffness uniform = EndStiffness.ofLockedEnds(compliance, 1, axis.length());
            EndRotations free = new UniformElement(axis.length(), new Compliance(0, 1, 0, 0, 0))
                    .endRotations(span.with(FreeStrain.NONE));
            right.lockedForces()[structure.index(number, START)] = -uniform.startMoment(free.start(), free.end());
            right.lockedForces()[structure.index(number, END)] = -uniform.endMoment(free.start(), free.end());
        }
    }

    private static void addForce(double[] nodal, int node, Axis axis, double along, double across) {
        nodal[3 * node] += axis.globalX(along, across);
        nodal[3 * node + 1] += axis.globalY(along, across);
    }

    /** A held direction moves the node; a sprung one moves the foot of the spring. */
    private void addSettlement(OnNode<Load.Settlement> settlement, double[] displacements, double[] misfits) {
        int node = settlement.node();
        double[] held = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double movement = settlement.factor() * settlement.load().along(axis);
            if (structure.dofs().at(node, axis) == DofMap.HELD) {
                held[axis] = movement;
            } else {
                misfits[structure.springIndex(structure.groundedIndex(node), axis)] -= movement;
            }
        }
        structure.dofs().toGlobalAxes(node, held, 0);
        for (int axis = 0; axis < 3; axis++) {
            displacements[3 * node + axis] += held[axis];
        }
    }

    private final class Sorter implements LoadVisitor {

        @Override
        public void nodal(Load.Nodal load, double factor) {
            onNodes.add(new OnNode<>(mesh.model().nodeIndex(load.node()), load, factor));
        }

        @Override
        public void settlement(Load.Settlement load, double factor) {
            settlements.add(new OnNode<>(mesh.model().nodeIndex(load.node()), load, factor));
        }

        @Override
        public void point(Load.Point load, double factor) {
            onMember(load, factor);
        }

        @Override
        public void distributed(Load.Distributed load, double factor) {
            onMember(load, factor);
        }

        @Override
        public void temperature(Load.Temperature load, double factor) {
            onMember(load, factor);
        }

        @Override
        public void misfit(Load.Misfit load, double factor) {
            onMember(load, factor);
        }

        @Override
        public void selfWeight(double factor) {
            ownWeight += factor;
            loaded.set(0, mesh.elementCount());
        }

        private void onMember(Load.OnMember load, double factor) {
            int member = mesh.model().memberIndex(load.member());
            onMembers.computeIfAbsent(member, key -> new ArrayList<>()).add(new FactoredLoad(load, factor));
            loaded.set(mesh.firstElement(member), mesh.firstElement(member + 1));
        }
    }
}
