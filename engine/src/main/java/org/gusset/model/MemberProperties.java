package org.gusset.model;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Taper;
import org.jspecify.annotations.Nullable;

/** Everything about a member but its name and nodes. Immutable, and meant to be shared among members. */
public final class MemberProperties {

    public enum Type {
        FRAME,
        /** Pinned at both ends. */
        TRUSS,
        /** Does not deform. */
        RIGID,
        /** Pinned at both ends, with an axial stiffness in place of a material and a section. */
        SPRING
    }

    /** The axial force that a member can carry; under the other it goes slack. */
    public enum Carries {
        BOTH,
        TENSION,
        COMPRESSION
    }

    /** The rotational stiffness of a hinged end. */
    public static final double HINGED = 0;
    /** The rotational stiffness of an end that turns with its node. */
    public static final double CONTINUOUS = Double.POSITIVE_INFINITY;

    private static final String NO_SLACK_BED =
            "a member on a foundation cannot go slack; to let it lift off, make the foundation one-way";

    private static final String NO_HAUNCHED_TAPER =
            "a tapered member cannot have haunches too; give it one section, or use a member for each part";

    private final Type type;
    private final @Nullable Material material;
    private final @Nullable Section section;
    private final double springStiffness;
    private final double startFixity;
    private final double endFixity;
    private final Carries carries;
    private final MemberDetails details;

    private MemberProperties(
            Type type,
            @Nullable Material material,
            @Nullable Section section,
            double springStiffness,
            double startFixity,
            double endFixity,
            Carries carries,
            MemberDetails details) {
        this.type = type;
        this.material = material;
        this.section = section;
        this.springStiffness = springStiffness;
        this.startFixity = startFixity;
        this.endFixity = endFixity;
        this.carries = carries;
        this.details = details;
    }

    /** A member that bends. A statically determinate model may leave out the material, the section or both. */
    public static MemberProperties frame(@Nullable Material material, @Nullable Section section) {
        return new MemberProperties(
                Type.FRAME,
                materialOf(section, material),
                section,
                0,
                CONTINUOUS,
                CONTINUOUS,
                Carries.BOTH,
                MemberDetails.NONE);
    }

    /** A pin-ended bar. A statically determinate model may leave out the material, the section or both. */
    public static MemberProperties truss(@Nullable Material material, @Nullable Section section) {
        return new MemberProperties(
                Type.TRUSS,
                materialOf(section, material),
                section,
                0,
                HINGED,
                HINGED,
                Carries.BOTH,
                MemberDetails.NONE);
    }

    public static MemberProperties rigid() {
        return new MemberProperties(
                Type.RIGID, null, null, 0, CONTINUOUS, CONTINUOUS, Carries.BOTH, MemberDetails.NONE);
    }

    /** An axial spring of the given force per unit of stretch. */
    public static MemberProperties spring(double stiffness) {
        if (!(stiffness > 0) || Double.isInfinite(stiffness)) {
            throw new ModelException("k", "a spring's stiffness 'k' must be positive and finite");
        }
        return new MemberProperties(
                Type.SPRING, null, null, stiffness, HINGED, HINGED, Carries.BOTH, MemberDetails.NONE);
    }

    /** A transformed section's A and I mean nothing with another modulus than that of its own material. */
    private static @Nullable Material materialOf(@Nullable Section section, @Nullable Material given) {
        Material own = section == null ? null : section.material().orElse(null);
        if (own != null && given != null && !own.equals(given)) {
            throw new ModelException(
                    "material",
                    "the member's section is a compound that names another material; leave out the member's 'material'");
        }
        return own != null ? own : given;
    }

    /** The same, with each end joined to its node by a moment per radian from {@link #HINGED} to {@link #CONTINUOUS}. */
    public MemberProperties withEnds(double start, double end) {
        Require.that(start >= 0, "end_springs.start", "a stiffness cannot be negative");
        Require.that(end >= 0, "end_springs.end", "a stiffness cannot be negative");
        if ((type == Type.TRUSS || type == Type.SPRING) && (start != HINGED || end != HINGED)) {
            throw new ModelException(
                    "end_springs",
                    "a truss or spring member is pinned at both ends; make it a frame member to carry end moments");
        }
        return new MemberProperties(type, material, section, springStiffness, start, end, carries, details);
    }

    public MemberProperties hingedAtStart() {
        return withEnds(HINGED, endFixity);
    }

    public MemberProperties hingedAtEnd() {
        return withEnds(startFixity, HINGED);
    }

    /** The same truss or spring member, slack under the other kind of force. */
    public MemberProperties only(Carries force) {
        if (type != Type.TRUSS && type != Type.SPRING && force != Carries.BOTH) {
            throw new ModelException(
                    "only", "only a truss or spring member can go slack; make this one a truss member");
        }
        Require.that(force == Carries.BOTH || details.foundation() == null, "only", NO_SLACK_BED);
        return new MemberProperties(type, material, section, springStiffness, startFixity, endFixity, force, details);
    }

    /** The same, with these end forces zero. Hinges that it has already stay. */
    public MemberProperties withReleases(Set<Release> start, Set<Release> end) {
        return withEnds(
                        start.contains(Release.MOMENT) ? HINGED : startFixity,
                        end.contains(Release.MOMENT) ? HINGED : endFixity)
                .with(details.withSlides(start, end));
    }

