package org.gusset.internal.further;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gusset.ModelException;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.structure.Equations;
import org.gusset.internal.structure.Structure;
import org.gusset.internal.structure.Vectors;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.Mode;

/** Free vibration: the members' and nodes' masses, as the loads ω²·m·u that they put on a moving structure. */
public final class Vibration implements Spectrum.Problem {
    private final Structure structure;
    private final Model model;
    private final double[] massPerLength;

    private Vibration(Structure structure) {
        this.structure = structure;
        model = structure.model();
        massPerLength = IntStream.range(0, model.memberCount())
                .mapToDouble(member -> model.properties(member).massPerLength().orElse(0))
                .toArray();
    }

    /** The lowest modes, with their frequencies in cycles per unit of time. */
    public static List<Mode> modes(Equations elastic, int wanted, Consumer<String> warnings) {
        Vibration vibration = new Vibration(elastic.structure());
        vibration.checkMasses(warnings);
        return new Spectrum(elastic, vibration, wanted)
                .modes("vibration", squared -> Math.sqrt(squared) / (2 * Math.PI), warnings);
    }

    private void checkMasses(Consumer<String> warnings) {
        if (Vectors.largest(massPerLength) == 0
                && IntStream.range(0, model.nodeCount()).allMatch(node -> model.mass(node) == 0)) {
            throw new ModelException(
                    List.of(
                            new ModelException.Problem(
                                    ModelException.Part.ANALYSIS,
                                    -1,
                                    "vibration",
                                    "nothing has a mass to vibrate; add 'masses', or give the material a 'density' and the section an area")));
        }
        // A model with no density anywhere plainly means its members to be massless.
        boolean givesDensity = IntStream.range(0, model.memberCount())
                .anyMatch(member -> model.properties(member)
                        .material()
                        .filter(material -> material.density().isPresent()
                                || material.unitWeight().isPresent())
                        .isPresent());
        int[] massless = IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).massPerLength().isEmpty())
                .toArray();
        if (givesDensity && massless.length > 0) {
            warnings.accept("vibration leaves out the mass of " + Words.list("member", massless, model::memberName)
                    + ", for want of a density or an area");
        }
    }

    @Override
    public double leastOfMembers() {
        return IntStream.range(0, massPerLength.length)
                .mapToDouble(member -> {
                    Compliance compliance = structure.compliance(member);
                    double halfWave = Math.pow(structure.length(member) / Math.PI, 2);
                    return 1
                            / (massPerLength[member]
                                    * halfWave
                                    * (compliance.bending() * halfWave + compliance.shear() + compliance.axial()));
                })
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Interior> interiors(double reach, int modes) {
        List<Interior> interiors = new ArrayList<>();
        BitSet placed = new BitSet();
        for (int member = 0; member < model.memberCount(); member++) {
            if (massPerLength[member] > 0) {
                addOwnMass(member, reach, modes, interiors);
            }
            for (int node : new int[] {model.startNode(member), model.endNode(member)}) {
                if (model.mass(node) > 0 && !placed.get(node)) {
                    placed.set(node);
                    interiors.add(massOnMember(member, node));
                }
            }
        }
        model.supportedNodes()
                .filter(node -> model.mass(node) > 0 && !placed.get(node))
                .forEach(node ->
                        interiors.add(pointMass(node, structure.supportSlot(node, 0), CommonOps_DDRM.identity(2))));
        return interiors;
    }

    private void addOwnMass(int member, double reach, int modes, List<Interior> interiors) {
        Compliance compliance = structure.compliance(member);
        double length = structure.length(member);
        double inertia = reach * massPerLength[member];
        double acrossRadians =
                length * Math.sqrt(inertia * compliance.shear() + Math.sqrt(inertia * compliance.bending()));
        double alongRadians = length * Math.sqrt(inertia * compliance.axial());
        double[] breaks = Grid.even(0, length, Math.max(acrossRadians, alongRadians), modes)
                .toArray();
        interiors.add(
                across(member, new Grid(breaks, compliance.bending() == 0 ? 2 : Grid.orderFor(acrossRadians, 1))));
        interiors.add(along(member, new Grid(breaks, compliance.axial() == 0 ? 1 : Grid.orderFor(alongRadians, 0))));
    }

    /** A load p across the member adds J·p = ∫p to the shear, and by parts the deflection is −Jᵀ·v′ off the chord. */
    private Interior across(int member, Grid grid) {
        DMatrixRMaj integration = grid.integration();
        Flexure flexure = Flexure.of(grid.finer(), structure.compliance(member));
        DMatrixRMaj shapes = CommonOps_DDRM.multTransA(-1, integration, flexure.shapes(), null);
        CommonOps_DDRM.insert(grid.hold(x -> x), shapes, 0, Structure.CHORD);
        CommonOps_DDRM.insert(grid.hold(x -> 1), shapes, 0, Structure.ACROSS);
        return new Interior(
                structure.slot(member, 0),
                shapes,
                between(integration, flexure.flexibility()),
                grid.at(x -> massPerLength[member]),
                (span, load) -> span.plusShear(grid.release(load).integral()));
    }

    /** A load p along the member takes ∫p from N, and the same steps give the stretch. */
    private Interior along(int member, Grid grid) {
        DMatrixRMaj shapes = new DMatrixRMaj(grid.size(), Structure.KINDS);
        CommonOps_DDRM.insert(grid.hold(x -> stretchShare(member, x)), shapes, 0, Structure.AXIAL);
        CommonOps_DDRM.insert(grid.hold(x -> 1), shapes, 0, Structure.ALONG);
        DMatrixRMaj flexibility = between(grid.integration(), grid.finer().lessMean());
        CommonOps_DDRM.scale(structure.compliance(member).axial(), flexibility);
        return new Interior(
                structure.slot(member, 0),
                shapes,
                flexibility,
                grid.at(x -> massPerLength[member]),
                (span, load) -> span.plusAxial(grid.release(load).integral().times(-1)));
    }

    /** How much of the member's stretch the point at x shares. A locked slot has none, and must be left unloaded. */
    private double stretchShare(int member, double x) {
        return structure.compliance(member).axial() == 0 ? 0 : x / structure.length(member);
    }

    /** Jᵀ·C·J. */
    private static DMatrixRMaj between(DMatrixRMaj outer, DMatrixRMaj inner) {
        return CommonOps_DDRM.multTransA(outer, CommonOps_DDRM.mult(inner, outer, null), null);
    }

    /** A node's mass rides on the end of one of its members. */
    private Interior massOnMember(int member, int node) {
        double x = node == model.startNode(member) ? 0 : structure.length(member);
        DMatrixRMaj shapes = new DMatrixRMaj(2, Structure.KINDS);
        shapes.set(0, Structure.ALONG, 1);
        shapes.set(0, Structure.AXIAL, stretchShare(member, x));
        shapes.set(1, Structure.ACROSS, 1);
        shapes.set(1, Structure.CHORD, x);
        return pointMass(node, structure.slot(member, 0), shapes);
    }

    private Interior pointMass(int node, int firstSlot, DMatrixRMaj shapes) {
        return new Interior(
                firstSlot,
                shapes,
                new DMatrixRMaj(2, 2),
                new double[] {model.mass(node), model.mass(node)},
                (span, load) -> span);
    }
}
