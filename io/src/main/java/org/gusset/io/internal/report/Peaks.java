package org.gusset.io.internal.report;

import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.gusset.io.internal.report.Senses.Sense;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Rounding;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;

/** The largest value of each quantity in each physical sense, over all the members of a case or an envelope. */
public final class Peaks {

    /** A value at a place, which in an envelope has a cause. */
    public record Peak(double value, int member, double at, boolean constant, Optional<Extreme> cause) {}

    /** An envelope is good to this part of its largest value, so a peak below it is no sign that its sense occurs. */
    private static final double NOISE = 1e-8;

    private final Model model;

    private final Map<Quantity, Map<Sense, Peak>> largest = new EnumMap<>(Quantity.class);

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

    /** Shows {@code alongside} every member that is not a plain bar, in order, while its diagrams are at hand. */
    Peaks(Model model, CaseResult result, ObjIntConsumer<MemberResult> alongside) {
        this.model = model;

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
        candidates.stream().forEach(member -> {
            MemberResult found = result.member(member);
            offer(result, member, found);
            alongside.accept(found, member);
        });
    }

    public Peaks(Model model, LoadingEnvelope envelope) {
        this.model = model;
        for (int member = 0; member < model.memberCount(); member++) {
            for (Quantity quantity : ResultTree.RANGED) {
                MinMax range = EnvelopeTables.range(envelope, member, quantity).orElse(null);
                if (range == null) {
                    continue;
                }
                for (Extreme end : List.of(range.min(), range.max())) {
                    Peak peak = new Peak(end.value(), member, end.at(), envelope.isPlainBar(member), Optional.of(end));
                    keepIfLargest(quantity, peak, EnvelopeTables.rounding(envelope, quantity, range));
                }
            }
        }
    }

    /** One for each sense that occurs. */
    public List<Peak> of(Quantity quantity) {
        Collection<Peak> peaks = largest.getOrDefault(quantity, Map.of()).values();
        double greatest =
                peaks.stream().mapToDouble(peak -> Math.abs(peak.value)).max().orElse(0);
        return peaks.stream()
                .filter(peak -> Math.abs(peak.value) > NOISE * greatest)
                .toList();
    }

    private void offer(CaseResult result, int member, MemberResult found) {
        for (Quantity quantity : ResultTree.RANGED) {
            if (found.isPlainBar() && !ResultTree.isAxial(quantity)) {
                continue;
            }
            found.extremes(quantity).ifPresent(range -> {
                double rounding = Rounding.of(result, model.properties(member), quantity);
                boolean constant = found.isPlainBar() || range.max() - range.min() <= rounding;
                keepIfLargest(
                        quantity, new Peak(range.min(), member, range.minAt(), constant, Optional.empty()), rounding);
                keepIfLargest(
                        quantity, new Peak(range.max(), member, range.maxAt(), constant, Optional.empty()), rounding);
            });
        }
    }

    private void keepIfLargest(Quantity quantity, Peak peak, double rounding) {
        Sense sense = Senses.sense(model, peak.member, quantity, peak.value);
        Map<Sense, Peak> bySense = largest.computeIfAbsent(quantity, key -> new EnumMap<>(Sense.class));
        Peak held = bySense.get(sense);
        if (Math.abs(peak.value) > (held == null ? 0 : Math.abs(held.value)) + rounding) {
            bySense.put(sense, peak);
        }
    }
}
