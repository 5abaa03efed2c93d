package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.ElasticCurve;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Displacement;
import org.gusset.result.Quantity;

/** The fields that an element can have with no load on it: the six homogeneous solutions of its equations. */
final class HomogeneousFields {
    private final Element element;
    private final Axis axis;
    /** Those with one of M and v at the start, or M and v at the end, equal to 1. */
    private final Lazy<List<ElementFields>> bending = new Lazy<>(
            () -> List.of(of(0, 0, 1, 0, 0, 0), of(0, 0, 0, 1, 0, 0), of(0, 0, 0, 0, 1, 0), of(0, 0, 0, 0, 0, 1)));

    HomogeneousFields(Element element, Axis axis) {
        this.element = element;
        this.axis = axis;
    }

    private ElementFields of(double axial, double u, double startMoment, double startV, double endMoment, double endV) {
        SpanForces forces = element.recover(
                SpanForces.unloaded(axis.length()).plusEndForces(axial, startMoment, endMoment), startV, endV);
        return new ElementFields(
                forces,
                () -> ElasticCurve.of(axis, element, forces, global(u, startV), global(u + stretch(axial), endV)));
    }

    private double stretch(double axial) {
        return element.strains(SpanForces.unloaded(axis.length()).plusEndForces(axial, 0, 0))
                .axial()
                .area();
    }

    private Displacement global(double along, double across) {
        return new Displacement(axis.globalX(along, across), axis.globalY(along, across), OptionalDouble.empty());
    }

    /** By reciprocity, the effect of a force across the element varies with its place as some sum of these. */
    List<Piecewise> deflections() {
        return bending.get().stream()
                .map(fields -> fields.get(Quantity.DEFLECTION))
                .toList();
    }

    /** The same for a force along the element. */
    List<Piecewise> axialDisplacements() {
        Piecewise one = Piecewise.constant(1, axis.length());
        return List.of(
                one, stretch(1) == 0 ? one.integral() : of(1, 0, 0, 0, 0, 0).get(Quantity.AXIAL_DISPLACEMENT));
    }

    /** The fields on one side of a point load, continued past it to the other end as if it were not there. */
    ElementFields continuing(ElementFields loaded, boolean fromStart) {
        List<ElementFields> units = new ArrayList<>(bending.get());
        List<ElementFields> near = units.subList(fromStart ? 0 : 2, fromStart ? 2 : 4);
        List<ElementFields> far = units.subList(fromStart ? 2 : 0, fromStart ? 4 : 2);
        ToDoubleFunction<Piecewise> atEnd = fromStart ? field -> field.startOf(0) : Piecewise::last;
        double moment = atEnd.applyAsDouble(loaded.get(Quantity.MOMENT));
        double v = atEnd.applyAsDouble(loaded.get(Quantity.DEFLECTION));
        // M and v at the far end are those that give the same V and θ at this one: two equations, a row each.
        double[][] rows = new double[2][];
        for (int row = 0; row < 2; row++) {
            Quantity quantity = row == 0 ? Quantity.SHEAR : Quantity.ROTATION;
            ToDoubleFunction<ElementFields> read = fields -> atEnd.applyAsDouble(fields.get(quantity));
            rows[row] = new double[] {
                read.applyAsDouble(far.get(0)),
                read.applyAsDouble(far.get(1)),
                read.applyAsDouble(loaded)
                        - moment * read.applyAsDouble(near.get(0))
                        - v * read.applyAsDouble(near.get(1))
            };
        }
        double determinant = rows[0][0] * rows[1][1] - rows[0][1] * rows[1][0];
        double farMoment = (rows[0][2] * rows[1][1] - rows[0][1] * rows[1][2]) / determinant;
        double farV = (rows[0][0] * rows[1][2] - rows[0][2] * rows[1][0]) / determinant;
        double axial = atEnd.applyAsDouble(loaded.get(Quantity.AXIAL_FORCE));
        double u = atEnd.applyAsDouble(loaded.get(Quantity.AXIAL_DISPLACEMENT));
        return fromStart
                ? of(axial, u, moment, v, farMoment, farV)
                : of(axial, u - stretch(axial), farMoment, farV, moment, v);
    }
}
