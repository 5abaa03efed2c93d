package org.gusset.internal.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.model.MemberProperties;

/** The mass of elements and nodes, as the inertia loads ω²·m·u that it puts on a vibrating structure. */
final class MassMatrix implements Spectrum.Problem {

    private final Structure structure;
    private final Mesh mesh;
    private final Piecewise[] massPerLength;

    MassMatrix(Structure structure) {
        this.structure = structure;
        mesh = structure.mesh();
        massPerLength = IntStream.range(0, mesh.elementCount())
                .mapToObj(this::massPerLength)
                .toArray(Piecewise[]::new);
    }

    private Piecewise massPerLength(int element) {
        MemberProperties member = mesh.properties(element);
        if (member.isUniform() || member.massPerLength().isEmpty()) {
            return Piecewise.constant(member.massPerLength().orElse(0), structure.length(element));
        }
        return structure
                .profile(element)
                .along(section ->
                        section.massPerLength(member.material().orElse(null)).orElseThrow());
    }

    @Override
    public double leastOfElements() {
        return IntStream.range(0, massPerLength.length)
                .mapToDouble(element -> {
                    Compliance compliance = structure.element(element).softest();
                    double halfWave = Math.pow(structure.length(element) / Math.PI, 2);
                    return 1
                            / (massPerLength[element].bound()
                                    * halfWave
                                    * (compliance.bending() * halfWave + compliance.shear() + compliance.axial()));
                })
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<InternalDofs> interiors(double reach, int modes) {
        List<InternalDofs> interiors = new ArrayList<>();
        for (int element = 0; element < massPerLength.length; element++) {
            if (massPerLength[element].bound() > 0) {
                addOwnMass(element, reach, modes, interiors);
            }
        }
        for (int springs = 0; springs < structure.groundedCount(); springs++) {
            double mass = mesh.model().mass(structure.groundedNode(springs));
            if (mass > 0) {
                interiors.add(new InternalDofs(
                        structure.springIndex(springs, 0),
                        CommonOps_DDRM.identity(2),
                        new DMatrixRMaj(2, 2),
                        new double[] {mass, mass},
                        (span, load) -> span));
            }
        }
        return interiors;
    }

    private void addOwnMass(int number, double reach, int modes, List<InternalDofs> interiors) {
        Element element = structure.element(number);
        Compliance compliance = element.softest();
        double length = element.length();
        double inertia = reach * massPerLength[number].bound();
        double acrossRadians =
                length * Math.sqrt(inertia * compliance.shear() + Math.sqrt(inertia * compliance.bending()));
        double alongRadians = length * Math.sqrt(inertia * compliance.axial());
        double[] breaks = Grid.even(0, length, Math.max(acrossRadians, alongRadians), modes)
                .toArray();
        interiors.add(across(
                number, Grid.on(element, breaks, compliance.bending() == 0 ? 2 : Grid.orderFor(acrossRadians, 1))));
        interiors.add(
                along(number, Grid.on(element, breaks, compliance.axial() == 0 ? 1 : Grid.orderFor(alongRadians, 0))));
    }

    /** A load p across the element adds J·p = ∫p to the shear, and by parts the deflection is −Jᵀ·v′ off the chord. */
    private InternalDofs across(int number, Grid grid) {
        Flexure flexure = Flexure.of(grid.finer(), structure.element(number));
        return new InternalDofs(
                structure.index(number, 0),
                flexure.deflectionShapes(),
                between(grid.integration(), flexure.flexibility()),
                grid.at(massPerLength[number]::at),
                (span, load) -> span.plusShear(grid.interpolate(load).integral()));
    }

    /**
     * A load p along the element takes J·p from N. With c = 1/EA and both ends held, that gives the displacement
     * Jᵀ·(c − c·cᵀ/∫c)·J·p. An element that keeps its length has no share in a stretch, and must be left unloaded there.
     */
    private InternalDofs along(int number, Grid grid) {
        Element element = structure.element(number);
        DMatrixRMaj shapes = new DMatrixRMaj(grid.size(), Basic.KINDS);
        CommonOps_DDRM.insert(grid.sample(x -> 1), shapes, 0, Basic.ALONG);
        DMatrixRMaj flexibility = new DMatrixRMaj(grid.size(), grid.size());
        if (element.softest().axial() > 0) {
            Piecewise stretch = element.strains(
                            SpanForces.unloaded(element.length()).plusEndForces(1, 0, 0))
                    .axial()
                    .integral();
            CommonOps_DDRM.insert(grid.sample(x -> stretch.at(x) / stretch.last()), shapes, 0, Basic.AXIAL);
            DoubleUnaryOperator compliance = x -> element.complianceAt(x).axial();
            DMatrixRMaj strain = grid.finer().sample(compliance);
            DMatrixRMaj held = CommonOps_DDRM.diag(grid.finer().at(compliance));
            CommonOps_DDRM.multAddTransB(-1 / stretch.last(), strain, strain, held);
            flexibility = between(grid.integration(), held);
        }
        return new InternalDofs(
                structure.index(number, 0), shapes, flexibility, grid.at(massPerLength[number]::at), (span, load) -> {
                    // The basic axial force is then that at the far end, since the start node takes the rest of the
                    // load.
                    Piecewise passed = grid.interpolate(load).integral();
                    return span.plusAxial(passed.times(-1).plusLine(passed.last(), 0));
                });
    }

    /** Jᵀ·C·J. */
    private static DMatrixRMaj between(DMatrixRMaj outer, DMatrixRMaj inner) {
        return CommonOps_DDRM.multTransA(outer, CommonOps_DDRM.mult(inner, outer, null), null);
    }
}
