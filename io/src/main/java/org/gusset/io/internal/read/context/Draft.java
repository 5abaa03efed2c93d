package org.gusset.io.internal.read.context;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gusset.io.internal.source.Location;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;

/**
 * The model so far, and the names that its later parts may refer to.
 *
 * @param cases where each is first named, even by a load that was refused
 */
public record Draft(ModelBuilder builder, Roster nodes, Roster members, Groups groups, Map<String, Location> cases) {

    public static Draft start(Reading reading) {
        ModelBuilder builder = Model.builder();
        Roster members = new Roster("member", name -> builder.length(name).isPresent(), reading.problems());
        return new Draft(
                builder,
                new Roster("node", builder::hasNode, reading.problems()),
                members,
                new Groups(members, reading.problems()),
                new LinkedHashMap<>());
    }

    public boolean hasName(String name) {
        return nodes.has(name) || members.has(name);
    }
}
