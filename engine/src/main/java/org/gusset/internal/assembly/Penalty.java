package org.gusset.internal.assembly;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.mesh.Mesh;
import org.gusset.model.MemberProperties;

/**
 * Stiffnesses for elements that do not deform. Results do not depend on how large they are, but where such elements are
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
    private final double greatestModulus;
    private double commonArea;
    private double longestRigid;

    /** Takes the measure of the real stiffnesses. */
    Penalty(BasicStiffness elastic, boolean rigidMembersAreRedundant) {
        structure = elastic.structure();
        this.rigidMembersAreRedundant = rigidMembersAreRedundant;
        Mesh mesh = structure.mesh();
        greatestModulus = IntStream.range(0, mesh.elementCount())
                .mapToObj(this::ownModulus)
                .flatMapToDouble(OptionalDouble::stream)
                .max()
                .orElse(1);
        for (int element = 0; element < mesh.elementCount(); element++) {
            measure(elastic.diagonal(structure.index(element, Basic.AXIAL)));
            if (structure.hasMoments()) {
                measureRotation(
                        elastic.diagonal(structure.index(element, Basic.START))
                                + elastic.diagonal(structure.index(element, Basic.END)),
                        structure.length(element));
            }
        }
        mesh.beddedElements().forEach(element -> measure(elastic.entry(element, Basic.ACROSS, Basic.ACROSS)));
        for (int support = 0; support < structure.groundedCount(); support++) {
            measure(elastic.diagonal(structure.springIndex(support, 0)));
            measure(elastic.diagonal(structure.springIndex(support, 1)));
            measureRotation(elastic.diagonal(structure.springIndex(support, 2)), structure.longestElement());
        }
        if (stiffest == 0) {
            measure(1);
        }
        margin = Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, EASY_CONTRAST * softest / stiffest));
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (isRigid(element)) {
                longestRigid = Math.max(longestRigid, structure.length(element));
            } else if (elastic.diagonal(structure.index(element, Basic.AXIAL)) == 0) {
                commonArea = Math.max(commonArea, margin * stiffest * structure.length(element) / modulus(element));
            }
        }
    }

    private void measure(double stiffness) {
        if (stiffness > 0) {
            stiffest = Math.max(stiffest, stiffness);
            softest = Math.min(softest, stiffness);
        }
    }

    private void measureRotation(double stiffness, double arm) {
        stiffestInRotation = Math.max(stiffestInRotation, stiffness);
        measure(stiffness / (arm * arm));
    }

    /** The force per unit of stretch. */
    double axial(int element) {
        return (isRigid(element) ? margin * stiffest * sizingLength(element) : modulus(element) * commonArea)
                / structure.length(element);
    }

    /** The EI of a rigid element. */
    double rigidity(int element) {
        double length = sizingLength(element);
        return margin * length * Math.max(stiffest * length * length / 12, stiffestInRotation / 4);
    }

    /**
     * The length for which an element's penalty section is chosen. Redundant rigid members share one section, that of the
     * longest; otherwise each has its own, since that would make a short one needlessly stiff.
     */
    private double sizingLength(int element) {
        return rigidMembersAreRedundant && isRigid(element) ? longestRigid : structure.length(element);
    }

    private boolean isRigid(int element) {
        return structure.mesh().properties(element).type() == MemberProperties.Type.RIGID;
    }

    /** An element with no E of its own, as one given by EI, counts as of the stiffest material. */
    private double modulus(int element) {
        return ownModulus(element).orElse(greatestModulus);
    }

    private OptionalDouble ownModulus(int element) {
        return Compliance.ownModulus(structure.mesh().properties(element));
    }
}
