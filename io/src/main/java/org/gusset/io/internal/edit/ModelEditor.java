package org.gusset.io.internal.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.read.load.LoadReader;
import org.gusset.io.internal.read.structure.MemberReader;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Vocabulary;

/** Makes changes to a model's text. A method that throws {@link CannotEdit} may have made part of its change. */
public final class ModelEditor {

    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)( ?(?:mm|cm|m|km|in|ft))?");
    private static final Vocabulary AXES = new Vocabulary("coordinate", "x", "y");

    private final Source source;
    private final Parts parts;

    /** Lines must end in a line feed alone. */
    public ModelEditor(String text) {
        source = new Source(text);
        parts = new Parts(source);
    }

    /** The changes so far. Each applies to the text that those before it leave. */
    public List<Splice> splices() {
        return source.splices();
    }

    /** Adds a node with the first free name, and returns that. */
    public String addNode(double x, double y) {
        Set<String> taken = parts.names("nodes");
        String name = Stream.concat(
                        IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString),
                        IntStream.iterate(27, n -> n + 1).mapToObj(n -> "N" + n))
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        parts.append("nodes", name, "[" + number(x) + ", " + number(y) + "]");
        return name;
    }

    /** Changes one coordinate, 0 for x or 1 for y, from its value in the model's units to another. It keeps its unit. */
    public void moveNode(String name, int axis, double from, double to) {
        if (number(from).equals(number(to))) {
            return;
        }
        TextSpan place = entry("nodes", name).value();
        String key = AXES.words().get(axis);
        TextSpan coordinate = (place.isList()
                        ? place.items().stream().skip(axis).findFirst()
                        : place.keyed(key, AXES))
                .orElseThrow(() -> new CannotEdit("node " + name + " has no " + key + "; correct it in the text"))
                .value();
        Matcher typed = NUMBER_AND_UNIT.matcher(coordinate.text().strip());
        if (!typed.matches()) {
            throw new CannotEdit("the " + key + " of node " + name + " is the formula "
                    + Message.quote(coordinate.text()) + "; change that, or its parameters");
        }
        boolean keepsUnit = typed.group(2) != null && from != 0;
        String written =
                keepsUnit ? number(Double.parseDouble(typed.group(1)) * to / from) + typed.group(2) : number(to);
        source.replace(coordinate, keepsUnit && source.isJson() ? source.word(written) : written);
    }

    public void addMember(String start, String end) {
        if (parts.find("members").stream()
                .flatMap(part -> part.value().items().stream())
                .anyMatch(member -> nodesOf(member.value()).containsAll(List.of(start, end)))) {
            throw new CannotEdit("a member joins " + start + " and " + end + " already");
        }
        Set<String> taken = parts.names("members");
        String usual = start.length() + end.length() == 2 ? start + end : start + "_" + end;
        String name = Stream.concat(
                        Stream.of(usual), IntStream.iterate(2, n -> n + 1).mapToObj(n -> usual + "_" + n))
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        parts.append("members", name, "[" + source.word(start) + ", " + source.word(end) + "]");
    }

    /** Runs a member through a node on it, which comes after those of its nodes that have been passed. */
    public void runThrough(String member, String node, Set<String> passed) {
        TextSpan nodes = nodeList(member);
        TextSpan.Item next = nodes.items().stream()
                .skip(1)
                .filter(item -> !passed.contains(item.name()))
                .findFirst()
                .orElseThrow(() -> new CannotEdit("that is beyond the end of member " + member));
        source.insertBefore(nodes, next, source.word(node));
    }

    private TextSpan nodeList(String member) {
        TextSpan given = entry("members", member).value();
        return given.isList()
                ? given
                : given.keyed("nodes", MemberReader.KEYS)
                        .map(TextSpan.Item::value)
                        .filter(TextSpan::isList)
                        .orElseThrow(() -> new CannotEdit("member " + member
                                + " has no list of 'nodes' to change; give it one in place of 'start' and 'end'"));
    }

    /** Gives a node a kind of support, in place of any that is one word. */
    public void setSupport(String node, String kind) {
        TextSpan given = parts.find("supports")
                .flatMap(part -> part.value().named(node))
                .map(TextSpan.Item::value)
                .orElse(null);
        if (given == null) {
            parts.append("supports", node, source.word(kind));
        } else if (given.isScalar()) {
            source.replace(given, source.word(kind));
        } else {
            throw new CannotEdit("the support at " + node
                    + " has settings that this would lose; change it in the text, or delete it first");
        }
    }

    public void removeSupport(String node) {
        parts.removeIf("supports", support -> support.name().equals(node));
    }

    /** Makes the node a hinge, or if it is one a rigid joint. */
    public void toggleHinge(String node) {
        if (!removeHinge(node)) {
            TextSpan lone = parts.find("hinges")
                    .map(TextSpan.Item::value)
                    .filter(hinges ->
                            hinges.isScalar() && !hinges.isNothing() && !Value.Scalar.spellsNull(hinges.text()))
                    .orElse(null);
            if (lone != null) {
                source.replace(lone, "[" + source.word(lone.text()) + ", " + source.word(node) + "]");
            } else {
                parts.append("hinges", null, source.word(node));
            }
        }
    }

    private boolean removeHinge(String node) {
        TextSpan lone = parts.find("hinges")
                .map(TextSpan.Item::value)
                .filter(hinges -> hinges.text().equals(node))
                .orElse(null);
        if (lone != null) {
            source.replace(lone, "[]");
        }
        return lone != null || parts.removeIf("hinges", hinge -> hinge.name().equals(node));
    }

    /** Adds an entry to the loads. Its names and its numbers are each given by key, in order. */
    public void addLoad(Map<String, String> names, Map<String, Double> numbers) {
        Stream<String> named = names.entrySet().stream()
                .map(entry -> source.word(entry.getKey()) + ": " + source.word(entry.getValue()));
        Stream<String> sized =
                numbers.entrySet().stream().map(entry -> source.word(entry.getKey()) + ": " + number(entry.getValue()));
        parts.append("loads", null, Stream.concat(named, sized).collect(Collectors.joining(", ", "{", "}")));
    }

    /** Removes one entry of the loads, counted from 0. */
    public void removeLoad(int entry) {
        TextSpan loads = parts.find("loads")
                .map(TextSpan.Item::value)
                .filter(list -> entry >= 0 && entry < list.items().size())
                .orElseThrow(() -> new CannotEdit("that load is no longer in the text"));
        source.remove(loads, loads.items().get(entry));
    }

    /** Removes a member, with its loads and its place in groups. A group of nothing else goes too, with its loads. */
    public void removeMember(String name) {
        entry("members", name);
        parts.removeIf("members", member -> member.name().equals(name));
        removeLoadsOn("member", name);
        for (String group : parts.names("groups")) {
            TextSpan members = entry("groups", group).value();
            if (isOnly(members, name)) {
                parts.removeIf("groups", emptied -> emptied.name().equals(group));
                removeLoadsOn("member", group);
            } else {
                members.named(name).ifPresent(listed -> source.remove(members, listed));
            }
        }
    }

    /** Removes a node and all that is on it. Members that end there go too; those that run through it stay. */
    public void removeNode(String name) {
        entry("nodes", name);
        List<TextSpan.Item> meeting = parts.find("members").stream()
                .flatMap(part -> part.value().items().stream())
                .filter(member -> nodesOf(member.value()).contains(name))
                .toList();
        for (TextSpan.Item member : meeting) {
            List<String> nodes = nodesOf(member.value());
            if (nodes.subList(1, Math.max(1, nodes.size() - 1)).contains(name)) {
                takeOut(member.name(), name);
            } else {
                removeMember(member.name());
            }
        }
        removeLoadsOn("node", name);
        removeSupport(name);
        removeHinge(name);
        parts.removeIf("masses", mass -> mass.name().equals(name));
        parts.removeIf("nodes", node -> node.name().equals(name));
    }

    /** Takes an inner node out of a member's nodes and its pivots. */
    private void takeOut(String member, String node) {
        TextSpan given = entry("members", member).value();
        given.keyed("pivots", MemberReader.KEYS).ifPresent(pivots -> {
            if (isOnly(pivots.value(), node)) {
                source.remove(given, pivots);
            } else {
                pivots.value().named(node).ifPresent(pivot -> source.remove(pivots.value(), pivot));
            }
        });
        TextSpan nodes = nodeList(member);
        source.remove(nodes, nodes.named(node).orElseThrow());
    }

    private static boolean isOnly(TextSpan oneOrList, String name) {
        return oneOrList.oneOrMore().stream().map(TextSpan::text).toList().equals(List.of(name));
    }

    /** A load on several targets loses this one, and stays on the rest. */
    private void removeLoadsOn(String key, String name) {
        Function<TextSpan.Item, Optional<TextSpan>> targets =
                load -> load.value().keyed(key, LoadReader.KEYS).map(TextSpan.Item::value);
        parts.removeIf(
                "loads",
                load -> targets.apply(load).filter(list -> isOnly(list, name)).isPresent());
        Supplier<Optional<TextSpan>> sharing = () -> parts.find("loads").stream()
                .flatMap(part -> part.value().items().stream())
                .map(targets)
                .flatMap(Optional::stream)
                .filter(list -> list.named(name).isPresent())
                .findFirst();
        for (Optional<TextSpan> list = sharing.get(); list.isPresent(); list = sharing.get()) {
            source.remove(list.orElseThrow(), list.orElseThrow().named(name).orElseThrow());
        }
    }

    private static List<String> nodesOf(TextSpan member) {
        Stream<TextSpan> nodes = member.isList()
                ? member.oneOrMore().stream()
                : Stream.of("nodes", "start", "end")
                        .flatMap(key -> member.keyed(key, MemberReader.KEYS).stream())
                        .flatMap(given -> given.value().oneOrMore().stream());
        return nodes.map(TextSpan::text).toList();
    }

    private TextSpan.Item entry(String key, String name) {
        return parts.find(key)
                .flatMap(part -> part.value().named(name))
                .orElseThrow(
                        () -> new CannotEdit(Message.quote(name) + " is not written under '" + key + "' in this text"));
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new CannotEdit("that is not a number");
        }
        return Words.number(value, 12);
    }
}
