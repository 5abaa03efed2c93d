package org.gusset.io.internal.results;

import static org.gusset.io.internal.results.Kind.DISPLACEMENT;
import static org.gusset.io.internal.results.Kind.FORCE;
import static org.gusset.io.internal.results.Kind.LENGTH;
import static org.gusset.io.internal.results.Kind.MOMENT;
import static org.gusset.io.internal.results.Kind.STRESS;
import static org.gusset.io.internal.results.Kind.UTILISATION;

import java.util.List;
import java.util.Optional;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;
import org.jspecify.annotations.Nullable;

/** The results of one member in one case. */
record MemberTree(Model model, int member, MemberResult result, int stationCount) {

    private static final Stations STATIONS = new Stations(Kind::of, ResultTree.AT_STATIONS_ON_BED);

    static final Schema<MemberTree> SCHEMA = schema();

    private static Schema<MemberTree> schema() {
        Schema<SectionForces> forces = new Schema<SectionForces>()
                .number("N", FORCE, SectionForces::axial)
                .number("V", FORCE, SectionForces::shear)
                .number("M", MOMENT, SectionForces::moment);
        Schema<MemberTree> schema = new Schema<MemberTree>()
                .group("start", tree -> Optional.of(tree.result.start()), forces)
                .group("end", tree -> Optional.of(tree.result.end()), forces)
                .optional("elongation", DISPLACEMENT, tree -> tree.result.elongation())
                .cell("slack", MemberTree::slack)
                .group("extremes", tree -> Optional.of(tree.result), extremes())
                .writtenIf(MemberTree::varies)
                .cell("zero_shear", tree -> places(tree.result.shear().signChanges()))
                .writtenIf(MemberTree::varies)
                .cell("contraflexure", tree -> places(tree.result.moment().signChanges()))
                .writtenIf(MemberTree::varies)
                .cell(
                        "utilisation",
                        tree -> tree.result
                                .utilisation()
                                .map(most -> new Result.Amount(most.ratio(), UTILISATION))
                                .orElse(null))
                .optional("foundation_force", FORCE, tree -> tree.result.foundationForce())
                .cell("lift_off", MemberTree::liftOff)
                .branch("stations", MemberTree::stations);
        for (Quantity quantity : Quantity.values()) {
            schema.branch(quantity.symbol(), tree -> tree.along(quantity)).writtenIf(tree -> false);
        }
        return schema;
    }

    private static Schema<MemberResult> extremes() {
        Schema<MemberResult> schema = new Schema<>();
        for (Quantity quantity : ResultTree.RANGED) {
            schema.group(
                    quantity.symbol(),
                    result -> result.extremes(quantity),
                    new Schema<Extremes>()
                            .number("min", Kind.of(quantity), Extremes::min)
                            .number("min_at", LENGTH, Extremes::minAt)
                            .number("max", Kind.of(quantity), Extremes::max)
                            .number("max_at", LENGTH, Extremes::maxAt));
        }
        return schema;
    }

    private static Result places(List<Double> places) {
        return Result.Items.of(places, place -> new Result.Amount(place, LENGTH));
    }

    private @Nullable Result liftOff() {
        return model.properties(member).foundation().isPresent() ? places(result.liftOff()) : null;
    }

    private boolean varies() {
        return !result.isPlainBar();
    }

    private @Nullable Result slack() {
        return model.properties(member).carries() == MemberProperties.Carries.BOTH
                ? null
                : new Result.Flag(result.isSlack());
    }

    private @Nullable Result stations() {
        return stationCount == 0 ? null : STATIONS.along(model.length(member), stationCount, result::diagram);
    }

    private @Nullable Result along(Quantity quantity) {
        boolean known = Kind.of(quantity) == STRESS
                ? model.properties(member).section().isPresent()
                : result.diagram(quantity).isPresent();
        return known ? new Result.Along(result, member, quantity) : null;
    }
}
