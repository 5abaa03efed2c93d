package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.List;
import org.gusset.model.Model;

/** A member, or its part between two neighbouring nodes, which is named {@code NAME:B-C}. */
record MemberSpan(String name, String startNode, String endNode, double from, double to) {

    static List<MemberSpan> of(Model model, int member) {
        List<Integer> nodes = new ArrayList<>(model.innerNodes(member));
        nodes.add(model.endNode(member));
        List<MemberSpan> spans = new ArrayList<>();
        int start = model.startNode(member);
        for (int end : nodes) {
            String part = nodes.size() == 1 ? "" : ":" + model.nodeName(start) + "-" + model.nodeName(end);
            spans.add(new MemberSpan(
                    model.memberName(member) + part,
                    model.nodeName(start),
                    model.nodeName(end),
                    model.placeOf(member, start),
                    model.placeOf(member, end)));
            start = end;
        }
        return spans;
    }
}
