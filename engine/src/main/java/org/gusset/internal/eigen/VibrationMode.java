package org.gusset.internal.eigen;

import java.util.Optional;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.ElasticCurve;
import org.gusset.internal.mass.ElementMass;
import org.gusset.internal.mass.Masses;
import org.gusset.internal.numeric.Lazy;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Mode;
import org.gusset.result.Participation;
import org.gusset.result.Quantity;

/** A mode of vibration, which knows its share of the mass. */
final class VibrationMode implements Mode {
    /** A mode is good to about 1e-8, so a share below its square is rounding. */
    private static final double NO_SHARE = 1e-14;

    private final Structure structure;
    private final Masses masses;
    private final ModeShape shape;
    private final Lazy<Participation> participation = new Lazy<>(this::findParticipation);

    VibrationMode(Structure structure, Masses masses, ModeShape shape) {
        this.structure = structure;
        this.masses = masses;
        this.shape = shape;
    }

    @Override
    public double value() {
        return shape.value();
    }

    @Override
    public Optional<Displacement> displacement(int node) {
        return shape.displacement(node);
    }

    @Override
    public Optional<Diagram> diagram(int member, Quantity quantity) {
        return shape.diagram(member, quantity);
    }

    @Override
    public Optional<Participation> participation() {
        return Optional.of(participation.get());
    }

    /** The effective mass in a direction is (∫u·dm)² over the modal mass ∫|u|²·dm. */
    private Participation findParticipation() {
        double[] moved = new double[2];
        double modalMass = 0;
        for (int element = 0; element < structure.elementCount(); element++) {
            ElementMass mass = masses.of(element);
            if (!mass.isEmpty()) {
                ElasticCurve curve = shape.curve(element);
                Axis axis = curve.axis();
                double along = mass.weigh(curve.along(), u -> u);
                double across = mass.weigh(curve.across(), v -> v);
                moved[0] += axis.globalX(along, across);
                moved[1] += axis.globalY(along, across);
                modalMass += mass.weigh(curve.along(), u -> u * u) + mass.weigh(curve.across(), v -> v * v);
            }
        }
        for (int node = 0; node < structure.model().nodeCount(); node++) {
            for (int axis = 0; axis < 2; axis++) {
                double u = shape.displacements()[3 * node + axis];
                moved[axis] += masses.onNode(node, axis) * u;
                modalMass += masses.onNode(node, axis) * u * u;
            }
        }
        return new Participation(
                share(moved[0], modalMass, masses.total(0)), share(moved[1], modalMass, masses.total(1)));
    }

    private static double share(double moved, double modalMass, double total) {
        double share = total == 0 ? 0 : (moved / modalMass) * (moved / total);
        return share < NO_SHARE ? 0 : Math.min(1, share);
    }
}
