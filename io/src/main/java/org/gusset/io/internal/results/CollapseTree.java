package org.gusset.io.internal.results;

import org.gusset.model.Model;
import org.gusset.result.Collapse;

/** The plastic collapse under one loading. */
record CollapseTree(Model model, Collapse collapse) {
    private record NamedHinge(String member, Collapse.Hinge hinge) {}

    private static final Schema<NamedHinge> HINGE = new Schema<NamedHinge>()
            .text("member", NamedHinge::member)
            .number("at", Kind.LENGTH, named -> named.hinge().at())
            .number("M", Kind.MOMENT, named -> named.hinge().moment());

    static final Schema<CollapseTree> SCHEMA = new Schema<CollapseTree>()
            .optional("factor", Kind.RATIO, tree -> tree.collapse.factor())
            .optional("first_hinge", Kind.RATIO, tree -> tree.collapse.firstHinge())
            .branch("hinges", CollapseTree::hinges)
            .branch("yielded", CollapseTree::yielded);

    private Result hinges() {
        return Result.Items.of(
                collapse.hinges(), hinge -> HINGE.of(new NamedHinge(model.memberName(hinge.member()), hinge)));
    }

    private Result yielded() {
        return Result.Items.of(collapse.yielded(), member -> new Result.Text(model.memberName(member)));
    }
}
