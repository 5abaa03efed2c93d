package org.gusset.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.gusset.result.Extremes;

/** Values at places along a member, of which the least and greatest are wanted, each at its first place. */
public final class Candidates {
    private record Candidate(double place, double value, double noise) {}

    private final List<Candidate> offered = new ArrayList<>();

    public void offer(double place, double value, double noise) {
        offered.add(new Candidate(place, value, noise));
    }

    public Extremes extremes() {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : offered) {
            min = Math.min(min, candidate.value());
            max = Math.max(max, candidate.value());
        }
        return new Extremes(min, firstPlaceOf(min), max, firstPlaceOf(max));
    }

    private double firstPlaceOf(double value) {
        double first = Double.POSITIVE_INFINITY;
        for (Candidate candidate : offered) {
            if (Math.abs(candidate.value() - value) <= candidate.noise()) {
                first = Math.min(first, candidate.place());
            }
        }
        return first;
    }
}
