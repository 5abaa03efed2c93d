package org.gusset.internal.nonlinear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gusset.AnalysisException;
import org.gusset.internal.assembly.RightHandSide;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.buckling.CriticalLoad;
import org.gusset.internal.buckling.IdleParts;
import org.gusset.internal.buckling.Sway;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.eigen.Pencil;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.Recovery;
import org.jspecify.annotations.Nullable;

/** Equilibrium on the displaced shape, with the axial forces iterated until they reproduce themselves. */
final class SecondOrder {
    private static final int MOST_PASSES = 300;
    /** The change in the axial forces, relative to the largest force, at which they have settled. */
    private static final double SETTLED = 1e-10;
    /** The relative error of following the deflection within each element on a finite grid. */
    private static final double GRID_ERROR = 1e-9;

    private static final double LEAST_RELAXATION = 0.05;

    /** A state of contact that has no stable equilibrium, which another still may. */
    static final class Unstable extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient CriticalLoad weakest;
        private final transient Equilibrium linear;

        private Unstable(String reason, CriticalLoad weakest, Equilibrium linear) {
            super(reason);
            this.weakest = weakest;
            this.linear = linear;
        }

        Optional<Sway> sway() {
            return weakest.sway();
        }

        Equilibrium linear() {
            return linear;
        }

        /** The factor that it gives allows for parts at zero force, which may not hold. */
        AnalysisException refusal() {
            BitSet idle = new Trial(weakest.set(), linear, false).idleParts(IDLE);
            CriticalLoad least =
                    idle.isEmpty() ? weakest : IdleParts.weakest(weakest.set(), idle, new GeometricStiffness(linear));
            return new AnalysisException(getMessage() + (least.isFree() ? weakest : least).described()
                    + "; stiffen or brace the structure, or lessen the load");
        }
    }

    /** A force or gap below this part of the largest is none. The axial forces are not iterated much further. */
    private static final double IDLE = 1e-9;

    private static final String BEYOND_BUCKLING = "the load is at or beyond buckling";
    private static final String NO_STABLE_STATE =
            "the axial forces change with the sway until the structure has no stable state";

    private final ActiveSet set;
    private final FactoredSystem elastic;
    private final Equilibrium linear;
    private final Structure structure;
    private final double[] atRest;
    private final GeometricStiffness firstOrder;
    private final RightHandSide fixedEnds;
    private final @Nullable Piecewise[] heldSlopes;

    /** The mean axial forces so far. */
    private final double[] means;

    /** Goes on from the first-order state with the same contact. */
    SecondOrder(ActiveSet set, Equilibrium linear) {
        this.set = set;
        this.linear = linear;
        elastic = set.system();
        structure = elastic.structure();
        atRest = structure.newNodal();
        means = GeometricStiffness.meansOf(linear);
        firstOrder = new GeometricStiffness(linear);
        fixedEnds = linear.loading().rightHandSide(elastic.stiffness());
        heldSlopes = new Piecewise[means.length];
    }

    /**
     * Neither the first-order forces nor the final ones may buckle the structure. More compression only weakens it, so one
     * look at the worse of the two in each element mostly settles both.
     */
    Trial solve() {
        if (firstOrder.leastOfElements() <= 1 + GeometricStiffness.AT_BUCKLING) {
            requireStableAtFirst();
        }
        Trial trial;
        try {
            trial = set.solve(this::iterate);
        } catch (AnalysisException refusal) {
            requireStableAtFirst();
            throw refusal;
        }
        double[] last = GeometricStiffness.meansOf(trial.state());
        double[] worse = GeometricStiffness.meansOf(linear);
        Arrays.setAll(worse, element -> Math.min(worse[element], last[element]));
        GeometricStiffness both = firstOrder.with(worse);
        if (both.hasCompression() && both.mayBuckle(elastic, 1 + GeometricStiffness.AT_BUCKLING)) {
            requireStableAtFirst();
            if (firstOrder.with(last).buckles(elastic)) {
                throw unstable(NO_STABLE_STATE);
            }
        }
        return trial;
    }

    private void requireStableAtFirst() {
        if (firstOrder.buckles(elastic)) {
            throw unstable(BEYOND_BUCKLING);
        }
    }

    /** Parts that carry nothing resist buckling in one sense only, which {@link #solve} has not allowed for. */
    static void requireStableWithoutIdleParts(Trial settled, Equilibrium linear) {
        BitSet idle = settled.idleParts(IDLE);
        if (idle.isEmpty()) {
            return;
        }
        for (Equilibrium stressed : List.of(linear, settled.state())) {
            GeometricStiffness forces = new GeometricStiffness(stressed);
            if (forces.hasCompression()) {
                CriticalLoad weakest = IdleParts.weakest(settled.set(), idle, forces);
                if (weakest.factor() <= 1 + GeometricStiffness.AT_BUCKLING) {
                    throw new Unstable(
                            weakest.isBound() ? "the load may be beyond buckling" : BEYOND_BUCKLING, weakest, linear);
                }
            }
        }
    }

    private Unstable unstable(String reason) {
        return new Unstable(reason, CriticalLoad.of(set, firstOrder), linear);
    }

    /**
     * Aitken's rule damps oscillation, but never lengthens a step: the plain iteration is drawn only to stable states,
     * and a longer step could be drawn to the others.
     */
    private Equilibrium iterate(double[] prestress) {
        double[] lastChange = new double[means.length];
        double relaxation = 1;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Equilibrium state;
            try {
                state = underAxialForces(prestress);
            } catch (AnalysisException lostStiffness) {
                break;
            }
            double[] change = GeometricStiffness.meansOf(state);
            Vectors.add(change, -1, means);
            double size = Vectors.largest(change);
            if (size
                    <= Math.max(
                            SETTLED * state.response().forceScale(),
                            state.precision().noise().force() / 10)) {
                return state;
            }
            if (!Double.isFinite(size)) {
                break;
            }
            double[] difference = change.clone();
            Vectors.add(difference, -1, lastChange);
            double aitken = -relaxation * Vectors.dot(lastChange, difference) / Vectors.dot(difference, difference);
            relaxation = aitken > 0 ? Math.max(LEAST_RELAXATION, Math.min(1, aitken)) : 1;
            Vectors.add(means, relaxation, change);
            lastChange = change;
        }
        requireStableAtFirst();
        throw unstable(NO_STABLE_STATE);
    }

    private Equilibrium underAxialForces(double[] prestress) {
        StructureLoads loading = linear.loading();
        RightHandSide right = fixedEnds.copy();
        Pencil pencil =
                Pencil.ofStatics(elastic, firstOrder.with(means).loadedInteriors(this::heldSlope, elastic.workers()));
        Vectors.add(right.forces(), 1, prestress);
        Pencil.Deflected deflected = pencil.settle(right);
        return Equilibrium.recover(
                        pencil.equations(),
                        loading,
                        right.loads(),
                        deflected.response(),
                        pencil.spans(loading::span, deflected))
                .withTruncation(GRID_ERROR);
    }

    /** The slope that an element's own loads give it while its nodes are held. */
    private DoubleUnaryOperator heldSlope(int element) {
        if (!linear.loading().isOn(element)) {
            return x -> 0;
        }
        Piecewise slope = heldSlopes[element];
        if (slope == null) {
            slope = new Recovery(structure, fixedEnds.forces(), atRest, linear.loading()::span)
                    .curve(element)
                    .across()
                    .derivative();
            heldSlopes[element] = slope;
        }
        return slope::at;
    }
}
