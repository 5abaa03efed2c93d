package org.gusset.internal.envelope;

import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.envelope.source.Contribution;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;

/**
 * A {@link Gauge} on each element of a member.
 *
 * @param offsets where each element starts, and then the member's length
 * @param scale the factor on the gauges' readings, by which a stress from one force shares that force's work
 */
record MemberGauge(double[] offsets, List<Gauge> gauges, double scale) {

    /** A section of one of the elements. */
    record Station(int index, Contribution.CrossSection section) {}

    /** The terms' weights run along the whole member. */
    static MemberGauge of(Mesh mesh, int member, List<Gauge.Field> fields, List<Gauge.AtNodes> atNodes) {
        int first = mesh.firstElement(member);
        int count = mesh.firstElement(member + 1) - first;
        double[] offsets = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> i < count
                        ? mesh.segment(first + i).offset()
                        : mesh.model().length(member))
                .toArray();
        List<Gauge> gauges = IntStream.range(0, count)
                .mapToObj(i -> on(first + i, offsets[i], mesh.length(first + i), fields, atNodes))
                .toList();
        return new MemberGauge(offsets, gauges, 1);
    }

    MemberGauge times(double factor) {
        return new MemberGauge(offsets, gauges, scale * factor);
    }

    private static Gauge on(
            int element, double offset, double length, List<Gauge.Field> fields, List<Gauge.AtNodes> atNodes) {
        return new Gauge(
                element,
                length,
                fields.stream()
                        .map(term ->
                                new Gauge.Field(term.quantity(), term.weight().part(offset, length)))
                        .toList(),
                atNodes.stream()
                        .map(term ->
                                new Gauge.AtNodes(term.result(), term.weight().part(offset, length)))
                        .toList());
    }

    static Piecewise one(Mesh mesh, int member) {
        return Piecewise.constant(1, mesh.model().length(member));
    }

    double length() {
        return offsets[gauges.size()];
    }

    /** The section at a distance along the member; at an end, the one just inside. */
    Station at(double x, boolean left) {
        double place = Places.requireOnMember(x, length());
        int index = Places.pieceBeside(offsets, place, left);
        double length = gauges.get(index).length();
        double within = place - offsets[index];
        double same = 2 * Places.SAME_PLACE * length();
        return new Station(
                index,
                new Contribution.CrossSection(
                        within <= same ? 0 : within >= length - same ? length : within, left, false));
    }
}
