package org.gusset.internal.contact;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Basic;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.Response;

/**
 * The faint stiffness that slack parts keep where the structure would otherwise be a mechanism. If the loads do work on
 * the mechanism, it runs until some part closes. If they do not, the trace only chooses where the mechanism rests, and a
 * prestress then cancels its forces exactly (iterated Tikhonov regularisation): the result is the limit as it vanishes.
 *
 * @param stiffness by place in a basic vector; empty if the structure is firm
 */
public record TraceStiffness(Map<Integer, Double> stiffness) {

    /** The share of their stiffness that slack parts keep. */
    private static final double SHARE = 1e-9;

    /** The most that a trace may be of the softest real stiffness, which matters beside very stiff pads and stops. */
    private static final double OF_SOFTEST = 1e-5;

    /** The force left in the trace, relative to the largest, at which it is cancelled. */
    private static final double CANCELLED = 1e-15;

    /** A force that no prestress lessens is only the loads' rounding if it is below this part of the largest. */
    private static final double ROUNDING = 1e-12;

    /** @param contrast the stiffest slack part over the softest real stiffness */
    static TraceStiffness of(Map<Integer, Double> nominal, double contrast, double scale) {
        double share = scale * Math.min(SHARE, OF_SOFTEST / contrast);
        Map<Integer, Double> faint = new TreeMap<>();
        nominal.forEach((index, whole) -> faint.put(index, share * whole));
        return new TraceStiffness(faint);
    }

    /** The least stiffness of any element or spring against a translation. */
    static double softest(BasicStiffness stiffness) {
        Structure structure = stiffness.structure();
        DoubleStream.Builder all = DoubleStream.builder();
        for (int element = 0; element < structure.elementCount(); element++) {
            all.add(stiffness.entry(element, Basic.AXIAL, Basic.AXIAL));
            if (structure.hasMoments()) {
                double ends = stiffness.entry(element, Basic.START, Basic.START)
                        + stiffness.entry(element, Basic.END, Basic.END);
                all.add(ends / Math.pow(structure.length(element), 2));
            }
        }
        for (int place = 0; place < structure.groundedCount(); place++) {
            all.add(structure.springStiffness(place, 0)).add(structure.springStiffness(place, 1));
        }
        return all.build().filter(value -> value > 0).min().orElse(1);
    }

    /** Repeats an analysis, each time with the prestress that would have left the trace unstressed the time before. */
    Trial cancelledIn(ActiveSet set, Function<double[], Equilibrium> analysis) {
        double[] prestress = set.system().structure().newBasic();
        Equilibrium first = analysis.apply(prestress);
        if (stiffness.isEmpty()) {
            return new Trial(set, first, false);
        }
        Equilibrium state = first;
        double[] left = forces(set, state, prestress);
        double size = state.structure().largestForce(left);
        double scale = Math.max(size, first.response().forceScale());
        for (double before = Double.POSITIVE_INFINITY; size > CANCELLED * scale && size < before / 2; ) {
            before = size;
            Vectors.add(prestress, -1, left);
            state = analysis.apply(prestress);
            left = forces(set, state, prestress);
            size = state.structure().largestForce(left);
        }
        return size <= ROUNDING * scale
                ? new Trial(set, without(left, set, state, scale), false)
                : new Trial(set, first, true);
    }

    /** About how far the rounding of forces moves the mechanism, relative to the largest displacement. */
    public double drift(Response response) {
        double rounding = Math.ulp(Math.max(response.forceScale(), response.restraint()));
        return response.displacementScale() == 0
                ? 0
                : rounding / Collections.min(stiffness.values()) / response.displacementScale();
    }

    /** The basic forces in the trace alone. */
    double[] forces(ActiveSet set, Equilibrium state, double[] prestress) {
        double[] strained = set.strained(state);
        double[] forces = prestress.clone();
        stiffness.forEach((index, faint) -> forces[index] += faint * strained[index]);
        return forces;
    }

    /** Sums the forces afresh, so that whatever the trace still carried shows as an imbalance. */
    private static Equilibrium without(double[] left, ActiveSet set, Equilibrium state, double forceScale) {
        Response found = state.response();
        double[] forces = found.forces().clone();
        Vectors.add(forces, -1, left);
        set.slackStiffness().keySet().forEach(index -> forces[index] = 0);
        Response response = new Response(
                found.displacements(), forces, found.error(), forceScale, found.displacementScale(), found.restraint());
        double[] loads = state.loading().rightHandSide(set.system().stiffness()).loads();
        return Equilibrium.recover(set.system(), state.loading(), loads, response, state.spans())
                .withSlack(state.slack())
                .withTruncation(state.truncation());
    }
}
