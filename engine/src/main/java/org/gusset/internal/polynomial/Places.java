package org.gusset.internal.polynomial;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.internal.text.Words;

/** The rules for a distance along a member, the same for loads and for results. */
public final class Places {
    /** Places closer than this part of the length are one: 0.1 + 0.2 and 0.3 must not leave a sliver between them. */
    public static final double SAME_PLACE = 1e-9;
    /** How far past an end, relative to the length, a distance may be: enough for a length typed to seven digits. */
    private static final double OVERSHOOT = 1e-6;

    private Places() {}

    /** The places in order, with those that are the same merged. They must include both ends, which are kept exactly. */
    public static double[] distinct(double[] places) {
        double[] sorted = places.clone();
        Arrays.sort(sorted);
        double length = sorted[sorted.length - 1];
        int count = 1;
        for (double place : sorted) {
            if (place - sorted[count - 1] > SAME_PLACE * length) {
                sorted[count++] = place;
            }
        }
        sorted[count - 1] = length;
        return Arrays.copyOf(sorted, count);
    }

    /** The places of both, of which the first includes both ends. */
    public static double[] union(double[] first, double[] second) {
        double[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        return distinct(all);
    }

    /** The index of the break that is nearest to a place between the first and the last. */
    public static int nearest(double[] breaks, double place) {
        int found = Arrays.binarySearch(breaks, place);
        if (found >= 0) {
            return found;
        }
        int after = -found - 1;
        return breaks[after] - place < place - breaks[after - 1] ? after : after - 1;
    }

    /** The index of the piece on one side of a place, which may miss a break by rounding; at an end, the one inside. */
    public static int pieceBeside(double[] breaks, double place, boolean left) {
        if (breaks.length == 2) {
            return 0;
        }
        double nudge = SAME_PLACE * breaks[breaks.length - 1];
        int found = Arrays.binarySearch(breaks, left ? place - nudge : place + nudge);
        return Math.max(0, Math.min(breaks.length - 2, found >= 0 ? found : -found - 2));
    }

    /** As {@link #onMember}, for a place at which a result is asked for. It throws a {@link ModelException} if that is off. */
    public static double requireOnMember(double distance, double length) {
        return onMember(distance, length)
                .orElseThrow(() -> new ModelException(
                        "at",
                        Words.number(distance, 10) + " is off the member, which is " + Words.number(length, 10)
                                + " long"));
    }

    /** The distance, moved onto an end that it misses only by rounding; absent if it is off the member. */
    public static OptionalDouble onMember(double distance, double length) {
        if (!(distance >= -OVERSHOOT * length && distance <= (1 + OVERSHOOT) * length)) {
            return OptionalDouble.empty();
        }
        if (distance <= SAME_PLACE * length) {
            return OptionalDouble.of(0);
        }
        return OptionalDouble.of(distance >= (1 - SAME_PLACE) * length ? length : distance);
    }
}
