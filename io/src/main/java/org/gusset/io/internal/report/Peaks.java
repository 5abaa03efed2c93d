package org.gusset.io.internal.report;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Rounding;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;

/** The least and greatest value of each quantity over all the members of a case. */
final class Peaks {
    record Peak(double value, int member, double at, boolean constant) {}

    private final Model model;
    private final CaseResult result;
    private final Map<Quantity, Peak> least = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Peak> greatest = new EnumMap<>(Quantity.class);

    /** Among plain bars with the same properties, only those with the least and the greatest N can govern. */
    private static final class Bars {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        int leastMember;
        int greatestMember;

        void offer(int member, double force, double rounding) {
            if (force < least - rounding) {
                least = force;
                leastMember = member;
            }
            if (force > greatest + rounding) {
                greatest = force;
                greatestMember = member;
            }
        }
    }

    Peaks(Model model, CaseResult result) {
        this.model = model;
        this.result = result;
        IdentityHashMap<MemberProperties, Bars> bars = new IdentityHashMap<>();
        double rounding = result.rounding(Quantity.AXIAL_FORCE);
        BitSet candidates = new BitSet();
        for (int member = 0; member < model.memberCount(); member++) {
            MemberResult found = result.member(member);
            if (found.isPlainBar()) {
                bars.computeIfAbsent(model.properties(member), key -> new Bars())
                        .offer(member, found.start().axial(), rounding);
            } else {
                candidates.set(member);
            }
        }
        for (Bars alike : bars.values()) {
            candidates.set(alike.leastMember);
            candidates.set(alike.greatestMember);
        }
        candidates.stream().forEach(this::offer);
    }

    /** Absent unless some value is negative. */
    Optional<Peak> least(Quantity quantity) {
        return Optional.ofNullable(least.get(quantity));
    }

    /** Absent unless some value is positive. */
    Optional<Peak> greatest(Quantity quantity) {
        return Optional.ofNullable(greatest.get(quantity));
    }

    private void offer(int member) {
        MemberResult found = result.member(member);
        for (Quantity quantity : ResultTree.RANGED) {
            if (found.isPlainBar() && !ResultTree.isAxial(quantity)) {
                continue;
            }
            found.extremes(quantity).ifPresent(range -> {
                double rounding = Rounding.of(result, model.properties(member), quantity);
                boolean constant = found.isPlainBar() || range.max() - range.min() <= rounding;
                if (range.min() < least(quantity).map(Peak::value).orElse(0.0) - rounding) {
                    least.put(quantity, new Peak(range.min(), member, range.minAt(), constant));
                }
                if (range.max() > greatest(quantity).map(Peak::value).orElse(0.0) + rounding) {
                    greatest.put(quantity, new Peak(range.max(), member, range.maxAt(), constant));
                }
            });
        }
    }
}
