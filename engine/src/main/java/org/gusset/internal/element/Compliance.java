package org.gusset.internal.element;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.model.MemberProperties;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * A member's deformations per unit force. Zero means that it does not deform in that way, and an infinite end is a hinge.
 *
 * @param axial 1/EA
 * @param bending 1/EI
 * @param shear 1/GAs
 * @param start the rotation of the start against its node, per unit moment
 * @param end the same at the end
 */
public record Compliance(double axial, double bending, double shear, double start, double end) {

    /** The compliance of a uniform member that is one element. Nothing may be {@linkplain #missing missing}. */
    public static Compliance of(MemberProperties member, double length) {
        return of(Segment.whole(member, length));
    }

    static Compliance of(Segment segment) {
        MemberProperties member = segment.member();
        if (member.takesMaterial()) {
            return of(segment, member.section().orElseThrow());
        }
        double axial =
                member.type() == MemberProperties.Type.SPRING ? 1 / (member.springStiffness() * segment.length()) : 0;
        return new Compliance(axial, 0, 0, 1 / Math.abs(segment.startFixity()), 1 / Math.abs(segment.endFixity()));
    }

    /** The compliance where the stretch has the given section. */
    static Compliance of(Segment segment, Section section) {
        return of(segment, section, segment.member().material().orElse(null));
    }

    /** The same in another material, which only a section that gives its rigidities may lack. */
    public static Compliance of(Segment segment, Section section, @Nullable Material material) {
        double start = 1 / Math.abs(segment.startFixity());
        double end = 1 / Math.abs(segment.endFixity());
        if (section.givesRigidity()) {
            double bending = inverse(1, section.bendingRigidity(null));
            double shear = bending == 0 ? 0 : inverse(1, section.shearRigidity(null));
            return new Compliance(inverse(1, section.axialRigidity(null)), bending, shear, start, end);
        }
        double modulus = Objects.requireNonNull(material).youngsModulus().orElseThrow();
        double bending = inverse(modulus, section.inertia());
        double shear = bending == 0 ? 0 : inverse(material.shearModulus().orElse(Double.NaN), section.shearArea());
        return new Compliance(inverse(modulus, section.area()), bending, shear, start, end);
    }

    private static double inverse(double modulus, OptionalDouble property) {
        return property.isPresent() ? 1 / (modulus * property.getAsDouble()) : 0;
    }

    /** A stand-in of unit stiffness along and across the member. Any would do: determinate forces do not depend on it. */
    public static Compliance nominal(Segment segment) {
        double length = segment.length();
        return new Compliance(
                1 / length,
                12 / (length * length * length),
                0,
                segment.startFixity() == MemberProperties.HINGED ? Double.POSITIVE_INFINITY : 0,
                segment.endFixity() == MemberProperties.HINGED ? Double.POSITIVE_INFINITY : 0);
    }

    /** What the member must be given before its deformation can be found. */
    public static Optional<String> missing(MemberProperties member) {
        if (!member.takesMaterial()) {
            return Optional.empty();
        }
        Material material = member.material().orElse(null);
        Section section = member.section().orElse(null);
        boolean isTruss = member.type() == MemberProperties.Type.TRUSS;
        if (section != null && section.givesRigidity()) {
            return isTruss || section.bendingRigidity(null).isPresent()
                    ? Optional.empty()
                    : Optional.of("a section with EI");
        }
        boolean hasModulus = hasModulus(member);
        if (section == null || (!isTruss && section.inertia().isEmpty())) {
            String needed = isTruss ? "a section with A" : "a section with I";
            return Optional.of(hasModulus ? needed : "a material with E and " + needed);
        }
        if (material == null || !hasModulus) {
            return Optional.of("a material with E");
        }
        if (section.shearArea().isPresent()
                && section.inertia().isPresent()
                && material.shearModulus().isEmpty()) {
            return Optional.of("a material with G or nu, for the shear area As");
        }
        return Optional.empty();
    }

    /** Whether the member has an E, in its material or within its section's rigidities. */
    public static boolean hasModulus(MemberProperties member) {
        return member.section().filter(Section::givesRigidity).isPresent()
                || member.material()
                        .filter(material -> material.youngsModulus().isPresent())
                        .isPresent();
    }

    /** The E of the member's material; absent where its section gives rigidities, and so ignores that. */
    public static OptionalDouble ownModulus(MemberProperties member) {
        return member.section().filter(Section::givesRigidity).isPresent()
                ? OptionalDouble.empty()
                : member.material().map(Material::youngsModulus).orElse(OptionalDouble.empty());
    }

    public boolean isHingedAtStart() {
        return Double.isInfinite(start);
    }

    public boolean isHingedAtEnd() {
        return Double.isInfinite(end);
    }

    /** Whether the start cannot turn against the chord at all. */
    public boolean isLockedAtStart() {
        return bending == 0 && start == 0;
    }

    public boolean isLockedAtEnd() {
        return bending == 0 && end == 0;
    }

    /** The load at which a strut of this section buckles between pins, with Engesser's allowance for shear. */
    public double eulerLoad(double length) {
        return 1 / (bending * Math.pow(length / Math.PI, 2) + shear);
    }
}
