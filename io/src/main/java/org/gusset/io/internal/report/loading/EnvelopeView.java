package org.gusset.io.internal.report.loading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.geometry.Bounds;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Extremes;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.LoadingEnvelope.Curves;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.gusset.result.Quantity;

/** A named envelope, a variable loading, or the envelope over all the combinations. */
public record EnvelopeView(Model model, LoadingEnvelope envelope) implements LoadingView {

    /** One search gives both curves, so each place is remembered for the other. */
    private static final class Pair implements Bounds {
        private record Place(double x, boolean left) {}

        private final Curves curves;
        private final Map<Place, MinMax> found = new HashMap<>();

        Pair(Curves curves) {
            this.curves = curves;
        }

        @Override
        public double at(double x, boolean left, int side) {
            MinMax both = found.computeIfAbsent(new Place(x, left), place -> left ? curves.leftOf(x) : curves.at(x));
            return (side > 0 ? both.max() : both.min()).value();
        }

        @Override
        public Extremes extremes() {
            MinMax both = curves.extremes();
            return new Extremes(
                    both.min().value(),
                    both.min().at(),
                    both.max().value(),
                    both.max().at());
        }

        @Override
        public List<Double> breaks() {
            return curves.breaks();
        }
    }

    @Override
    public String name() {
        return isOverall() ? "envelope" : envelope.name();
    }

    @Override
    public String title() {
        if (isOneLoading()) {
            return (model.combinations().containsKey(name()) ? "Combination " : "Case ") + name();
        }
        return ("Envelope " + envelope.name()).strip();
    }

    /** Whether it is the one over all the combinations, which the model does not name. */
    public boolean isOverall() {
        return envelope.name().isEmpty();
    }

    /** Whether it is that of one case or combination with patterned or moving loads. */
    public boolean isOneLoading() {
        return loadings().equals(List.of(envelope.name()));
    }

    @Override
    public Optional<CaseResult> single() {
        return Optional.empty();
    }

    @Override
    public List<String> loadings() {
        return envelope.loadings();
    }

    @Override
    public double rounding(Quantity quantity) {
        return envelope.rounding(quantity);
    }

    @Override
    public Optional<Bounds> bounds(int member, Quantity quantity) {
        return envelope.member(member, quantity).map(Pair::new);
    }

    @Override
    public Extremes forceRange(int member, Quantity quantity) {
        boolean none = quantity != Quantity.AXIAL_FORCE && envelope.isPlainBar(member);
        return (none ? Optional.<Bounds>empty() : bounds(member, quantity))
                .map(Bounds::extremes)
                .orElse(new Extremes(0, 0, 0, 0));
    }

    @Override
    public Optional<Stressed> utilisation(int member) {
        return envelope.utilisation(member)
                .map(found -> new Stressed(found.utilisation(), found.extreme().loading()));
    }

    @Override
    public Optional<Stressed> greatestUtilisation() {
        return MemberUtilisations.worst(IntStream.range(0, model.memberCount())
                .mapToObj(this::utilisation)
                .flatMap(Optional::stream)
                .filter(found -> found.ratio() > 0));
    }
}
