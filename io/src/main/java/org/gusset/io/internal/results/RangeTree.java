package org.gusset.io.internal.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gusset.internal.diagram.Quantities;
import org.gusset.model.Model;
import org.gusset.result.Arrangement;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope.Curves;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;
import org.jspecify.annotations.Nullable;

/**
 * The least and the greatest of one result in an envelope, and what causes each.
 *
 * @param along null for a result at a node, or at one place of a member
 * @param brief whether the places, and the forces there, go unwritten
 */
public record RangeTree(
        Model model, Supplier<MinMax> range, @Nullable Along along, boolean brief) {

    /** The curves that a range over a whole member is taken from. */
    public record Along(Model model, int member, Quantity quantity, Curves curves) {
        /** The same keys, for one place. */
        public Result.Group at(MinMax there) {
            return inMember(quantity).of(of(model, there));
        }
    }

    private static final Schema<Arrangement.Vehicle> VEHICLE = new Schema<Arrangement.Vehicle>()
            .number("at", Kind.LENGTH, Arrangement.Vehicle::at)
            .text("direction", vehicle -> ResultTree.word(vehicle.direction()))
            .cell("spacing", vehicle -> Result.Items.of(vehicle.spacing(), gap -> new Result.Amount(gap, Kind.LENGTH)));

    private static final Schema<SectionForces> FORCES = new Schema<SectionForces>()
            .number("N", Kind.FORCE, SectionForces::axial)
            .number("V", Kind.FORCE, SectionForces::shear)
            .number("M", Kind.MOMENT, SectionForces::moment);

    static RangeTree of(Model model, MinMax range) {
        return new RangeTree(model, () -> range, null, false);
    }

    static RangeTree along(Model model, int member, Quantity quantity, Curves curves, boolean brief) {
        return new RangeTree(model, curves::extremes, new Along(model, member, quantity, curves), brief);
    }

    /** Null unless the result is a range over a whole member. */
    public static @Nullable Along curvesOf(Result result) {
        return result instanceof Schema.Row<?> row && row.subject() instanceof RangeTree tree ? tree.along : null;
    }

    static Schema<RangeTree> atNode(Kind kind) {
        return schema(kind, false, false);
    }

    static Schema<RangeTree> inMember(Quantity quantity) {
        return schema(Kind.of(quantity), true, Quantities.FORCES.contains(quantity));
    }

    private static Schema<RangeTree> schema(Kind kind, boolean placed, boolean withForces) {
        Schema<RangeTree> schema = new Schema<>();
        for (String end : List.of("min", "max")) {
            Function<MinMax, Extreme> pick = end.equals("min") ? MinMax::min : MinMax::max;
            Function<RangeTree, Extreme> extreme = tree -> pick.apply(tree.range.get());
            schema.number(end, kind, tree -> extreme.apply(tree).value())
                    .text(end + "_case", tree -> extreme.apply(tree).loading());
            if (placed) {
                schema.number(
                                end + "_at",
                                Kind.LENGTH,
                                tree -> extreme.apply(tree).at())
                        .writtenIf(tree -> !tree.brief);
            }
            if (withForces) {
                schema.group(end + "_with", tree -> extreme.apply(tree).forces(), FORCES)
                        .writtenIf(tree -> !tree.brief);
            }
            schema.cell(end + "_loaded", tree -> tree.loaded(extreme.apply(tree)))
                    .cell(end + "_vehicles", tree -> tree.vehicles(extreme.apply(tree)));
        }
        return schema;
    }

    private @Nullable Result loaded(Extreme extreme) {
        return uses(extreme, loadCase -> !model.patternedLoads(loadCase).isEmpty())
                ? Result.Items.of(extreme.arrangement().loaded(), Result.Text::new)
                : null;
    }

    private @Nullable Result vehicles(Extreme extreme) {
        return uses(
                        extreme,
                        loadCase -> model.movingLoads(loadCase).stream()
                                .anyMatch(load -> !load.axles().isEmpty()))
                ? Result.Items.of(extreme.arrangement().vehicles(), VEHICLE::of)
                : null;
    }

    /** Whether the extreme's loading has such a case in it. */
    private boolean uses(Extreme extreme, Predicate<String> loadCase) {
        Map<String, Double> factors = model.combinations().get(extreme.loading());
        if (factors == null) {
            return loadCase.test(extreme.loading());
        }
        for (Map.Entry<String, Double> term : factors.entrySet()) {
            if (term.getValue() != 0 && loadCase.test(term.getKey())) {
                return true;
            }
        }
        return false;
    }
}
