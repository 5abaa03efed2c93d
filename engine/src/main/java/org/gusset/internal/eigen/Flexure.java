package org.gusset.internal.eigen;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.EndStiffness;

/**
 * An element's bending on a grid, from its basic deformations d and from a load y that works through the slope: the slope
 * against the chord is R·d + C·y. Such a load adds −y to the shear. R and C come from virtual work on the simple span,
 * with the end moments then eliminated through the element's own {@link EndStiffness}, so that hinges, end springs and
 * shear deformation need no cases here.
 *
 * @param shapes R
 * @param flexibility C
 */
record Flexure(Grid grid, DMatrixRMaj shapes, DMatrixRMaj flexibility) {

    static Flexure of(Grid grid, Element element) {
        Flexure flexure =
                new Flexure(grid, new DMatrixRMaj(grid.size(), Basic.KINDS), new DMatrixRMaj(grid.size(), grid.size()));
        if (element.softest().bending() > 0) {
            flexure.bend(element);
            if (element.stiffness().ground().length > 0) {
                flexure.layOnBed(element);
            }
        }
        return flexure;
    }

    private void bend(Element element) {
        double length = grid.length();
        Grid finer = grid.finer();
        DMatrixRMaj shear = grid.lessMean();
        DMatrixRMaj moment = CommonOps_DDRM.mult(grid.integration(), shear, null);
        DMatrixRMaj shearStrain =
                Grid.weighted(grid.at(x -> element.complianceAt(x).shear()), shear);
        DMatrixRMaj curvature =
                Grid.weighted(finer.at(x -> element.complianceAt(x).bending()), moment);

        // The work of those strains with a unit moment at each end.
        DMatrixRMaj unitMoments =
                CommonOps_DDRM.concatColumnsMulti(finer.sample(x -> 1 - x / length), finer.sample(x -> x / length));
        DMatrixRMaj unitShears =
                CommonOps_DDRM.concatColumnsMulti(grid.sample(x -> -1 / length), grid.sample(x -> 1 / length));
        DMatrixRMaj endRotations = CommonOps_DDRM.multTransA(curvature, unitMoments, null);
        CommonOps_DDRM.multAddTransA(shearStrain, unitShears, endRotations);

        EndStiffness ends = element.stiffness().ends();
        DMatrixRMaj stiffness = new DMatrixRMaj(2, 2, true, ends.start(), ends.coupling(), ends.coupling(), ends.end());
        DMatrixRMaj endShapes = CommonOps_DDRM.mult(-1, endRotations, stiffness, null);
        CommonOps_DDRM.insert(endShapes, shapes, 0, Basic.START);

        CommonOps_DDRM.multTransA(moment, curvature, flexibility);
        if (element.softest().shear() > 0) {
            CommonOps_DDRM.multAddTransA(shear, shearStrain, flexibility);
        }
        CommonOps_DDRM.multAddTransB(endShapes, endRotations, flexibility);
    }

    /**
     * With J the integral, a slope s gives the deflection v = G·d − Jᵀ·s, where G is the chord's motion, and the bed's
     * pressure −k·v is the load y = J·k·v. So (I + C·J·k·Jᵀ)·s = (R + C·J·k·G)·d + C·y.
     */
    private void layOnBed(Element element) {
        Grid coarser = grid.coarser();
        DMatrixRMaj pressed = coarser.integration();
        CommonOps_DDRM.multCols(pressed, coarser.at(element::groundStiffnessAt));
        DMatrixRMaj bent = CommonOps_DDRM.mult(flexibility, pressed, null);
        CommonOps_DDRM.multAdd(bent, chordMotion(coarser), shapes);
        DMatrixRMaj system = CommonOps_DDRM.identity(grid.size());
        CommonOps_DDRM.multAddTransB(bent, coarser.integration(), system);
        CommonOps_DDRM.invert(system);
        shapes.setTo(CommonOps_DDRM.mult(system, shapes, null));
        flexibility.setTo(CommonOps_DDRM.mult(system, flexibility, null));
    }

    /** The whole slope from each basic deformation. */
    DMatrixRMaj slopeShapes() {
        DMatrixRMaj chord = new DMatrixRMaj(grid.size(), Basic.KINDS);
        CommonOps_DDRM.insert(grid.sample(x -> 1), chord, 0, Basic.CHORD);
        return CommonOps_DDRM.add(chord, shapes, null);
    }

    /** The deflection from each basic deformation, on the grid of one order less. */
    DMatrixRMaj deflectionShapes() {
        DMatrixRMaj deflection = chordMotion(grid.coarser());
        CommonOps_DDRM.multAddTransA(-1, grid.coarser().integration(), shapes, deflection);
        return deflection;
    }

    private static DMatrixRMaj chordMotion(Grid grid) {
        DMatrixRMaj motion = new DMatrixRMaj(grid.size(), Basic.KINDS);
        CommonOps_DDRM.insert(grid.sample(x -> x), motion, 0, Basic.CHORD);
        CommonOps_DDRM.insert(grid.sample(x -> 1), motion, 0, Basic.ACROSS);
        return motion;
    }
}
