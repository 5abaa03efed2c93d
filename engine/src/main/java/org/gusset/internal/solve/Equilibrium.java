package org.gusset.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gusset.internal.assembly.DofMap;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.numeric.Vectors;
import org.gusset.result.Reaction;

/**
 * A structure at rest under one loading.
 *
 * @param reactions fx, fy and mz of each grounded node
 * @param imbalance the largest force that is out of balance at any node
 * @param spans each element's forces as a simple span, without its basic forces or its bed
 * @param slack the elements that have dropped out
 * @param truncation the error in each element's diagrams, relative to themselves; zero where they are exact
 */
public record Equilibrium(
        Structure structure,
        StructureLoads loading,
        Response response,
        double[] reactions,
        double imbalance,
        IntFunction<SpanForces> spans,
        BitSet slack,
        double truncation) {

    /** Sums the forces at every node afresh: at the supports that gives the reactions, and elsewhere the check. */
    public static Equilibrium recover(
            FactoredSystem system,
            StructureLoads loading,
            double[] loads,
            Response response,
            IntFunction<SpanForces> spans) {
        Structure structure = system.structure();
        DofMap dofs = structure.dofs();
        double[] unbalanced = system.unbalanced(loads, response.forces());
        double[] reactions = new double[3 * structure.groundedCount()];
        for (int support = 0; support < structure.groundedCount(); support++) {
            int node = structure.groundedNode(support);
            double[] own = Arrays.copyOfRange(unbalanced, 3 * node, 3 * node + 3);
            dofs.toOwnAxes(node, own, 0);
            for (int axis = 0; axis < 3; axis++) {
                boolean held = dofs.at(node, axis) == DofMap.HELD;
                reactions[3 * support + axis] =
                        0.0 - (held ? own[axis] : response.forces()[structure.springIndex(support, axis)]);
            }
            dofs.toGlobalAxes(node, reactions, 3 * support);
        }
        dofs.gather(unbalanced, new double[dofs.count()]);
        return new Equilibrium(
                structure, loading, response, reactions, structure.largestLoad(unbalanced), spans, new BitSet(), 0);
    }

    /** The linear state under loads that are a sum of load cases, from each case's factor and state. */
    public static Equilibrium superposed(
            Structure structure, LoadSet loads, Map<String, Double> factors, Function<String, Equilibrium> cases) {
        double[] displacements = structure.newNodal();
        double[] forces = structure.newBasic();
        double[] reactions = new double[3 * structure.groundedCount()];
        double error = 0;
        // The force scale, displacement scale, restraint and imbalance are bounds, and so add in magnitude.
        double[] bounds = new double[4];
        for (Map.Entry<String, Double> term : factors.entrySet()) {
            Equilibrium part = cases.apply(term.getKey());
            Response response = part.response;
            Vectors.add(displacements, term.getValue(), response.displacements());
            Vectors.add(forces, term.getValue(), response.forces());
            Vectors.add(reactions, term.getValue(), part.reactions);
            Vectors.add(bounds, Math.abs(term.getValue()), new double[] {
                response.forceScale(), response.displacementScale(), response.restraint(), part.imbalance
            });
            error = Math.max(error, response.error());
        }
        StructureLoads loading = new StructureLoads(structure, loads);
        Response sum = new Response(displacements, forces, error, bounds[0], bounds[1], bounds[2]);
        return new Equilibrium(structure, loading, sum, reactions, bounds[3], loading::span, new BitSet(), 0);
    }

    public Equilibrium withSlack(BitSet elements) {
        return new Equilibrium(structure, loading, response, reactions, imbalance, spans, elements, truncation);
    }

    public Equilibrium withTruncation(double error) {
        return new Equilibrium(structure, loading, response, reactions, imbalance, spans, slack, error);
    }

    /** The forces and displacements along the elements. */
    public Recovery recovery() {
        return new Recovery(structure, response.forces(), response.displacements(), spans);
    }

    /** An element's basic force of one {@linkplain Basic kind}. */
    public double force(int element, int kind) {
        return structure.force(response.forces(), element, kind);
    }

    public Reaction reaction(int node) {
        if (structure.mesh().support(node).isEmpty()) {
            throw new NoSuchElementException("node '" + structure.model().nodeName(node) + "' has no support");
        }
        int at = 3 * structure.groundedIndex(node);
        return new Reaction(reactions[at], reactions[at + 1], reactions[at + 2]);
    }

    /** The one of the model's nodes that has moved furthest. */
    public int farthestNode() {
        double[] moved = response.displacements();
        return Vectors.placeOfGreatest(
                structure.model().nodeCount(), node -> Math.hypot(moved[3 * node], moved[3 * node + 1]));
    }

    /** The elastic energy in the supports' springs. */
    public double springEnergy() {
        double energy = 0;
        for (int support = 0; support < structure.groundedCount(); support++) {
            for (int axis = 0; axis < 3; axis++) {
                double stiffness = structure.springStiffness(support, axis);
                double force = response.forces()[structure.springIndex(support, axis)];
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
