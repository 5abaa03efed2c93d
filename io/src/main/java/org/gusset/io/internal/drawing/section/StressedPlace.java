package org.gusset.io.internal.drawing.section;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.results.Rounding;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Extreme;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;

/** Where a normal or a shear stress is greatest in size, among some members and loadings. */
record StressedPlace(LoadingView loading, Quantity quantity, int member, double at, double stress) {

    /** A later place governs only if it is more stressed by more than this share, which rounding could give. */
    private static final double TIE = 1e-9;

    /** Absent where the stress is not known, or is nothing but rounding. */
    static Optional<StressedPlace> of(Model model, List<LoadingView> loadings, BitSet members, Quantity quantity) {
        StressedPlace worst = null;
        for (LoadingView loading : loadings) {
            for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
                Extremes range = range(model, loading, member, quantity).orElse(null);
                if (range != null && (worst == null || range.magnitude() > worst.stress * (1 + TIE))) {
                    worst = new StressedPlace(
                            loading,
                            quantity,
                            member,
                            range.max() >= -range.min() ? range.maxAt() : range.minAt(),
                            range.magnitude());
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    private static Optional<Extremes> range(Model model, LoadingView loading, int member, Quantity quantity) {
        CaseResult result = loading.single().orElse(null);
        if (result == null) {
            return loading.bounds(member, quantity)
                    .map(LoadingView.Bounds::extremes)
                    .filter(range -> range.magnitude() > 0);
        }
        MemberResult forces = result.member(member);
        return forces.isPlainBar() && quantity == Quantity.SHEAR_STRESS
                ? Optional.empty()
                : forces.extremes(quantity)
                        .filter(range -> range.magnitude() > Rounding.of(result, model.properties(member), quantity));
    }

    /** The forces that act together there. At a point load they differ on its two sides, and the worse are given. */
    SectionForces forces(ToDoubleFunction<SectionForces> badness) {
        if (loading instanceof EnvelopeView view) {
            // Under an axle, the shear that goes with an extreme is of one side only, so the shear's own curves are
            // read.
            Extreme extreme = view.envelope()
                    .member(member, quantity)
                    .orElseThrow()
                    .extremes()
                    .largest();
            SectionForces with = extreme.forces().orElseThrow();
            LoadingView.Bounds shear = loading.bounds(member, Quantity.SHEAR).orElseThrow();
            double largest = Stream.of(true, false)
                    .flatMap(left -> Stream.of(shear.at(at, left, 1), shear.at(at, left, -1)))
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
            return new SectionForces(
                    clean(Quantity.AXIAL_FORCE, with.axial()), largest, clean(Quantity.MOMENT, with.moment()));
        }
        SectionForces left = side(true);
        SectionForces right = side(false);
        return badness.applyAsDouble(left) >= badness.applyAsDouble(right) ? left : right;
    }

    boolean isThroughout() {
        return loading instanceof EnvelopeView view
                ? view.envelope().isPlainBar(member)
                : loading.single().orElseThrow().member(member).isPlainBar();
    }

    private SectionForces side(boolean left) {
        ToDoubleFunction<Quantity> value = force ->
                clean(force, loading.bounds(member, force).orElseThrow().at(at, left, 0));
        return new SectionForces(
                value.applyAsDouble(Quantity.AXIAL_FORCE),
                value.applyAsDouble(Quantity.SHEAR),
                value.applyAsDouble(Quantity.MOMENT));
    }

    private double clean(Quantity force, double value) {
        return Figures.clean(value, loading.rounding(force));
    }
}
