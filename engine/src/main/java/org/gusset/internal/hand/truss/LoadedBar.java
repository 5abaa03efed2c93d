package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.hand.AppliedLoads;
import org.gusset.internal.hand.Bracket;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.polynomial.Piecewise;

/**
 * A pin-ended member with loads between its joints. It passes them to the joints by the lever rule, which leaves no
 * mean axial force, and bends as a simple span.
 *
 * @param startExcess how far the tension just inside the first node exceeds the mean
 * @param endExcess the same at the second node
 * @param greatestMoment the size of the largest bending moment
 */
public record LoadedBar(
        int member, Force onStart, Force onEnd, double startExcess, double endExcess, double greatestMoment) {

    /** A force in global axes. */
    public record Force(double x, double y) {
        public static final Force ZERO = new Force(0, 0);

        static Force of(Direction axis, double along, double across) {
            return new Force(
                    Sum.of(along * axis.cos(), -across * axis.sin()), Sum.of(along * axis.sin(), across * axis.cos()));
        }

        Force plus(Force other) {
            return new Force(Sum.of(x, other.x), Sum.of(y, other.y));
        }

        public Force minus(Force other) {
            return plus(new Force(-other.x, -other.y));
        }

        public double along(Direction direction) {
            return direction.component(x, y);
        }

        public double size() {
            return Math.hypot(x, y);
        }

        public boolean isZero() {
            return x == 0 && y == 0;
        }
    }

    static Optional<LoadedBar> of(AppliedLoads loading, int member) {
        double length = loading.model().length(member);
        List<LineLoad> loads = new Stretch(member, 0, length).loads(loading);
        if (loads.isEmpty()) {
            return Optional.empty();
        }
        double endAlong = total(loads, LineLoad::firstMomentAlong) / length;
        double endAcross = total(loads, load -> momentAboutStart(load.resultant())) / length;
        double startAlong = Sum.of(total(loads, load -> load.resultant().along()), -endAlong);
        double startAcross = Sum.of(total(loads, load -> load.resultant().across()), -endAcross);

        List<Bracket> tension = new ArrayList<>(List.of(Bracket.known(startAlong, Place.node(0), 0)));
        List<Bracket> moment = new ArrayList<>(List.of(Bracket.known(-startAcross, Place.node(0), 1)));
        for (LineLoad load : loads) {
            tension.addAll(load.tension());
            moment.addAll(load.moment());
        }
        Piecewise excess = Brackets.gathered(tension, length).pieces();
        Direction axis = Direction.ofMember(loading.model(), member);
        return Optional.of(new LoadedBar(
                member,
                Force.of(axis, startAlong, startAcross),
                Force.of(axis, endAlong, endAcross),
                excess.startOf(0),
                -Sum.of(
                        endAlong,
                        -total(
                                loads,
                                load -> load.place().x() == length
                                        ? load.resultant().along()
                                        : 0)),
                Peak.of(Brackets.gathered(moment, length).pieces()).stream()
                        .mapToDouble(Peak::size)
                        .max()
                        .orElse(0)));
    }

    private static double momentAboutStart(LineLoad.Point load) {
        return load.across() * load.place().x() + load.couple();
    }

    private static double total(List<LineLoad> loads, ToDoubleFunction<LineLoad> part) {
        return Sum.of(loads.stream().mapToDouble(part).toArray());
    }
}
