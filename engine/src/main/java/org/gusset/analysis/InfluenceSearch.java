package org.gusset.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.ModelException;
import org.gusset.ModelException.Problem;
import org.gusset.internal.check.Require;
import org.gusset.internal.envelope.InfluenceLines;
import org.gusset.result.InfluenceLine;

/** Finds the influence lines that the options ask for. */
final class InfluenceSearch {
    private InfluenceSearch() {}

    /** Goes on past a line that is refused, so that one exception lists them all, by keys {@code influence.NAME}. */
    static Map<String, InfluenceLine> find(AnalysisOptions options, InfluenceLines lines, boolean superposes) {
        Map<String, InfluenceLine> found = new LinkedHashMap<>();
        List<Problem> problems = new ArrayList<>();
        options.influenceLines().forEach((name, influence) -> {
            options.enter("finding influence line " + name);
            try {
                Require.that(
                        superposes,
                        "get",
                        "results are not in proportion to the load in second order or with parts that act one way, so"
                                + " there is no such line; find it on a linear model");
                found.put(name, influence.find(lines));
            } catch (ModelException refused) {
                for (Problem problem : refused.problems()) {
                    problems.add(new Problem(
                            ModelException.Part.ARGUMENT,
                            -1,
                            "influence." + name + "." + problem.key(),
                            "influence line '" + name + "': " + problem.message()));
                }
            }
        });
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
        return found;
    }
}
