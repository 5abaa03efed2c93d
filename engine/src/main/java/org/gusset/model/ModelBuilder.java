package org.gusset.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.ModelException.Problem;
import org.gusset.internal.check.Require;

/**
 * Collects one model. Add a node before whatever refers to it. A call with a wrong argument throws a
 * {@link ModelException} and changes nothing; loads and combinations are checked together, by {@link #build}.
 */
public final class ModelBuilder {
    /** A member this short beside its coordinates has a length and direction that are mostly rounding. */
    private static final double SHORTEST_MEMBER = 1e-12;
    /** Powers of lengths must stay well within the range of a double. */
    private static final double LARGEST_COORDINATE = 1e30;

    private final Layout layout = new Layout();
    private final LoadEntries loads = new LoadEntries();
    private final Map<Integer, NodalMass> masses = new HashMap<>();
    private boolean built;

    ModelBuilder() {}

    public ModelBuilder node(String name, double x, double y) {
        requireOpen();
        if (!(Math.abs(x) <= LARGEST_COORDINATE && Math.abs(y) <= LARGEST_COORDINATE)) {
            throw new ModelException("", "the coordinates of node '" + name + "' must be finite, and at most 1e30");
        }
        if (!layout.nodeNames.add(name)) {
            throw new ModelException("id", "there is already a node '" + name + "'; give each its own name");
        }
        layout.placeNode(x, y);
        return this;
    }

    public ModelBuilder member(String name, String start, String end, MemberProperties properties) {
        return member(name, start, List.of(), end, properties);
    }

    /**
     * Adds one straight member through two or more nodes, joined to each. An inner node within 1/1000 of the length from
     * the line is moved square onto it.
     */
    public ModelBuilder member(String name, List<String> nodes, MemberProperties properties) {
        Require.that(nodes.size() >= 2, "nodes", "a member needs at least two nodes");
        return member(name, nodes.get(0), nodes.subList(1, nodes.size() - 1), nodes.get(nodes.size() - 1), properties);
    }

    private ModelBuilder member(
            String name, String start, List<String> through, String end, MemberProperties properties) {
        requireOpen();
        int first = requireNode("start", start);
        int second = requireNode("end", end);
        if (!areApart(first, second)) {
            String cause = first == second
                    ? "it starts and ends at node '" + start + "'"
                    : "nodes '" + start + "' and '" + end + "' are in the same place";
            throw new ModelException("nodes", "member '" + name + "' has no length: " + cause);
        }
        MemberCheck.requireFit(layout, name, first, second, properties);
        List<Integer> inner = through.isEmpty()
                ? List.of()
                : through.stream().map(node -> requireNode("nodes", node)).toList();
        if (!inner.isEmpty()) {
            Require.that(
                    properties.type() != MemberProperties.Type.SPRING,
                    "nodes",
                    "a spring has only two nodes; use one spring for each part");
            layout.inner.check(name, first, second, inner);
        }
        if (!layout.memberNames.add(name)) {
            throw new ModelException("id", "there is already a member '" + name + "'; give each its own name");
        }
        layout.placeMember(first, second, properties);
        if (!inner.isEmpty()) {
            layout.inner.add(layout.memberNames.size() - 1, inner);
        }
        return this;
    }

    /** Pins a member to one of its inner nodes, while it stays continuous, as in scissors. */
    public ModelBuilder pivot(String member, String node) {
        requireOpen();
        int index = layout.memberNames.indexOf(member);
        Require.that(index >= 0, "member", "there is no member '" + member + "'");
        int inner = requireNode("pivots", node);
        Require.that(
                layout.inner.of(index).contains(inner),
                "pivots",
                "node '" + node + "' is not an inner node of member '" + member
                        + "'; list it among the member's nodes, or hinge the end");
        Require.that(
                layout.properties[index].type() != MemberProperties.Type.TRUSS,
                "pivots",
                "a truss member is broken by a pin at each of its nodes; make it a frame member to keep it continuous");
        layout.inner.addPivot(index, inner);
        return this;
    }

    /**
     * Adds members in order, as far as the first that {@link #member} would refuse, and returns how many. In a model
     * of millions, a few hundred at a time go in several times faster than one by one.
     */
    public int addMembers(String[] names, String[] starts, String[] ends, MemberProperties[] properties) {
        requireOpen();
        int[] first = layout.nodeNames.indexOf(starts);
        int[] second = layout.nodeNames.indexOf(ends);
        int[] taken = layout.memberNames.indexOf(names);
        int sound = 0;
        while (sound < names.length
                && taken[sound] < 0
                && first[sound] >= 0
                && second[sound] >= 0
                && areApart(first[sound], second[sound])
                && MemberCheck.fits(layout, first[sound], second[sound], properties[sound])) {
            sound++;
        }
        int added = 0;
        for (; added < sound && layout.memberNames.add(names[added]); added++) {
            layout.placeMember(first[added], second[added], properties[added]);
        }
        return added;
    }

