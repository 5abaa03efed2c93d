package org.gusset.internal.envelope.source;

import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.span.Framing;
import org.gusset.model.Model;

/** A member, or its part between two neighbouring nodes, which is named {@code NAME:B-C}. */
record MemberSpan(String name, String startNode, String endNode, double from, double to) {

    static List<MemberSpan> of(Model model, int member) {
        List<Integer> nodes = Framing.nodesOf(model, member);
        return IntStream.range(1, nodes.size())
                .mapToObj(i -> between(model, member, nodes.get(i - 1), nodes.get(i)))
                .toList();
    }

    private static MemberSpan between(Model model, int member, int start, int end) {
        return new MemberSpan(
                Framing.nameOf(model, member, start, end),
                model.nodeName(start),
                model.nodeName(end),
                model.placeOf(member, start),
                model.placeOf(member, end));
    }
}
