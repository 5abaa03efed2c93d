package org.gusset.io.internal.read.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Named lists of members, which may stand wherever members are listed. */
public final class Groups {
    private final Roster roster;
    private final Problems problems;
    private final Map<String, List<String>> groups = new HashMap<>();

    Groups(Roster members, Problems problems) {
        roster = members;
        this.problems = problems;
    }

    /** Reads {@code groups}, after the members. A group may list those before it. */
    public void define(@Nullable Value value) {
        for (Entry group : Shapes.named(value, "'groups' maps a name to members, as in deck: [AB, BC]", problems)
                .values()) {
            String name = group.key().text();
            if (roster.has(name)) {
                problems.error(
                        group.key().location(),
                        Message.quote(name) + " is a member's name; call the group something else");
            } else {
                groups.put(name, members(group.value()));
            }
        }
    }

    /** The members that a name or a list of members and groups stands for, in order, less any that was reported. */
    public List<String> members(Value listed) {
        List<Value> items = Shapes.oneOrMore(listed);
        if (items.isEmpty()) {
            problems.error(listed.location(), "the list is empty; name at least one member");
        }
        Set<String> found = new LinkedHashSet<>();
        for (Value item : items) {
            for (String name : named(item)) {
                if (!found.add(name)) {
                    problems.error(item.location(), Message.quote(name) + " is listed twice; remove one");
                }
            }
        }
        return new ArrayList<>(found);
    }

    private List<String> named(Value item) {
        if (item instanceof Scalar name && !roster.has(name.text())) {
            List<String> group = groups.get(name.text());
            if (group != null) {
                if (group.isEmpty()) {
                    problems.consequence();
                }
                return group;
            }
            Optional<String> meant = Spelling.nearest(name.text(), groups.keySet());
            if (meant.isPresent()) {
                problems.error(
                        name.location(),
                        "unknown member or group " + Message.quote(name.text()) + "; did you mean the group "
                                + Message.quote(meant.get()) + "?");
                return List.of();
            }
        }
        String member = roster.find(item);
        return member == null ? List.of() : List.of(member);
    }
}