    private boolean areApart(int first, int second) {
        double reach = Math.max(layout.reach(first), layout.reach(second));
        return layout.distance(first, second) > Math.max(SHORTEST_MEMBER * reach, 1 / LARGEST_COORDINATE);
    }

    /** Pins every member that meets at the node. */
    public ModelBuilder hinge(String node) {
        requireOpen();
        layout.hinged.set(requireNode("node", node));
        return this;
    }

    public ModelBuilder support(String node, Support support) {
        requireOpen();
        int index = requireNode("node", node);
        if (layout.supports.putIfAbsent(index, support) != null) {
            throw new ModelException(
                    "node", "node '" + node + "' has a support already; give all its restraints in one");
        }
        layout.supported.set(index);
        return this;
    }

    /** Adds a mass that moves with the node in x and y. */
    public ModelBuilder mass(String node, double mass) {
        return mass(node, mass, mass);
    }

    /** Adds one mass that moves with the node in x, and another in y. One of them may be 0. */
    public ModelBuilder mass(String node, double x, double y) {
        requireOpen();
        int index = requireNode("node", node);
        if (!(Math.min(x, y) >= 0 && Math.max(x, y) > 0) || Double.isInfinite(x + y)) {
            throw new ModelException("", "the mass on node '" + node + "' must be positive and finite");
        }
        masses.merge(index, new NodalMass(x, y), NodalMass::plus);
        return this;
    }

    /** Adds a load to the {@linkplain Model#DEFAULT_CASE default case}. */
    public ModelBuilder load(Load load) {
        return load(Model.DEFAULT_CASE, load);
    }

    public ModelBuilder load(String loadCase, Load load) {
        return add(new LoadEntries.Fixed(loadCase, load));
    }

    /** Adds a force that comes and goes. Each span and node carries all of a case's patterned loads or none. */
    public ModelBuilder patternedLoad(String loadCase, Load load) {
        return add(new LoadEntries.Patterned(loadCase, load));
    }

    public ModelBuilder movingLoad(String loadCase, MovingLoad load) {
        return add(new LoadEntries.Moving(loadCase, load));
    }

    /** Adds each vertical force of the case {@code of} again, times the fraction: a downward one acts toward +x. */
    public ModelBuilder notionalLoad(String loadCase, double fraction, String of) {
        return add(new LoadEntries.Notional(loadCase, Require.finite("notional", fraction), of));
    }

    private ModelBuilder add(LoadEntries.Entry entry) {
        requireOpen();
        loads.add(entry);
        return this;
    }

    /** Adds a combination: a factor on each of some load cases. */
    public ModelBuilder combination(String name, Map<String, Double> factors) {
        requireOpen();
        loads.combination(name, factors);
        return this;
    }

    /**
     * Adds an envelope over alternatives, each a factor on some cases or combinations. One that is a lone case or
     * combination keeps its name. Any other becomes a combination named by its terms, such as {@code G - 0.5*W}.
     */
    public ModelBuilder envelope(String name, List<Map<String, Double>> alternatives) {
        requireOpen();
        loads.envelope(name, alternatives);
        return this;
    }

    public boolean hasNode(String name) {
        return layout.nodeNames.indexOf(name) >= 0;
    }

    /** The length of a member that was added, for placing loads by proportion; absent if there is none of that name. */
    public OptionalDouble length(String member) {
        layout.inner.straighten();
        int index = layout.memberNames.indexOf(member);
        return index < 0 ? OptionalDouble.empty() : OptionalDouble.of(layout.length(index));
    }

    /**
     * Finishes the model; the builder takes nothing more.
     *
     * @throws ModelException listing every load and combination that does not fit the structure
     */
    public Model build() {
        requireOpen();
        built = true;
        layout.freeze();
        List<Problem> missingData = new ArrayList<>();
        Model model = new Model(layout, loads.loadings, masses, missingData);
        List<Problem> problems = layout.inner.problems();
        loads.fitTo(model, problems, missingData);
        if (!problems.isEmpty()) {
            problems.addAll(missingData);
            throw new ModelException(problems);
        }
        return model;
    }

    private int requireNode(String key, String name) {
        int index = layout.nodeNames.indexOf(name);
        if (index < 0) {
            throw new ModelException(key, "there is no node '" + name + "'");
        }
        return index;
    }

    private void requireOpen() {
        if (built) {
            throw new IllegalStateException("this builder has made its model; start another with Model.builder()");
        }
    }
}
