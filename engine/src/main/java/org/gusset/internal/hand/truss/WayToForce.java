package org.gusset.internal.hand.truss;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gusset.internal.hand.Equation;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;

/** A way to one member's force: a free body, and an equation of it in which that is the only open unknown. */
record WayToForce(FreeBody body, int member, Equation equation) {
    /** Few members cut, then no reactions needed, then the smaller side. */
    static final Comparator<WayToForce> SIMPLEST = Comparator.comparingInt(WayToForce::awkwardness)
            .thenComparing(route -> !route.body.restraints().isEmpty())
            .thenComparingInt(route -> route.body.joints().size());

    static Stream<WayToForce> all(List<FreeBody> bodies, Predicate<Unknown> isOpen) {
        return bodies.stream()
                .flatMap(body -> body.cutMembers().stream()
                        .filter(member -> isOpen.test(new BarForce(member)))
                        .flatMap(member -> body.isolating(member, isOpen).stream()
                                .map(equation -> new WayToForce(body, member, equation))));
    }

    /** A ring around one joint counts as a section only where a cut across the truss is no simpler. */
    private int awkwardness() {
        int cut = body.cutMembers().size();
        return 2 * cut + (body.joints().size() == 1 && cut > 2 ? 1 : 0);
    }

    /** The other members whose forces the equation uses. */
    Stream<Integer> uses() {
        return body.cutMembers().stream().filter(other -> other != member && equation.holds(new BarForce(other)));
    }
}
