package org.gusset.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;

/** Offers a unit or parameter for an unknown word only if the formula then works: 200 GP is GPa, though GN is as near. */
final class Corrections {

    private static final int MOST_TRIED = 8;

    private Corrections() {}

    /**
     * The end of the message about a slip.
     *
     * @param works whether a formula has a value of the dimension that is needed
     */
    static Optional<String> suggest(String formula, FormulaException.Slip slip, Predicate<String> works) {
        Matcher word = Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(slip.word()) + "(?![\\p{L}\\d_])")
                .matcher(Typeset.plain(formula));
        List<String> untried = new ArrayList<>(slip.known());
        for (int i = 0; i < MOST_TRIED; i++) {
            Optional<String> nearest = Spelling.nearest(slip.word(), untried);
            if (nearest.isEmpty() || works.test(word.replaceAll(Matcher.quoteReplacement(nearest.get())))) {
                return nearest.map(meant -> "; did you mean " + Message.quote(meant) + "?");
            }
            untried.remove(nearest.get());
        }
        return Optional.empty();
    }
}
