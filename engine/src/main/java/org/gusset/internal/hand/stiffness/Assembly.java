package org.gusset.internal.hand.stiffness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.Elements;
import org.gusset.internal.element.Segment;
import org.gusset.internal.hand.AppliedLoads;
import org.gusset.internal.hand.Dense;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.stiffness.Numbering.Freedom;
import org.gusset.result.Determinacy;
import org.jspecify.annotations.Nullable;

/** The system K·d = F of a small stable model, with each part of F kept apart for showing. */
public final class Assembly {
    /** A larger K cannot be read on a page. */
    private static final int MOST_UNKNOWNS = 30;

    private static final int MOST_MEMBERS = 40;

    private final AppliedLoads loading;
    private final @Nullable NominalStiffness nominal;
    private final Numbering numbering;
    private final List<MemberMatrix> elements;
    private final int size;

    /**
     * Numbers the unknowns and forms the members' matrices.
     *
     * @param nominal what stands in for the members' stiffness, or null for their own
     * @throws NotApplicable if the model is too large, or does not give every member's stiffness
     */
    public Assembly(AppliedLoads loading, Determinacy determinacy, @Nullable NominalStiffness nominal) {
        SplitModel model = loading.model();
        if (determinacy.kinematicIndeterminacy() > MOST_UNKNOWNS || model.memberCount() > MOST_MEMBERS) {
            throw new NotApplicable("the model has " + determinacy.kinematicIndeterminacy()
                    + " unknown displacements and "
                    + model.memberCount() + " members, and the matrices are written out for at most " + MOST_UNKNOWNS
                    + " and " + MOST_MEMBERS);
        }
        for (int member = 0; nominal == null && member < model.memberCount(); member++) {
            Optional<String> missing = Compliance.missing(model.properties(member));
            if (missing.isPresent()) {
                throw new NotApplicable("member " + model.memberName(member) + " needs " + missing.get());
            }
        }
        this.loading = loading;
        this.nominal = nominal;
        numbering = new Numbering(model);
        size = numbering.unknowns().size();
        elements = IntStream.range(0, model.memberCount())
                .mapToObj(member -> new MemberMatrix(loading, numbering, member, element(model.segment(member))))
                .toList();
    }

    private Element element(Segment segment) {
        return nominal == null ? Elements.of(segment) : nominal.element(segment);
    }

    /** Present if the displacements are not the structure's own. */
    public Optional<NominalStiffness> nominal() {
        return Optional.ofNullable(nominal);
    }

    public AppliedLoads loading() {
        return loading;
    }

    public Numbering numbering() {
        return numbering;
    }

    public List<MemberMatrix> elements() {
        return elements;
    }

    public double[][] stiffness() {
        double[][] matrix = new double[size][size];
        for (MemberMatrix element : elements) {
            double[][] own = element.stiffness();
            for (int i = 0; i < own.length; i++) {
                int row = numbering.number(element.freedoms().get(i));
                if (row != Numbering.NONE) {
                    matrix[row] = Dense.plus(matrix[row], 1, scattered(element, own[i]));
                }
            }
        }
        for (int i = 0; i < size; i++) {
            matrix[i][i] += numbering.spring(numbering.unknowns().get(i));
        }
        return matrix;
    }

    public double[] nodalLoads() {
        return numbering.unknowns().stream()
                .mapToDouble(unknown -> nodalLoad(unknown.node())[unknown.axis()])
                .toArray();
    }

    double[] nodalLoad(int node) {
        return numbering.toOwnAxes(node, loading.force(node, 0), loading.force(node, 1), loading.force(node, 2));
    }

    /** The fixed-end forces, reversed. */
    public double[] memberLoads() {
        return reversed(new double[size], MemberMatrix::fixedEndForces);
    }

    /** The push of settled springs, and the forces that would keep the unknowns at zero while held supports settle, reversed. */
    public double[] settlementLoads() {
        double[] springs = numbering.unknowns().stream()
                .mapToDouble(unknown -> numbering.spring(unknown) * loading.settlement(unknown.node(), unknown.axis()))
                .toArray();
        return reversed(springs, element -> Dense.times(element.stiffness(), gathered(element, new double[size])));
    }

    public double[] loads() {
        return Dense.plus(Dense.plus(nodalLoads(), 1, memberLoads()), 1, settlementLoads());
    }

    private double[] reversed(double[] start, Function<MemberMatrix, double[]> endForces) {
        double[] total = start;
        for (MemberMatrix element : elements) {
            total = Dense.plus(total, -1, scattered(element, endForces.apply(element)));
        }
        return total;
    }

    Ties ties() {
        SplitModel model = loading.model();
        List<Ties.Tie> ties = new ArrayList<>();
        // As in the engine, a member with no E of its own counts as of the stiffest material.
        double stiffest = IntStream.range(0, model.memberCount())
                .mapToObj(model::properties)
                .map(Compliance::ownModulus)
                .flatMapToDouble(OptionalDouble::stream)
                .max()
                .orElse(1);
        for (MemberMatrix element : elements) {
            int member = element.member();
            double modulus = Compliance.ownModulus(model.properties(member)).orElse(stiffest);
            for (int mode = 0; mode < 3; mode++) {
                if (element.isRigidIn(mode)) {
                    double[] row = element.deformationRow(mode);
                    double value =
                            Sum.of(element.freeDeformation(mode), -Dense.dot(row, gathered(element, new double[size])));
                    List<Double> onUnknowns =
                            Arrays.stream(scattered(element, row)).boxed().toList();
                    ties.add(new Ties.Tie(member, mode, onUnknowns, value, model.length(member) / modulus));
                }
            }
        }
        return new Ties(model, size, ties);
    }

    /** A member's six values, placed at the numbers of its unknowns. */
    private double[] scattered(MemberMatrix element, double[] values) {
        double[] placed = new double[size];
        for (int i = 0; i < values.length; i++) {
            int number = numbering.number(element.freedoms().get(i));
            if (number != Numbering.NONE) {
                placed[number] = values[i];
            }
        }
        return placed;
    }

    /** A member's six end displacements. */
    double[] gathered(MemberMatrix element, double[] solution) {
        return element.freedoms().stream()
                .mapToDouble(freedom -> displacement(freedom, solution))
                .toArray();
    }

    double displacement(Freedom freedom, double[] solution) {
        int number = numbering.number(freedom);
        return number == Numbering.NONE ? loading.settlement(freedom.node(), freedom.axis()) : solution[number];
    }
}
