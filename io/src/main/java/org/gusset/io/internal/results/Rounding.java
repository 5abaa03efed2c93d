package org.gusset.io.internal.results;

import org.gusset.model.MemberProperties;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;
import org.gusset.section.Section;

/** The sizes against which a result is judged to be only rounding. */
public final class Rounding {

    private Rounding() {}

    /** The largest magnitude of one kind among a group's own numbers. That of a direction is taken as one degree. */
    public static double largest(Result.Group group, Kind kind) {
        double[] largest = {0};
        group.forEach((key, value) -> {
            if (value instanceof Result.Amount amount && amount.kind() == kind) {
                largest[0] = Math.max(largest[0], Math.abs(amount.value()));
            }
        });
        return kind == Kind.DIRECTION ? 1 : largest[0];
    }

    /** The rounding in any quantity of one member. A stress inherits that of the forces through the section. */
    public static double of(CaseResult result, MemberProperties member, Quantity quantity) {
        if (Kind.of(quantity) != Kind.STRESS) {
            return result.rounding(quantity);
        }
        Section section = member.section().orElse(null);
        if (section == null) {
            return 0;
        }
        double none = Double.POSITIVE_INFINITY;
        double direct = result.rounding(Quantity.AXIAL_FORCE) / section.area().orElse(none);
        double modulus = Math.min(
                section.modulusTop().orElse(none), section.modulusBottom().orElse(none));
        boolean bends = quantity == Quantity.NORMAL_STRESS && member.type() != MemberProperties.Type.TRUSS;
        return bends ? direct + result.rounding(Quantity.MOMENT) / modulus : direct;
    }
}
