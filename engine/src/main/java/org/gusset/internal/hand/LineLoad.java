package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gusset.model.Intensity;

/** A load on a straight line, in components along and across it. Couples are counter-clockwise. */
public sealed interface LineLoad {
    /** Where the load starts. */
    Place place();

    /** The force, at the centroid of its part across the line; with a couple where that part has no resultant. */
    Point resultant();

    /** ∫ x dP of the part along the line. */
    double firstMomentAlong();

    /** What the load adds to the sagging moment M(x). */
    List<Bracket> moment();

    /** What the load adds to the tension N(x). */
    List<Bracket> tension();

    record Point(Place place, double along, double across, double couple) implements LineLoad {
        @Override
        public Point resultant() {
            return this;
        }

        @Override
        public double firstMomentAlong() {
            return along * place.x();
        }

        @Override
        public List<Bracket> moment() {
            return List.of(Bracket.known(across, place, 1), Bracket.known(-couple, place, 0));
        }

        @Override
        public List<Bracket> tension() {
            return List.of(Bracket.known(-along, place, 0));
        }
    }

    record Spread(double from, double to, Intensity along, Intensity across, boolean isOwnWeight) implements LineLoad {
        @Override
        public Place place() {
            return Place.after(from);
        }

        @Override
        public Point resultant() {
            double force = total(across);
            double turning = momentAboutStart(across);
            return force == 0
                    ? new Point(place(), total(along), 0, turning)
                    : new Point(Place.after(from + turning / force), total(along), force, 0);
        }

        @Override
        public double firstMomentAlong() {
            return total(along) * from + momentAboutStart(along);
        }

        /** The two as one, if the next starts where this stops and carries on in the same straight line. */
        public Optional<Spread> joinedTo(Spread next) {
            double share = (to - from) / (next.to - from);
            return next.from == to
                            && next.isOwnWeight == isOwnWeight
                            && isOneLine(along, next.along, share)
                            && isOneLine(across, next.across, share)
                    ? Optional.of(new Spread(
                            from,
                            next.to,
                            Intensity.linear(along.start(), next.along.end()),
                            Intensity.linear(across.start(), next.across.end()),
                            isOwnWeight))
                    : Optional.empty();
        }

        /** @param share the part of their joint length that the first covers */
        private static boolean isOneLine(Intensity first, Intensity second, double share) {
            return isStraight(first)
                    && isStraight(second)
                    && Sum.of(first.end(), -second.start()) == 0
                    && Sum.of((1 - share) * first.start(), share * second.end(), -first.end()) == 0;
        }

        private static boolean isStraight(Intensity load) {
            return Sum.of(load.start(), -2 * load.middle(), load.end()) == 0;
        }

        /** Simpson's rule is exact for this and for the first moment, which are at most cubic. */
        private double total(Intensity load) {
            return (to - from) * Sum.of(load.start(), 4 * load.middle(), load.end()) / 6;
        }

        private double momentAboutStart(Intensity load) {
            return (to - from) * (to - from) * Sum.of(2 * load.middle(), load.end()) / 6;
        }

        @Override
        public List<Bracket> moment() {
            return integrated(across, 1, 2);
        }

        @Override
        public List<Bracket> tension() {
            return integrated(along, -1, 1);
        }

        /** The load runs on for ever from its start, and its own continuation is taken off from its end. */
        private List<Bracket> integrated(Intensity load, int sign, int times) {
            double width = to - from;
            double rise = Sum.of(load.end(), -load.start()) / width;
            double curvature = 4 * Sum.of(load.start(), -2 * load.middle(), load.end()) / (width * width);
            double[] atStart = {load.start(), Sum.of(rise, -curvature * width / 2), curvature};
            double[] atEnd = {load.end(), Sum.of(rise, curvature * width / 2), curvature};
            List<Bracket> terms = new ArrayList<>();
            for (int derivative = 0; derivative < 3; derivative++) {
                terms.add(Bracket.known(sign * atStart[derivative], place(), derivative + times));
                terms.add(Bracket.known(-sign * atEnd[derivative], Place.before(to), derivative + times));
            }
            return terms;
        }
    }
}
