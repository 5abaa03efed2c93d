package org.gusset.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.text.Words;

/** Checks the properties that depend on a member's length or direction. */
final class MemberCheck {

    private MemberCheck() {}

    static boolean fits(Layout layout, int start, int end, MemberProperties properties) {
        return hasGroundSide(layout, start, end, properties) && hasRoomForHaunches(layout, start, end, properties);
    }

    static void requireFit(Layout layout, String name, int start, int end, MemberProperties properties) {
        if (!hasGroundSide(layout, start, end, properties)) {
            throw new ModelException(
                    "foundation",
                    properties.foundation().orElseThrow().ground() == Foundation.Ground.BELOW
                            ? "member '" + name
                                    + "' is vertical, so no ground is below it; give the foundation a 'side', left or right"
                            : "member '" + name
                                    + "' is level, so no ground is beside it; remove the foundation's 'side'");
        }
        if (!hasRoomForHaunches(layout, start, end, properties)) {
            double length = layout.distance(start, end);
            throw new ModelException(
                    "haunch",
                    "member '" + name + "' is " + Words.number(length, 7) + " long, and its haunches would cover "
                            + Words.number(haunchedLength(properties, length), 7) + "; shorten them");
        }
    }

    private static boolean hasGroundSide(Layout layout, int start, int end, MemberProperties properties) {
        Foundation bed = properties.foundation().orElse(null);
        if (bed == null || bed.ground() == Foundation.Ground.BONDED) {
            return true;
        }
        double length = layout.distance(start, end);
        double cos = (layout.coordinates[2 * end] - layout.coordinates[2 * start]) / length;
        double sin = (layout.coordinates[2 * end + 1] - layout.coordinates[2 * start + 1]) / length;
        return bed.sense(cos, sin) != 0;
    }

    private static boolean hasRoomForHaunches(Layout layout, int start, int end, MemberProperties properties) {
        if (properties.isUniform()) {
            return true;
        }
        double length = layout.distance(start, end);
        return Places.onMember(haunchedLength(properties, length), length).isPresent();
    }

    private static double haunchedLength(MemberProperties properties, double length) {
        return Stream.of(properties.startHaunch(), properties.endHaunch())
                .flatMap(Optional::stream)
                .mapToDouble(haunch -> haunch.lengthOn(length))
                .sum();
    }
}
