package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.section.Expect.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random sections against thin horizontal strips, whose widths are found here without the engine's geometry. */
class NumericalIntegrationTest {

    private static final int STRIPS = 20_000;

    /** The midpoint rule's error falls as STRIPS^-1.5 at the top of a circle, which here leaves about 1e-6. */
    private static final double RELATIVE_QUADRATURE = 2e-5;

    private static final Material SOFT = Material.elastic(1);
    private static final Material STIFF = Material.elastic(7);

    /** A circle that adds {@code weight} times its chord to the transformed width. */
    private record Round(double z, double y, double radius, double weight) {}

    private final List<Point> star = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();

    /** Eight corners, 1 to 2 from the origin, with a hole and a bar within 0.7 of it. */
    private Section randomSection(Random random) {
        star.clear();
        rounds.clear();
        for (int i = 0; i < 8; i++) {
            double angle = Math.PI / 4 * (i + 0.6 * random.nextDouble());
            double reach = 1 + random.nextDouble();
            star.add(new Point(reach * Math.cos(angle), reach * Math.sin(angle)));
        }
        List<Part> parts = new ArrayList<>(List.of(Shape.polygon(star).inPlace()));
        for (int side = -1; side <= 1; side += 2) {
            Round round = new Round(
                    0.3 * side, 0.6 * random.nextDouble() - 0.3, 0.05 + 0.23 * random.nextDouble(), side < 0 ? -1 : 6);
            rounds.add(round);
            Part part = Shape.circle(2 * round.radius()).at(round.z() - round.radius(), round.y() - round.radius());
            parts.add(side < 0 ? part.asHole() : part.madeOf(STIFF));
        }
        return Section.compound(SOFT, parts);
    }

    /** The integral of z^(power − 1) across the transformed section at a height. */
    private double across(double y, int power) {
        double sum = 0;
        for (int i = 0; i < star.size(); i++) {
            Point from = star.get(i);
            Point to = star.get((i + 1) % star.size());
            if ((from.y() > y) != (to.y() > y)) {
                sum += Math.signum(to.y() - from.y())
                        * Math.pow(from.z() + (to.z() - from.z()) * (y - from.y()) / (to.y() - from.y()), power);
            }
        }
        for (Round round : rounds) {
            double half = Math.sqrt(Math.max(0, Math.pow(round.radius(), 2) - Math.pow(y - round.y(), 2)));
            sum += half == 0
                    ? 0
                    : round.weight() * (Math.pow(round.z() + half, power) - Math.pow(round.z() - half, power));
        }
        return sum / power;
    }

    @Property(seed = "4", tries = 40)
    void propertiesAndShearMatchStrips(@ForAll long seed) {
        Section section = randomSection(new Random(seed));
        double top = star.stream().mapToDouble(Point::y).max().orElseThrow();
        double step = (top - star.stream().mapToDouble(Point::y).min().orElseThrow()) / STRIPS;
        double[] heights = IntStream.range(0, STRIPS)
                .mapToDouble(i -> top - (i + 0.5) * step)
                .toArray();
        DoubleUnaryOperator width = y -> across(y, 1);
        ToDoubleFunction<DoubleUnaryOperator> integral =
                f -> step * Arrays.stream(heights).map(f).sum();

        double area = integral.applyAsDouble(width);
        double yc = integral.applyAsDouble(y -> y * across(y, 1)) / area;
        double zc = integral.applyAsDouble(y -> across(y, 2)) / area;
        double inertia = integral.applyAsDouble(y -> (y - yc) * (y - yc) * across(y, 1));
        assertNear(section.area().orElseThrow(), area, area);
        assertNear(section.yTop().orElseThrow(), top - yc, 1);
        assertNear(
                section.zLeft().orElseThrow(),
                zc - star.stream().mapToDouble(Point::z).min().orElseThrow(),
                1);
        assertNear(section.inertia().orElseThrow(), inertia, inertia);
        assertNear(
                section.lateralInertia().orElseThrow(),
                integral.applyAsDouble(y -> across(y, 3)) - area * zc * zc,
                inertia);
        assertNear(
                section.productOfInertia().orElseThrow(),
                integral.applyAsDouble(y -> (y - yc) * across(y, 2)),
                inertia);

        ShearPeak peak = section.shearPeaks(null).get(0);
        double firstMoment = 0;
        double share = 0;
        double greatest = 0;
        for (int i = 0; i < STRIPS - 1; i++) {
            firstMoment += (heights[i] - yc) * across(heights[i], 1) * step;
            share += firstMoment * step / inertia;
            double edge = heights[i] - step / 2;
            double tau = firstMoment / (inertia * across(edge, 1));
            // Near the bottom the strips' Q is the small difference of two large sums, and proves nothing.
            if (i < 0.95 * STRIPS) {
                greatest = Math.max(greatest, tau);
                if (i % 997 == 500) {
                    Fibre fibre = Fibre.at(section.yTop().orElseThrow() - (top - edge))
                            .in(SOFT);
                    assertNear(section.shearStress(1, fibre, null), tau, peak.perUnitShear());
                    assertNear(
                            section.shearShare(
                                    fibre.height() - step / 2, section.yTop().orElseThrow()),
                            share,
                            1);
                }
            }
        }
        // The peak is reached where it is said to be, and no strip exceeds it.
        assertClose(section.shearStress(1, Fibre.at(peak.height()).in(SOFT), null), peak.perUnitShear());
        assertThat(greatest).isLessThan(peak.perUnitShear() * (1 + RELATIVE_QUADRATURE));
    }

    private static void assertNear(double actual, double expected, double scale) {
        assertThat(actual).isCloseTo(expected, within(RELATIVE_QUADRATURE * scale));
    }
}
