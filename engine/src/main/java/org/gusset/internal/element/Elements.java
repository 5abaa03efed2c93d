package org.gusset.internal.element;

import java.util.function.Function;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.model.Foundation;
import org.gusset.model.MemberProperties;
import org.gusset.section.Section;

/** Chooses the kind of element for a stretch of a member. */
public final class Elements {

    private Elements() {}

    /** Whether the member's elements are {@link UniformElement}s, which cost nothing to make again. */
    public static boolean areUniform(MemberProperties member) {
        return member.isUniform() && member.foundation().isEmpty();
    }

    /** Nothing of the member's stiffness may be {@linkplain Compliance#missing missing}. A bed is in contact all along. */
    public static Element of(Segment segment) {
        Element beam = withoutBed(segment);
        Foundation bed = segment.member().foundation().orElse(null);
        return bed == null ? beam : new BeddedElement(beam, Piecewise.constant(bed.stiffness(), segment.length()));
    }

    /** A stand-in of unit stiffness, for a statically determinate model that gives none. */
    public static Element nominal(Segment segment) {
        return new UniformElement(segment.length(), Compliance.nominal(segment));
    }

    /** Into how many equal elements the stretch must be cut. */
    public static double piecesOf(Segment segment) {
        Foundation bed = segment.member().foundation().orElse(null);
        if (bed == null || Compliance.missing(segment.member()).isPresent()) {
            return 1;
        }
        return Math.max(
                1,
                Math.ceil(segment.length()
                        / BeddedElement.longest(withoutBed(segment).softest(), bed.stiffness())));
    }

    private static Element withoutBed(Segment segment) {
        return segment.member().takesMaterial()
                ? withoutBed(segment, section -> Compliance.of(segment, section))
                : new UniformElement(segment.length(), Compliance.of(segment));
    }

    /** For a member that has a section. */
    public static Element withoutBed(Segment segment, Function<Section, Compliance> compliance) {
        return segment.member().isUniform()
                ? new UniformElement(
                        segment.length(),
                        compliance.apply(segment.member().section().orElseThrow()))
                : new TaperedElement(segment.profile(), compliance);
    }
}
