package org.gusset.internal.hand.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.element.Segment;
import org.gusset.internal.hand.Brackets;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.polynomial.Approximation;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;

/** Cuts a beam's M/EI diagram into panels, and each panel into figures whose areas and centroids are well known. */
final class CurvatureDiagram {
    /** A change of sign this near the end of a panel, relative to its width, cuts off too little to be a part. */
    private static final double SLIVER = 1e-3;

    private final Beam beam;
    private final Brackets moment;
    private final List<AreaPart> parts = new ArrayList<>();

    private CurvatureDiagram(Beam beam, Brackets moment) {
        this.beam = beam;
        this.moment = moment;
    }

    /** The panels, from left to right, under a bending moment with no unknowns. */
    static List<BeamPanel> of(Beam beam, Brackets moment) {
        CurvatureDiagram diagram = new CurvatureDiagram(beam, moment);
        List<BeamPanel> panels = new ArrayList<>();
        for (Stretch stretch : beam.line().members()) {
            double[] breaks = diagram.breaks(stretch);
            for (int i = 1; i < breaks.length; i++) {
                panels.add(diagram.new Cutter(stretch, breaks[i - 1], breaks[i]).panel());
            }
        }
        return panels;
    }

    private double[] breaks(Stretch stretch) {
        double margin = Places.SAME_PLACE * moment.length();
        DoubleStream inner = Stream.of(
                        moment.terms().stream().mapToDouble(term -> term.from().x()),
                        beam.loads().stream().mapToDouble(load -> load.place().x()),
                        Arrays.stream(beam.model()
                                        .segment(stretch.member())
                                        .profile()
                                        .breaks())
                                .map(distance -> stretch.position(beam.model(), distance)))
                .flatMapToDouble(places -> places)
                .filter(x -> x > stretch.low() + margin && x < stretch.high() - margin);
        return Places.distinct(DoubleStream.concat(DoubleStream.of(stretch.low(), stretch.high()), inner)
                .toArray());
    }

    /** Cuts one panel into its parts. */
    private final class Cutter {
        private final Stretch stretch;
        private final Segment member;
        private final double from;
        private final double to;
        private final double width;

        /** The top of the parts so far, on which the next one stands. */
        private Piecewise base;

        Cutter(Stretch stretch, double from, double to) {
            this.stretch = stretch;
            this.from = from;
            this.to = to;
            member = beam.model().segment(stretch.member());
            width = to - from;
            base = Piecewise.constant(0, width);
        }

        BeamPanel panel() {
            int first = parts.size();
            Place inside = Place.after(from + width / 2);
            Polynomial fromLeft = moment.expanded(inside, from);
            DoubleUnaryOperator ratio =
                    x -> beam.bending().over(Rigidity.at(member, stretch.along(x), Rigidity.Against.BENDING));
            Piecewise flexibility = along(ratio);
            boolean isTapered = !isConstant(flexibility);
            if (isTapered) {
                integrate(whole(fromLeft).times(flexibility).trimmed(), fromLeft.roots(0, width), false);
            } else {
                cut(
                        fromLeft.times(flexibility.at(0)),
                        moment.expanded(inside, to).times(flexibility.at(0)));
            }
            if (beam.loading().on(stretch.member()).hasGradient()) {
                double rigidity = beam.rigidityFor("a temperature gradient");
                Piecewise thermal = along(x -> rigidity * beam.freeCurvature(stretch, x));
                if (isConstant(thermal)) {
                    add(AreaPart.Outline.SPANDREL, 0, thermal.at(0), thermal, true);
                } else {
                    integrate(thermal, new double[0], true);
                }
            }
            return new BeamPanel(
                    from, to, fromLeft, flexibility, isTapered, List.copyOf(parts.subList(first, parts.size())));
        }

