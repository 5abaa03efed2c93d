package org.gusset.internal.assembly;

import static org.gusset.internal.element.Basic.AXIAL;
import static org.gusset.internal.element.Basic.END;
import static org.gusset.internal.element.Basic.KINDS;
import static org.gusset.internal.element.Basic.START;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.ElementStiffness;
import org.gusset.internal.element.EndStiffness;

/**
 * The block-diagonal matrix k that gives the basic forces from the basic deformations. A <em>locked</em> deformation,
 * which must be zero, has a {@link Penalty} stiffness here, and the solver's constraints take out what that allows.
 */
public final class BasicStiffness {

    private final Structure structure;
    private final double[] diagonal;

    /** For each element, the moment at one end from a rotation of the other. */
    private final double[] coupling;

    private final BitSet locked;

    /** The movement that a unit of each basic force causes within its own element. */
    private final double[] flexibility;

    /** For each element, the dense square that a bed, axial force or inertia adds; empty where none does. */
    private final double[] added;

    /** At a grounded node, by the place of its first spring: the force along one of its axes from a movement along the other. */
    private final Map<Integer, Double> springCoupling = new HashMap<>();

    private BasicStiffness(
            Structure structure,
            double[] diagonal,
            double[] coupling,
            BitSet locked,
            double[] flexibility,
            double[] added) {
        this.structure = structure;
        this.diagonal = diagonal;
        this.coupling = coupling;
        this.locked = locked;
        this.flexibility = flexibility;
        this.added = added;
    }

    /** The elastic stiffness. Where rigid members are redundant, they share forces as members of one section would. */
    public static BasicStiffness of(Structure structure, boolean rigidMembersAreRedundant) {
        int elements = structure.elementCount();
        BasicStiffness stiffness = new BasicStiffness(
                structure,
                structure.newBasic(),
                new double[structure.hasMoments() ? elements : 0],
                new BitSet(),
                structure.newBasic(),
                new double[structure.mesh().beddedElements().findAny().isPresent() ? KINDS * KINDS * elements : 0]);
        for (int element = 0; element < elements; element++) {
            stiffness.setElastic(element);
        }
        for (int place = 0; place < structure.groundedCount(); place++) {
            for (int axis = 0; axis < 3; axis++) {
                stiffness.set(
                        structure.springIndex(place, axis),
                        structure.springStiffness(place, axis),
                        axis == 2 ? structure.characteristicLength() : 1);
            }
        }
        if (!stiffness.locked.isEmpty()) {
            Penalty penalty = new Penalty(stiffness, rigidMembersAreRedundant);
            stiffness.lockedElements().forEach(element -> stiffness.setPenalty(element, penalty));
        }
        return stiffness;
    }

    private void setElastic(int number) {
        Element element = structure.element(number);
        ElementStiffness own = element.stiffness();
        int index = structure.index(number, 0);
        if (element.softest().axial() == 0) {
            locked.set(index + AXIAL);
        } else {
            set(index + AXIAL, own.axial(), 1);
        }
        if (structure.hasMoments()) {
            addEnds(number, own.ends());
            locked.set(index + START, element.softest().isLockedAtStart());
            locked.set(index + END, element.softest().isLockedAtEnd());
        }
        setGround(number, own.ground());
    }

    private void setGround(int element, double[] ground) {
        if (ground.length > 0) {
            System.arraycopy(ground, 0, added, KINDS * structure.index(element, 0), KINDS * KINDS);
        }
    }

    private void setPenalty(int element, Penalty penalty) {
        set(structure.index(element, AXIAL), penalty.axial(element), 1);
        if (structure.hasMoments()) {
            addEnds(
                    element,
                    EndStiffness.ofLockedEnds(
                            structure.element(element).softest(),
                            penalty.rigidity(element),
                            structure.length(element)));
        }
    }

    private void addEnds(int element, EndStiffness ends) {
        int index = structure.index(element, 0);
        set(index + START, diagonal[index + START] + ends.start(), structure.length(element));
        set(index + END, diagonal[index + END] + ends.end(), structure.length(element));
        coupling[element] += ends.coupling();
    }

    /** The arm turns a rotation into a movement. */
    private void set(int index, double stiffness, double arm) {
        diagonal[index] = stiffness;
        flexibility[index] = stiffness == 0 ? 0 : arm / stiffness;
    }

