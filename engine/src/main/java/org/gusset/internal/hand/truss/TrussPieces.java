package org.gusset.internal.hand.truss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.SplitModel;

/** The ways in which a truss comes apart when members are cut. */
final class TrussPieces {
    /** Three members make the usual section; a K-truss or a subdivided panel needs four. */
    private static final int MOST_CUT = 4;

    private static final int UNREACHED = -2;
    private static final int BY_NO_MEMBER = -1;

    private final Truss truss;
    private final SplitModel model;

    TrussPieces(Truss truss) {
        this.truss = truss;
        model = truss.model();
    }

    /** The groups of joints that still hang together without the given members. */
    List<BitSet> without(Collection<Integer> members) {
        BitSet removed = new BitSet();
        members.forEach(removed::set);
        List<BitSet> parts = new ArrayList<>();
        BitSet seen = new BitSet();
        truss.joints().forEach(node -> {
            if (!seen.get(node)) {
                BitSet part = new Search(node, removed, false).reached();
                seen.or(part);
                parts.add(part);
            }
        });
        return parts;
    }

    /** Each side of every cut through a few members, and every joint on its own. */
    List<FreeBody> freeBodies() {
        Set<BitSet> sides = new LinkedHashSet<>();
        for (int member = 0; member < model.memberCount(); member++) {
            BitSet cut = new BitSet();
            cut.set(member);
            complete(member, cut, false, sides);
            complete(member, cut, true, sides);
        }
        return Stream.concat(
                        sides.stream().filter(side -> side.cardinality() > 1).map(side -> new FreeBody(truss, side)),
                        truss.joints().mapToObj(node -> FreeBody.joint(truss, node)))
                .toList();
    }

    /** A cut through a member must also break every other path between its ends, so try each member of the shortest. */
    private void complete(int member, BitSet cut, boolean throughGround, Set<BitSet> sides) {
        int end = model.endNode(member);
        Search search = new Search(model.startNode(member), cut, throughGround);
        if (search.via[end] == UNREACHED) {
            sides.add(search.reached());
            sides.add(new Search(end, cut, throughGround).reached());
        } else if (cut.cardinality() < MOST_CUT) {
            for (int node = end; node != model.startNode(member); node = search.previous[node]) {
                if (search.via[node] != BY_NO_MEMBER) {
                    cut.set(search.via[node]);
                    complete(member, cut, throughGround, sides);
                    cut.clear(search.via[node]);
                }
            }
        }
    }

    /** Breadth first from one joint. Through the ground, which cannot be cut, every support leads to every other. */
    private final class Search {
        final int[] via = new int[model.nodeCount()];
        final int[] previous = new int[model.nodeCount()];
        private final Deque<Integer> queue = new ArrayDeque<>();

        Search(int start, BitSet removed, boolean throughGround) {
            Arrays.fill(via, UNREACHED);
            reach(start, start, BY_NO_MEMBER);
            while (!queue.isEmpty()) {
                int node = queue.remove();
                if (throughGround && model.support(node).isPresent()) {
                    truss.restraints().forEach(restraint -> reach(restraint.node(), node, BY_NO_MEMBER));
                }
                for (int member : truss.membersAt(node)) {
                    if (!removed.get(member)) {
                        reach(truss.farEnd(member, node), node, member);
                    }
                }
            }
        }

        private void reach(int node, int from, int member) {
            if (via[node] == UNREACHED) {
                via[node] = member;
                previous[node] = from;
                queue.add(node);
            }
        }

        BitSet reached() {
            BitSet nodes = new BitSet();
            IntStream.range(0, via.length)
                    .filter(node -> via[node] != UNREACHED)
                    .forEach(nodes::set);
            return nodes;
        }
    }
}
