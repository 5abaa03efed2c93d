package org.gusset.io.internal.report.loading;

import java.util.List;
import java.util.Optional;
import org.gusset.internal.geometry.Bounds;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;

/** One case or combination. */
public record CaseView(CaseResult result) implements LoadingView {

    record Curve(Diagram diagram) implements Bounds {
        @Override
        public double at(double x, boolean left, int side) {
            return left ? diagram.leftOf(x) : diagram.at(x);
        }

        @Override
        public Extremes extremes() {
            return diagram.extremes();
        }

        @Override
        public List<Double> breaks() {
            return diagram.breaks();
        }
    }

    @Override
    public String name() {
        return result.name();
    }

    @Override
    public String title() {
        return (result.isCombination() ? "Combination " : "Case ") + name();
    }

    @Override
    public Optional<CaseResult> single() {
        return Optional.of(result);
    }

    @Override
    public List<String> loadings() {
        return List.of(name());
    }

    @Override
    public double rounding(Quantity quantity) {
        return result.rounding(quantity);
    }

    @Override
    public Optional<Bounds> bounds(int member, Quantity quantity) {
        return result.member(member).diagram(quantity).map(Curve::new);
    }

    @Override
    public Extremes forceRange(int member, Quantity quantity) {
        MemberResult forces = result.member(member);
        double constant = quantity == Quantity.AXIAL_FORCE ? forces.start().axial() : 0;
        Extremes level = new Extremes(constant, 0, constant, 0);
        return forces.isPlainBar() ? level : forces.extremes(quantity).orElse(level);
    }

    @Override
    public Optional<Stressed> utilisation(int member) {
        return result.member(member).utilisation().map(found -> new Stressed(found, name()));
    }

    @Override
    public Optional<Stressed> greatestUtilisation() {
        return result.governing().map(found -> new Stressed(found, name()));
    }
}
