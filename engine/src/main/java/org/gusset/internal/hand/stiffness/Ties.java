package org.gusset.internal.hand.stiffness;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.Dense;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;

/**
 * What rigid members, and members that do not stretch, require of the displacements: C·d = e. Elimination turns that
 * into d = Tᵀ·q + d₀, where q are the displacements that stay independent.
 */
public final class Ties {
    /**
     * One row of C·d = e.
     *
     * @param mode the member's deformation that is ruled out
     * @param flexibility in proportion to what the member would have with one common, very large, area
     */
    record Tie(int member, int mode, List<Double> row, double value, double flexibility) {}

    private final int unknowns;
    private final List<Tie> ties;

    /** For each dependent displacement, a row of the reduced [C e], with 1 in its own column. */
    private final Map<Integer, double[]> reduced = new TreeMap<>();

    /**
     * Eliminates one displacement for each tie.
     *
     * @throws NotApplicable if the ties contradict one another, or leave a rigid member's force undetermined
     */
    Ties(SplitModel model, int unknowns, List<Tie> ties) {
        this.unknowns = unknowns;
        this.ties = ties;
        boolean anyRigid =
                ties.stream().anyMatch(tie -> !model.properties(tie.member()).takesMaterial());
        for (Tie tie : ties) {
            double[] row = Stream.concat(tie.row().stream(), Stream.of(tie.value()))
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            for (Map.Entry<Integer, double[]> earlier : reduced.entrySet()) {
                row = Dense.plus(row, -row[earlier.getKey()], earlier.getValue());
            }
            String member = "member " + model.memberName(tie.member());
            if (!eliminate(row)) {
                if (row[unknowns] != 0) {
                    throw new NotApplicable(
                            member
                                    + " cannot deform, yet a settlement, temperature or misfit forces it to; give it a section with A");
                }
                if (anyRigid) {
                    throw new NotApplicable(
                            member
                                    + " cannot deform and is held more than enough, so stiffness does not decide the forces in the rigid members");
                }
            }
        }
    }

    /** Makes the last of the displacements with the largest coefficient dependent. False if the row holds none. */
    private boolean eliminate(double[] row) {
        int pivot = 0;
        for (int column = 0; column < unknowns; column++) {
            pivot = Math.abs(row[column]) >= Math.abs(row[pivot]) ? column : pivot;
        }
        if (unknowns == 0 || row[pivot] == 0) {
            return false;
        }
        int dependent = pivot;
        double[] unit = Arrays.stream(row).map(value -> value / row[dependent]).toArray();
        reduced.replaceAll((other, earlier) -> Dense.plus(earlier, -earlier[dependent], unit));
        reduced.put(dependent, unit);
        return true;
    }

    /** The members that are rigid in some way. */
    public List<Integer> members() {
        return ties.stream().map(Tie::member).distinct().toList();
    }

    public List<Integer> dependent() {
        return List.copyOf(reduced.keySet());
    }

    public List<Integer> independent() {
        return IntStream.range(0, unknowns)
                .filter(unknown -> !reduced.containsKey(unknown))
                .boxed()
                .toList();
    }

    /** T: for each independent displacement, how far a unit of it moves every displacement. */
    public double[][] shapes() {
        return independent().stream()
                .map(free -> {
                    double[] shape = new double[unknowns];
                    shape[free] = 1;
                    reduced.forEach((dependent, row) -> shape[dependent] = -row[free]);
                    return shape;
                })
                .toArray(double[][]::new);
    }

    /** d₀: the displacements when the independent ones are zero. */
    public double[] offset() {
        double[] offset = new double[unknowns];
        reduced.forEach((dependent, row) -> offset[dependent] = row[unknowns]);
        return offset;
    }

    /**
     * The force λ in each tie, from Cᵀ·λ = what the stiffness leaves out of balance. Where there are ties to spare,
     * they share it with the least strain energy.
     */
    Map<Tie, Double> forces(double[] outOfBalance) {
        double[][] columns = dependent().stream()
                .map(unknown ->
                        ties.stream().mapToDouble(tie -> tie.row().get(unknown)).toArray())
                .toArray(double[][]::new);
        double[] loads = dependent().stream()
                .mapToDouble(unknown -> outOfBalance[unknown])
                .toArray();
        double[] forces;
        if (columns.length == ties.size()) {
            forces = Dense.solve(columns, loads);
        } else {
            double[][] stiffness = new double[ties.size()][ties.size()];
            IntStream.range(0, ties.size())
                    .forEach(i -> stiffness[i][i] = 1 / ties.get(i).flexibility());
            double[] movements = Dense.solve(Dense.congruent(columns, stiffness), loads);
            forces = Dense.times(stiffness, Dense.times(Dense.transposed(columns, ties.size()), movements));
        }
        return IntStream.range(0, ties.size()).boxed().collect(Collectors.toMap(ties::get, i -> forces[i]));
    }
}
