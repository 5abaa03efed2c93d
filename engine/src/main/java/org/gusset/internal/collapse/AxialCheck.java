package org.gusset.internal.collapse;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.element.Basic;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Collapse;
import org.gusset.result.Quantity;

/** Warns where axial force, which limit analysis leaves out of hinges and lets bars carry to yield, would lower the factor. */
final class AxialCheck {

    /** Up to about this share of its squash load, an I-section keeps its whole plastic moment. */
    private static final double SMALL_AXIAL = 0.15;

    private AxialCheck() {}

    static void warn(Structure structure, CollapseResult collapse, Consumer<String> warnings) {
        Model model = structure.model();
        int[] hinged = collapse.hinges().stream()
                .mapToInt(Collapse.Hinge::member)
                .distinct()
                .toArray();
        int[] squashed = Arrays.stream(hinged)
                .filter(member -> shareOfSquashLoad(structure, collapse, member) > SMALL_AXIAL)
                .toArray();
        if (squashed.length > 0) {
            double most = Arrays.stream(squashed)
                    .mapToDouble(member -> shareOfSquashLoad(structure, collapse, member))
                    .max()
                    .orElseThrow();
            warnings.accept(
                    "the axial force at collapse in " + Words.list("member", squashed, model::memberName) + " is up to "
                            + Words.number(100 * most, 3)
                            + "% of A times the yield stress, which lowers the plastic moment; the collapse factor leaves that out, and is too high");
        }
        int[] buckled = IntStream.range(0, structure.elementCount())
                .filter(element -> buckles(structure, collapse, element))
                .toArray();
        if (buckled.length > 0) {
            warnings.accept("the compression at collapse in " + structure.mesh().named(Arrays.stream(buckled))
                    + " is above the Euler load; the collapse factor leaves buckling out, and may be too high");
        }
    }

    /** Zero where the member has no known squash load. */
    private static double shareOfSquashLoad(Structure structure, CollapseResult collapse, int member) {
        MemberProperties properties = structure.model().properties(member);
        if (Strength.squashLoad(properties, properties.section().orElseThrow()).isEmpty()) {
            return 0;
        }
        Piecewise perSquashLoad = structure
                .memberProfile(member)
                .along(section -> 1 / Strength.squashLoad(properties, section).orElseThrow());
        return new ExactDiagram(
                        collapse.forces()
                                .member(member)
                                .get(Quantity.AXIAL_FORCE)
                                .orElseThrow()
                                .times(perSquashLoad),
                        0)
                .extremes()
                .magnitude();
    }

    /** Of a bar that has an I, between its pins. A tapered one is taken at its weakest. */
    private static boolean buckles(Structure structure, CollapseResult collapse, int element) {
        MemberProperties member = structure.mesh().properties(element);
        if (!structure.hasStiffness()
                || !Strength.isBar(member)
                || member.carries() == MemberProperties.Carries.TENSION) {
            return false;
        }
        double compression = -structure.force(collapse.forces().basicForces(), element, Basic.AXIAL);
        return compression
                        * structure.element(element).softest().bending()
                        * Math.pow(structure.length(element) / Math.PI, 2)
                > 1;
    }
}
