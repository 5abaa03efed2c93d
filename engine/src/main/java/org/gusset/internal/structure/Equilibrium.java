package org.gusset.internal.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.gusset.internal.member.Span;
import org.gusset.result.Reaction;

/**
 * A structure at rest under one loading.
 *
 * @param reactions fx, fy and mz of each support
 * @param imbalance the largest force that is out of balance at any node
 * @param spans each member's forces but for those in its slots
 * @param slack the members that have dropped out
 * @param truncation the error in each member's diagrams, relative to themselves; zero where they are exact
 */
public record Equilibrium(
        Structure structure,
        Loading loading,
        Response response,
        double[] reactions,
        double imbalance,
        IntFunction<Span> spans,
        BitSet slack,
        double truncation) {

    /** Linear statics. */
    public static Equilibrium solve(Equations equations, Loading loading) {
        Actions actions = loading.actions(equations.stiffness());
        return checked(equations, loading, actions.loads(), equations.solve(actions), loading::span);
    }

    /** Sums the forces at every node afresh: at the supports that gives the reactions, and elsewhere the check. */
    public static Equilibrium checked(
            Equations equations, Loading loading, double[] loads, Response response, IntFunction<Span> spans) {
        Structure structure = equations.structure();
        Unknowns unknowns = structure.unknowns();
        double[] unbalanced = equations.unbalanced(loads, response.forces());
        double[] reactions = new double[3 * structure.supportCount()];
        for (int support = 0; support < structure.supportCount(); support++) {
            int node = structure.supportedNode(support);
            double[] own = Arrays.copyOfRange(unbalanced, 3 * node, 3 * node + 3);
            unknowns.toOwnAxes(node, own, 0);
            for (int axis = 0; axis < 3; axis++) {
                boolean held = unknowns.at(node, axis) == Unknowns.HELD;
                reactions[3 * support + axis] =
                        0.0 - (held ? own[axis] : response.forces()[structure.springSlot(support, axis)]);
            }
            unknowns.toGlobalAxes(node, reactions, 3 * support);
        }
        unknowns.gather(unbalanced, new double[unknowns.count()]);
        return new Equilibrium(
                structure, loading, response, reactions, structure.largestLoad(unbalanced), spans, new BitSet(), 0);
    }

    /** A linear combination, from the solutions of its cases. */
    public static Equilibrium superposed(Structure structure, String name, Map<String, Equilibrium> cases) {
        double[] displacements = structure.newNodal();
        double[] forces = structure.newSlots();
        double[] reactions = new double[3 * structure.supportCount()];
        double error = 0;
        // The force scale, displacement scale, restraint and imbalance are bounds, and so add in magnitude.
        double[] bounds = new double[4];
        for (Map.Entry<String, Double> term : Objects.requireNonNull(
                        structure.model().combinations().get(name))
                .entrySet()) {
            Equilibrium part = Objects.requireNonNull(cases.get(term.getKey()));
            Response response = part.response;
            Vectors.add(displacements, term.getValue(), response.displacements());
            Vectors.add(forces, term.getValue(), response.forces());
            Vectors.add(reactions, term.getValue(), part.reactions);
            Vectors.add(bounds, Math.abs(term.getValue()), new double[] {
                response.forceScale(), response.displacementScale(), response.restraint(), part.imbalance
            });
            error = Math.max(error, response.error());
        }
        Loading loading = new Loading(structure, name);
        Response sum = new Response(displacements, forces, error, bounds[0], bounds[1], bounds[2]);
        return new Equilibrium(structure, loading, sum, reactions, bounds[3], loading::span, new BitSet(), 0);
    }

    public Equilibrium withSlack(BitSet members) {
        return new Equilibrium(structure, loading, response, reactions, imbalance, spans, members, truncation);
    }

    public Equilibrium withTruncation(double error) {
        return new Equilibrium(structure, loading, response, reactions, imbalance, spans, slack, error);
    }

    /** N, V and M along a member. */
    public Span forces(int member) {
        return structure.withEndForces(member, spans.apply(member), response.forces());
    }

    /** A member's force of one of the kinds that {@link Structure} names. */
    public double force(int member, int kind) {
        return structure.force(response.forces(), member, kind);
    }

    public Reaction reaction(int node) {
        int at = 3 * structure.supportOf(node);
        return new Reaction(reactions[at], reactions[at + 1], reactions[at + 2]);
    }

    /** The elastic energy in the supports' springs. */
    public double springEnergy() {
        double energy = 0;
        for (int support = 0; support < structure.supportCount(); support++) {
            for (int axis = 0; axis < 3; axis++) {
                double stiffness = structure.springStiffness(support, axis);
                double force = response.forces()[structure.springSlot(support, axis)];
                energy += stiffness == 0 ? 0 : force * force / (2 * stiffness);
            }
        }
        return energy;
    }

    /** The errors that the solution leaves. */
    public Precision precision() {
        return Precision.of(this);
    }
}
