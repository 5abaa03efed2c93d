package org.gusset.internal.eigen;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
        CommonOps_DDRM.multAdd(bent, chordMotion(coarser::sample), shapes);
        DMatrixRMaj system = CommonOps_DDRM.identity(grid.size());
        CommonOps_DDRM.multAddTransB(bent, coarser.integration(), system);
        CommonOps_DDRM.invert(system);
        shapes.setTo(CommonOps_DDRM.mult(system, shapes, null));
        flexibility.setTo(CommonOps_DDRM.mult(system, flexibility, null));
    }

    /** The same for the whole slope, the chord's included. */
    Flexure withChord() {
        return new Flexure(grid, CommonOps_DDRM.add(chordSlope(), shapes, null), flexibility);
    }

    /**
     * The same under a compression W, given at the grid's points. It puts the load W·s on the whole slope s, of which the
     * chord's part is G·d, so that (I − C·W)·(s − G·d) = (R + C·W·G)·d + C·y.
     */
    Flexure under(double[] compression) {
        InternalDofs amplified =
                new InternalDofs(0, withChord().shapes, flexibility, compression, (span, load) -> span).shifted(1);
        return new Flexure(
                grid, CommonOps_DDRM.subtract(amplified.shapes(), chordSlope(), null), amplified.flexibility());
    }

    private DMatrixRMaj chordSlope() {
        DMatrixRMaj chord = new DMatrixRMaj(grid.size(), Basic.KINDS);
        CommonOps_DDRM.insert(grid.sample(x -> 1), chord, 0, Basic.CHORD);
        return chord;
    }

    /** The deflection of the chord from each basic deformation, at the points where {@code sample} takes a function. */
    static DMatrixRMaj chordMotion(Function<DoubleUnaryOperator, DMatrixRMaj> sample) {
        DMatrixRMaj turned = sample.apply(x -> x);
        DMatrixRMaj motion = new DMatrixRMaj(turned.numRows, Basic.KINDS);
        CommonOps_DDRM.insert(turned, motion, 0, Basic.CHORD);
        CommonOps_DDRM.insert(sample.apply(x -> 1), motion, 0, Basic.ACROSS);
        return motion;
    }
}
