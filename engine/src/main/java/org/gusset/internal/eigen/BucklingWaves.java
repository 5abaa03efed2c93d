package org.gusset.internal.eigen;

import java.util.stream.DoubleStream;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.internal.polynomial.SignChanges;
import org.gusset.result.Extremes;

/**
 * The wave length that an axial force gives an element's bending, and the {@link Grid} that resolves it. Compression
 * makes waves of wave number √(N/EI), and tension makes boundary layers that decay at the same rate.
 *
 * @param force along the element
 * @param isConstant whether that is the same all along
 * @param isLoaded whether the element has loads of its own, whose deflection the grid must hold too
 * @param negligible a force that has no sign
 */
record BucklingWaves(Element element, Piecewise force, boolean isConstant, boolean isLoaded, double negligible) {
    /** With shear deformation the wave number has a pole at N = −GAs, where the modes crowd together. */
    static final double NEAREST_TO_POLE = 1e-3;

    /** For so many modes at factors up to {@code reach}. A mode has no loads, so a simple wave is all that it needs. */
    Grid forModes(double reach, int modes) {
        double radians = simpleWave(reach);
        return Grid.fitsOnePiece(radians)
                ? Grid.on(element, new double[] {0, force.length()}, Grid.orderForMode(radians, 3))
                : grid(reach, modes);
    }

    /** For the force as it is, under the element's own loads. */
    Grid forLoads() {
        return grid(1, 1);
    }

    /** The radians of the wave in a uniform element that only bends, under a constant force; infinite for any other. */
    private double simpleWave(double reach) {
        Compliance compliance = element.softest();
        return element.isUniform() && compliance.bending() > 0 && compliance.shear() == 0 && isConstant
                ? element.length() * Math.sqrt(reach * force.bound() * compliance.bending())
                : Double.POSITIVE_INFINITY;
    }

    private Grid grid(double reach, int modes) {
        if (element.softest().bending() == 0) {
            return Grid.on(element, force.breaks(), isLoaded ? 4 : 1);
        }
        int degree = isLoaded ? 6 : 2;
        double wave = simpleWave(reach);
        if (Grid.fitsOnePiece(wave)) {
            return Grid.on(element, force.breaks(), Grid.orderFor(wave, degree));
        }
        Piecewise stretches =
                SignChanges.split(force.on(Places.union(force.breaks(), SmoothStretches.of(element))), negligible);
        DoubleStream.Builder breaks = DoubleStream.builder();
        double mostRadians = 0;
        for (int piece = 0; piece < stretches.pieceCount(); piece++) {
            mostRadians = Math.max(mostRadians, cut(stretches, piece, reach, modes, breaks));
        }
        return Grid.on(element, Places.distinct(breaks.build().toArray()), Grid.orderFor(mostRadians, degree));
    }

    /** Adds the breaks for a stretch over which the force keeps its sign and the section is alike, and returns the radians to be resolved. */
    private double cut(Piecewise stretches, int piece, double reach, int modes, DoubleStream.Builder breaks) {
        double from = stretches.breakAt(piece);
        double to = stretches.breakAt(piece + 1);
        Compliance compliance = SmoothStretches.softest(element, from, to);
        Polynomial stretch = stretches.piece(piece);
        Extremes range = new ExactDiagram(Piecewise.of(new double[] {0, to - from}, only -> stretch), 0).extremes();
        boolean compressed = -range.min() > range.max();
        double size = reach * range.magnitude();
        // Engesser: shear deformation leaves a compressed beam 1 − N/GAs of its EI.
        double softening = compressed ? Math.max(NEAREST_TO_POLE, 1 - size * compliance.shear()) : 1;
        boolean nearPole = stretch.degree() > 0 && softening < 1.0 / 2;
        double radians = (to - from) * Math.sqrt(size * compliance.bending() / (nearPole ? 1.0 / 3 : softening));
        // A force that varies makes a wave whose series converges more slowly.
        double resolved = stretch.degree() > 0 ? 2 * radians : radians;
        (compressed ? Grid.even(from, to, resolved, modes) : Grid.graded(from, to, resolved)).forEach(breaks);
        if (nearPole) {
            Grid.toward(from + range.minAt(), from, to, softening / 3).forEach(breaks);
            return Double.POSITIVE_INFINITY;
        }
        return resolved;
    }
}
