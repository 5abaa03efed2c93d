package org.gusset.internal.buckling;

import java.util.BitSet;
import java.util.Optional;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.eigen.Spectrum;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.text.Words;

/**
 * The lowest buckling factor, and the state of contact that has it.
 *
 * @param sway absent if there is no mode below the factor at which a member buckles in shear
 * @param isBound whether the true factor may be higher, since no real mode leaves just these parts slack
 */
public record CriticalLoad(ActiveSet set, double factor, Optional<Sway> sway, boolean isBound) {

    /** With every engaged part acting both ways. */
    public static CriticalLoad of(ActiveSet set, GeometricStiffness forces) {
        Spectrum spectrum = new Spectrum(set.system(), forces, 1);
        return new CriticalLoad(
                set, spectrum.lowest(), spectrum.lowestMode().map(mode -> new Sway(set, forces, mode, 0)), false);
    }

    /** The same, if its mode can really leave these parts slack. */
    Optional<CriticalLoad> opening(BitSet parts) {
        return sway.flatMap(found -> found.opening(parts))
                .map(found -> new CriticalLoad(set, factor, Optional.of(found), false));
    }

    CriticalLoad asBound() {
        return new CriticalLoad(set, factor, sway, true);
    }

    /** Whether it buckles under any load. */
    public boolean isFree() {
        return sway.filter(Sway::isFree).isPresent();
    }

    /** The end of a sentence that says that the structure buckles. */
    public String described() {
        return sway.map(found -> ": " + cause(found) + ", and member "
                        + set.mesh().model().memberName(found.mode().mostMoved()) + " moves most")
                .orElse("");
    }

    private String cause(Sway found) {
        if (!found.isFree()) {
            return "the buckling factor is " + (isBound ? "at least " : "") + Words.number(factor, 7);
        }
        BitSet opened = BitSets.union(found.catching(1), found.catching(-1));
        return "nothing keeps "
                + (opened.isEmpty()
                        ? set.mesh().named(set.beds().lifted().stream()) + " from lifting off the foundation"
                        : set.parts().named(opened) + " from going slack");
    }
}
