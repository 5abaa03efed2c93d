package org.gusset.internal.eigen;

import java.util.List;
import java.util.Optional;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Basic;
import org.gusset.internal.mass.Masses;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.Mode;
import org.gusset.result.Participation;
import org.gusset.result.Quantity;

/** A mode of vibration, which knows its share of the mass. */
final class VibrationMode implements Mode {
    /** A mode is good to about 1e-8, so a share below its square is rounding. */
    private static final double NO_SHARE = 1e-14;

    private final ModeShape shape;
    private final Participation participation;

    VibrationMode(ModeShape shape, Participation participation) {
        this.shape = shape;
        this.participation = participation;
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
        return Optional.of(participation);
    }

    /** The effective mass in a direction is (∫u·dm)² over the modal mass ∫|u|²·dm. */
    static Participation participation(
            Structure structure, Masses masses, List<InternalDofs> interiors, double[] field) {
        double[] moved = new double[2];
        double modalMass = 0;
        int at = 0;
        for (InternalDofs interior : interiors) {
            double along = 0;
            double across = 0;
            for (int i = 0; i < interior.size(); i++, at++) {
                double momentum = interior.weights()[i] * field[at];
                along += momentum * interior.rigid().get(i, 0);
                across += momentum * interior.rigid().get(i, 1);
                modalMass += momentum * field[at];
            }
            int element = interior.firstIndex() / Basic.KINDS;
            Axis axis = element < structure.elementCount() ? structure.mesh().axis(element) : null;
            moved[0] += axis == null ? along : axis.globalX(along, across);
            moved[1] += axis == null ? across : axis.globalY(along, across);
        }
        return new Participation(
                share(moved[0], modalMass, masses.total(0)), share(moved[1], modalMass, masses.total(1)));
    }

    private static double share(double moved, double modalMass, double total) {
        double share = total == 0 ? 0 : (moved / modalMass) * (moved / total);
        return share < NO_SHARE ? 0 : Math.min(1, share);
    }
}
