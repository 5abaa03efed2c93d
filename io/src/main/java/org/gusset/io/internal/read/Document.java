package org.gusset.io.internal.read;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Trees;
import org.gusset.io.internal.tree.Value;

/**
 * A parsed model file, not yet given a meaning.
 *
 * @param overrides values that replace those of its parameters
 */
public record Document(Path path, Value root, Map<String, Value> overrides) {

    /** Empty after reporting a file that cannot be opened or parsed. */
    public static Optional<Document> parse(Path path, Problems problems) {
        try {
            Value root = Trees.parse(TextFile.open(path, Location.of(path.toString())));
            return Optional.of(new Document(path, root, Map.of()));
        } catch (Refusal refusal) {
            refusal.reportTo(problems);
            return Optional.empty();
        }
    }

    public Document with(Map<String, ? extends Value> values) {
        Map<String, Value> all = new LinkedHashMap<>(overrides);
        all.putAll(values);
        return new Document(path, root, all);
    }
}
