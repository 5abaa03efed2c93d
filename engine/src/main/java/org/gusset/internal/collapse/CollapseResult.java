package org.gusset.internal.collapse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.diagram.Quantities;
import org.gusset.internal.eigen.ModeShape;
import org.gusset.internal.element.FreeStrain;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.solve.Recovery;
import org.gusset.result.Collapse;
import org.gusset.result.Diagram;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** A verified collapse, read by members. */
final class CollapseResult implements Collapse {

    /** A flow that dissipates less than this part of the whole is rounding. */
    private static final double NO_FLOW = 1e-9;

    /** Flows of one sense within this part of a member's length are one hinge, which two checked places straddle. */
    private static final double SAME_HINGE = 2e-3;

    private record Flow(int member, double at, double moment, double rotation) {}

    private final Mesh mesh;
    private final double factor;
    private final OptionalDouble firstHinge;
    private final List<Flow> hinges = new ArrayList<>();
    private final TreeSet<Integer> yielded = new TreeSet<>();
    private final Recovery forces;
    private final Mode mechanism;

    CollapseResult(
            Structure structure,
            StructureLoads loads,
            Statics statics,
            LimitAnalysis.Bounds bounds,
            OptionalDouble firstHinge) {
        this.firstHinge = firstHinge;
        mesh = structure.mesh();
        factor = bounds.factor();
        readFlows(bounds.mechanism());
        double[] basic = structure.newBasic();
        statics.carried().stream()
                .forEach(force -> basic[structure.index(force / PlasticState.KINDS, force % PlasticState.KINDS)] =
                        bounds.safe().forces()[force]);
        forces = new Recovery(
                structure,
                basic,
                structure.newNodal(),
                new StructureLoads(structure, loads.given().times(bounds.safe().factor()))::span);
        mechanism = ModeShape.oneWay(
                factor,
                new Recovery(
                        structure,
                        structure.newBasic(),
                        statics.nodal(bounds.mechanism().displacements()),
                        element -> kinked(element, bounds.mechanism())));
    }

    private void readFlows(PlasticMechanism mechanism) {
        List<Flow> flows = new ArrayList<>();
        double negligible = NO_FLOW * mechanism.dissipation();
        for (int i = 0; i < mechanism.flows().length; i++) {
            YieldCondition condition = mechanism.conditions().get(i);
            int member = mesh.memberOf(condition.element());
            if (mechanism.flows()[i] * condition.capacity() <= negligible) {
                continue;
            }
            if (condition.limitsMoment()) {
                double at = Math.min(
                        mesh.model().length(member),
                        mesh.segment(condition.element()).offset() + condition.at());
                flows.add(new Flow(
                        member,
                        at,
                        condition.sign() * condition.capacity(),
                        mechanism.flows()[i]));
            } else {
                yielded.add(member);
            }
        }
        flows.sort(Comparator.comparingInt(Flow::member).thenComparingDouble(Flow::at));
        flows.forEach(this::addHinge);
    }

    private void addHinge(Flow flow) {
        Flow last = hinges.isEmpty() ? null : hinges.get(hinges.size() - 1);
        if (last == null
                || last.member() != flow.member()
                || last.moment() * flow.moment() < 0
                || flow.at() - last.at() > SAME_HINGE * mesh.model().length(flow.member())) {
            hinges.add(flow);
            return;
        }
        double share = flow.rotation() / (last.rotation() + flow.rotation());
        hinges.set(
                hinges.size() - 1,
                new Flow(
                        flow.member(),
                        last.at() + share * (flow.at() - last.at()),
                        last.moment() + share * (flow.moment() - last.moment()),
                        last.rotation() + flow.rotation()));
    }

    /** An element with no force in it, and a kink at each of its hinges. */
    private SpanForces kinked(int element, PlasticMechanism mechanism) {
        List<FreeStrain.PlasticHinge> kinks = new ArrayList<>();
        for (int i = 0; i < mechanism.flows().length; i++) {
            YieldCondition condition = mechanism.conditions().get(i);
            if (condition.element() == element
                    && condition.limitsMoment()
                    && mechanism.flows()[i] > 0) {
                kinks.add(new FreeStrain.PlasticHinge(
                        Math.min(condition.at(), mesh.length(element)),
                        condition.sign() * mechanism.flows()[i]));
            }
        }
        return SpanForces.unloaded(mesh.length(element)).with(new FreeStrain(0, Optional.empty(), kinks));
    }

    Recovery forces() {
        return forces;
    }

    @Override
    public OptionalDouble factor() {
        return OptionalDouble.of(factor);
    }

    @Override
    public OptionalDouble firstHinge() {
        return firstHinge;
    }

    @Override
    public List<Hinge> hinges() {
        return hinges.stream()
                .map(flow -> new Hinge(flow.member(), flow.at(), flow.moment()))
                .toList();
    }

    @Override
    public List<Integer> yielded() {
        return List.copyOf(yielded);
    }

    @Override
    public Optional<Mode> mechanism() {
        return Optional.of(mechanism);
    }

    @Override
    public Optional<Diagram> diagram(int member, Quantity quantity) {
        return Quantities.FORCES.contains(quantity)
                ? forces.member(member).get(quantity).map(along -> new ExactDiagram(along, 1e-8 * along.bound()))
                : Optional.empty();
    }
}
