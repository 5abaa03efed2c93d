package org.gusset.internal.buckling;

import java.util.BitSet;
import java.util.Optional;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.eigen.ModeShape;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.solve.Equilibrium;

/** A buckling mode, which may go to either side (+1 or −1), and the slack parts that it would close. */
public final class Sway {

    /** A strain below this, in a mode whose largest displacement is 1, is none. */
    private static final double UNSTRAINED = 1e-6;

    /** A push below this part of what the displacements could give is rounding, and has no side. */
    private static final double NO_PUSH = 1e-7;

    private final ActiveSet set;
    private final GeometricStiffness forces;
    private final ModeShape mode;
    private final double[] tightening;

    /** The only side to which it can go, since idle parts stop the other; or 0. */
    private final int onlySide;

    Sway(ActiveSet set, GeometricStiffness forces, ModeShape mode, int onlySide) {
        this.set = set;
        this.forces = forces;
        this.mode = mode;
        this.onlySide = onlySide;
        tightening = set.tightening(mode.displacements());
        Vectors.scale(tightening, mode.scale());
    }

    public ActiveSet set() {
        return set;
    }

    ModeShape mode() {
        return mode;
    }

    /** The slack parts that it closes by going to one side. */
    public BitSet catching(int side) {
        return BitSets.of(set.slack().stream().filter(part -> side * tightening[part] > UNSTRAINED));
    }

    /** The same mode, if it can go to some side without closing any of these parts. */
    Optional<Sway> opening(BitSet parts) {
        boolean forward = !catching(1).intersects(parts);
        boolean back = !catching(-1).intersects(parts);
        return forward || back
                ? Optional.of(new Sway(set, forces, mode, forward == back ? 0 : forward ? 1 : -1))
                : Optional.empty();
    }

    /** The side to which the axial forces push it, acting on a first-order shape; 0 if to neither. */
    public int sidePushedBy(Equilibrium linear) {
        if (onlySide != 0) {
            return onlySide;
        }
        double push = mode.scale() * forces.work(mode::curve, linear.recovery()::curve);
        return Math.abs(push) > NO_PUSH * ownWork() * linear.response().displacementScale()
                ? (int) Math.signum(push)
                : 0;
    }

    private double ownWork() {
        return mode.scale() * mode.scale() * forces.work(mode::curve, mode::curve);
    }

    /** The side on which the parts that it closes resist it less. */
    public int weakerSide() {
        if (onlySide != 0) {
            return onlySide;
        }
        return resistance(1) <= (1 + UNSTRAINED) * resistance(-1) ? 1 : -1;
    }

    private double resistance(int side) {
        return catching(side).stream()
                .mapToDouble(part -> set.nominalStiffness(part) * tightening[part] * tightening[part])
                .sum();
    }

    /** Whether it is a mechanism, which buckles under any load: most of its strain energy is in the trace. */
    boolean isFree() {
        if (!set.isLoose()) {
            return false;
        }
        double[] deformations = set.system().deformations(mode.displacements());
        double inTrace = set.trace().stiffness().entrySet().stream()
                .mapToDouble(faint -> faint.getValue() * Math.pow(mode.scale() * deformations[faint.getKey()], 2))
                .sum();
        return inTrace > mode.value() * ownWork() / 2;
    }
}