        /** A property of the sections. One that is the same at three places is the same all along a panel. */
        private Piecewise along(DoubleUnaryOperator property) {
            double middle = property.applyAsDouble(from + width / 2);
            return DoubleStream.of(0.1, 0.8)
                            .allMatch(fraction -> Sum.of(property.applyAsDouble(from + fraction * width), -middle) == 0)
                    ? Piecewise.constant(middle, width)
                    : Approximation.of(s -> property.applyAsDouble(from + s), new double[] {0, width});
        }

        private static boolean isConstant(Piecewise function) {
            return function.pieceCount() == 1 && function.piece(0).degree() == 0;
        }

        /** One spandrel if it is that; otherwise the figures under its chord, and the rise of the curve over the chord. */
        private void cut(Polynomial fromLeft, Polynomial fromRight) {
            double left = fromLeft.coefficient(0);
            double right = fromRight.coefficient(0);
            int degree = fromLeft.degree();
            if (isOnePower(fromLeft) || isOnePower(fromRight)) {
                spandrel(degree, left == 0 ? right : left, fromLeft);
                return;
            }
            if (left * right > 0) {
                double lower = Math.abs(left) < Math.abs(right) ? left : right;
                spandrel(0, lower, Polynomial.of(lower));
                triangle(Sum.of(left, -lower), Sum.of(right, -lower));
            } else {
                triangle(left, 0);
                base = Piecewise.constant(0, width);
                triangle(0, right);
            }
            Polynomial chord = chord(left, right);
            Polynomial rise = fromLeft.plus(chord.times(-1));
            base = whole(chord);
            if (degree == 2) {
                add(AreaPart.Outline.SEGMENT, 2, rise.at(width / 2), whole(rise), false);
            } else if (degree > 2) {
                integrate(whole(rise), rise.roots(0, width), false);
            }
        }

        private static boolean isOnePower(Polynomial curve) {
            return IntStream.range(0, curve.degree()).allMatch(power -> curve.coefficient(power) == 0);
        }

        private Polynomial chord(double left, double right) {
            return Polynomial.of(left, (right - left) / width);
        }

        /** One of the two heights is zero. */
        private void triangle(double left, double right) {
            spandrel(1, left + right, chord(left, right));
        }

        private void spandrel(int degree, double height, Polynomial ordinate) {
            if (height != 0) {
                add(AreaPart.Outline.SPANDREL, degree, height, whole(ordinate), false);
            }
        }

        private void add(AreaPart.Outline outline, int degree, double height, Piecewise ordinate, boolean isThermal) {
            double area = ordinate.area();
            parts.add(new AreaPart(
                    parts.size() + 1,
                    outline,
                    degree,
                    isThermal,
                    from,
                    to,
                    height,
                    area,
                    from + firstMoment(ordinate).last() / area,
                    ordinate,
                    base));
            base = base.plus(ordinate);
        }

        /** A part for each length over which the curve keeps its sign, so that each has its centroid within it. */
        private void integrate(Piecewise ordinate, double[] zeros, boolean isThermal) {
            double margin = SLIVER * width;
            double[] ends = Places.union(
                    new double[] {0, width},
                    Arrays.stream(zeros)
                            .filter(s -> s > margin && s < width - margin)
                            .toArray());
            Piecewise areas = ordinate.integral();
            Piecewise moments = firstMoment(ordinate);
            for (int i = 1; i < ends.length; i++) {
                double area = areas.at(ends[i]) - areas.at(ends[i - 1]);
                if (area != 0) {
                    double centroid = (moments.at(ends[i]) - moments.at(ends[i - 1])) / area;
                    parts.add(new AreaPart(
                            parts.size() + 1,
                            AreaPart.Outline.CURVE,
                            0,
                            isThermal,
                            from + ends[i - 1],
                            from + ends[i],
                            0,
                            area,
                            from + centroid,
                            ordinate,
                            base));
                }
            }
            base = base.plus(ordinate);
        }

        private Piecewise firstMoment(Piecewise ordinate) {
            return ordinate.times(whole(Polynomial.of(0, 1))).integral();
        }

        private Piecewise whole(Polynomial curve) {
            return Piecewise.of(new double[] {0, width}, only -> curve);
        }
    }
}
