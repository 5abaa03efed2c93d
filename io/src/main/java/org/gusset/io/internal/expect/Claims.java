package org.gusset.io.internal.expect;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.results.Finding.Claim;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.tree.Value;
import org.gusset.section.Fibre;
import org.jspecify.annotations.Nullable;

/** Puts an expectation into words. */
final class Claims {

    private Claims() {}

    static Claim of(Expectation expectation) {
        return new Claim(
                expectation.location(),
                expectation.get().text(),
                subject(expectation),
                wanted(expectation),
                expectation.printed(),
                expectation.note());
    }

    private static String wanted(Expectation expectation) {
        List<String> parts = new ArrayList<>();
        qualify(parts, "", expectation.expected());
        qualify(parts, "at least ", expectation.atLeast());
        qualify(parts, "at most ", expectation.atMost());
        return String.join(" and ", parts);
    }

    private static String subject(Expectation expectation) {
        List<String> qualifiers = new ArrayList<>();
        qualify(qualifiers, "at ", expectation.at());
        if (expectation.side() != null) {
            qualifiers.add(ResultTree.word(expectation.side()));
        }
        qualify(qualifiers, "y = ", expectation.y());
        if (expectation.fibre() != Fibre.Approach.EITHER) {
            qualifiers.add(ResultTree.word(expectation.fibre()));
        }
        qualify(qualifiers, "in ", expectation.material());
        qualify(qualifiers, "case ", expectation.loadCase());
        return expectation.get().text() + (qualifiers.isEmpty() ? "" : " (" + String.join(", ", qualifiers) + ")");
    }

    private static void qualify(List<String> qualifiers, String word, Value.@Nullable Scalar value) {
        if (value != null) {
            qualifiers.add(word + value.text());
        }
    }
}
