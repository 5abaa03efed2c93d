package org.gusset.limit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gusset.ModelException;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.result.Utilisation;
import org.gusset.section.Material;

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
        int[] oneSided = Arrays.stream(members)
                .filter(member -> results.stream().anyMatch(result -> isOverstressedTheOtherWay(member, result)))
                .toArray();
        if (oneSided.length > 0) {
            warnings.accept("the greatest stress in " + Words.list("member", oneSided, model::memberName)
                    + " is not checked: the material has an allowable for only one of tension and compression, and the"
                    + " other stress is larger than that allowable");
        }
        return worst;
    }

    /** Whether only tension or only compression is limited, and the other stress is beyond what that limit would allow. */
    private boolean isOverstressedTheOtherWay(int member, LoadingEnvelope result) {
        MemberProperties properties = model.properties(member);
        List<Material> materials = properties
                .section()
                .map(section -> section.materials(properties.material().orElse(null)))
                .orElse(List.of());
        if (materials.size() != 1 || materials.get(0).allowableBending().isPresent()) {
            return false;
        }
        OptionalDouble tension = materials.get(0).allowableTension();
        OptionalDouble compression = materials.get(0).allowableCompression();
        return tension.isPresent() != compression.isPresent()
                && result.member(member, Quantity.NORMAL_STRESS)
                        .map(LoadingEnvelope.Curves::extremes)
                        .filter(stress -> tension.isPresent()
                                ? -stress.min().value() > tension.getAsDouble()
                                : stress.max().value() > compression.getAsDouble())
                        .isPresent();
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
