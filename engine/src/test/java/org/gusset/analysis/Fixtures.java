package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Quantity;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** The members and small structures that the tests share, in kN and m. */
final class Fixtures {
    static final double E = 200e6;
    static final double G = 80e6;
    static final double A = 0.01;
    static final double I = 2e-4;
    static final double DEPTH = 0.4;
    static final double ALPHA = 1.2e-5;
    static final double UNIT_WEIGHT = 78;
    static final double DENSITY = 7.85;
    static final double EA = E * A;
    static final double EI = E * I;
    static final double L = 6;

    static final Material STEEL = Material.builder()
            .youngsModulus(E)
            .shearModulus(G)
            .expansion(ALPHA)
            .unitWeight(UNIT_WEIGHT)
            .density(DENSITY)
            .build();
    static final Section SECTION =
            Section.builder().area(A).inertia(I).depth(DEPTH).build();
    static final MemberProperties BEAM = MemberProperties.frame(STEEL, SECTION);
    static final MemberProperties BAR = MemberProperties.truss(STEEL, Section.ofArea(A));
    static final MemberProperties NO_AREA =
            MemberProperties.frame(STEEL, Section.builder().inertia(I).build());

    private Fixtures() {}

    /** Member AB, of length L along x. */
    static ModelBuilder span(MemberProperties member, Support start, Support end) {
        return cantilever(member, start).support("B", end);
    }

    static ModelBuilder cantilever(MemberProperties member, Support root) {
        return Model.builder()
                .node("A", 0, 0)
                .node("B", L, 0)
                .member("AB", "A", "B", member)
                .support("A", root);
    }

    /** Columns AB and DC of the given height, and a beam BC of length L. */
    static ModelBuilder portal(double height, MemberProperties columns, MemberProperties beam, Support feet) {
        return Model.builder()
                .node("A", 0, 0)
                .node("B", 0, height)
                .node("C", L, height)
                .node("D", L, 0)
                .member("AB", "A", "B", columns)
                .member("BC", "B", "C", beam)
                .member("DC", "D", "C", columns)
                .support("A", feet)
                .support("D", feet);
    }

    static CaseResult solve(ModelBuilder builder) {
        return Analysis.solve(builder.build()).defaultCase();
    }

    static Displacement moved(CaseResult result, String node) {
        return result.displacement(node).orElseThrow();
    }

    static Diagram along(CaseResult result, String member, Quantity quantity) {
        return result.member(member).diagram(quantity).orElseThrow();
    }

    /** Equal to 1e-11 of the expected value. */
    static void assertExact(double actual, double expected) {
        assertClose(actual, expected, 1e-11);
    }

    static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }

    /** The root of a function that changes sign once between the bounds, by bisection. */
    static double root(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 100; i++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) * function.applyAsDouble(low) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
