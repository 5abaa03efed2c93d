package org.gusset.internal.hand.stiffness;

import java.util.Optional;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.Elements;
import org.gusset.internal.element.MissingStiffness;
import org.gusset.internal.element.Segment;
import org.gusset.internal.element.UniformElement;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Determinacy;

/**
 * Round stand-ins for a determinate model that does not give its stiffness, since its forces do not depend on it.
 *
 * @param bending the EI of every frame member, none of which stretches
 * @param axial the EA of every truss member
 */
public record NominalStiffness(double bending, double axial) {

    /** Absent if the model gives its own stiffness, or its forces depend on it. */
    public static Optional<NominalStiffness> of(Model model, Determinacy determinacy) {
        if (determinacy.selfStressStates() > 0 || MissingStiffness.in(model).isEmpty()) {
            return Optional.empty();
        }
        // EA/L and 12EI/L³ are then both in the thousands for a member a third as long as the model, in any units.
        double size = Math.log10(model.size());
        return Optional.of(
                new NominalStiffness(Math.pow(10, Math.rint(3 * size) + 1), Math.pow(10, Math.rint(size) + 3)));
    }

    /** Springs, rigid members and end connections stay as the model has them. */
    Element element(Segment segment) {
        if (!segment.member().takesMaterial()) {
            return Elements.of(segment);
        }
        boolean isBar = segment.member().type() == MemberProperties.Type.TRUSS;
        return new UniformElement(
                segment.length(),
                new Compliance(
                        isBar ? 1 / axial : 0,
                        isBar ? 0 : 1 / bending,
                        0,
                        1 / Math.abs(segment.startFixity()),
                        1 / Math.abs(segment.endFixity())));
    }
}
