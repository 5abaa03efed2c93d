package org.gusset.internal.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;

/** Collects a member's loads in its own axes, and integrates them into a {@link Span}. */
public final class SpanLoads {
    private record Point(double at, double along, double across, double couple) {}

    /** Intensities as polynomials in the distance from {@code from}. */
    private record Spread(double from, double to, Polynomial along, Polynomial across) {}

    private final Axis axis;
    private final MemberProperties member;
    private final List<Point> points = new ArrayList<>();
    private final List<Spread> spreads = new ArrayList<>();
    private double freeStretch;
    private double freeCurvature;

    public SpanLoads(Axis axis, MemberProperties member) {
        this.axis = axis;
        this.member = member;
    }

    public void add(Load.OnMember load, double factor) {
        if (load instanceof Load.Point point) {
            double fx = factor * point.fx();
            double fy = factor * point.fy();
            boolean local = point.axes() == Load.Axes.LOCAL;
            points.add(new Point(
                    point.at(),
                    local ? fx : axis.along(fx, fy),
                    local ? fy : axis.across(fx, fy),
                    factor * point.mz()));
        } else if (load instanceof Load.Distributed spread) {
            add(spread, factor);
        } else if (load instanceof Load.Temperature heat) {
            double expansion =
                    factor * member.material().orElseThrow().expansion().orElseThrow();
            freeStretch += expansion * heat.rise() * axis.length();
            if (heat.gradient() != 0) {
                // A warmer top is longer, so the member hogs.
                freeCurvature -= expansion
                        * heat.gradient()
                        / member.section().orElseThrow().depth().orElseThrow();
            }
        } else {
            freeStretch += factor * ((Load.Misfit) load).excess();
        }
    }

    public void addOwnWeight(double factor) {
        addGlobal(
                0,
                axis.length(),
                Polynomial.ZERO,
                Polynomial.of(-factor * member.weightPerLength().orElseThrow()));
    }

    private void add(Load.Distributed load, double factor) {
        Polynomial wx = polynomial(load.wx(), load.to() - load.from()).times(factor);
        Polynomial wy = polynomial(load.wy(), load.to() - load.from()).times(factor);
        switch (load.axes()) {
            case LOCAL -> spreads.add(new Spread(load.from(), load.to(), wx, wy));
            case GLOBAL -> addGlobal(load.from(), load.to(), wx, wy);
            case PROJECTED ->
                addGlobal(load.from(), load.to(), wx.times(Math.abs(axis.sin())), wy.times(Math.abs(axis.cos())));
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
    public Span integrate() {
        double length = axis.length();
        double[] breaks = breaks();
        int last = breaks.length - 1;
        double[] axialSteps = new double[breaks.length];
        double[] shearSteps = new double[breaks.length];
        double[] momentSteps = new double[breaks.length];
        for (Point point : points) {
            int at = nearest(breaks, point.at());
            axialSteps[at] -= point.along();
            shearSteps[at] += point.across();
            momentSteps[at] -= point.couple();
        }
        Piecewise axial = intensity(breaks, Spread::along).times(-1).integral(axialSteps);
        Piecewise shear = intensity(breaks, Spread::across).integral(shearSteps);
        Piecewise moment = shear.integral(momentSteps);

        double startAxial = -axial.area() / length;
        double startShear = -(moment.last() + momentSteps[last]) / length;
        Span.Shares shares = new Span.Shares(
                startAxial,
                -startShear,
                -(startAxial + axial.last() + axialSteps[last]),
                startShear + shear.last() + shearSteps[last]);
        return new Span(
                axial.plusLine(startAxial, 0),
                shear.plusLine(startShear, 0),
                moment.plusLine(0, startShear),
                freeStretch,
                freeCurvature,
                shares);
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
        Polynomial[] pieces = new Polynomial[breaks.length - 1];
        Arrays.fill(pieces, Polynomial.ZERO);
        for (Spread spread : spreads) {
            int end = nearest(breaks, spread.to());
            for (int piece = nearest(breaks, spread.from()); piece < end; piece++) {
                pieces[piece] = pieces[piece].plus(component.apply(spread).shifted(breaks[piece] - spread.from()));
            }
        }
        return new Piecewise(breaks, pieces);
    }

    private static int nearest(double[] breaks, double place) {
        int found = Arrays.binarySearch(breaks, place);
        if (found >= 0) {
            return found;
        }
        int after = -found - 1;
        return breaks[after] - place < place - breaks[after - 1] ? after : after - 1;
    }
}
