package org.gusset.internal.nonlinear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gusset.AnalysisException;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.eigen.ModeShape;
import org.gusset.internal.eigen.OneWay;
import org.gusset.internal.eigen.Spectrum;
import org.gusset.internal.element.Basic;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.solve.Response;
import org.gusset.internal.stability.Stability;
import org.gusset.result.Mechanism;

/**
 * Finds which tension-only and compression-only elements are slack: a linear complementarity problem, solved by block
 * pivoting. Switching every element that is in the wrong state is quick but can cycle; switching only the first cannot
 * (Murty), so the search falls back on that when it stops gaining.
 */
public final class SlackSearch {
    /** In a trial that is all but a mechanism, a gap below this part of the displacements is closed. */
    private static final double TRIAL_ROUNDING = 100 * OneWay.TRACE;

    /** A sway below this part of the displacements has no direction. */
    private static final double NO_SWAY = 1e-7;

    private static final int PATIENCE = 4;

    /** A loading's consistent state, with the equations and the linear state of the elements that are engaged in it. */
    public record Outcome(FactoredSystem equations, Equilibrium linear, Equilibrium state) {}

    private final FactoredSystem engaged;
    private final Structure structure;
    private final Mesh mesh;
    private final StructureLoads loading;
    private final int[] oneWay;
    private final BitSet slack = new BitSet();
    private final Set<BitSet> buckledTrials = new HashSet<>();

    private SlackSearch(FactoredSystem engaged, StructureLoads loading) {
        this.engaged = engaged;
        this.loading = loading;
        structure = engaged.structure();
        mesh = structure.mesh();
        oneWay = OneWay.elements(mesh).toArray();
    }

    /** Solves one loading on its own, starting from the equations with every element engaged. */
    public static Outcome solve(FactoredSystem engaged, StructureLoads loading, boolean secondOrder) {
        SlackSearch search = new SlackSearch(engaged, loading);
        // A wrong trial might buckle, so the linear state is settled first.
        Outcome linear = search.settle(false);
        return secondOrder ? search.settle(true) : linear;
    }

    private Outcome settle(boolean secondOrder) {
        int fewest = Integer.MAX_VALUE;
        int setbacks = 0;
        int[] wrong = oneWay;
        for (int trial = 0; trial < 50 + 10 * Math.min(oneWay.length, 100); trial++) {
            Mechanism mechanism = slack.isEmpty()
                    ? null
                    : Stability.mechanismWithout(mesh, slack).orElse(null);
            FactoredSystem equations = slack.isEmpty()
                    ? engaged
                    : engaged.with(engaged.stiffness().softened(slack, mechanism == null ? 0 : OneWay.TRACE));
            Equilibrium linear = new LinearStatics(equations).solve(loading).withSlack((BitSet) slack.clone());
            Equilibrium state;
            try {
                state = secondOrder && mechanism == null ? SecondOrder.solve(equations, linear) : linear;
            } catch (AnalysisException buckled) {
                int[] catching = buckledTrials.add(linear.slack()) ? closedBySway(equations, linear) : new int[0];
                if (catching.length == 0) {
                    throw buckled;
                }
                Arrays.stream(catching).forEach(slack::clear);
                continue;
            }
            wrong = inWrongState(equations, state, mechanism != null);
            if (wrong.length == 0) {
                if (mechanism != null) {
                    throw new AnalysisException("with " + named(slack.stream().toArray())
                            + " slack, the structure is unstable: " + mechanism.description());
                }
                return new Outcome(equations, linear, state);
            }
            setbacks = wrong.length < fewest ? 0 : setbacks + 1;
            fewest = Math.min(fewest, wrong.length);
            Arrays.stream(wrong).limit(setbacks < PATIENCE ? wrong.length : 1).forEach(slack::flip);
        }
        throw new AnalysisException(
                "the state does not settle: " + named(wrong) + " will neither stay slack nor stay engaged");
    }

    /** Engaged elements under the wrong force, and slack ones whose gap has closed. A gap just closed saves a mechanism. */
    private int[] inWrongState(FactoredSystem equations, Equilibrium state, boolean isMechanism) {
        double[] deformations = equations.deformations(state.response().displacements());
        Noise noise = state.precision().noise();
        IntPredicate wrong = element -> slack.get(element)
                ? overlap(element, deformations) > noise.displacement()
                : OneWay.sense(mesh, element) * state.force(element, Basic.AXIAL) < -noise.force();
        int[] found = Arrays.stream(oneWay).filter(wrong).toArray();
        if (found.length > 0 || !isMechanism) {
            return found;
        }
        double rounding = TRIAL_ROUNDING
                * engaged.stiffness().largestMovement(state.response().forces());
        return slack.stream()
                .filter(element -> overlap(element, deformations) > -rounding)
                .toArray();
    }

    /** The slack elements that would catch the structure as it buckles the way that its loads push it. */
    private int[] closedBySway(FactoredSystem equations, Equilibrium linear) {
        ModeShape mode = slack.isEmpty()
                ? null
                : new Spectrum(equations, new GeometricStiffness(linear), 1)
                        .lowestMode()
                        .orElse(null);
        if (mode == null) {
            return new int[0];
        }
        Response response = linear.response();
        double sway = OneWay.alignment(
                        mesh, mode::displacement, node -> structure.displacement(response.displacements(), node))
                / response.displacementScale();
        return slack.stream()
                .filter(element -> Math.abs(sway) > NO_SWAY
                        && Math.signum(sway) * OneWay.tightening(mesh, element, mode) > NO_SWAY)
                .toArray();
    }

    /** How far a slack element would be strained in the sense that it can carry. */
    private double overlap(int element, double[] deformations) {
        return OneWay.sense(mesh, element)
                * (deformations[structure.index(element, Basic.AXIAL)]
                        - structure.element(element).stretch(loading.span(element)));
    }

    private String named(int[] elements) {
        return mesh.named(Arrays.stream(elements));
    }
}
