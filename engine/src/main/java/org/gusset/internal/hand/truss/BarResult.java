package org.gusset.internal.hand.truss;

/** A member's mean tension, and that just inside each end, which differ where loads act along it. */
public record BarResult(int member, double mean, double start, double end) {
    public boolean varies() {
        return start != mean || end != mean;
    }
}
