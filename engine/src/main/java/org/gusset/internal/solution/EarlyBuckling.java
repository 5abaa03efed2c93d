package org.gusset.internal.solution;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.buckling.Buckling;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Utilisation;
import org.gusset.result.Warning;

/**
 * A load factor from stresses misleads if the structure buckles first. So wherever there is one, buckling in the plane
 * is looked at too: the whole structure's in a small model, and each member's between pins in a large one.
 */
public final class EarlyBuckling {

    /** In members. Up to here, an eigenvalue for each loading takes no time that a user would notice. */
    private static final int LARGEST_WHOLE = 300;

    /** A structure that buckles within this part of one member's own factor does so by that member. */
    private static final double SAME_MODE = 1e-4;

    /**
     * A loading under which buckling comes first.
     *
     * @param what the clause that names what buckles
     * @param certain false for a member between pins whose real ends may hold it better
     */
    public record Finding(String loading, String what, double factor, double byStress, boolean certain) {

        /** Whether the loading leaves nothing to hold one-way parts shut, so that the least thrust opens them. */
        public boolean isFree() {
            return factor == 0;
        }
    }

    private final FactoredSystem elastic;
    private final boolean whole;

    /** @param elastic with every one-way part engaged */
    public EarlyBuckling(FactoredSystem elastic) {
        this.elastic = elastic;
        whole = looksAtWhole(elastic.structure().model());
    }

    /** Whether the model's structure must be ready for a buckling analysis, though none was asked for. */
    public static boolean looksAtWhole(Model model) {
        return model.memberCount() <= LARGEST_WHOLE && looksAt(model);
    }

    /** Whether the model has allowable stresses, and so load factors that buckling could come before. */
    public static boolean looksAt(Model model) {
        return IntStream.range(0, model.memberCount())
                .mapToObj(model::properties)
                .anyMatch(StressRules::isLimited);
    }

    /** Absent unless buckling comes first. Several loadings may be checked at once. */
    public Optional<Finding> check(SolvedCase result) {
        if (!result.hasDisplacements()
                || result.membersWhose(StressRules::isLimited).findAny().isEmpty()) {
            return Optional.empty();
        }
        // A buckling analysis has its own warning for a factor of 1 or less.
        if (result.buckling().isEmpty() || result.buckling().get(0).value() > 1) {
            GeometricStiffness forces = new GeometricStiffness(result.state());
            if (forces.hasCompression()) {
                return find(result, forces);
            }
        }
        return Optional.empty();
    }

    /**
     * The worst among the arrangements of one variable loading, of which the heaviest is last. There may be a thousand,
     * so only that one is tried, and those that bring a bar and a frame member nearest to their Euler loads.
     */
    public Optional<Finding> checkArrangements(List<SolvedCase> results) {
        int last = results.size() - 1;
        if (!looksAt(elastic.structure().model())) {
            return Optional.empty();
        }
        return IntStream.of(
                        last,
                        Vectors.placeOfGreatest(results.size(), index -> shareOfEuler(results.get(index), true)),
                        Vectors.placeOfGreatest(results.size(), index -> shareOfEuler(results.get(index), false)))
                .distinct()
                .mapToObj(index -> check(results.get(index)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Finding::factor));
    }

    private static double shareOfEuler(SolvedCase result, boolean bars) {
        GeometricStiffness forces = new GeometricStiffness(result.state());
        Mesh mesh = result.state().structure().mesh();
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.isBar(mesh.memberOf(element)) == bars
                        && mesh.properties(element).foundation().isEmpty())
                .mapToDouble(element -> 1 / forces.eulerFactor(element))
                .max()
                .orElse(0);
    }

    private Optional<Finding> find(SolvedCase result, GeometricStiffness forces) {
        double byStress = result.loadFactor().orElseGet(() -> ofCheckedMembers(result));
        Mesh mesh = result.state().structure().mesh();
        int weakest = Vectors.placeOfGreatest(
                mesh.elementCount(),
                element -> mesh.properties(element).foundation().isPresent() ? 0 : 1 / forces.eulerFactor(element));
        double euler = mesh.properties(weakest).foundation().isPresent()
                ? Double.POSITIVE_INFINITY
                : forces.eulerFactor(weakest);
        String member = mesh.named(IntStream.of(weakest));
        double lowest = lowest(result, forces, byStress);
        if (Double.isNaN(lowest)) {
            return Optional.of(new Finding(
                            result.name(),
                            member + " reaches its Euler load between pins",
                            euler,
                            byStress,
                            mesh.properties(weakest).type() == MemberProperties.Type.TRUSS))
                    .filter(found -> euler < byStress);
        }
        String what = Math.abs(lowest - euler) <= SAME_MODE * lowest ? member : "the structure";
        return Optional.of(new Finding(result.name(), what + " buckles in the plane", lowest, byStress, true))
                .filter(found -> lowest < byStress);
    }

    /** Where one member's stresses cannot be checked there is no load factor, but the others still have utilisations. */
    private static double ofCheckedMembers(SolvedCase result) {
        double highest = result.membersWhose(StressRules::isLimited)
                .mapToDouble(member -> result.member(member)
                        .utilisation()
                        .map(Utilisation::ratio)
                        .orElse(0.0))
                .max()
                .orElse(0);
        return highest > 0 ? 1 / highest : 0;
    }

    /** The whole structure's factor; infinite if it is well above the limit, and NaN if it cannot be had. */
    private double lowest(SolvedCase result, GeometricStiffness forces, double limit) {
        if (!result.buckling().isEmpty()) {
            return result.buckling().get(0).value();
        }
        if (!whole) {
            return Double.NaN;
        }
        try {
            return Buckling.onceSlackIsTakenUp(elastic, result.state(), forces, limit);
        } catch (AnalysisException notFound) {
            // Nobody asked for this analysis, so it must not cost the user the results.
            return Double.NaN;
        }
    }

    /**
     * One warning, about the loading that buckles soonest. A case that is only a part of combinations comes after them.
     */
    public void report(List<Finding> found, Predicate<String> onlyAPart, Warnings warnings) {
        if (found.isEmpty()) {
            return;
        }
        List<Finding> findings = found.stream()
                .sorted(Comparator.comparing((Finding each) -> onlyAPart.test(each.loading()))
                        .thenComparingDouble(Finding::factor))
                .toList();
        Finding worst = findings.get(0);
        int[] others = IntStream.range(1, findings.size()).toArray();
        boolean variable = elastic.structure().model().isVariable(worst.loading());
        warnings.add(
                worst.certain() && worst.factor() < 1 ? Warning.Kind.BUCKLED : Warning.Kind.BUCKLING_FIRST,
                Words.inCase(worst.loading()) + worst.what()
                        + (worst.isFree()
                                ? " as its one-way parts let go, under any share of "
                                : " at " + Words.number(worst.factor(), 4) + " times ")
                        + (variable ? "one arrangement of the load" : "the load")
                        + ", before a stress reaches its allowable at " + Words.number(worst.byStress(), 4)
                        + "; utilisations and load factors leave buckling out"
                        + (others.length == 0
                                ? ""
                                : ", and it comes first in "
                                        + Words.list(
                                                "case",
                                                others,
                                                i -> "'" + findings.get(i).loading() + "'")
                                        + " too"));
    }
}
