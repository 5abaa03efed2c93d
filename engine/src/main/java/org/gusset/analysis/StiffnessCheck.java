package org.gusset.analysis;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gusset.internal.basis.MissingStiffness;
import org.gusset.internal.basis.StiffnessBasis;
import org.gusset.internal.basis.TrueStiffness;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.stability.Linkage;
import org.gusset.model.MemberProperties;
import org.gusset.result.Determinacy;

/** Whether a stable model says enough of its stiffness to decide its forces. Mostly it says all, and its determinacy is not needed. */
record StiffnessCheck(Mesh mesh, Lazy<Determinacy> determinacy, Consumer<String> warnings) {

    /** The model's own stiffness, or one that gives the same forces, or else the common one that a textbook assumes. */
    StiffnessBasis basis(boolean goesBeyondLinear) {
        MissingStiffness missing = MissingStiffness.in(mesh.model()).orElse(null);
        if (missing == null) {
            return StiffnessBasis.GIVEN;
        }
        if (determinacy.get().onFoundation()) {
            throw missing.refusal("the forces in a structure on a foundation depend on stiffness");
        }
        if (goesBeyondLinear) {
            throw missing.refusal("buckling, vibration and second-order effects depend on stiffness");
        }
        if (determinacy.get().staticIndeterminacy() > 0) {
            return common(missing);
        }
        if (!missing.isDeliberate()) {
            warnings.accept("displacements are left out; to get them, " + missing.remedy());
        }
        return StiffnessBasis.NOMINAL;
    }

    private StiffnessBasis common(MissingStiffness missing) {
        String reason = "the structure is statically indeterminate to degree "
                + determinacy.get().staticIndeterminacy() + ", so its forces depend on stiffness";
        StiffnessBasis common = StiffnessBasis.commonTo(mesh.model()).orElseThrow(() -> missing.refusal(reason));
        TrueStiffness.neededBy(mesh.model()).ifPresent(cause -> {
            throw missing.refusal(reason + ", and with " + cause + " on its true value");
        });
        warnings.accept(
                common.assumption() + "; the structure is statically indeterminate, so its forces rest on that");
        return common;
    }

    /** Whether rigid members add a state of self-stress that nothing elastic takes part in. */
    boolean rigidMembersAreRedundant() {
        IntPredicate isRigid = element -> mesh.properties(element).type() == MemberProperties.Type.RIGID;
        int[] rigid = IntStream.range(0, mesh.elementCount()).filter(isRigid).toArray();
        if (rigid.length == 0 || determinacy.get().classification() == Determinacy.Classification.DETERMINATE) {
            return false;
        }
        StiffnessBasis basis = StiffnessBasis.commonTo(mesh.model()).orElse(StiffnessBasis.GIVEN);
        IntPredicate keepsLength =
                element -> basis.element(mesh.segment(element)).softest().axial() == 0;
        boolean redundant = Linkage.ofUnyielding(mesh, keepsLength, isRigid).selfStressStates()
                > Linkage.ofUnyielding(mesh, keepsLength.and(isRigid.negate()), isRigid)
                        .selfStressStates();
        if (redundant) {
            warnings.accept("rigid " + mesh.named(Arrays.stream(rigid))
                    + " and the supports hold one another more than statics needs, so the forces in them are not unique;"
                    + " those given are for members of one very stiff section");
        }
        return redundant;
    }
}
