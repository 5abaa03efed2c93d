package org.gusset.analysis;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.check.Require;
import org.gusset.internal.envelope.InfluenceLines;
import org.gusset.model.Model;
import org.gusset.model.Route;
import org.gusset.result.Displacement;
import org.gusset.result.InfluenceLine;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.section.Fibre;
import org.jspecify.annotations.Nullable;

/**
 * Asks for an influence line: one result, as a unit weight travels along members that lie end to end. Immutable.
 *
 * @see AnalysisOptions#withInfluenceLines
 */
public final class Influence {
    /** A direction at a node, in global axes. */
    public enum Component {
        X,
        Y,
        ROTATION
    }

    /** The side of a node inside a member, where a result may jump. */
    public enum Side {
        LEFT,
        RIGHT
    }

    /**
     * A place in a member.
     *
     * @param at the distance from its first node; null if the result is the same all along, as a bar's force is
     * @param side needed only where the result jumps
     * @param fibre for a stress; null for the centroid
     */
    public record Place(
            String member,
            @Nullable Double at,
            @Nullable Side side,
            @Nullable Fibre fibre) {

        /** Anywhere along the member. */
        public static Place in(String member) {
            return new Place(member, null, null, null);
        }

        public static Place at(String member, double distance) {
            return new Place(member, distance, null, null);
        }
    }

    private final List<String> along;
    private final BiFunction<InfluenceLines, Route, InfluenceLine> finder;

    private Influence(List<String> along, BiFunction<InfluenceLines, Route, InfluenceLine> finder) {
        this.along = List.copyOf(along);
        this.finder = finder;
    }

    public static Influence ofReaction(List<String> along, String node, Component component) {
        ToDoubleFunction<Reaction> part =
                switch (component) {
                    case X -> Reaction::fx;
                    case Y -> Reaction::fy;
                    case ROTATION -> Reaction::mz;
                };
        Quantity kind = component == Component.ROTATION ? Quantity.MOMENT : Quantity.AXIAL_FORCE;
        return new Influence(along, (lines, route) -> {
            int index = index(lines.model(), node);
            Require.that(
                    lines.model().support(index).isPresent(),
                    "get",
                    "node '" + node + "' has no support, so it has no reaction");
            return lines.atNodes(route, kind, result -> part.applyAsDouble(result.reaction(index)));
        });
    }

    public static Influence ofDisplacement(List<String> along, String node, Component component) {
        ToDoubleFunction<Displacement> part =
                switch (component) {
                    case X -> Displacement::ux;
                    case Y -> Displacement::uy;
                    case ROTATION -> moved -> moved.rz().orElseThrow();
                };
        Quantity kind =
                switch (component) {
                    case X -> Quantity.DISPLACEMENT_X;
                    case Y -> Quantity.DISPLACEMENT_Y;
                    case ROTATION -> Quantity.ROTATION;
                };
        return new Influence(along, (lines, route) -> {
            int index = index(lines.model(), node);
            Require.that(lines.model().isConnected(index), "get", "no member meets node '" + node + "'");
            Require.that(
                    component != Component.ROTATION || lines.model().hasRotation(index),
                    "get",
                    "every member is pinned at node '" + node + "', so it has no rotation; ask for a member's theta");
            return lines.atNodes(
                    route,
                    kind,
                    result -> part.applyAsDouble(result.displacement(index).orElseThrow()));
        });
    }

    /** A force, displacement or stress in a member, which need not be on the path. */
    public static Influence ofMember(List<String> along, Quantity quantity, Place place) {
        return new Influence(along, (lines, route) -> {
            int member = lines.model().memberIndex(place.member());
            Require.that(member >= 0, "get", "there is no member '" + place.member() + "'");
            InfluenceLines.InMember result = lines.inMember(route, member, quantity, place.fibre());
            Double at = place.at();
            return at == null
                    ? result.anywhere()
                    : place.side() == null ? result.at(at) : result.beside(at, place.side() == Side.LEFT);
        });
    }

    private static int index(Model model, String node) {
        int index = model.nodeIndex(node);
        Require.that(index >= 0, "get", "there is no node '" + node + "'");
        return index;
    }

    InfluenceLine find(InfluenceLines lines) {
        return finder.apply(lines, Route.of(lines.model(), along));
    }
}
