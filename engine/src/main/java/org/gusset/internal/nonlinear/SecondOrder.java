package org.gusset.internal.nonlinear;

import org.gusset.AnalysisException;
import org.gusset.internal.assembly.RightHandSide;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.eigen.IdleMembers;
import org.gusset.internal.eigen.ModeSearch;
import org.gusset.internal.eigen.ModeShape;
import org.gusset.internal.eigen.Pencil;
import org.gusset.internal.eigen.Spectrum;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.Recovery;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** Equilibrium on the displaced shape, with the axial forces iterated until they reproduce themselves. */
public final class SecondOrder {
    private static final int MOST_PASSES = 300;
    /** The change in the axial forces, relative to the largest force, at which they have settled. */
    private static final double SETTLED = 1e-10;
    /** What the grids leave out. */
    private static final double GRID_ERROR = 1e-9;
    /** A load within this of the buckling load is at it: the factor itself is known no better. */
    private static final double AT_BUCKLING = 1e-7;

    private static final double LEAST_RELAXATION = 0.05;

    private final FactoredSystem elastic;
    private final Equilibrium linear;
    private final Structure structure;
    private final double[] atRest;

    private SecondOrder(FactoredSystem elastic, Equilibrium linear) {
        this.elastic = elastic;
        this.linear = linear;
        structure = elastic.structure();
        atRest = structure.newNodal();
    }

    /** Goes on from a linear state, whose equations these are. */
    public static Equilibrium solve(FactoredSystem elastic, Equilibrium linear) {
        SecondOrder analysis = new SecondOrder(elastic, linear);
        if (analysis.buckles(linear)) {
            throw analysis.refusal("the load is at or beyond buckling");
        }
        Equilibrium state = analysis.iterate();
        if (state == null || analysis.buckles(state)) {
            throw analysis.refusal("the axial forces change with the sway until the structure has no stable state");
        }
        return state;
    }

    private boolean buckles(Equilibrium state) {
        GeometricStiffness forces = new GeometricStiffness(state);
        if (!forces.hasCompression()) {
            return false;
        }
        FactoredSystem resisting = resisting(state);
        return Math.min(forces.ceiling(), ModeSearch.lowerBound(new Pencil(resisting, forces.interiors(1, 1), 0))) <= 1
                && new Spectrum(resisting, forces, 1).lowest() <= 1 + AT_BUCKLING;
    }

    /** The equations of the elements that would resist buckling from a state. */
    private FactoredSystem resisting(Equilibrium state) {
        return IdleMembers.weakest(elastic, state)
                .map(IdleMembers.Release::equations)
                .orElse(elastic);
    }

    private AnalysisException refusal(String reason) {
        Model model = structure.model();
        String where = new Spectrum(resisting(linear), new GeometricStiffness(linear), 1)
                .lowestMode()
                .map(mode -> ": the buckling factor is " + Words.number(mode.value(), 7) + ", and member "
                        + model.memberName(mostMoved(mode)) + " moves most")
                .orElse("");
        return new AnalysisException(reason + where + "; stiffen or brace the structure, or lessen the load");
    }

    private int mostMoved(ModeShape mode) {
        return Vectors.placeOfGreatest(
                structure.model().memberCount(),
                member -> mode.diagram(member, Quantity.DEFLECTION)
                        .orElseThrow()
                        .extremes()
                        .magnitude());
    }

    /**
     * Aitken's rule damps oscillation, but never lengthens a step: the plain iteration is drawn only to stable states,
     * and a longer step could be drawn to the others. Null if the forces do not settle.
     */
    private @Nullable Equilibrium iterate() {
        double[] means = GeometricStiffness.meansOf(linear);
        double[] lastChange = new double[means.length];
        double relaxation = 1;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Equilibrium state;
            try {
                state = underAxialForces(means);
            } catch (AnalysisException lostStiffness) {
                return null;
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
                return null;
            }
            double[] difference = change.clone();
            Vectors.add(difference, -1, lastChange);
            double aitken = -relaxation * Vectors.dot(lastChange, difference) / Vectors.dot(difference, difference);
            relaxation = aitken > 0 ? Math.max(LEAST_RELAXATION, Math.min(1, aitken)) : 1;
            Vectors.add(means, relaxation, change);
            lastChange = change;
        }
        return null;
    }

    private Equilibrium underAxialForces(double[] means) {
        StructureLoads loading = linear.loading();
        RightHandSide right = loading.rightHandSide(elastic.stiffness());
        Pencil pencil = new Pencil(
                elastic,
                new GeometricStiffness(linear, means).interiors(1, 1, element -> heldSlope(element, right)::at),
                1);
        Pencil.Deflected deflected = pencil.settle(right);
        return Equilibrium.recover(
                        pencil.equations(),
                        loading,
                        right.loads(),
                        deflected.response(),
                        pencil.spans(loading::span, deflected))
                .withSlack(linear.slack())
                .withTruncation(GRID_ERROR);
    }

    /** The slope that an element's own loads give it while its nodes are held. */
    private Piecewise heldSlope(int element, RightHandSide right) {
        Recovery held = new Recovery(structure, right.forces(), atRest, linear.loading()::span);
        return held.curve(element).across().derivative();
    }
}
