package org.gusset.internal.further;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.member.ExactDiagram;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.internal.polynomial.SignChanges;
import org.gusset.internal.structure.Equilibrium;
import org.gusset.internal.structure.Structure;
import org.gusset.model.MemberProperties.Carries;
import org.gusset.result.Extremes;

/** The members' axial forces, as the loads −N·v′ that they put on a displaced structure. */
final class AxialForces implements Spectrum.Problem {
    /** A force below this part of the largest is left out: it may be rounding, and would buckle only at an absurd factor. */
    private static final double NEGLIGIBLE = 1e-10;
    /** With shear deformation the wave number has a pole at N = −GAs, where the modes crowd together. */
    private static final double NEAREST_TO_POLE = 1e-3;

    private final Equilibrium state;
    private final Structure structure;
    private final double[] means;
    private final double negligible;

    /** The axial forces of a linear or second-order state. */
    AxialForces(Equilibrium state) {
        this(state, meansOf(state));
    }

    /** The same loading with other mean axial forces. */
    AxialForces(Equilibrium state, double[] means) {
        this.state = state;
        this.means = means;
        structure = state.structure();
        negligible = Math.max(
                state.precision().noise().force(), NEGLIGIBLE * state.response().forceScale());
    }

    static double[] meansOf(Equilibrium state) {
        return IntStream.range(0, state.structure().model().memberCount())
                .mapToDouble(member -> state.force(member, Structure.AXIAL))
                .toArray();
    }

    /**
     * A one-way member may be under the wrong force in a trial, or in a linear state when only the sway engages it, and
     * its own weight may compress one end of a tie. It would give way there, and the structure would not buckle.
     */
    private Piecewise force(int member) {
        Carries carries = structure.model().properties(member).carries();
        double mean = carries == Carries.COMPRESSION ? Math.min(0, means[member]) : means[member];
        Piecewise force = state.loading().span(member).axial().plusLine(mean, 0);
        if (carries != Carries.TENSION) {
            return force;
        }
        Piecewise stretches = splitAtReversals(force);
        return Piecewise.of(
                stretches.breaks(),
                piece -> stretches.piece(piece).at(stretches.width(piece) / 2) > 0
                        ? stretches.piece(piece)
                        : Polynomial.ZERO);
    }

    private Piecewise splitAtReversals(Piecewise force) {
        DoubleStream reversals = SignChanges.of(force, negligible).stream().mapToDouble(Double::doubleValue);
        return force.on(Places.distinct(
                DoubleStream.concat(Arrays.stream(force.breaks()), reversals).toArray()));
    }

    private IntStream engaged() {
        return IntStream.range(0, means.length).filter(member -> !state.slack().get(member));
    }

    /** The member's greatest compression, or zero. */
    double compression(int member) {
        if (structure.model().properties(member).carries() == Carries.TENSION) {
            return 0;
        }
        double least = state.loading().isOn(member)
                ? new ExactDiagram(force(member), 0).extremes().min()
                : means[member];
        return -least > negligible && !state.slack().get(member) ? -least : 0;
    }

    boolean hasCompression() {
        return engaged().anyMatch(member -> compression(member) > 0);
    }

    /** The factor at which the member's compression reaches GAs, and it buckles in shear alone. */
    double shearFactor(int member) {
        double shear = structure.compliance(member).shear();
        return shear == 0 ? Double.POSITIVE_INFINITY : 1 / (compression(member) * shear);
    }

    @Override
    public double ceiling() {
        return (1 - NEAREST_TO_POLE)
                * engaged().mapToDouble(this::shearFactor).min().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double leastOfMembers() {
        return engaged()
                .mapToDouble(member -> {
                    Compliance compliance = structure.compliance(member);
                    return 1
                            / (compression(member)
                                    * (compliance.bending() * Math.pow(structure.length(member) / Math.PI, 2)
                                            + compliance.shear()));
                })
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Interior> interiors(double reach, int modes) {
        return interiors(reach, modes, member -> x -> 0);
    }

    /** The interiors of members that have the given slopes while their nodes are held. */
    List<Interior> interiors(double reach, int modes, IntFunction<DoubleUnaryOperator> heldSlope) {
        List<Interior> interiors = new ArrayList<>();
        engaged().forEach(member -> {
            Piecewise force = force(member);
            if (force.bound() > negligible) {
                Grid grid = grid(member, force, reach, modes);
                Flexure flexure = Flexure.of(grid, structure.compliance(member));
                double[] compression = grid.at(x -> Math.abs(force.at(x)) > negligible ? -force.at(x) : 0);
                interiors.add(new Interior(
                        structure.slot(member, 0),
                        grid.hold(heldSlope.apply(member)),
                        flexure.shapes(),
                        flexure.flexibility(),
                        compression,
                        (span, load) -> span.plusShear(grid.release(load).times(-1))));
            }
        });
        return interiors;
    }

    /** Waves where the member is in compression, and layers at the ends of each stretch in tension. */
    private Grid grid(int member, Piecewise force, double reach, int modes) {
        Compliance compliance = structure.compliance(member);
        boolean loaded = state.loading().isOn(member);
        if (compliance.bending() == 0) {
            return new Grid(force.breaks(), loaded ? 4 : 1);
        }
        Piecewise stretches = splitAtReversals(force);
        DoubleStream.Builder breaks = DoubleStream.builder();
        double mostRadians = 0;
        for (int piece = 0; piece < stretches.pieceCount(); piece++) {
            double from = stretches.breakAt(piece);
            double to = stretches.breakAt(piece + 1);
            Polynomial stretch = stretches.piece(piece);
            Extremes range = new ExactDiagram(Piecewise.of(new double[] {0, to - from}, only -> stretch), 0).extremes();
            boolean compressed = -range.min() > range.max();
            double size = reach * range.magnitude();
            double softening = compressed ? Math.max(NEAREST_TO_POLE, 1 - size * compliance.shear()) : 1;
            boolean nearPole = stretch.degree() > 0 && softening < 1.0 / 2;
            double radians = (to - from) * Math.sqrt(size * compliance.bending() / (nearPole ? 1.0 / 3 : softening));
            // A force that varies makes a wave whose series converges more slowly.
            double resolved = stretch.degree() > 0 ? 2 * radians : radians;
            (compressed ? Grid.even(from, to, resolved, modes) : Grid.graded(from, to, resolved)).forEach(breaks);
            if (nearPole) {
                Grid.toward(from + range.minAt(), from, to, softening / 3).forEach(breaks);
                resolved = Double.POSITIVE_INFINITY;
            }
            mostRadians = Math.max(mostRadians, resolved);
        }
        return new Grid(Places.distinct(breaks.build().toArray()), Grid.orderFor(mostRadians, loaded ? 6 : 2));
    }
}
