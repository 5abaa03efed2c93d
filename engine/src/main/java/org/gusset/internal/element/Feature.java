package org.gusset.internal.element;

import java.util.List;
import java.util.stream.Stream;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** What sets a member apart from a uniform one between two nodes. A method that lists those it knows refuses a new one. */
public enum Feature {
    TAPER,
    HAUNCH,
    FOUNDATION,
    /** An axial or shear release. */
    SLIDING_END,
    /** An end joined by a rotational spring. */
    END_SPRING,
    /** It carries only tension or only compression. */
    ONE_WAY,
    INNER_NODES,
    PIVOTS;

    public boolean isIn(Model model, int member) {
        MemberProperties own = model.properties(member);
        return switch (this) {
            case TAPER -> own.taper().isPresent();
            case HAUNCH -> own.startHaunch().isPresent() || own.endHaunch().isPresent();
            case FOUNDATION -> own.foundation().isPresent();
            case SLIDING_END -> own.hasSlidingEnd();
            case END_SPRING -> isSpring(own.startFixity()) || isSpring(own.endFixity());
            case ONE_WAY -> own.carries() != MemberProperties.Carries.BOTH;
            case INNER_NODES -> !model.innerNodes(member).isEmpty();
            case PIVOTS -> model.innerNodes(member).stream().anyMatch(node -> model.isPivot(member, node));
        };
    }

    /** All that the member has. */
    public static List<Feature> of(Model model, int member) {
        return Stream.of(values())
                .filter(feature -> feature.isIn(model, member))
                .toList();
    }

    private static boolean isSpring(double fixity) {
        return fixity != MemberProperties.HINGED && fixity != MemberProperties.CONTINUOUS;
    }
}
