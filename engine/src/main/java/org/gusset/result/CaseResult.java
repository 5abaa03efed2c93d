package org.gusset.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;

/** The response to one load case or combination. An unknown name throws a {@link NoSuchElementException}. */
public interface CaseResult {

    String name();

    boolean isCombination();

    /** False for a determinate model that was solved for forces alone, because it gives no stiffness. */
    boolean hasDisplacements();

    /** Absent where the case has no displacements, and for a node that nothing is attached to. */
    Optional<Displacement> displacement(int node);

    Optional<Displacement> displacement(String node);

    /** Throws a {@link NoSuchElementException} if the node has no support. */
    Reaction reaction(int node);

    /** Throws a {@link NoSuchElementException} if the node has no support. */
    Reaction reaction(String node);

    /** Whether the node has left a support that acts one way; false for any other node. */
    default boolean isOpen(int node) {
        return false;
    }

    MemberResult member(int member);

    MemberResult member(String member);

    /** The elastic energy in members and springs; absent where the case has no displacements. */
    OptionalDouble strainEnergy();

    /** The highest utilisation of any member; absent where none has one, or where nothing limited is stressed. */
    Optional<Utilisation> governing();

    /** How far the loading can be scaled: one over the governing utilisation. */
    default OptionalDouble loadFactor() {
        return governing().map(most -> OptionalDouble.of(1 / most.ratio())).orElse(OptionalDouble.empty());
    }

    Accuracy accuracy();

    /** The buckling modes that were asked for, by ascending load factor. */
    List<Mode> buckling();

    /** Absent unless it was asked for. */
    default Optional<Collapse> collapse() {
        return Optional.empty();
    }

    /**
     * The largest force in the case, counting loads, their fixed-end forces, and moments over the model's size.
     */
    double forceScale();

    /** The largest displacement in the case, along members too, counting rotations times the model's size. */
    double displacementScale();

    /** The size below which a force, moment, displacement or rotation, anywhere, is the solution's rounding. */
    double rounding(Quantity quantity);
}
