package org.gusset.internal.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.envelope.source.PatternUnit;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadSet;
import org.gusset.model.Model;

/** Every pattern of a loading, for a structure whose results do not add up, so that each must be solved on its own. */
final class Patterns {
    private static final int MOST_UNITS = 10;
    private static final String WHY = "results do not add up in second order or with parts that act one way, so ";

    private Patterns() {}

    /** Those that load least come first, so that a tie names no span that has no effect. */
    static List<List<PatternUnit.Factored>> of(Model model, String loading) {
        List<PatternUnit.Factored> units = new ArrayList<>();
        LoadSet.factors(model, loading).forEach((loadCase, factor) -> {
            if (factor != 0 && !model.movingLoads(loadCase).isEmpty()) {
                throw new AnalysisException(WHY + "the worst position of a moving load cannot be found; find it in a"
                        + " linear analysis, and place the axles there as point loads");
            }
            if (factor != 0) {
                PatternUnit.of(model, loadCase).forEach(unit -> units.add(new PatternUnit.Factored(unit, factor)));
            }
        });
        if (units.size() > MOST_UNITS) {
            throw new AnalysisException(WHY + "each pattern is solved on its own, and " + units.size()
                    + " patterned spans and nodes make more than the limit of " + (1 << MOST_UNITS)
                    + "; pattern at most " + MOST_UNITS + ", or give the patterns that matter as load cases");
        }
        return IntStream.range(0, 1 << units.size())
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(bits -> IntStream.range(0, units.size())
                        .filter(unit -> (bits >> unit & 1) == 1)
                        .mapToObj(units::get)
                        .toList())
                .toList();
    }

    /** The loads that always act, and one pattern's. */
    static LoadSet loads(Model model, String loading, List<PatternUnit.Factored> pattern) {
        List<FactoredLoad> loads = new ArrayList<>(LoadSet.of(model, loading).loads());
        for (PatternUnit.Factored each : pattern) {
            each.unit().loads().forEach(load -> loads.add(new FactoredLoad(load, each.factor())));
        }
        return new LoadSet(loading, loads);
    }

    /** For a message. */
    static String describe(List<PatternUnit.Factored> pattern) {
        List<String> names =
                pattern.stream().map(each -> each.unit().name()).distinct().toList();
        return names.isEmpty() ? "with none of the patterned loads" : "with " + String.join(", ", names) + " loaded";
    }
}
