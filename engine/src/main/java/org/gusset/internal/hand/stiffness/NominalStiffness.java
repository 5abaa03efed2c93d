package org.gusset.internal.hand.stiffness;

import java.util.Optional;
import org.gusset.internal.basis.MissingStiffness;
import org.gusset.internal.basis.StiffnessBasis;
import org.gusset.internal.basis.TrueStiffness;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.Elements;
import org.gusset.internal.element.Segment;
import org.gusset.internal.element.UniformElement;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Determinacy;

/**
 * What stands in for a stiffness that the model does not give. A determinate model's forces do not depend on it, so
 * round numbers will do. An indeterminate one's depend only on the ratios, so a common E, EI or EA is taken as 1.
 *
 * @param bending under {@link StiffnessBasis#NOMINAL}, the EI of every frame member, none of which stretches
 * @param axial under the same, the EA of every truss member
 */
public record NominalStiffness(StiffnessBasis basis, double bending, double axial) {

    /**
     * Absent if the model gives its own stiffness, or its members have none in common.
     *
     * @throws NotApplicable if the forces depend on the true value of a common stiffness
     */
    public static Optional<NominalStiffness> of(Model model, Determinacy determinacy) {
        if (MissingStiffness.in(model).isEmpty()) {
            return Optional.empty();
        }
        if (determinacy.selfStressStates() > 0) {
            return StiffnessBasis.commonTo(model).map(common -> {
                TrueStiffness.neededBy(model).ifPresent(cause -> {
                    throw new NotApplicable("with " + cause + " the forces depend on the members' true stiffness; "
                            + MissingStiffness.in(model).orElseThrow().remedy());
                });
                return new NominalStiffness(common, 1, 1);
            });
        }
        // EA/L and 12EI/L³ are then both in the thousands for a member a third as long as the model, in any units.
        double size = Math.log10(model.size());
        return Optional.of(new NominalStiffness(
                StiffnessBasis.NOMINAL, Math.pow(10, Math.rint(3 * size) + 1), Math.pow(10, Math.rint(size) + 3)));
    }

    /** Springs, rigid members and end connections stay as the model has them. */
    Element element(Segment segment) {
        if (!segment.member().takesMaterial()) {
            return Elements.of(segment);
        }
        if (basis != StiffnessBasis.NOMINAL) {
            return basis.element(segment);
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
