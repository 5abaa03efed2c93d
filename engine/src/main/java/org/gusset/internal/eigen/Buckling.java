package org.gusset.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.text.Words;
import org.gusset.result.Mode;

/** Linear buckling: the factors on a loading at which its axial forces use up the structure's stiffness. */
public final class Buckling {
    private Buckling() {}

    /** The lowest modes under a linear state, whose equations these are. */
    public static List<Mode> modes(FactoredSystem elastic, Equilibrium linear, int wanted, Consumer<String> warnings) {
        GeometricStiffness forces = new GeometricStiffness(linear);
        String inCase = Words.inCase(linear.loading().name());
        if (!forces.hasCompression()) {
            warnings.accept(inCase + "no member is in compression, so nothing buckles");
            return List.of();
        }
        Structure structure = elastic.structure();
        Mesh mesh = structure.mesh();
        Optional<IdleMembers.Release> release = IdleMembers.weakest(elastic, linear);
        release.ifPresent(found -> warnings.accept(inCase + "the buckling modes leave out "
                + mesh.named(found.elements().stream())
                + ", which the lowest would slacken"));
        List<Mode> modes = new Spectrum(
                        release.map(IdleMembers.Release::equations).orElse(elastic), forces, wanted)
                .modes("buckling", factor -> factor, warning -> warnings.accept(inCase + warning));
        if (!modes.isEmpty() && modes.get(0).value() <= 1) {
            warnings.accept(inCase + "the structure buckles at "
                    + Words.number(modes.get(0).value(), 4) + " times the load, before it reaches the forces given");
        }
        if (modes.size() < wanted && Double.isFinite(forces.ceiling())) {
            int weakest = Vectors.placeOfGreatest(mesh.elementCount(), element -> -forces.shearFactor(element));
            warnings.accept(
                    inCase + mesh.named(IntStream.of(weakest)) + " buckles in shear at a factor of "
                            + Words.number(forces.shearFactor(weakest), 7)
                            + ", where its compression reaches G*As; the modes crowd together there, and only those clear below it are given");
        }
        int[] straight = IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.properties(element).takesMaterial()
                        && structure.element(element).softest().bending() == 0
                        && forces.compression(element) > 0)
                .toArray();
        if (straight.length > 0) {
            warnings.accept("buckling between the joints of " + mesh.named(Arrays.stream(straight))
                    + " is not checked, as the section has no I");
        }
        return modes;
    }
}
