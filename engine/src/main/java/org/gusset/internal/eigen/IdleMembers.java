package org.gusset.internal.eigen;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.internal.element.Basic;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.stability.Stability;
import org.gusset.result.Mechanism;

/**
 * One-way elements that are engaged but carry no force. They resist buckling in one sense only, so those that a mode
 * would strain the other way must be left out of it.
 */
public final class IdleMembers {
    private static final int MOST_TRIALS = 10;
    /** A stretch below this, in a mode whose largest displacement is 1, is none. */
    private static final double UNSTRAINED = 1e-7;

    /** The equations without the elements that drop out, and the lowest buckling factor then. */
    public record Release(FactoredSystem equations, BitSet elements, double factor) {}

    private final FactoredSystem engaged;
    private final Mesh mesh;
    private final GeometricStiffness forces;
    private final int[] idle;

    private IdleMembers(FactoredSystem engaged, GeometricStiffness forces, int[] idle) {
        this.engaged = engaged;
        this.forces = forces;
        this.idle = idle;
        mesh = engaged.structure().mesh();
    }

    /** Tries the lowest mode in both senses, and takes the weaker. Absent if no idle element drops out. */
    public static Optional<Release> weakest(FactoredSystem engaged, Equilibrium state) {
        double noise = state.precision().noise().force();
        int[] idle = OneWay.elements(state.structure().mesh())
                .filter(element -> !state.slack().get(element) && Math.abs(state.force(element, Basic.AXIAL)) <= noise)
                .toArray();
        if (idle.length == 0) {
            return Optional.empty();
        }
        IdleMembers elements = new IdleMembers(engaged, new GeometricStiffness(state), idle);
        return new Spectrum(engaged, elements.forces, 1)
                .lowestMode()
                .flatMap(mode -> Stream.of(1, -1)
                        .map(sign -> elements.release(mode, sign, state.slack()))
                        .min(Comparator.comparingDouble(Release::factor)))
                .filter(release -> !release.elements().isEmpty());
    }

    private Release release(ModeShape first, int firstSign, BitSet slack) {
        Release release = new Release(engaged, new BitSet(), first.value());
        ModeShape mode = first;
        double sign = firstSign;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            BitSet dropped = droppedBy(mode, sign, release.elements());
            if (dropped.equals(release.elements())) {
                break;
            }
            BitSet absent = (BitSet) dropped.clone();
            absent.or(slack);
            Optional<Mechanism> mechanism = Stability.mechanismWithout(mesh, absent);
            FactoredSystem equations =
                    engaged.with(engaged.stiffness().softened(dropped, mechanism.isPresent() ? OneWay.TRACE : 0));
            ModeShape next = new Spectrum(equations, forces, 1).lowestMode().orElse(mode);
            if (mechanism.isPresent() && next.value() < Math.sqrt(OneWay.TRACE) * first.value()) {
                throw new AnalysisException("it buckles under any load, since nothing keeps "
                        + mesh.named(dropped.stream())
                        + " from going slack, and then "
                        + mechanism.orElseThrow().description());
            }
            sign *= OneWay.alignment(mesh, mode::displacement, next::displacement) < 0 ? -1 : 1;
            mode = next;
            release = new Release(equations, dropped, next.value());
        }
        return release;
    }

    private BitSet droppedBy(ModeShape mode, double sign, BitSet before) {
        BitSet dropped = new BitSet();
        for (int element : idle) {
            double strain = sign * OneWay.tightening(mesh, element, mode);
            dropped.set(element, Math.abs(strain) <= UNSTRAINED ? before.get(element) : strain < 0);
        }
        return dropped;
    }
}
