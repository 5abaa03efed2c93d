package org.gusset.internal.span;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;

/** What meets at each node, and where that leads. */
public final class Framing {

    /** The sine of the largest kink in a straight line of members: about 3°, so that a leaning column is still one. */
    private static final double KINK = 0.05;

    /** A slope of 1 may come out over by this much, through the rounding of coordinates. */
    private static final double SLOPE_ROUNDING = 1e-9;

    /** A support holds a node in a direction unless the cosine between the two is less than this. */
    private static final double SQUARE = 1e-3;

    /** A part with more nodes than this is no mere attachment, and following it from every span would be slow. */
    private static final int MOST_HUNG = 30;

    /** A member's part from a node to the next one, and the unit vector that way. */
    record Link(int member, int to, double cos, double sin) {

        boolean continues(double otherCos, double otherSin) {
            return cos * otherCos + sin * otherSin > 0 && !crosses(otherCos, otherSin);
        }

        boolean crosses(double otherCos, double otherSin) {
            return Math.abs(cos * otherSin - sin * otherCos) > KINK;
        }
    }

    private final Model model;
    private final List<List<Link>> links = new ArrayList<>();

    Framing(Model model) {
        this.model = model;
        for (int node = 0; node < model.nodeCount(); node++) {
            links.add(new ArrayList<>(2));
        }
        for (int member = 0; member < model.memberCount(); member++) {
            List<Integer> nodes = nodesOf(model, member);
            double cos = (model.x(model.endNode(member)) - model.x(model.startNode(member))) / model.length(member);
            double sin = (model.y(model.endNode(member)) - model.y(model.startNode(member))) / model.length(member);
            for (int i = 1; i < nodes.size(); i++) {
                links.get(nodes.get(i - 1)).add(new Link(member, nodes.get(i), cos, sin));
                links.get(nodes.get(i)).add(new Link(member, nodes.get(i - 1), -cos, -sin));
            }
        }
    }

    /** From the member's start to its end, both included. */
    public static List<Integer> nodesOf(Model model, int member) {
        List<Integer> nodes = new ArrayList<>();
        nodes.add(model.startNode(member));
        nodes.addAll(model.innerNodes(member));
        nodes.add(model.endNode(member));
        return nodes;
    }

    /** The member's name, or for a part of it {@code NAME:B-C}. */
    public static String nameOf(Model model, int member, int from, int to) {
        boolean whole = from == model.startNode(member) && to == model.endNode(member);
        return model.memberName(member) + (whole ? "" : ":" + model.nodeName(from) + "-" + model.nodeName(to));
    }

    /** Whether a line is more than 45° from level. */
    public static boolean isSteep(double run, double rise) {
        return Math.abs(rise) > Math.abs(run) * (1 + SLOPE_ROUNDING);
    }

    List<Link> at(int node) {
        return links.get(node);
    }

    /** Whether the node is the tip of one member, with no support. */
    boolean isFree(int node) {
        return at(node).size() == 1 && model.support(node).isEmpty();
    }

    /** Whether a line through the node in this direction rests on a support there, or on columns down to one. */
    boolean standsOnSupport(int node, double cos, double sin) {
        return isHeld(node, cos, sin, link -> link.sin() < 0 && isSteep(link.cos(), link.sin()) && canPush(link));
    }

    /** The same, where any straight line of members to a support will do, such as a hanger or a raking strut. */
    boolean isTiedToSupport(int node, double cos, double sin) {
        return isHeld(node, cos, sin, link -> true);
    }

    private boolean isHeld(int node, double cos, double sin, Predicate<Link> carries) {
        Interrupts.check();
        return resists(node, -sin, cos)
                || at(node).stream().anyMatch(link -> link.crosses(cos, sin) && leadsToSupport(link, carries));
    }

    private boolean leadsToSupport(Link first, Predicate<Link> carries) {
        Link link = first;
        while (link != null && carries.test(link)) {
            if (resists(link.to(), link.cos(), link.sin()) || meetsFooting(link)) {
                return true;
            }
            link = at(link.to()).stream()
                    .filter(next -> next.continues(first.cos(), first.sin()) && carries.test(next))
                    .findFirst()
                    .orElse(null);
        }
        return false;
    }

    /** Whether a link ends on a member that lies across it on a foundation. */
    private boolean meetsFooting(Link link) {
        return at(link.to()).stream().anyMatch(next -> isOnBed(next) && next.crosses(link.cos(), link.sin()));
    }

    private boolean isOnBed(Link link) {
        return model.properties(link.member()).foundation().isPresent();
    }

    /** Whether only the span holds one of its ends across it: what else meets it there just hangs from it. */
    boolean hangsFrom(Span span, int end) {
        if (resists(end, -span.sin(), span.cos()) || at(end).stream().anyMatch(this::isOnBed)) {
            return false;
        }
        List<Integer> reached = new ArrayList<>(List.of(end));
        for (int i = 0; i < reached.size(); i++) {
            for (Link link : at(reached.get(i))) {
                boolean inSpan = span.nodes().contains(link.to());
                if (reached.contains(link.to()) || (i == 0 && inSpan)) {
                    continue;
                }
                if (inSpan || isOnBed(link) || model.support(link.to()).isPresent() || reached.size() > MOST_HUNG) {
                    return false;
                }
                reached.add(link.to());
            }
        }
        return true;
    }

    private boolean canPush(Link link) {
        return model.properties(link.member()).carries() != MemberProperties.Carries.TENSION;
    }

    /** Whether the node has a support, rigid or sprung, that resists its moving in this direction. */
    private boolean resists(int node, double cos, double sin) {
        Support support = model.support(node).orElse(null);
        return support != null
                && ((support.x() > 0 && Math.abs(cos * support.cos() + sin * support.sin()) > SQUARE)
                        || (support.y() > 0 && Math.abs(sin * support.cos() - cos * support.sin()) > SQUARE));
    }
}
