package org.gusset.io.internal.results;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.model.Model;
import org.gusset.result.Displacement;
import org.gusset.result.Mode;
import org.gusset.result.Participation;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** One mode of buckling or vibration. */
record ModeTree(Model model, Selection selection, Mode mode) {
    /** A member may buckle between nodes that do not move, so a mode always has stations. */
    private static final int USUAL_STATIONS = 11;

    private static final Schema<Displacement> NODE =
            CaseTree.displacement(Kind.MODAL_DISPLACEMENT, Kind.MODAL_ROTATION);

    private static final Stations STATIONS = new Stations(
            quantity -> quantity == Quantity.ROTATION ? Kind.MODAL_ROTATION : Kind.MODAL_DISPLACEMENT,
            List.of(Quantity.AXIAL_DISPLACEMENT, Quantity.DEFLECTION, Quantity.ROTATION));

    private static final Schema<Result> MEMBER = new Schema<Result>().branch("stations", stations -> stations);

    private static final Schema<ModeTree> MODE =
            new Schema<ModeTree>().branch("nodes", ModeTree::nodes).branch("members", ModeTree::members);

    private static final Schema<Participation> PARTICIPATION = new Schema<Participation>()
            .number("x", Kind.RATIO, Participation::x)
            .number("y", Kind.RATIO, Participation::y);

    static Result buckling(Model model, Selection selection, List<Mode> modes) {
        return describe(
                model, selection, modes, new Schema<List<Mode>>().branch("factors", each(Kind.RATIO, Mode::value)));
    }

    static Result vibration(Model model, Selection selection, List<Mode> modes) {
        return describe(
                model,
                selection,
                modes,
                new Schema<List<Mode>>()
                        .branch("frequencies", each(Kind.FREQUENCY, Mode::value))
                        .branch("periods", each(Kind.TIME, mode -> 1 / mode.value()))
                        .branch(
                                "participation",
                                all -> Result.Items.of(
                                        all,
                                        mode -> PARTICIPATION.of(
                                                mode.participation().orElseThrow()))));
    }

    private static Function<List<Mode>, @Nullable Result> each(Kind kind, ToDoubleFunction<Mode> value) {
        return all -> Result.Items.of(all, mode -> new Result.Amount(value.applyAsDouble(mode), kind));
    }

    private static Result describe(Model model, Selection selection, List<Mode> modes, Schema<List<Mode>> values) {
        return values.branch(
                        "modes", all -> Result.Items.of(all, mode -> MODE.of(new ModeTree(model, selection, mode))))
                .of(modes);
    }

    private @Nullable Result nodes() {
        return selection.includes(Part.NODES)
                ? Named.nodes(
                        model, node -> mode.displacement(node).map(NODE::of).orElse(null))
                : null;
    }

    private @Nullable Result members() {
        int count = selection.stations() == 0 ? USUAL_STATIONS : selection.stations();
        return selection.includes(Part.MEMBERS)
                ? Named.members(
                        model,
                        member -> MEMBER.of(STATIONS.along(
                                model.length(member), count, quantity -> mode.diagram(member, quantity))))
                : null;
    }
}
