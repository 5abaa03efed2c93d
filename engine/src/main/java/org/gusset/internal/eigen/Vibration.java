package org.gusset.internal.eigen;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.Mode;

/** Free vibration: the lowest eigenvalues ω² of K·u = ω²·M·u. */
public final class Vibration {

    private Vibration() {}

    /** The lowest modes, with their frequencies in cycles per unit of time. */
    public static List<Mode> modes(FactoredSystem elastic, int wanted, Consumer<String> warnings) {
        checkMasses(elastic.structure().model(), warnings);
        return List.copyOf(new Spectrum(elastic, new MassMatrix(elastic.structure()), wanted)
                .modes("vibration", squared -> Math.sqrt(squared) / (2 * Math.PI), warnings));
    }

    private static void checkMasses(Model model, Consumer<String> warnings) {
        if (IntStream.range(0, model.memberCount())
                        .allMatch(member ->
                                model.properties(member).massPerLength().orElse(0) == 0)
                && IntStream.range(0, model.nodeCount()).allMatch(node -> model.mass(node) == 0)) {
            throw new ModelException(
                    List.of(
                            new ModelException.Problem(
                                    ModelException.Part.ANALYSIS,
                                    -1,
                                    "vibration",
                                    "nothing has a mass to vibrate; add 'masses', or give the material a 'density' and the section an area")));
        }
        // A model with no density anywhere plainly means its members to be massless.
        boolean givesDensity = IntStream.range(0, model.memberCount())
                .anyMatch(member -> model.properties(member)
                        .material()
                        .filter(material -> material.density().isPresent()
                                || material.unitWeight().isPresent())
                        .isPresent());
        int[] massless = IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).massPerLength().isEmpty())
                .toArray();
        if (givesDensity && massless.length > 0) {
            warnings.accept("vibration leaves out the mass of " + Words.list("member", massless, model::memberName)
                    + ", for want of a density or an area");
        }
    }
}
