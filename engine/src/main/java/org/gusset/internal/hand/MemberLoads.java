package org.gusset.internal.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gusset.internal.element.Segment;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadVisitor;
import org.gusset.model.Intensity;
import org.gusset.model.Load;

/** The loads on one member of a {@link SplitModel}, multiplied by their factors, and measured from its own first node. */
public final class MemberLoads {
    private final Segment segment;
    private final List<FactoredLoad> given = new ArrayList<>();
    private final List<Load.Point> points = new ArrayList<>();
    private final List<Load.Distributed> spreads = new ArrayList<>();
    private final Sum stretch = new Sum();

    /** The thermal strain of the top less that of the bottom. */
    private final Sum strainAcrossDepth = new Sum();

    MemberLoads(Segment segment) {
        this.segment = segment;
    }

    void add(Load.Point load, double factor) {
        given.add(new FactoredLoad(load, factor));
        if (segment.holds(load.at())) {
            points.add(new Load.Point(
                    load.member(),
                    segment.local(load.at()),
                    factor * load.fx(),
                    factor * load.fy(),
                    factor * load.mz(),
                    load.axes()));
        }
    }

    void add(Load.Distributed load, double factor) {
        given.add(new FactoredLoad(load, factor));
        double from = segment.local(load.from());
        double to = segment.local(load.to());
        if (to > from) {
            double width = load.to() - load.from();
            double first = Math.max(0, (segment.offset() - load.from()) / width);
            double last = Math.min(1, (segment.offset() + segment.length() - load.from()) / width);
            spreads.add(new Load.Distributed(
                    load.member(),
                    part(load.wx(), first, last, factor),
                    part(load.wy(), first, last, factor),
                    from,
                    to,
                    load.axes()));
        }
    }

    /** The intensity between two fractions of the loaded length. */
    private static Intensity part(Intensity load, double first, double last, double factor) {
        double size = Math.abs(load.start()) + Math.abs(load.middle()) + Math.abs(load.end());
        DoubleUnaryOperator at = fraction -> factor * Sum.beside(size, load.at(fraction));
        return new Intensity(at.applyAsDouble(first), at.applyAsDouble((first + last) / 2), at.applyAsDouble(last));
    }

    void add(Load.Temperature load, double factor) {
        given.add(new FactoredLoad(load, factor));
        double expansion =
                factor * segment.member().material().orElseThrow().expansion().orElseThrow();
        stretch.add(expansion * load.rise() * segment.length());
        strainAcrossDepth.add(expansion * load.gradient());
    }

    void add(Load.Misfit load, double factor) {
        given.add(new FactoredLoad(load, factor));
        stretch.add(factor * load.excess() * (segment.length() / segment.memberLength()));
    }

    /** Shows the visitor the loads as the model gives them, on the whole member. */
    public void accept(LoadVisitor visitor) {
        given.forEach(load -> load.accept(visitor));
    }

    List<Load.Point> points() {
        return points;
    }

    List<Load.Distributed> spreads() {
        return spreads;
    }

    /** How much longer temperature and lack of fit make the member. */
    public double freeStretch() {
        return stretch.value();
    }

    public boolean hasGradient() {
        return strainAcrossDepth.value() != 0;
    }

    /** The curvature −α·ΔT/h that a gradient gives the member at x, in its own axes: a warmer top makes it hog. */
    public double freeCurvature(double x) {
        return hasGradient()
                ? -strainAcrossDepth.value() / segment.profile().at(x).depth().orElseThrow()
                : 0;
    }
}
