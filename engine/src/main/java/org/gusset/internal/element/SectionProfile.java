package org.gusset.internal.element;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gusset.internal.polynomial.Approximation;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.section.Section;

/** The sections along a stretch of a member, by the distance from the stretch's start. */
public final class SectionProfile {

    private final MemberProperties member;
    private final double memberLength;
    private final double offset;
    private final double length;

    /** Each property is sampled at the same places, and a shape's geometry takes time to work out. */
    private final Map<Double, Section> sampled = new ConcurrentHashMap<>();

    /** The stretch starts at {@code offset} along the member, which must have a section. */
    public SectionProfile(MemberProperties member, double memberLength, double offset, double length) {
        this.member = member;
        this.memberLength = memberLength;
        this.offset = offset;
        this.length = length;
    }

    public static SectionProfile of(Model model, int member) {
        return new SectionProfile(model.properties(member), model.length(member), 0, model.length(member));
    }

    public boolean isUniform() {
        return member.isUniform();
    }

    public Section at(double x) {
        return isUniform()
                ? member.section().orElseThrow()
                : sampled.computeIfAbsent(
                        x,
                        place -> member.sectionAt(offset + place, memberLength).orElseThrow());
    }

    /** The section a hair to the left or the right of a place, which matters where a haunch stops. */
    public Section beside(double x, boolean left) {
        double place = Math.max(0, Math.min(length, x));
        double nearest = breaks()[Places.nearest(breaks(), place)];
        boolean atStop = nearest > 0 && nearest < length && Math.abs(nearest - place) <= Places.SAME_PLACE * length;
        return at(atStop ? nearest + (left ? -1e-13 : 1e-13) * memberLength : place);
    }

    /** A property of the section, as a function of the distance. */
    public Piecewise along(ToDoubleFunction<Section> property) {
        return isUniform()
                ? Piecewise.constant(property.applyAsDouble(at(0)), length)
                : Approximation.of(x -> property.applyAsDouble(at(x)), breaks());
    }

    /** Both ends, and where a haunch stops. */
    public double[] breaks() {
        DoubleStream inner = DoubleStream.of(
                member.startHaunch()
                        .map(haunch -> haunch.lengthOn(memberLength))
                        .orElse(0.0),
                memberLength
                        - member.endHaunch()
                                .map(haunch -> haunch.lengthOn(memberLength))
                                .orElse(0.0));
        return Places.union(
                new double[] {0, length},
                inner.map(place -> place - offset)
                        .filter(x -> x > 0 && x < length)
                        .toArray());
    }
}
