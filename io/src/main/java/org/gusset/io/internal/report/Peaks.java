package org.gusset.io.internal.report;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gusset.internal.sparse.Workers;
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

    /** Threads take fixed runs of members, so that their number changes no result. A member's envelopes take far longer than its extremes in one case. */
    private static final int MEMBERS_PER_TASK = 256;

    private static final int ENVELOPES_PER_TASK = 16;

    /** A peak, and how much larger than another it must be to count as larger. */
    private record Held(Peak peak, double rounding) {}

    private final Model model;

    private final Map<Quantity, Map<Sense, Held>> largest = new EnumMap<>(Quantity.class);
    private final Map<Quantity, GreatestMovement> movements = new EnumMap<>(Quantity.class);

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

    private Peaks(Model model, Map<Quantity, GreatestMovement> atNodes) {
        this.model = model;
        movements.putAll(atNodes);
    }

    /** Also follows the given movements of the nodes along the members, while their diagrams are at hand. */
    static Peaks of(Model model, CaseResult result, Map<Quantity, GreatestMovement> atNodes, Workers workers) {
        int[] members = candidates(model, result);
        Peaks all = new Peaks(model, atNodes);
        List<Peaks> parts = workers.mapRanges(members.length, MEMBERS_PER_TASK, (from, to) -> {
            Peaks part = new Peaks(model, atNodes);
            for (int at = from; at < to; at++) {
                part.offer(result, members[at]);
            }
            return part;
        });
        for (Peaks part : parts) {
            all.include(part);
            all.movements.replaceAll(
                    (axis, most) -> most.or(Objects.requireNonNull(part.movements.get(axis)), result.rounding(axis)));
        }
        return all;
    }

    public static Peaks of(Model model, LoadingEnvelope envelope, Workers workers) {
        Peaks all = new Peaks(model, Map.of());
        workers.mapRanges(model.memberCount(), ENVELOPES_PER_TASK, (from, to) -> {
                    Peaks part = new Peaks(model, Map.of());
                    for (int member = from; member < to; member++) {
                        part.offer(envelope, member);
                    }
                    return part;
                })
                .forEach(all::include);
        return all;
    }

    /** The members that may govern, in order. */
    private static int[] candidates(Model model, CaseResult result) {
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
        return candidates.stream().toArray();
    }

    private void offer(LoadingEnvelope envelope, int member) {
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

    /** One for each sense that occurs. */
    public List<Peak> of(Quantity quantity) {
        List<Peak> peaks = largest.getOrDefault(quantity, Map.of()).values().stream()
                .map(Held::peak)
                .toList();
        double greatest =
                peaks.stream().mapToDouble(peak -> Math.abs(peak.value)).max().orElse(0);
        return peaks.stream()
                .filter(peak -> Math.abs(peak.value) > NOISE * greatest)
                .toList();
    }

    Map<Quantity, GreatestMovement> movements() {
        return movements;
    }

    private void include(Peaks later) {
        later.largest.forEach((quantity, bySense) ->
                bySense.values().forEach(held -> keepIfLargest(quantity, held.peak, held.rounding)));
    }

    private void offer(CaseResult result, int member) {
        MemberResult found = result.member(member);
        movements.replaceAll((axis, most) -> most.orAlong(member, found, axis, result.rounding(axis)));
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
        Map<Sense, Held> bySense = largest.computeIfAbsent(quantity, key -> new EnumMap<>(Sense.class));
        Held held = bySense.get(sense);
        if (Math.abs(peak.value) > (held == null ? 0 : Math.abs(held.peak.value)) + rounding) {
            bySense.put(sense, new Held(peak, rounding));
        }
    }
}
