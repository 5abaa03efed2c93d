package org.gusset.io.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.model.Model;
import org.gusset.result.Displacement;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.jspecify.annotations.Nullable;

/** One envelope: a named one, that of a variable loading, or the one over all the combinations. */
record EnvelopeTree(Model model, Selection selection, LoadingEnvelope envelope) {
    private static final List<Quantity> AT_STATIONS =
            List.of(Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT, Quantity.DEFLECTION);

    private record Node(EnvelopeTree tree, int index) {
        Optional<RangeTree> reaction(ToDoubleFunction<Reaction> component) {
            return Optional.of(RangeTree.of(tree.model, tree.envelope.reaction(index, component)));
        }

        Optional<RangeTree> displacement(ToDoubleFunction<Displacement> component) {
            return Optional.of(RangeTree.of(tree.model, tree.envelope.displacement(index, component)));
        }

        Optional<RangeTree> rotation() {
            return tree.model.hasRotation(index)
                    ? displacement(moved -> moved.rz().orElseThrow())
                    : Optional.empty();
        }
    }

    private record Member(EnvelopeTree tree, int index, boolean plainBar) {
        /** A large truss would double its output with places that are all 0 and forces that are all N. */
        Optional<RangeTree> range(Quantity quantity) {
            boolean brief = plainBar && tree.envelope.name().isEmpty() && !tree.envelope.isVariable();
            return tree.envelope
                    .member(index, quantity)
                    .map(curves -> RangeTree.along(tree.model, index, quantity, curves, brief));
        }

        OptionalDouble utilisation() {
            return tree.envelope
                    .utilisation(index)
                    .map(most -> OptionalDouble.of(most.utilisation().ratio()))
                    .orElse(OptionalDouble.empty());
        }

        @Nullable
        Result stations() {
            int count = tree.selection.stations();
            double length = tree.model.length(index);
            return count == 0
                    ? null
                    : new Result.Items(
                            count, station -> STATION.of(new Station(this, Selection.station(station, count, length))));
        }
    }

    private record Station(Member member, double x) {
        Optional<LoadingEnvelope.MinMax> range(Quantity quantity) {
            return member.tree.envelope.member(member.index, quantity).map(curves -> curves.at(x));
        }
    }

    private static final Schema<Node> REACTION = new Schema<Node>()
            .group("fx", node -> node.reaction(Reaction::fx), RangeTree.atNode(Kind.FORCE))
            .group("fy", node -> node.reaction(Reaction::fy), RangeTree.atNode(Kind.FORCE))
            .group("mz", node -> node.reaction(Reaction::mz), RangeTree.atNode(Kind.MOMENT));

    private static final Schema<Node> NODE = new Schema<Node>()
            .group("ux", node -> node.displacement(Displacement::ux), RangeTree.atNode(Kind.DISPLACEMENT))
            .group("uy", node -> node.displacement(Displacement::uy), RangeTree.atNode(Kind.DISPLACEMENT))
            .group("rz", Node::rotation, RangeTree.atNode(Kind.ROTATION));

    private static final Schema<Station> STATION = station();
    private static final Schema<Member> MEMBER = member();

    private static final Schema<EnvelopeTree> ENVELOPE = new Schema<EnvelopeTree>()
            .branch("reactions", EnvelopeTree::reactions)
            .branch("nodes", EnvelopeTree::nodes)
            .branch("members", EnvelopeTree::members);

    static Result of(Outcome outcome, LoadingEnvelope envelope) {
        return ENVELOPE.of(new EnvelopeTree(outcome.file().model(), outcome.selection(), envelope));
    }

    private static Schema<Station> station() {
        Schema<Station> schema = new Schema<Station>().number("x", Kind.LENGTH, Station::x);
        for (Quantity quantity : AT_STATIONS) {
            schema.group(
                    quantity.symbol(),
                    station -> station.range(quantity),
                    new Schema<LoadingEnvelope.MinMax>()
                            .number(
                                    "min",
                                    Kind.of(quantity),
                                    range -> range.min().value())
                            .number(
                                    "max",
                                    Kind.of(quantity),
                                    range -> range.max().value()));
        }
        return schema;
    }

    private static Schema<Member> member() {
        Schema<Member> schema = new Schema<>();
        for (Quantity quantity : ResultTree.RANGED) {
            boolean axial = ResultTree.isAxial(quantity);
            schema.group(quantity.symbol(), member -> member.range(quantity), RangeTree.inMember(quantity))
                    .writtenIf(member -> axial || !member.plainBar());
        }
        return schema.optional("utilisation", Kind.UTILISATION, Member::utilisation)
                .branch("stations", Member::stations);
    }

    private @Nullable Result reactions() {
        return selection.includes(Part.REACTIONS)
                ? Named.supports(model, node -> REACTION.of(new Node(this, node)))
                : null;
    }

    private @Nullable Result nodes() {
        return selection.includes(Part.NODES) && envelope.hasDisplacements()
                ? Named.nodes(
                        model,
                        node -> model.isConnected(node) || model.support(node).isPresent()
                                ? NODE.of(new Node(this, node))
                                : null)
                : null;
    }

    private @Nullable Result members() {
        return selection.includes(Part.MEMBERS)
                ? Named.members(model, member -> MEMBER.of(new Member(this, member, envelope.isPlainBar(member))))
                : null;
    }
}
