package org.gusset.internal.eigen;

import java.util.List;
import java.util.function.Consumer;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.mass.Masses;
import org.gusset.result.Mode;

/** Free vibration: the lowest eigenvalues ω² of (K + K_G)·u = ω²·M·u, where K_G is the geometric stiffness of any preload. */
public final class Vibration {

    private Vibration() {}

    /** The lowest modes, with their frequencies in cycles per unit of time. */
    public static List<Mode> modes(Preload preload, Masses masses, int wanted, Consumer<String> warnings) {
        Structure structure = preload.equations().structure();
        Spectrum spectrum = new Spectrum(preload.equations(), new MassMatrix(preload, masses), wanted);
        return spectrum.modes("vibration", squared -> Math.sqrt(squared) / (2 * Math.PI), warnings).stream()
                .<Mode>map(mode -> new VibrationMode(
                        mode.shape(),
                        VibrationMode.participation(structure, masses, spectrum.interiors(), mode.field())))
                .toList();
    }
}
