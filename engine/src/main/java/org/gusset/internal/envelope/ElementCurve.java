package org.gusset.internal.envelope;

import java.util.ArrayList;
import java.util.List;
import org.gusset.internal.envelope.source.Contribution;
import org.gusset.internal.envelope.source.Contribution.CrossSection;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.influence.PeakSearch;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Places;

/** The upper envelope of a gauge's reading along its element; for a sense of −1, that of the reading's negative. */
final class ElementCurve implements PeakSearch.Curve {
    /** A negative factor swaps a source's least and greatest, so each part has a sense of its own. */
    private record Part(Contribution contribution, double factor, int sense) {}

    /** One source's loads as they are placed, and the factor on them. */
    record Placed(Contribution.Placing placing, double factor) {}

    private final Gauge gauge;
    private final List<Part> parts = new ArrayList<>();

    ElementCurve(List<Superposition.Term> terms, Gauge gauge, int sense) {
        this.gauge = gauge;
        for (Superposition.Term term : terms) {
            parts.add(new Part(gauge.from(term.source()), term.factor(), term.factor() < 0 ? -sense : sense));
        }
    }

    int element() {
        return gauge.element();
    }

    @Override
    public double at(double x, boolean left) {
        return at(new CrossSection(x, left, true));
    }

    double at(CrossSection section) {
        double sum = 0;
        for (Part part : parts) {
            sum += Math.abs(part.factor()) * part.contribution().worst(section, part.sense());
        }
        return sum;
    }

    List<Placed> placings(CrossSection section) {
        return parts.stream()
                .map(part -> new Placed(part.contribution().placing(section, part.sense()), part.factor()))
                .toList();
    }

    double[] breaks() {
        double[] breaks = {0, gauge.length()};
        for (Part part : parts) {
            double[] own = part.contribution().breaks();
            breaks = own.length == 2 ? breaks : Places.union(breaks, own);
        }
        return breaks;
    }

    double noise() {
        double noise = 0;
        for (Part part : parts) {
            noise += Math.abs(part.factor()) * part.contribution().noise();
        }
        return noise;
    }

    /** Adds the stretches between its breaks, as far as they lie between two distances along the element. */
    void addStretches(Mesh mesh, double offset, double least, double most, List<PeakSearch.Stretch> stretches) {
        double[] breaks = breaks();
        double same = Places.SAME_PLACE * gauge.length();
        for (int piece = 1; piece < breaks.length; piece++) {
            double from = least > breaks[piece - 1] + same ? least : breaks[piece - 1];
            double to = most < breaks[piece] - same ? most : breaks[piece];
            if (to > from) {
                stretches.add(new PeakSearch.Stretch(
                        this,
                        offset,
                        gauge.length(),
                        from,
                        to,
                        curvature((from + to) / 2),
                        from == 0 && !mesh.isGenerated(mesh.leader(mesh.startNode(element()))),
                        to == gauge.length() && !mesh.isGenerated(mesh.leader(mesh.endNode(element())))));
            }
        }
    }

    private double curvature(double x) {
        double sum = 0;
        for (Part part : parts) {
            sum += Math.abs(part.factor()) * part.contribution().curvature(x, part.sense());
        }
        return Math.max(0, sum);
    }
}
