package org.gusset.internal.further;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.stability.Stability;
import org.gusset.internal.structure.Equations;
import org.gusset.internal.structure.Equilibrium;
import org.gusset.internal.structure.Structure;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.Mechanism;
import org.gusset.result.Mode;

/**
 * One-way members that are engaged but carry no force. They resist buckling in one sense only, so those that a mode
 * would strain the other way must be left out of it.
 */
final class IdleMembers {
    private static final int MOST_TRIALS = 10;
    /** A stretch below this, in a mode whose largest displacement is 1, is none. */
    private static final double UNSTRAINED = 1e-7;

    /** The equations without the members that drop out, and the lowest buckling factor then. */
    record Release(Equations equations, BitSet members, double factor) {}

    private final Equations engaged;
    private final Model model;
    private final AxialForces forces;
    private final int[] idle;

    private IdleMembers(Equations engaged, AxialForces forces, int[] idle) {
        this.engaged = engaged;
        this.forces = forces;
        this.idle = idle;
        model = engaged.structure().model();
    }

    /** Tries the lowest mode in both senses, and takes the weaker. Absent if no idle member drops out. */
    static Optional<Release> weakest(Equations engaged, Equilibrium state) {
        double noise = state.precision().noise().force();
        int[] idle = OneWay.members(state.structure().model())
                .filter(member -> !state.slack().get(member) && Math.abs(state.force(member, Structure.AXIAL)) <= noise)
                .toArray();
        if (idle.length == 0) {
            return Optional.empty();
        }
        IdleMembers members = new IdleMembers(engaged, new AxialForces(state), idle);
        return new Spectrum(engaged, members.forces, 1)
                .lowestMode()
                .flatMap(mode -> Stream.of(1, -1)
                        .map(sign -> members.release(mode, sign, state.slack()))
                        .min(Comparator.comparingDouble(Release::factor)))
                .filter(release -> !release.members().isEmpty());
    }

    private Release release(Mode first, int firstSign, BitSet slack) {
        Release release = new Release(engaged, new BitSet(), first.value());
        Mode mode = first;
        double sign = firstSign;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            BitSet dropped = droppedBy(mode, sign, release.members());
            if (dropped.equals(release.members())) {
                break;
            }
            BitSet absent = (BitSet) dropped.clone();
            absent.or(slack);
            Optional<Mechanism> mechanism = Stability.mechanismWithout(model, absent);
            Equations equations =
                    engaged.with(engaged.stiffness().softened(dropped, mechanism.isPresent() ? OneWay.TRACE : 0));
            Mode next = new Spectrum(equations, forces, 1).lowestMode().orElse(mode);
            if (mechanism.isPresent() && next.value() < Math.sqrt(OneWay.TRACE) * first.value()) {
                throw new AnalysisException("it buckles under any load, since nothing keeps "
                        + Words.list("member", dropped.stream().toArray(), model::memberName)
                        + " from going slack, and then "
                        + mechanism.orElseThrow().description());
            }
            sign *= OneWay.alignment(model, mode::displacement, next::displacement) < 0 ? -1 : 1;
            mode = next;
            release = new Release(equations, dropped, next.value());
        }
        return release;
    }

    private BitSet droppedBy(Mode mode, double sign, BitSet before) {
        BitSet dropped = new BitSet();
        for (int member : idle) {
            double strain = sign * OneWay.tightening(model, member, mode);
            dropped.set(member, Math.abs(strain) <= UNSTRAINED ? before.get(member) : strain < 0);
        }
        return dropped;
    }
}
