package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Element;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.model.Load;

/**
 * The response to a unit weight anywhere on one element, from a few solves. By reciprocity, any result outside the element
 * varies with the weight's place s as a displacement of the unloaded element does, so it is exactly Σ wⱼ(s)·Rⱼ, where Rⱼ is
 * the response to a load at a fixed point, and the wⱼ interpolate among those displacements: cubics, if it is uniform.
 * Within the element the same holds on each side of the weight, of the Rⱼ continued from that side.
 */
final class UnitWeight {
    /** Chebyshev's points, at which interpolation loses least. */
    private static final double[] FOUR_POINTS = {0.04, 0.31, 0.69, 0.96};

    private static final double[] TWO_POINTS = {0.15, 0.85};

    private final int element;
    private final HomogeneousFields unloaded;
    private final List<Piecewise> shares = new ArrayList<>();
    private final List<LoadedState> states = new ArrayList<>();
    private final Lazy<List<ElementFields>> fromStart = new Lazy<>(() -> continued(true));
    private final Lazy<List<ElementFields>> fromEnd = new Lazy<>(() -> continued(false));

    UnitWeight(LinearStatics statics, int element) {
        this.element = element;
        Mesh mesh = statics.structure().mesh();
        Axis axis = mesh.axis(element);
        Element beam = statics.structure().element(element);
        unloaded = new HomogeneousFields(beam, axis);
        String member = mesh.model().memberName(mesh.memberOf(element));
        double offset = mesh.segment(element).offset();
        Sampler sampler = (functions, points, factor, load) -> {
            if (factor != 0) {
                cardinal(functions, points).forEach(share -> shares.add(share.times(factor)));
                for (double point : points) {
                    states.add(LoadedState.of(statics, member, List.of(load.apply(offset + point * axis.length()))));
                }
            }
        };
        if (beam.isUniform() || beam.softest().bending() == 0) {
            sampler.add(cubics(axis.length()), FOUR_POINTS, 1, at -> Load.point(member, at, -1));
        } else {
            sampler.add(unloaded.deflections(), FOUR_POINTS, -axis.cos(), at -> local(member, at, 0, 1));
            sampler.add(unloaded.axialDisplacements(), TWO_POINTS, -axis.sin(), at -> local(member, at, 1, 0));
        }
    }

    private interface Sampler {
        void add(List<Piecewise> functions, double[] points, double factor, DoubleFunction<Load> load);
    }

    private static Load local(String member, double at, double along, double across) {
        return new Load.Point(member, at, along, across, 0, Load.Axes.LOCAL);
    }

    private static List<Piecewise> cubics(double length) {
        Piecewise one = Piecewise.constant(1, length);
        Piecewise line = one.integral();
        return List.of(one, line, line.integral(), line.integral().integral());
    }

    /** The sums of the functions that are 1 at one point and 0 at the others, by Gauss–Jordan elimination. */
    private static List<Piecewise> cardinal(List<Piecewise> functions, double[] points) {
        List<Piecewise> rows = new ArrayList<>();
        functions.forEach(function -> rows.add(function.times(1 / function.bound())));
        for (int j = 0; j < points.length; j++) {
            double x = points[j] * rows.get(j).length();
            int pivot = j;
            for (int row = j; row < rows.size(); row++) {
                pivot = Math.abs(rows.get(row).at(x)) > Math.abs(rows.get(pivot).at(x)) ? row : pivot;
            }
            Piecewise chosen = rows.set(pivot, rows.get(j));
            Piecewise unit = chosen.times(1 / chosen.at(x));
            rows.replaceAll(row -> row.plus(unit.times(-row.at(x))));
            rows.set(j, unit);
        }
        return rows;
    }

    /** Each wⱼ, by the distance along the element. */
    List<Piecewise> shares() {
        return shares;
    }

    /** Each Rⱼ. */
    List<LoadedState> states() {
        return states;
    }

    /** Each Rⱼ within the element, as it applies between the weight and the element's start, or else its end. */
    List<ElementFields> within(boolean startSide) {
        return startSide ? fromStart.get() : fromEnd.get();
    }

    private List<ElementFields> continued(boolean startSide) {
        return states.stream()
                .map(state -> unloaded.continuing(state.fields(element), startSide))
                .toList();
    }
}
