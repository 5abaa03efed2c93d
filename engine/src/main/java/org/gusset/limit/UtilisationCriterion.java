package org.gusset.limit;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.gusset.ModelException;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Solution;
import org.gusset.result.Utilisation;

/** The members' stresses against their allowables. */
final class UtilisationCriterion implements Criterion {
    private static final String NEEDS =
            "a utilisation needs a material with 'allowable' and a section that gives stresses";

    private final Model model;
    private final Limit limit;
    private final int[] members;

    UtilisationCriterion(Model model, Limit limit) {
        this.model = model;
        this.limit = limit;
        members = Coverage.members(model, limit);
    }

    @Override
    public Demand worst(Solution solution, List<String> loadings, Consumer<String> warnings) {
        List<LoadingEnvelope> results =
                loadings.stream().map(solution::envelope).toList();
        BitSet unchecked = new BitSet();
        Demand worst = null;
        for (int member : members) {
            for (LoadingEnvelope result : results) {
                LoadingEnvelope.Governing found = result.utilisation(member).orElse(null);
                if (found == null) {
                    unchecked.set(member);
                } else {
                    worst = Demand.worse(worst, demand(member, found.utilisation(), result.name()));
                }
            }
        }
        if (!unchecked.isEmpty() && !limit.members().isEmpty()) {
            throw new ModelException("members", names(unchecked) + " cannot be checked: " + NEEDS);
        }
        if (worst == null) {
            throw new ModelException("", "no member can be checked: " + NEEDS);
        }
        if (!unchecked.isEmpty()) {
            warnings.accept(names(unchecked) + (unchecked.cardinality() == 1 ? " is" : " are") + " not checked: "
                    + NEEDS + ". List the limit's 'members' if that is meant");
        }
        return worst;
    }

    private Demand demand(int member, Utilisation found, String loading) {
        return new Demand(
                found.ratio() / limit.value(),
                model.memberName(member),
                loading,
                found.ratio(),
                0,
                found.limit().name().toLowerCase(Locale.ROOT));
    }

    private String names(BitSet some) {
        return Words.list("member", some.stream().toArray(), model::memberName);
    }
}
