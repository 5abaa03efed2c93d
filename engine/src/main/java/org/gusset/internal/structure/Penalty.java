package org.gusset.internal.structure;

import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/**
 * Stiffnesses for members that do not deform. Results do not depend on how large they are, but where such members are
 * redundant they depend on the ratios: so members with no A are given one common A.
 */
final class Penalty {
    /** How much stiffer than the stiffest real part. More takes fewer passes, but costs the factorisation digits. */
    private static final double MOST_MARGIN = 1e4;

    private static final double LEAST_MARGIN = 10;
    /** The ratio of stiffnesses, the penalty included, that a factorisation bears without slowing refinement. */
    private static final double EASY_CONTRAST = 1e11;

    private final Structure structure;
    private final boolean rigidMembersAreRedundant;
    private double stiffest;
    private double softest = Double.POSITIVE_INFINITY;
    private double stiffestInRotation;
    private final double margin;
    private double commonArea;
    private double longestRigid;

    /** Takes the measure of the real stiffnesses, which are in the slots. */
    Penalty(Structure structure, double[] elastic, boolean rigidMembersAreRedundant) {
        this.structure = structure;
        this.rigidMembersAreRedundant = rigidMembersAreRedundant;
        Model model = structure.model();
        for (int member = 0; member < model.memberCount(); member++) {
            double ends =
                    structure.force(elastic, member, Structure.START) + structure.force(elastic, member, Structure.END);
            measure(elastic[structure.slot(member, Structure.AXIAL)]);
            measureRotation(ends, structure.length(member));
        }
        for (int support = 0; support < structure.supportCount(); support++) {
            measure(elastic[structure.springSlot(support, 0)]);
            measure(elastic[structure.springSlot(support, 1)]);
            measureRotation(elastic[structure.springSlot(support, 2)], structure.longestMember());
        }
        if (stiffest == 0) {
            measure(1);
        }
        margin = Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, EASY_CONTRAST * softest / stiffest));
        for (int member = 0; member < model.memberCount(); member++) {
            if (isRigid(member)) {
                longestRigid = Math.max(longestRigid, structure.length(member));
            } else if (elastic[structure.slot(member, Structure.AXIAL)] == 0) {
                commonArea = Math.max(commonArea, margin * stiffest * structure.length(member) / modulus(member));
            }
        }
    }

    private void measure(double stiffness) {
        if (stiffness > 0) {
            stiffest = Math.max(stiffest, stiffness);
            softest = Math.min(softest, stiffness);
        }
    }

    private void measureRotation(double stiffness, double lever) {
        stiffestInRotation = Math.max(stiffestInRotation, stiffness);
        measure(stiffness / (lever * lever));
    }

    /** The force per unit of stretch. */
    double axial(int member) {
        return (isRigid(member) ? margin * stiffest * span(member) : modulus(member) * commonArea)
                / structure.length(member);
    }

    /** The EI of a rigid member. */
    double rigidity(int member) {
        double span = span(member);
        return margin * span * Math.max(stiffest * span * span / 12, stiffestInRotation / 4);
    }

    /** A short link given the section of a long one is needlessly stiff, so that is done only where it matters. */
    private double span(int member) {
        return rigidMembersAreRedundant && isRigid(member) ? longestRigid : structure.length(member);
    }

    private boolean isRigid(int member) {
        return structure.model().properties(member).type() == MemberProperties.Type.RIGID;
    }

    private double modulus(int member) {
        return structure
                .model()
                .properties(member)
                .material()
                .orElseThrow()
                .youngsModulus()
                .orElseThrow();
    }
}
