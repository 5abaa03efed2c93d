package org.gusset.io.internal.read.context;

import java.util.Locale;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.Fibre;

/** The keys {@code side}, {@code fibre} and {@code y}, which an expectation and an influence line read alike. */
public final class PlaceKeys {

    public static final Vocabulary SIDES = new Vocabulary("side", "left", "right");

    private static final Vocabulary FIBRES = new Vocabulary("fibre", "above", "below");
    private static final Vocabulary EDGES = new Vocabulary("edge", "top", "bottom");

    private PlaceKeys() {}

    public static Fibre.Approach approach(Fields fields) {
        String word = fields.keyword("fibre", FIBRES);
        return word == null ? Fibre.Approach.EITHER : Fibre.Approach.valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** The sign of the height that {@code y} names: 1 for the top, −1 for the bottom, and 0 if it is a formula. */
    public static int edge(String y, Formulas formulas) {
        // The spellings of a keyword ignore hyphens, and here one is a minus.
        String word = y.startsWith("-") ? null : EDGES.match(y);
        if (word == null || (formulas.hasParameter(y) && !word.equals(y))) {
            return 0;
        }
        return word.equals("top") ? 1 : -1;
    }
}
