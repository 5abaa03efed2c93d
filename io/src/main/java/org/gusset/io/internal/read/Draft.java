package org.gusset.io.internal.read;

import java.util.LinkedHashSet;
import java.util.Set;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;

/**
 * The model so far, and the names that its later parts may refer to.
 *
 * @param cases those of every load, even of one that was refused
 */
record Draft(ModelBuilder builder, Roster nodes, Roster members, Set<String> cases) {

    static Draft start(Reading reading) {
        ModelBuilder builder = Model.builder();
        return new Draft(
                builder,
                new Roster("node", builder::hasNode, reading.problems()),
                new Roster("member", name -> builder.length(name).isPresent(), reading.problems()),
                new LinkedHashSet<>());
    }
}
