package org.gusset.io.internal.results;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Envelope;
import org.gusset.result.Envelope.Range;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;

/** The envelope at one supported node, or of one member. */
record EnvelopeTree(Envelope envelope, int index) {
    private static final Schema<EnvelopeTree> REACTION = new Schema<EnvelopeTree>()
            .group("fx", tree -> tree.reaction(Reaction::fx), range(Kind.FORCE))
            .group("fy", tree -> tree.reaction(Reaction::fy), range(Kind.FORCE))
            .group("mz", tree -> tree.reaction(Reaction::mz), range(Kind.MOMENT));

    private record Member(Envelope envelope, int index, boolean plainBar) {}

    private static final Schema<Member> MEMBER = member();

    static Result of(Outcome outcome, Envelope envelope) {
        Model model = outcome.file().model();
        return new Schema<Selection>()
                .branch(
                        "reactions",
                        selection -> selection.includes(Part.REACTIONS)
                                ? Named.supports(model, node -> REACTION.of(new EnvelopeTree(envelope, node)))
                                : null)
                .branch(
                        "members",
                        selection -> selection.includes(Part.MEMBERS)
                                ? Named.members(
                                        model,
                                        member -> MEMBER.of(new Member(envelope, member, isPlainBar(envelope, member))))
                                : null)
                .of(outcome.selection());
    }

    private static boolean isPlainBar(Envelope envelope, int member) {
        for (CaseResult result : envelope.cases()) {
            if (!result.member(member).isPlainBar()) {
                return false;
            }
        }
        return true;
    }

    private static Schema<Member> member() {
        Schema<Member> schema = new Schema<>();
        for (Quantity quantity : ResultTree.RANGED) {
            boolean axial = ResultTree.isAxial(quantity);
            schema.group(
                            quantity.symbol(),
                            member -> member.envelope().member(member.index(), quantity),
                            range(Kind.of(quantity)))
                    .writtenIf(member -> axial || !member.plainBar());
        }
        return schema;
    }

    private static Schema<Range> range(Kind kind) {
        return new Schema<Range>()
                .number("min", kind, Range::min)
                .text("min_case", Range::minCase)
                .number("max", kind, Range::max)
                .text("max_case", Range::maxCase);
    }

    private Optional<Range> reaction(ToDoubleFunction<Reaction> component) {
        return Optional.of(envelope.reaction(index, component));
    }
}
