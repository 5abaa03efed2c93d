package org.gusset.io.internal.results;

import static org.gusset.io.internal.results.Kind.DISPLACEMENT;
import static org.gusset.io.internal.results.Kind.ENERGY;
import static org.gusset.io.internal.results.Kind.FORCE;
import static org.gusset.io.internal.results.Kind.MOMENT;
import static org.gusset.io.internal.results.Kind.RATIO;
import static org.gusset.io.internal.results.Kind.ROTATION;

import java.util.Optional;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Accuracy;
import org.gusset.result.CaseResult;
import org.gusset.result.Displacement;
import org.gusset.result.Reaction;
import org.gusset.result.Utilisation;
import org.jspecify.annotations.Nullable;

/** The results of one load case or combination. */
record CaseTree(Model model, Selection selection, CaseResult result, boolean buckles) {
    private static final Schema<Displacement> NODE = displacement(DISPLACEMENT, ROTATION);

    /** @param open absent if the support acts both ways */
    private record Supported(Reaction reaction, @Nullable Result open) {}

    private static final Schema<Supported> REACTION = new Schema<Supported>()
            .number("fx", FORCE, at -> at.reaction().fx())
            .number("fy", FORCE, at -> at.reaction().fy())
            .number("mz", MOMENT, at -> at.reaction().mz())
            .cell("open", Supported::open);

    private static final Schema<Accuracy> ACCURACY = new Schema<Accuracy>()
            .number("equilibrium", RATIO, Accuracy::equilibrium)
            .number("error", RATIO, Accuracy::error);

    private record Governor(String member, Utilisation.Limit limit) {}

    private static final Schema<Governor> GOVERNOR = new Schema<Governor>()
            .text("member", Governor::member)
            .text("limit", governor -> ResultTree.word(governor.limit()));

    private static final Schema<CaseTree> CASE = new Schema<CaseTree>()
            .branch("nodes", CaseTree::nodes)
            .branch("reactions", CaseTree::reactions)
            .branch("members", CaseTree::members)
            .optional("load_factor", RATIO, tree -> tree.result.loadFactor())
            .group("governed_by", CaseTree::governor, GOVERNOR)
            .optional("strain_energy", ENERGY, tree -> tree.result.strainEnergy())
            .group("accuracy", tree -> Optional.of(tree.result.accuracy()), ACCURACY)
            .group(
                    "collapse",
                    tree -> tree.result.collapse().map(collapse -> new CollapseTree(tree.model, collapse)),
                    CollapseTree.SCHEMA)
            .branch(
                    "buckling",
                    tree -> tree.buckles
                            ? ModeTree.buckling(tree.model, tree.selection, tree.result.buckling())
                            : null);

    static Result.Group of(Outcome outcome, CaseResult result) {
        return CASE.of(new CaseTree(
                outcome.file().model(),
                outcome.selection(),
                result,
                outcome.scope().bucklingModes() > 0));
    }

    static Schema<Displacement> displacement(Kind translation, Kind rotation) {
        return new Schema<Displacement>()
                .number("ux", translation, Displacement::ux)
                .number("uy", translation, Displacement::uy)
                .optional("rz", rotation, Displacement::rz);
    }

    private @Nullable Result nodes() {
        return selection.includes(Part.NODES) && result.hasDisplacements()
                ? Named.nodes(
                        model, node -> result.displacement(node).map(NODE::of).orElse(null))
                : null;
    }

    private @Nullable Result reactions() {
        return selection.includes(Part.REACTIONS)
                ? Named.supports(model, node -> REACTION.of(new Supported(result.reaction(node), open(node))))
                : null;
    }

    private @Nullable Result open(int node) {
        return model.support(node).flatMap(Support::stop).isPresent() ? new Result.Flag(result.isOpen(node)) : null;
    }

    private @Nullable Result members() {
        return selection.includes(Part.MEMBERS)
                ? Named.members(
                        model,
                        member -> MemberTree.SCHEMA.of(
                                new MemberTree(model, member, result.member(member), selection.stations())))
                : null;
    }

    private Optional<Governor> governor() {
        return result.governing().map(most -> new Governor(model.memberName(most.member()), most.limit()));
    }
}
