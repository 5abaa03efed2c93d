package org.gusset.io.internal.report.loading;

import java.util.List;
import java.util.Optional;
import org.gusset.result.CaseResult;
import org.gusset.result.Collapse;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;

/** The forces in a structure as it collapses under one case or combination. */
public record CollapseView(CaseResult result, Collapse collapse, double factor) implements LoadingView {

    /** The linear programme's forces are good to about this share of the greatest. */
    private static final double ROUNDING = 1e-7;

    /** Absent if the analysis was not asked for, or the loading never collapses. */
    public static Optional<CollapseView> of(CaseResult result) {
        return result.collapse()
                .filter(collapse -> collapse.factor().isPresent())
                .map(collapse ->
                        new CollapseView(result, collapse, collapse.factor().orElseThrow()));
    }

    @Override
    public String name() {
        return result.name();
    }

    @Override
    public String title() {
        return "Collapse under " + name();
    }

    /** Absent, since the case's own contact and displacements are not those of the collapse. */
    @Override
    public Optional<CaseResult> single() {
        return Optional.empty();
    }

    @Override
    public boolean isEnvelope() {
        return false;
    }

    @Override
    public List<String> loadings() {
        return List.of(name());
    }

    @Override
    public double rounding(Quantity quantity) {
        double plastic = collapse.hinges().stream()
                .mapToDouble(hinge -> Math.abs(hinge.moment()))
                .max()
                .orElse(0);
        return Math.max(
                factor * result.rounding(quantity),
                ROUNDING * (quantity == Quantity.MOMENT ? plastic : factor * result.forceScale()));
    }

    @Override
    public Optional<Bounds> bounds(int member, Quantity quantity) {
        return collapse.diagram(member, quantity).map(CaseView.Curve::new);
    }

    @Override
    public Extremes forceRange(int member, Quantity quantity) {
        return bounds(member, quantity).map(Bounds::extremes).orElse(new Extremes(0, 0, 0, 0));
    }

    @Override
    public Optional<Stressed> utilisation(int member) {
        return Optional.empty();
    }

    @Override
    public Optional<Stressed> greatestUtilisation() {
        return Optional.empty();
    }

    /** The axial force in a bar that yields, where it is greatest. */
    public static double yieldForce(Collapse collapse, int bar) {
        Extremes range =
                collapse.diagram(bar, Quantity.AXIAL_FORCE).orElseThrow().extremes();
        return range.max() >= -range.min() ? range.max() : range.min();
    }
}
