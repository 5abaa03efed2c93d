package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.gusset.internal.element.Axis;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Release;
import org.gusset.model.Support;
import org.gusset.result.Displacement;
import org.gusset.result.Mechanism;

/** Checks a verdict of "unstable" by geometry alone. */
final class Mechanisms {

    private static final Offset<Double> STILL = within(1e-7);

    private Mechanisms() {}

    /** No support gives way, and no member stretches, bends or presses its bed. The movement of a sliding end is not seen. */
    static void assertStrainsNothing(Model model, Mechanism mechanism) {
        model.supportedNodes().filter(model::isConnected).forEach(node -> {
            Support support = model.support(node).orElseThrow();
            Displacement moved = mechanism.displacement(node);
            Axis axes = new Axis(1, support.cos(), support.sin());
            double[] own = {
                axes.along(moved.ux(), moved.uy()),
                axes.across(moved.ux(), moved.uy()),
                moved.rz().orElse(0)
            };
            IntStream.range(0, 3)
                    .filter(axis -> support.stiffness(axis) > 0)
                    .forEach(axis -> assertThat(own[axis]).isCloseTo(0, STILL));
        });
        IntStream.range(0, model.memberCount()).forEach(member -> assertMovesRigidly(model, member, mechanism));
        boolean slides = IntStream.range(0, model.memberCount())
                .anyMatch(member -> model.properties(member).hasSlidingEnd());
        double farthest = IntStream.range(0, model.nodeCount())
                .mapToObj(mechanism::displacement)
                .mapToDouble(moved -> Math.hypot(moved.ux(), moved.uy()))
                .max()
                .orElseThrow();
        assertThat(slides || Math.abs(farthest - 1) < 1e-7).isTrue();
    }

    private static void assertMovesRigidly(Model model, int member, Mechanism mechanism) {
        MemberProperties properties = model.properties(member);
        Axis axis = Axis.of(model, member);
        Displacement start = mechanism.displacement(model.startNode(member));
        Displacement end = mechanism.displacement(model.endNode(member));
        Predicate<Release> released = release -> properties.startReleases().contains(release)
                || properties.endReleases().contains(release);
        if (!released.test(Release.AXIAL)) {
            assertThat(axis.along(end.ux() - start.ux(), end.uy() - start.uy())).isCloseTo(0, STILL);
        }
        if (!released.test(Release.SHEAR)) {
            double turn = axis.across(end.ux() - start.ux(), end.uy() - start.uy()) / axis.length();
            assertThat(properties.startFixity() > 0 ? start.rz().orElseThrow() : turn)
                    .isCloseTo(turn, STILL);
            assertThat(properties.endFixity() > 0 ? end.rz().orElseThrow() : turn)
                    .isCloseTo(turn, STILL);
            if (properties.foundation().isPresent()) {
                assertThat(new double[] {turn, axis.across(start.ux(), start.uy())})
                        .containsExactly(new double[2], STILL);
            }
        }
    }
}
