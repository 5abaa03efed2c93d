package org.gusset.internal.structure;

import static org.gusset.internal.structure.Structure.AXIAL;
import static org.gusset.internal.structure.Structure.END;
import static org.gusset.internal.structure.Structure.KINDS;
import static org.gusset.internal.structure.Structure.START;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.member.EndStiffness;

/**
 * The block-diagonal matrix k that gives the slots' forces from their deformations. A <em>locked</em> slot, which cannot
 * deform at all, has a {@link Penalty} stiffness here, and {@link Equations} takes out the deformation that this allows.
 */
public final class Stiffness {
    private final Structure structure;
    private final double[] diagonal;
    /** For each member, the moment at one end from a rotation of the other. */
    private final double[] coupling;

    private final BitSet locked;
    /** The movement that a unit force in each slot causes within its own member. */
    private final double[] give;
    /** For each member, the square of its slots that axial force or inertia adds; empty for the elastic stiffness. */
    private final double[] added;

    private Stiffness(
            Structure structure, double[] diagonal, double[] coupling, BitSet locked, double[] give, double[] added) {
        this.structure = structure;
        this.diagonal = diagonal;
        this.coupling = coupling;
        this.locked = locked;
        this.give = give;
        this.added = added;
    }

    /** The elastic stiffness. Where rigid members are redundant, they share forces as members of one section would. */
    public static Stiffness of(Structure structure, boolean rigidMembersAreRedundant) {
        int members = structure.model().memberCount();
        Stiffness stiffness = new Stiffness(
                structure,
                structure.newSlots(),
                new double[structure.hasMoments() ? members : 0],
                new BitSet(),
                structure.newSlots(),
                new double[0]);
        for (int member = 0; member < members; member++) {
            stiffness.setElastic(member);
        }
        for (int support = 0; support < structure.supportCount(); support++) {
            for (int axis = 0; axis < 3; axis++) {
                stiffness.set(
                        structure.springSlot(support, axis),
                        structure.springStiffness(support, axis),
                        axis == 2 ? structure.lever() : 1);
            }
        }
        if (!stiffness.locked.isEmpty()) {
            Penalty penalty = new Penalty(structure, stiffness.diagonal, rigidMembersAreRedundant);
            stiffness.lockedMembers().forEach(member -> stiffness.setPenalty(member, penalty));
        }
        return stiffness;
    }

    private void setElastic(int member) {
        Compliance compliance = structure.compliance(member);
        double length = structure.length(member);
        int slot = structure.slot(member, 0);
        if (compliance.axial() == 0) {
            locked.set(slot + AXIAL);
        } else {
            set(slot + AXIAL, 1 / (compliance.axial() * length), 1);
        }
        if (structure.hasMoments()) {
            addEnds(member, EndStiffness.of(compliance, length));
            locked.set(slot + START, compliance.isLockedAtStart());
            locked.set(slot + END, compliance.isLockedAtEnd());
        }
    }

    private void setPenalty(int member, Penalty penalty) {
        set(structure.slot(member, AXIAL), penalty.axial(member), 1);
        if (structure.hasMoments()) {
            addEnds(
                    member,
                    EndStiffness.ofLockedEnds(
                            structure.compliance(member), penalty.rigidity(member), structure.length(member)));
        }
    }

    private void addEnds(int member, EndStiffness ends) {
        int slot = structure.slot(member, 0);
        set(slot + START, diagonal[slot + START] + ends.start(), structure.length(member));
        set(slot + END, diagonal[slot + END] + ends.end(), structure.length(member));
        coupling[member] += ends.coupling();
    }

    private void set(int slot, double stiffness, double lever) {
        diagonal[slot] = stiffness;
        give[slot] = stiffness == 0 ? 0 : lever / stiffness;
    }

    /** A copy in which some bars keep only a share of their axial stiffness. */
    public Stiffness softened(BitSet members, double share) {
        Stiffness copy =
                new Stiffness(structure, diagonal.clone(), coupling, (BitSet) locked.clone(), give.clone(), added);
        members.stream().map(member -> structure.slot(member, AXIAL)).forEach(slot -> {
            copy.set(slot, share * diagonal[slot], 1);
            copy.locked.clear(slot);
        });
        return copy;
    }

    /** A copy for {@link #add} to change. */
    public Stiffness copy() {
        return new Stiffness(
                structure, diagonal.clone(), coupling, locked, give, new double[KINDS * KINDS * coupling.length]);
    }

    /** Adds a symmetric block at one member's slots, or a diagonal one at a support's. */
    public void add(int firstSlot, DMatrixRMaj block) {
        if (KINDS * firstSlot < added.length) {
            for (int i = 0; i < KINDS * KINDS; i++) {
                added[KINDS * firstSlot + i] += block.get(i);
            }
        } else {
            for (int i = 0; i < block.numRows; i++) {
                diagonal[firstSlot + i] += block.get(i, i);
            }
        }
    }

    public Structure structure() {
        return structure;
    }

    /** Fills {@code forces} with k·d. */
    void apply(double[] deformations, double[] forces) {
        for (int slot = 0; slot < forces.length; slot++) {
            forces[slot] = diagonal[slot] * deformations[slot];
        }
        for (int member = 0; member < coupling.length; member++) {
            int slot = structure.slot(member, 0);
            forces[slot + START] += coupling[member] * deformations[slot + END];
            forces[slot + END] += coupling[member] * deformations[slot + START];
        }
        for (int slot = 0; KINDS * slot < added.length; slot++) {
            int first = slot - slot % KINDS;
            for (int kind = 0; kind < KINDS; kind++) {
                forces[slot] += added[KINDS * slot + kind] * deformations[first + kind];
            }
        }
    }

    double diagonal(int slot) {
        return diagonal[slot];
    }

    /** The force in one kind of a member's slots from a unit deformation in another. */
    double entry(int member, int kind, int other) {
        int slot = structure.slot(member, kind);
        boolean joinsEnds = (kind == START && other == END) || (kind == END && other == START);
        double elastic = kind == other ? diagonal[slot] : joinsEnds ? coupling[member] : 0;
        return added.length == 0 ? elastic : elastic + added[KINDS * slot + other];
    }

    BitSet locked() {
        return locked;
    }

    /** Every locked member is locked in its length. */
    IntStream lockedMembers() {
        return IntStream.range(0, structure.model().memberCount())
                .filter(member -> locked.get(structure.slot(member, AXIAL)));
    }

    /** How far a slot's force moves its own member. */
    double movement(int slot, double force) {
        return Math.abs(force) * give[slot];
    }

    public double largestMovement(double[] forces) {
        double largest = 0;
        for (int slot = 0; slot < forces.length; slot++) {
            largest = Math.max(largest, movement(slot, forces[slot]));
        }
        return largest;
    }
}
