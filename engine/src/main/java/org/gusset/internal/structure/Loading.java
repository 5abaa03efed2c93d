package org.gusset.internal.structure;

import static org.gusset.internal.structure.Structure.AXIAL;
import static org.gusset.internal.structure.Structure.END;
import static org.gusset.internal.structure.Structure.START;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.member.Axis;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.member.EndStiffness;
import org.gusset.internal.member.Span;
import org.gusset.internal.member.SpanLoads;
import org.gusset.model.Load;
import org.gusset.model.Model;

/** The loads of one case or combination, sorted by what they act on. */
public final class Loading {
    private record Factored<T extends Load>(T load, double factor) {}

    private final Structure structure;
    private final Model model;
    private final String name;
    private final List<Factored<Load.Nodal>> onNodes = new ArrayList<>();
    private final List<Factored<Load.Settlement>> settlements = new ArrayList<>();
    private final Map<Integer, List<Factored<Load.OnMember>>> onMembers = new HashMap<>();
    private final BitSet loaded = new BitSet();
    private double ownWeight;

    /** The loading of the load case or combination of that name. */
    public Loading(Structure structure, String name) {
        this.structure = structure;
        this.name = name;
        model = structure.model();
        model.combinations()
                .getOrDefault(name, Map.of(name, 1.0))
                .forEach((loadCase, factor) -> model.loads(loadCase).forEach(load -> add(load, factor)));
    }

    private void add(Load load, double factor) {
        if (load instanceof Load.Nodal nodal) {
            onNodes.add(new Factored<>(nodal, factor));
        } else if (load instanceof Load.Settlement settlement) {
            settlements.add(new Factored<>(settlement, factor));
        } else if (load instanceof Load.OnMember onMember) {
            int member = model.memberIndex(onMember.member());
            onMembers.computeIfAbsent(member, key -> new ArrayList<>()).add(new Factored<>(onMember, factor));
            loaded.set(member);
        } else {
            ownWeight += factor;
            loaded.set(0, model.memberCount());
        }
    }

    public String name() {
        return name;
    }

    public boolean isCombination() {
        return model.combinations().containsKey(name);
    }

    public boolean isOn(int member) {
        return loaded.get(member);
    }

    public IntStream loadedMembers() {
        return loaded.stream();
    }

    public Span span(int member) {
        if (!loaded.get(member)) {
            return Span.unloaded(structure.length(member));
        }
        SpanLoads loads = new SpanLoads(Axis.of(model, member), model.properties(member));
        onMembers.getOrDefault(member, List.of()).forEach(given -> loads.add(given.load(), given.factor()));
        if (ownWeight != 0) {
            loads.addOwnWeight(ownWeight);
        }
        return loads.integrate();
    }

    /** The largest force within any simple span, which no node feels where a member's loads balance each other. */
    public double largestSpanForce() {
        return spanForces().max().orElse(0);
    }

    private DoubleStream spanForces() {
        return loadedMembers()
                .mapToObj(this::span)
                .mapToDouble(span -> Math.max(
                        Math.max(span.axial().bound(), span.shear().bound()),
                        span.moment().bound() / structure.lever()));
    }

    /** The sum of the loads' magnitudes, with couples over the model's size. */
    public double totalLoad() {
        double onNodesAlone = onNodes.stream()
                .mapToDouble(given -> Math.abs(given.factor())
                        * (Math.hypot(given.load().fx(), given.load().fy())
                                + Math.abs(given.load().mz()) / structure.lever()))
                .sum();
        return onNodesAlone + spanForces().sum();
    }

    /** The right-hand side for an elastic stiffness. */
    public Actions actions(Stiffness stiffness) {
        Actions actions = Actions.none(structure);
        for (Factored<Load.Nodal> given : onNodes) {
            int at = 3 * model.nodeIndex(given.load().node());
            actions.loads()[at] += given.factor() * given.load().fx();
            actions.loads()[at + 1] += given.factor() * given.load().fy();
            actions.loads()[at + 2] += given.factor() * given.load().mz();
        }
        double[] misfits = structure.newSlots();
        loaded.stream().forEach(member -> addSpan(member, actions, misfits));
        // A model without stiffness is determinate, and imposed deformations stress nothing in it.
        if (structure.hasStiffness()) {
            settlements.forEach(given -> addSettlement(given, actions.displacements(), misfits));
            stiffness.apply(misfits, actions.forces());
        }
        return actions;
    }

    /** Passes a span's loads to its nodes, and notes the deformations that would close the gaps at its ends. */
    private void addSpan(int member, Actions actions, double[] misfits) {
        Span span = span(member);
        Axis axis = Axis.of(model, member);
        addForce(
                actions.loads(),
                model.startNode(member),
                axis,
                span.shares().startAlong(),
                span.shares().startAcross());
        addForce(
                actions.loads(),
                model.endNode(member),
                axis,
                span.shares().endAlong(),
                span.shares().endAcross());
        misfits[structure.slot(member, AXIAL)] = -span.freeStretch();
        if (!structure.hasMoments()) {
            return;
        }
        Compliance compliance = structure.compliance(member);
        Span.EndRotations ends = span.endRotations(compliance);
        misfits[structure.slot(member, START)] = -ends.start();
        misfits[structure.slot(member, END)] = -ends.end();
        if (compliance.isLockedAtStart() || compliance.isLockedAtEnd()) {
            EndStiffness uniform = EndStiffness.ofLockedEnds(compliance, 1, axis.length());
            Span.EndRotations free = span.endRotations(new Compliance(0, 1, 0, 0, 0));
            actions.lockedForces()[structure.slot(member, START)] = -uniform.startMoment(free.start(), free.end());
            actions.lockedForces()[structure.slot(member, END)] = -uniform.endMoment(free.start(), free.end());
        }
    }

    private static void addForce(double[] nodal, int node, Axis axis, double along, double across) {
        nodal[3 * node] += axis.globalX(along, across);
        nodal[3 * node + 1] += axis.globalY(along, across);
    }

    /** A held direction moves the node; a sprung one moves the foot of the spring. */
    private void addSettlement(Factored<Load.Settlement> given, double[] displacements, double[] misfits) {
        int node = model.nodeIndex(given.load().node());
        double[] held = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double movement = given.factor() * given.load().along(axis);
            if (structure.unknowns().at(node, axis) == Unknowns.HELD) {
                held[axis] = movement;
            } else {
                misfits[structure.supportSlot(node, axis)] -= movement;
            }
        }
        structure.unknowns().toGlobalAxes(node, held, 0);
        for (int axis = 0; axis < 3; axis++) {
            displacements[3 * node + axis] += held[axis];
        }
    }
}
