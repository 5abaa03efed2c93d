package org.gusset.io.internal.drawing.plan;

import java.util.List;
import org.gusset.result.Quantity;

/** Members that follow one another, on which a diagram is drawn and labelled as one curve. */
public record MemberRun(List<Leg> legs) {

    /**
     * One member of a run.
     *
     * @param offset the length of the run before it
     * @param reversed whether the member points against the run
     */
    public record Leg(int member, double offset, double length, boolean reversed) {

        /** The distance from the member's first node, for one from the leg's start. */
        public double onMember(double distance) {
            return reversed ? length - distance : distance;
        }

        /** Turning a member round turns its y axis, and so changes the signs of M, u and v, but not of N or V. */
        public double sign(Quantity quantity) {
            return reversed && quantity != Quantity.AXIAL_FORCE && quantity != Quantity.SHEAR ? -1 : 1;
        }
    }

    public double length() {
        Leg last = legs.get(legs.size() - 1);
        return last.offset() + last.length();
    }
}
