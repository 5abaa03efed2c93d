package org.gusset.model;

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

    private final MemberBody body;
    private final MemberEnd start;
    private final MemberEnd end;
    private final Carries carries;
    private final @Nullable Foundation foundation;

    private MemberProperties(
            MemberBody body, MemberEnd start, MemberEnd end, Carries carries, @Nullable Foundation foundation) {
        this.body = body;
        this.start = start;
        this.end = end;
        this.carries = carries;
        this.foundation = foundation;
    }

    private static MemberProperties of(MemberBody body, MemberEnd ends) {
        return new MemberProperties(body, ends, ends, Carries.BOTH, null);
    }

    /** A member that bends. A statically determinate model may leave out the material, the section or both. */
    public static MemberProperties frame(@Nullable Material material, @Nullable Section section) {
        return of(MemberBody.uniform(Type.FRAME, material, section), MemberEnd.CONTINUOUS);
    }

    /** A pin-ended bar. A statically determinate model may leave out the material, the section or both. */
    public static MemberProperties truss(@Nullable Material material, @Nullable Section section) {
        return of(MemberBody.uniform(Type.TRUSS, material, section), MemberEnd.HINGED);
    }

    public static MemberProperties rigid() {
        return of(MemberBody.uniform(Type.RIGID, null, null), MemberEnd.CONTINUOUS);
    }

    /** An axial spring of the given force per unit of stretch. */
    public static MemberProperties spring(double stiffness) {
        if (!(stiffness > 0) || Double.isInfinite(stiffness)) {
            throw new ModelException("k", "a spring's stiffness 'k' must be positive and finite");
        }
        return of(new MemberBody(Type.SPRING, null, null, stiffness, Variation.NONE), MemberEnd.HINGED);
    }

    /** The same, with each end joined to its node by a moment per radian from {@link #HINGED} to {@link #CONTINUOUS}. */
    public MemberProperties withEnds(double start, double end) {
        Require.that(start >= 0, "end_springs.start", "a stiffness cannot be negative");
        Require.that(end >= 0, "end_springs.end", "a stiffness cannot be negative");
        if (isPinEnded() && (start != HINGED || end != HINGED)) {
            throw new ModelException(
                    "end_springs",
                    "a truss or spring member is pinned at both ends; make it a frame member to carry end moments");
        }
        return new MemberProperties(body, this.start.withFixity(start), this.end.withFixity(end), carries, foundation);
    }

    private boolean isPinEnded() {
        return type() == Type.TRUSS || type() == Type.SPRING;
    }

    public MemberProperties hingedAtStart() {
        return withEnds(HINGED, endFixity());
    }

    public MemberProperties hingedAtEnd() {
        return withEnds(startFixity(), HINGED);
    }

    /** The same truss or spring member, slack under the other kind of force. */
    public MemberProperties only(Carries force) {
        if (!isPinEnded() && force != Carries.BOTH) {
            throw new ModelException(
                    "only", "only a truss or spring member can go slack; make this one a truss member");
        }
        Require.that(force == Carries.BOTH || foundation == null, "only", NO_SLACK_BED);
        return new MemberProperties(body, start, end, force, foundation);
    }

    /** The same, with these end forces zero. Hinges that it has already stay. */
    public MemberProperties withReleases(Set<Release> start, Set<Release> end) {
        return new MemberProperties(
                body, this.start.withReleases(start), this.end.withReleases(end), carries, foundation);
    }

    /** The same, with a section that varies over its whole length in place of any that it has. */
    public MemberProperties tapered(Taper taper) {
        return with(body.tapered(taper));
    }

    /** The same, with a haunch at either end or both. The member must have a section of the same kind as theirs. */
    public MemberProperties withHaunches(@Nullable Haunch start, @Nullable Haunch end) {
        return with(body.withHaunches(start, end));
    }

    /** The same, on a Winkler bed. */
    public MemberProperties onFoundation(Foundation bed) {
        Require.that(type() != Type.SPRING, "foundation", "a spring cannot lie on a foundation; use a frame member");
        Require.that(carries == Carries.BOTH, "foundation", NO_SLACK_BED);
        return new MemberProperties(body, start, end, carries, bed);
    }

    private MemberProperties with(MemberBody other) {
        return new MemberProperties(other, start, end, carries, foundation);
    }

    public Type type() {
        return body.type();
    }

    /** False for rigid members and springs, which have no material, section, weight or mass. */
    public boolean takesMaterial() {
        return body.takesMaterial();
    }

    /** That of its {@link #section}; absent where the section or the material does not give it. */
    public OptionalDouble weightPerLength() {
        return body.perLength(Section::weightPerLength);
    }

    /** That of its {@link #section}; absent where the section or the material does not give it. */
    public OptionalDouble massPerLength() {
        return body.perLength(Section::massPerLength);
    }

    public Optional<Material> material() {
        return Optional.ofNullable(body.material());
    }

    /** The section between any haunches, or at the start of a taper. See also {@link #sectionAt}. */
    public Optional<Section> section() {
        return Optional.ofNullable(body.section());
    }

    /** The axial stiffness of a spring member; zero for the other types. */
    public double springStiffness() {
        return body.springStiffness();
    }

    /** The moment per radian between the member's start and its node. */
    public double startFixity() {
        return start.fixity();
    }

    /** The moment per radian between the member's end and its node. */
    public double endFixity() {
        return end.fixity();
    }

    public Carries carries() {
        return carries;
    }

    /** The end forces that are zero at the start, the moment of a hinge among them. */
    public Set<Release> startReleases() {
        return start.releases();
    }

    public Set<Release> endReleases() {
        return end.releases();
    }

    /** Whether either end is released axially or in shear. */
    public boolean hasSlidingEnd() {
        return !start.slides().isEmpty() || !end.slides().isEmpty();
    }

    public Optional<Foundation> foundation() {
        return Optional.ofNullable(foundation);
    }

    public Optional<Taper> taper() {
        return Optional.ofNullable(body.variation().taper());
    }

    public Optional<Haunch> startHaunch() {
        return Optional.ofNullable(body.variation().start()).map(Variation.End::haunch);
    }

    public Optional<Haunch> endHaunch() {
        return Optional.ofNullable(body.variation().end()).map(Variation.End::haunch);
    }

    /** The section at a distance along a member of the given length. */
    public Optional<Section> sectionAt(double x, double length) {
        return section().map(own -> body.variation().at(x, length, own));
    }

    /** Whether the section is the same all along. */
    public boolean isUniform() {
        Variation variation = body.variation();
        return variation.taper() == null && variation.start() == null && variation.end() == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MemberProperties that
                && body.equals(that.body)
                && start.equals(that.start)
                && end.equals(that.end)
                && carries == that.carries
                && Objects.equals(foundation, that.foundation);
    }

    @Override
    public int hashCode() {
        return Objects.hash(body, start, end, carries, foundation);
    }
}
