package org.gusset.internal.further;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.member.EndStiffness;
import org.gusset.internal.structure.Structure;

/**
 * A member's slope v′ on a grid, from its slots and from a load that works through the slope: v′ = R·d + C·y. Such a
 * load adds −y to the shear. By virtual work on the simple span, with the end moments then eliminated through the
 * member's own {@link EndStiffness}, so that hinges, end springs and shear need no cases here.
 */
record Flexure(DMatrixRMaj shapes, DMatrixRMaj flexibility) {

    static Flexure of(Grid grid, Compliance member) {
        DMatrixRMaj shapes = new DMatrixRMaj(grid.size(), Structure.KINDS);
        DMatrixRMaj flexibility = new DMatrixRMaj(grid.size(), grid.size());
        CommonOps_DDRM.insert(grid.hold(x -> 1), shapes, 0, Structure.CHORD);
        if (member.bending() == 0) {
            return new Flexure(shapes, flexibility);
        }
        double length = grid.length();
        DMatrixRMaj shear = grid.lessMean();
        DMatrixRMaj moment = CommonOps_DDRM.mult(grid.integration(), shear, null);
        DMatrixRMaj endMoments = CommonOps_DDRM.concatColumnsMulti(
                grid.finer().hold(x -> 1 - x / length), grid.finer().hold(x -> x / length));
        DMatrixRMaj endRotations = CommonOps_DDRM.multTransA(member.bending(), moment, endMoments, null);

        EndStiffness ends = EndStiffness.of(member, length);
        DMatrixRMaj stiffness = new DMatrixRMaj(2, 2, true, ends.start(), ends.coupling(), ends.coupling(), ends.end());
        DMatrixRMaj endShapes = CommonOps_DDRM.mult(-1, endRotations, stiffness, null);
        CommonOps_DDRM.insert(endShapes, shapes, 0, Structure.START);

        CommonOps_DDRM.multTransA(member.bending(), moment, moment, flexibility);
        CommonOps_DDRM.addEquals(flexibility, member.shear(), shear);
        CommonOps_DDRM.multAddTransB(endShapes, endRotations, flexibility);
        return new Flexure(shapes, flexibility);
    }
}
