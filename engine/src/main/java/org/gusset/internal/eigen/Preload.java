package org.gusset.internal.eigen;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gusset.AnalysisException;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.Response;
import org.gusset.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The state about which a structure vibrates: its axial forces, if it has any, and the elements that are slack. */
public final class Preload {

    private final @Nullable GeometricStiffness forces;
    private final BitSet slack;

    /** K + K_G, with the elements' interiors condensed. */
    private final Pencil tangent;

    private Preload(FactoredSystem elastic, @Nullable GeometricStiffness forces, BitSet slack) {
        this.forces = forces;
        this.slack = slack;
        tangent = forces == null
                ? new Pencil(elastic, List.of(), 0)
                : new Pencil(elastic, forces.interiors(1, 1, elastic.workers()), 1);
    }

    /** The unloaded structure. */
    public static Preload none(FactoredSystem elastic) {
        return new Preload(elastic, null, new BitSet());
    }

    /**
     * The axial forces of a first-order state, on equations that leave out the slack elements.
     *
     * @throws AnalysisException if those forces buckle the structure
     */
    public static Preload of(FactoredSystem elastic, Equilibrium state, BitSet slack) {
        GeometricStiffness forces = new GeometricStiffness(state).on(elastic.structure());
        if (forces.buckles(elastic)) {
            throw new AnalysisException("the structure buckles at "
                    + Words.number(new Spectrum(elastic, forces, 1).lowest(), 4)
                    + " times the preload, so it has no modes of vibration about it");
        }
        return new Preload(elastic, forces, slack);
    }

    FactoredSystem equations() {
        return tangent.equations();
    }

    boolean isSlack(int element) {
        return slack.get(element);
    }

    /** The tension that the element has all along, or zero. */
    double leastTension(int element) {
        return forces == null ? 0 : forces.leastTension(element);
    }

    /** A grid for the waves and boundary layers of the axial force, which start afresh at each given place; absent if there is none. */
    Optional<Grid> grid(int element, double[] places) {
        return forces == null ? Optional.empty() : forces.grid(element, places);
    }

    /** The compression at a grid's points, in an element that has a {@link #grid}. */
    double[] compression(int element, Grid grid) {
        return Objects.requireNonNull(forces).compression(element, grid);
    }

    /** The loads −N·v′ on each element, from the slopes that the movement of its nodes alone gives it. */
    IntFunction<SpanForces> spans(Response motion) {
        return tangent.spans(
                element -> SpanForces.unloaded(equations().structure().length(element)), tangent.following(motion));
    }
}
