package org.gusset.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gusset.AnalysisException;
import org.gusset.internal.buckling.Buckling;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.nonlinear.NonlinearStatics;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.text.Words;
import org.gusset.result.Utilisation;

/**
 * Finds a structure that is within its allowable stresses only because the analysis is of first order. At a buckling
 * factor α, sway multiplies bending by about 1/(1 − 1/α), so a utilisation u can pass 1 only where α < 1/(1 − u).
 * That picks the loadings to try, and a second-order analysis decides.
 *
 * @param elastic with every one-way part engaged
 * @param loadsOf the loads that gave a result
 */
record Amplification(FactoredSystem elastic, Function<SolvedCase, LoadSet> loadsOf) {

    /** Above this buckling factor, the codes accept first order. */
    private static final double STIFF = 10;

    /** About what sway adds at that factor. */
    private static final double NEGLIGIBLE = 1.1;

    /** Nobody asked for these analyses, so only the most stressed loadings are looked at. */
    private static final int MOST_TRIED = 12;

    /** A warning about the first that is found. A result that is overstressed already needs none. */
    Optional<String> check(List<SolvedCase> results) {
        return results.stream()
                .filter(result -> result.hasDisplacements() && utilisation(result) > 0 && utilisation(result) <= 1)
                .sorted(Comparator.comparingDouble(result -> -utilisation(result)))
                .limit(MOST_TRIED)
                .flatMap(result -> inSecondOrder(result).stream())
                .findFirst();
    }

    private Optional<String> inSecondOrder(SolvedCase result) {
        double first = utilisation(result);
        double reach = Math.min(STIFF, 1 / (1 - first));
        GeometricStiffness forces = new GeometricStiffness(result.state());
        try {
            double factor = forces.hasCompression()
                    ? Buckling.onceSlackIsTakenUp(elastic, result.state(), forces, reach)
                    : Double.POSITIVE_INFINITY;
            if (!(factor > 1 && factor < reach)) {
                return Optional.empty();
            }
            return new SolvedCase(
                            new NonlinearStatics(elastic, true)
                                    .solve(loadsOf.apply(result))
                                    .state(),
                            List.of())
                    .governing()
                    .filter(second -> second.ratio() > Math.max(1, NEGLIGIBLE * first))
                    .map(second ->
                            Words.inCase(result.name()) + "the buckling factor is only " + Words.number(factor, 3)
                                    + ", and a second-order analysis raises the greatest utilisation from "
                                    + Words.number(first, 3)
                                    + " to " + Words.number(second.ratio(), 3) + ", in member "
                                    + elastic.structure().model().memberName(second.member())
                                    + "; ask for one (second_order)");
        } catch (AnalysisException notFound) {
            // An analysis that nobody asked for must not cost the user the results.
            return Optional.empty();
        }
    }

    private static double utilisation(SolvedCase result) {
        return result.governing().map(Utilisation::ratio).orElse(0.0);
    }
}
