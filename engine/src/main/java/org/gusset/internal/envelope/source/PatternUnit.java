package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.gusset.internal.polynomial.Places;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Model;

/**
 * A span or a node, with the patterned loads of one case that come and go together on it.
 *
 * @param rank orders the spans as the model does, and then the nodes
 */
public record PatternUnit(long rank, String name, List<Load> loads) {

    /** A unit that is loaded, and the factor on its case. */
    public record Factored(PatternUnit unit, double factor) {}

    /** Some units in the order of their ranks, and their names. */
    record Chosen(List<PatternUnit> units, List<String> names) {
        /** Units of several cases may be on one span, which is then named once. */
        static Chosen of(List<PatternUnit> units) {
            List<String> names = new ArrayList<>(units.size());
            for (int index = 0; index < units.size(); index++) {
                if (index == 0 || units.get(index).rank != units.get(index - 1).rank) {
                    names.add(units.get(index).name);
                }
            }
            return new Chosen(units, Collections.unmodifiableList(names));
        }
    }

    /** In the order of their ranks. */
    public static List<PatternUnit> of(Model model, String loadCase) {
        Map<Long, PatternUnit> units = new TreeMap<>();
        Map<Integer, List<MemberSpan>> spansOf = new TreeMap<>();
        for (Load load : model.patternedLoads(loadCase)) {
            if (load instanceof Load.Nodal nodal) {
                add(units, rank(model.memberCount(), model.nodeIndex(nodal.node())), nodal.node(), load);
                continue;
            }
            int member = model.memberIndex(((Load.OnMember) load).member());
            List<MemberSpan> spans = spansOf.computeIfAbsent(member, key -> MemberSpan.of(model, member));
            double same = Places.SAME_PLACE * model.length(member);
            for (int index = 0; index < spans.size(); index++) {
                MemberSpan span = spans.get(index);
                if (load instanceof Load.Point point) {
                    // One at an inner node goes with the span that starts there.
                    if (point.at() >= span.from() - same
                            && (point.at() < span.to() - same || index == spans.size() - 1)) {
                        add(units, rank(member, index), span.name(), load);
                    }
                } else {
                    Load.Distributed spread = (Load.Distributed) load;
                    double from = Math.max(span.from(), spread.from());
                    double to = Math.min(span.to(), spread.to());
                    if (to - from > same) {
                        add(units, rank(member, index), span.name(), part(spread, from, to));
                    }
                }
            }
        }
        return List.copyOf(units.values());
    }

    private static long rank(int member, int within) {
        return ((long) member << Integer.SIZE) + within;
    }

    private static void add(Map<Long, PatternUnit> units, long rank, String name, Load load) {
        units.computeIfAbsent(rank, key -> new PatternUnit(rank, name, new ArrayList<>()))
                .loads()
                .add(load);
    }

    private static Load part(Load.Distributed load, double from, double to) {
        DoubleUnaryOperator fraction = t -> (from + t * (to - from) - load.from()) / (load.to() - load.from());
        return new Load.Distributed(
                load.member(), part(load.wx(), fraction), part(load.wy(), fraction), from, to, load.axes());
    }

    private static Intensity part(Intensity whole, DoubleUnaryOperator fraction) {
        return new Intensity(
                whole.at(fraction.applyAsDouble(0)),
                whole.at(fraction.applyAsDouble(0.5)),
                whole.at(fraction.applyAsDouble(1)));
    }
}
