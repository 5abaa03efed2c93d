package org.gusset.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.section.Fibre;

/** One member in one load case. It is worked out on demand, so keep it while you read from it. */
public interface MemberResult {

    /** The forces just inside the first node. */
    SectionForces start();

    /** The forces just inside the second node. */
    SectionForces end();

    /** The change in the distance between the nodes; absent where the model gives no stiffness. */
    OptionalDouble elongation();

    /** Whether the member is a pin-ended bar with constant N and no bending, which its end forces describe wholly. */
    boolean isPlainBar();

    /** Whether a tension-only or compression-only member has dropped out. */
    boolean isSlack();

    /** Absent for the stresses, and for displacements where the model gives no stiffness. */
    Optional<Diagram> diagram(Quantity quantity);

    /** Absent where the quantity is not known. Those of a stress are over the section's height too. */
    Optional<Extremes> extremes(Quantity quantity);

    /** Absent where no allowable stress applies, or a stress that one limits is not known. */
    Optional<Utilisation> utilisation();

    /**
     * The normal stress along the member at one fibre. A truss member whose section has no I is stressed by N alone.
     *
     * @throws org.gusset.ModelException if the section has no such fibre, or does not give its stress
     */
    Diagram normalStress(Fibre fibre);

    /** The shear stress along the member at one fibre, on the same terms as {@link #normalStress}. */
    Diagram shearStress(Fibre fibre);

    /** The whole force from the member's foundation, along its +y; absent if it has none. */
    default OptionalDouble foundationForce() {
        return OptionalDouble.empty();
    }

    /** The places inside the member, in order, where contact with a foundation that cannot pull starts or ends. */
    default List<Double> liftOff() {
        return List.of();
    }

    default Diagram axialForce() {
        return diagram(Quantity.AXIAL_FORCE).orElseThrow();
    }

    default Diagram shear() {
        return diagram(Quantity.SHEAR).orElseThrow();
    }

    default Diagram moment() {
        return diagram(Quantity.MOMENT).orElseThrow();
    }

    /** Throws a {@link NoSuchElementException} if the model gives no stiffness. */
    default Diagram deflection() {
        return diagram(Quantity.DEFLECTION)
                .orElseThrow(
                        () -> new NoSuchElementException("deflections need a material and a section on every member"));
    }
}
