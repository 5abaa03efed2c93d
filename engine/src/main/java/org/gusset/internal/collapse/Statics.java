package org.gusset.internal.collapse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gusset.internal.assembly.DofMap;
import org.gusset.internal.assembly.ElementRows;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Segment;
import org.gusset.internal.mesh.Mesh;
import org.gusset.model.MemberProperties;
import org.gusset.model.Support;

/**
 * The equations of equilibrium Bᵀ·q = λ·f of a rigid-plastic structure. Springs never yield, so they hold as firmly as
 * any support, and a support that pushes one way turns its equation into an inequality.
 */
final class Statics {

    /** An entry of B: a basic deformation, counted as in {@link PlasticState}, from a unit of one DOF. */
    record Entry(int force, int dof, double value) {}

    private final Mesh mesh;
    private final DofMap dofs;
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet carried = new BitSet();
    private final double[] loads;

    /** For each DOF, the sign of the only reaction that it can have; zero where it has none. */
    private final int[] stops;

    private final BitSet rotations = new BitSet();

    /** The loads are a nodal vector, which this takes over. */
    Statics(Mesh mesh, double[] nodalLoads) {
        this.mesh = mesh;
        dofs = new DofMap(mesh, this::isFree);
        loads = new double[dofs.count()];
        dofs.collectJoints(nodalLoads);
        dofs.gather(nodalLoads, loads);
        stops = new int[loads.length];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Support.Stop stop = mesh.support(node).flatMap(Support::stop).orElse(null);
            if (stop != null) {
                stops[dofs.at(node, stop.sense().axis())] = stop.sense().sign();
            }
            if (dofs.at(node, 2) != DofMap.HELD) {
                rotations.set(dofs.at(node, 2));
            }
        }
        ElementRows rows = new ElementRows(mesh, dofs, PlasticState.KINDS);
        for (int element = 0; element < mesh.elementCount(); element++) {
            addElement(element, rows);
        }
    }

    private boolean isFree(int node, int axis) {
        Support support = mesh.support(node).orElse(null);
        if (support != null
                && support.stop().filter(stop -> stop.sense().axis() == axis).isPresent()) {
            return true;
        }
        return (axis == 2 ? mesh.hasRotation(node) : mesh.isConnected(node))
                && (support == null || support.stiffness(axis) == Support.FREE);
    }

    private void addElement(int element, ElementRows rows) {
        rows.fill(element);
        Segment segment = mesh.segment(element);
        for (int kind = 0; kind < PlasticState.KINDS; kind++) {
            if (kind == Basic.AXIAL
                    || (kind == Basic.START ? segment.startFixity() : segment.endFixity()) != MemberProperties.HINGED) {
                int force = PlasticState.KINDS * element + kind;
                carried.set(force);
                for (int column = 0; column < rows.dofs().length; column++) {
                    // A direction cosine that is only rounding would let an unlimited axial force carry any load.
                    double size = kind == Basic.AXIAL ? 1 : 1 / segment.length();
                    double value = rows.row(kind)[column];
                    int dof = rows.dofs()[column];
                    if (dof != DofMap.HELD && (rotations.get(dof) ? value != 0 : Math.abs(value) > 1e-14 * size)) {
                        entries.add(new Entry(force, dof, value));
                    }
                }
            }
        }
    }

    Mesh mesh() {
        return mesh;
    }

    List<Entry> entries() {
        return entries;
    }

    /** The basic forces that can be other than zero: all but the moments at hinges. */
    BitSet carried() {
        return carried;
    }

    int forceCount() {
        return PlasticState.KINDS * mesh.elementCount();
    }

    double[] loads() {
        return loads;
    }

    int stop(int dof) {
        return stops[dof];
    }

    boolean isRotation(int dof) {
        return rotations.get(dof);
    }

    /** The displacements of the DOFs as a nodal vector. */
    double[] nodal(double[] displacements) {
        double[] nodal = new double[3 * mesh.nodeCount()];
        dofs.scatter(displacements, nodal);
        return nodal;
    }

    /** B·u. */
    double[] deformations(double[] displacements) {
        double[] deformations = new double[forceCount()];
        entries.forEach(entry -> deformations[entry.force()] += entry.value() * displacements[entry.dof()]);
        return deformations;
    }

    /** Bᵀ·q − λ·f at each DOF, without the reactions that one-way supports can give. */
    double[] imbalance(PlasticState state) {
        double[] sum = Arrays.stream(loads).map(load -> -state.factor() * load).toArray();
        entries.forEach(entry -> sum[entry.dof()] += entry.value() * state.forces()[entry.force()]);
        Arrays.setAll(sum, dof -> stops[dof] * sum[dof] > 0 ? 0 : sum[dof]);
        return sum;
    }
}
