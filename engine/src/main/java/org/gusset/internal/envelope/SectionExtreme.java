package org.gusset.internal.envelope;

import java.util.List;
import java.util.Optional;
import org.gusset.internal.envelope.source.ArrangementBuilder;
import org.gusset.internal.envelope.source.Contribution;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.numeric.Lazy;
import org.gusset.result.Arrangement;
import org.gusset.result.Extreme;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;
import org.jspecify.annotations.Nullable;

/** A value on an {@link ElementCurve}. What causes it is worked out when asked for. */
final class SectionExtreme implements Extreme {
    private final String loading;
    private final double value;
    private final double at;
    private final int element;
    private final @Nullable GaugeStore store;
    private final Lazy<List<ElementCurve.Placed>> placings;
    private final Lazy<Arrangement> arrangement = new Lazy<>(this::describe);

    /** There is no store of gauges for a result at nodes. */
    SectionExtreme(
            String loading,
            double value,
            double at,
            ElementCurve curve,
            Contribution.CrossSection section,
            @Nullable GaugeStore store) {
        this.loading = loading;
        this.value = value;
        this.at = at;
        this.store = store;
        element = curve.element();
        placings = new Lazy<>(() -> curve.placings(section));
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public String loading() {
        return loading;
    }

    @Override
    public double at() {
        return at;
    }

    @Override
    public Optional<SectionForces> forces() {
        return Optional.ofNullable(store)
                .map(gauges -> new SectionForces(
                        force(gauges, Quantity.AXIAL_FORCE),
                        force(gauges, Quantity.SHEAR),
                        force(gauges, Quantity.MOMENT)));
    }

    private double force(GaugeStore gauges, Quantity quantity) {
        int member = gauges.structure().mesh().memberOf(element);
        int index = element - gauges.structure().mesh().firstElement(member);
        Gauge gauge = gauges.of(member).field(quantity).gauges().get(index);
        double sum = 0;
        for (ElementCurve.Placed placed : placings.get()) {
            sum += placed.factor() * placed.placing().effectOn(gauge);
        }
        return sum;
    }

    @Override
    public Arrangement arrangement() {
        return arrangement.get();
    }

    private Arrangement describe() {
        ArrangementBuilder builder = new ArrangementBuilder();
        placings.get().forEach(placed -> placed.placing().describe(placed.factor(), builder));
        return builder.build();
    }
}