    /**
     * The stiffness of the same mesh in another state of contact.
     *
     * @param replaced new entries for the diagonal, by place in a basic vector; those deformations are no longer locked
     */
    public BasicStiffness on(Structure other, Map<Integer, Double> replaced) {
        BasicStiffness copy = new BasicStiffness(
                other, diagonal.clone(), coupling, (BitSet) locked.clone(), flexibility, added.clone());
        other.mesh()
                .beddedElements()
                .forEach(element -> copy.setGround(
                        element, other.element(element).stiffness().ground()));
        replaced.forEach((index, stiffness) -> {
            copy.diagonal[index] = stiffness;
            copy.locked.clear(index);
        });
        return copy;
    }

    /** The same with the penalties taken as real stiffnesses, so that nothing is locked. */
    public BasicStiffness unlocked() {
        return new BasicStiffness(structure, diagonal, coupling, new BitSet(), flexibility, added);
    }

    /** A copy for {@link #add} to change. */
    public BasicStiffness copy() {
        return new BasicStiffness(
                structure,
                diagonal.clone(),
                coupling,
                locked,
                flexibility,
                Arrays.copyOf(added, KINDS * KINDS * coupling.length));
    }

    /** Adds a symmetric block at one element's basic deformations, or at a grounded node's two translations. */
    public void add(int firstIndex, DMatrixRMaj block) {
        if (KINDS * firstIndex < added.length) {
            for (int i = 0; i < KINDS * KINDS; i++) {
                added[KINDS * firstIndex + i] += block.get(i);
            }
        } else {
            for (int i = 0; i < block.numRows; i++) {
                diagonal[firstIndex + i] += block.get(i, i);
            }
            if (block.get(0, 1) != 0) {
                springCoupling.merge(firstIndex, block.get(0, 1), Double::sum);
            }
        }
    }

    public Structure structure() {
        return structure;
    }

    /** Fills {@code forces} with k·d. */
    public void apply(double[] deformations, double[] forces) {
        applyElastic(deformations, forces);
        springCoupling.forEach((index, across) -> {
            forces[index] += across * deformations[index + 1];
            forces[index + 1] += across * deformations[index];
        });
        for (int index = 0; KINDS * index < added.length; index++) {
            int first = index - index % KINDS;
            for (int kind = 0; kind < KINDS; kind++) {
                forces[index] += added[KINDS * index + kind] * deformations[first + kind];
            }
        }
    }

    /** The same for the elements and springs alone, without what beds, axial force or inertia add. */
    void applyElastic(double[] deformations, double[] forces) {
        for (int index = 0; index < forces.length; index++) {
            forces[index] = diagonal[index] * deformations[index];
        }
        for (int element = 0; element < coupling.length; element++) {
            int index = structure.index(element, 0);
            forces[index + START] += coupling[element] * deformations[index + END];
            forces[index + END] += coupling[element] * deformations[index + START];
        }
    }

    public double diagonal(int index) {
        return diagonal[index];
    }

    /** The force along a grounded node's own x from a unit movement along its y, which only its inertia makes. */
    double springCoupling(int place) {
        return springCoupling.getOrDefault(structure.springIndex(place, 0), 0.0);
    }

    /** One kind of an element's basic force, from a unit deformation of another kind. */
    public double entry(int element, int kind, int other) {
        int index = structure.index(element, kind);
        boolean joinsEnds = (kind == START && other == END) || (kind == END && other == START);
        double elastic = kind == other ? diagonal[index] : joinsEnds ? coupling[element] : 0;
        return added.length == 0 ? elastic : elastic + added[KINDS * index + other];
    }

    public BitSet locked() {
        return locked;
    }

    /** Every locked element is locked in its length. */
    IntStream lockedElements() {
        return IntStream.range(0, structure.elementCount())
                .filter(element -> locked.get(structure.index(element, AXIAL)));
    }

    /** How far a basic force moves its own element. */
    public double movement(int index, double force) {
        return Math.abs(force) * flexibility[index];
    }

    public double largestMovement(double[] forces) {
        double largest = 0;
        for (int index = 0; index < forces.length; index++) {
            largest = Math.max(largest, movement(index, forces[index]));
        }
        return largest;
    }
}
