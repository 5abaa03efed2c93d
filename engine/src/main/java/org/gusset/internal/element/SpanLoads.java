package org.gusset.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gusset.internal.load.LoadVisitor;
import org.gusset.internal.polynomial.PatchSum;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;

/** Collects a member's loads on one of its elements, in the element's axes, and integrates them into {@link SpanForces}. */
public final class SpanLoads implements LoadVisitor {

    private record Point(double at, double along, double across, double couple) {}

    /** Intensities as polynomials in the distance from {@code from}. */
    private record Spread(double from, double to, Polynomial along, Polynomial across) {}

    private final Axis axis;
    private final Segment segment;
    private final Supplier<SectionProfile> profile;
    private final List<Point> points = new ArrayList<>();
    private final List<Spread> spreads = new ArrayList<>();

    private double freeStretch;

    /** The expansion of the top less that of the bottom. */
    private double strainAcrossDepth;

    public SpanLoads(Axis axis, Segment segment, Supplier<SectionProfile> profile) {
        this.axis = axis;
        this.segment = segment;
        this.profile = profile;
    }

    @Override
    public void nodal(Load.Nodal load, double factor) {
        throw new IllegalArgumentException("a load on a node is on no span");
    }

    @Override
    public void settlement(Load.Settlement load, double factor) {
        throw new IllegalArgumentException("a settlement is on no span");
    }

    @Override
    public void point(Load.Point load, double factor) {
        if (segment.holds(load.at())) {
            double fx = factor * load.fx();
            double fy = factor * load.fy();
            boolean local = load.axes() == Load.Axes.LOCAL;
            points.add(new Point(
                    segment.local(load.at()),
                    local ? fx : axis.along(fx, fy),
                    local ? fy : axis.across(fx, fy),
                    factor * load.mz()));
        }
    }

    @Override
    public void distributed(Load.Distributed load, double factor) {
        double from = segment.local(load.from());
        double to = segment.local(load.to());
        if (to > from) {
            double skipped = Math.max(0, segment.offset() - load.from());
            Polynomial wx =
                    polynomial(load.wx(), load.to() - load.from()).times(factor).shifted(skipped);
            Polynomial wy =
                    polynomial(load.wy(), load.to() - load.from()).times(factor).shifted(skipped);
            switch (load.axes()) {
                case LOCAL -> spreads.add(new Spread(from, to, wx, wy));
                case GLOBAL -> addGlobal(from, to, wx, wy);
                case PROJECTED -> addGlobal(from, to, wx.times(Math.abs(axis.sin())), wy.times(Math.abs(axis.cos())));
            }
        }
    }

    @Override
    public void temperature(Load.Temperature load, double factor) {
        double expansion =
                factor * segment.member().material().orElseThrow().expansion().orElseThrow();
        freeStretch += expansion * load.rise() * axis.length();
        strainAcrossDepth += expansion * load.gradient();
    }

    @Override
    public void misfit(Load.Misfit load, double factor) {
        freeStretch += factor * load.excess() * (segment.length() / segment.memberLength());
    }

    @Override
    public void selfWeight(double factor) {
        MemberProperties member = segment.member();
        Piecewise weight = member.isUniform()
                ? Piecewise.constant(member.weightPerLength().orElseThrow(), axis.length())
                : profile.get()
                        .along(section -> section.weightPerLength(
                                        member.material().orElse(null))
                                .orElseThrow());
        for (int piece = 0; piece < weight.pieceCount(); piece++) {
            addGlobal(
                    weight.breakAt(piece),
                    weight.breakAt(piece + 1),
                    Polynomial.ZERO,
                    weight.piece(piece).times(-factor));
        }
    }

    private void addGlobal(double from, double to, Polynomial wx, Polynomial wy) {
        spreads.add(new Spread(
                from,
                to,
                wx.times(axis.cos()).plus(wy.times(axis.sin())),
                wy.times(axis.cos()).plus(wx.times(-axis.sin()))));
    }

    private static Polynomial polynomial(Intensity load, double width) {
        double bulge = 2 * (2 * load.middle() - (load.start() + load.end()));
        return Polynomial.of(load.start(), (load.end() - load.start() + bulge) / width, -bulge / (width * width));
    }

    /** Integrates N′ = −wx, V′ = wy and M′ = V, then adds the reactions of a simple span. */
    public SpanForces integrate() {
        double length = axis.length();
        double[] breaks = breaks();
        int last = breaks.length - 1;
        double[] axialSteps = new double[breaks.length];
        double[] shearSteps = new double[breaks.length];
        double[] momentSteps = new double[breaks.length];
        for (Point point : points) {
            int at = Places.nearest(breaks, point.at());
            axialSteps[at] -= point.along();
            shearSteps[at] += point.across();
            momentSteps[at] -= point.couple();
        }
        Piecewise axial = intensity(breaks, Spread::along).times(-1).integral(axialSteps);
        Piecewise shear = intensity(breaks, Spread::across).integral(shearSteps);
        Piecewise moment = shear.integral(momentSteps);
        double startAxial = -axial.area() / length;
        double startShear = -(moment.last() + momentSteps[last]) / length;
        return new SpanForces(
                axial.plusLine(startAxial, 0),
                shear.plusLine(startShear, 0),
                moment.plusLine(0, startShear),
                Piecewise.constant(0, length),
                new FreeStrain(freeStretch, freeCurvature(), List.of()),
                new SpanForces.EndLoads(
                        startAxial,
                        -startShear,
                        -(startAxial + axial.last() + axialSteps[last]),
                        startShear + shear.last() + shearSteps[last]));
    }

    /** A warmer top is longer, so the member hogs. */
    private Optional<Piecewise> freeCurvature() {
        return strainAcrossDepth == 0
                ? Optional.empty()
                : Optional.of(profile.get()
                        .along(section -> -strainAcrossDepth / section.depth().orElseThrow()));
    }

    private double[] breaks() {
        double[] places = new double[2 + points.size() + 2 * spreads.size()];
        int count = 1;
        places[count++] = axis.length();
        for (Point point : points) {
            places[count++] = point.at();
        }
        for (Spread spread : spreads) {
            places[count++] = spread.from();
            places[count++] = spread.to();
        }
        return Places.distinct(places);
    }

    private Piecewise intensity(double[] breaks, Function<Spread, Polynomial> component) {
        PatchSum sum = new PatchSum(breaks);
        spreads.forEach(spread -> sum.add(spread.from(), spread.to(), component.apply(spread)));
        return sum.total();
    }
}