    /** The same, with a section that varies over its whole length in place of any that it has. */
    public MemberProperties tapered(Taper taper) {
        Require.that(takesMaterial(), "section", "a rigid member or a spring has no section to taper");
        Require.that(startHaunch().isEmpty() && endHaunch().isEmpty(), "haunch", NO_HAUNCHED_TAPER);
        Section first = taper.at(0);
        return new MemberProperties(
                type,
                materialOf(first, material),
                first,
                springStiffness,
                startFixity,
                endFixity,
                carries,
                details.withVariation(new Variation(taper, null, null)));
    }

    /** The same, with a haunch at either end or both. The member must have a section of the same kind as theirs. */
    public MemberProperties withHaunches(@Nullable Haunch start, @Nullable Haunch end) {
        if (start == null && end == null) {
            return taper().isPresent() ? this : with(details.withVariation(Variation.NONE));
        }
        Require.that(taper().isEmpty(), "haunch", NO_HAUNCHED_TAPER);
        Section own = section()
                .orElseThrow(() ->
                        new ModelException("haunch", "a haunch tapers to the member's own section, and it has none"));
        return with(details.withVariation(new Variation(
                null,
                Variation.End.of(start, own, "haunch.start.section"),
                Variation.End.of(end, own, "haunch.end.section"))));
    }

    /** The same, on a Winkler bed. */
    public MemberProperties onFoundation(Foundation bed) {
        Require.that(type != Type.SPRING, "foundation", "a spring cannot lie on a foundation; use a frame member");
        Require.that(carries == Carries.BOTH, "foundation", NO_SLACK_BED);
        return with(details.withFoundation(bed));
    }

    private MemberProperties with(MemberDetails other) {
        return new MemberProperties(type, material, section, springStiffness, startFixity, endFixity, carries, other);
    }

    public Type type() {
        return type;
    }

    /** False for rigid members and springs, which have no material, section, weight or mass. */
    public boolean takesMaterial() {
        return type == Type.FRAME || type == Type.TRUSS;
    }

    /** That of its {@link #section}; absent where the section or the material does not give it. */
    public OptionalDouble weightPerLength() {
        return !takesMaterial()
                ? OptionalDouble.of(0)
                : section == null ? OptionalDouble.empty() : section.weightPerLength(material);
    }

    /** That of its {@link #section}; absent where the section or the material does not give it. */
    public OptionalDouble massPerLength() {
        return !takesMaterial()
                ? OptionalDouble.of(0)
                : section == null ? OptionalDouble.empty() : section.massPerLength(material);
    }

    public Optional<Material> material() {
        return Optional.ofNullable(material);
    }

    /** The section between any haunches, or at the start of a taper. See also {@link #sectionAt}. */
    public Optional<Section> section() {
        return Optional.ofNullable(section);
    }

    /** The axial stiffness of a spring member; zero for the other types. */
    public double springStiffness() {
        return springStiffness;
    }

    /** The moment per radian between the member's start and its node. */
    public double startFixity() {
        return startFixity;
    }

    /** The moment per radian between the member's end and its node. */
    public double endFixity() {
        return endFixity;
    }

    public Carries carries() {
        return carries;
    }

    /** The end forces that are zero at the start, the moment of a hinge among them. */
    public Set<Release> startReleases() {
        return releases(details.startSlides(), startFixity);
    }

    public Set<Release> endReleases() {
        return releases(details.endSlides(), endFixity);
    }

    private static Set<Release> releases(Set<Release> slides, double fixity) {
        Set<Release> releases = fixity == HINGED ? EnumSet.of(Release.MOMENT) : EnumSet.noneOf(Release.class);
        releases.addAll(slides);
        return releases;
    }

    /** Whether either end is released axially or in shear. */
    public boolean hasSlidingEnd() {
        return !details.startSlides().isEmpty() || !details.endSlides().isEmpty();
    }

    public Optional<Foundation> foundation() {
        return Optional.ofNullable(details.foundation());
    }

    public Optional<Taper> taper() {
        return Optional.ofNullable(details.variation().taper());
    }

    public Optional<Haunch> startHaunch() {
        return Optional.ofNullable(details.variation().start()).map(Variation.End::haunch);
    }

    public Optional<Haunch> endHaunch() {
        return Optional.ofNullable(details.variation().end()).map(Variation.End::haunch);
    }

    /** The section at a distance along a member of the given length. */
    public Optional<Section> sectionAt(double x, double length) {
        return section().map(own -> details.variation().at(x, length, own));
    }

    /** Whether the section is the same all along. */
    public boolean isUniform() {
        Variation variation = details.variation();
        return variation.taper() == null && variation.start() == null && variation.end() == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MemberProperties that
                && type == that.type
                && Objects.equals(material, that.material)
                && Objects.equals(section, that.section)
                && springStiffness == that.springStiffness
                && startFixity == that.startFixity
                && endFixity == that.endFixity
                && carries == that.carries
                && details.equals(that.details);
    }

    @Override
    public int hashCode() {
        // Adding zero turns −0 into 0, which it equals.
        return Objects.hash(
                type, material, section, springStiffness, startFixity + 0.0, endFixity + 0.0, carries, details);
    }
}
