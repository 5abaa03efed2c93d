package org.gusset.io.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gusset.io.internal.read.load.LoadReader;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.model.Model;

/**
 * The entry of the file's list that gave one load. In the model, a case has its {@linkplain #isPlain plain} loads first,
 * in this order, and then whatever its notional loads came to.
 */
public record TypedLoad(int entry, int line, Fields fields) {

    /** One for each load, so an entry on several members is repeated. None if the loads are a table. */
    public static List<TypedLoad> in(LoadedFile file) {
        Optional<Value> loads = file.tree()
                .map(root -> Fields.of(root, ModelReader.KEYS, new Problems()).get("loads"));
        if (!(loads.orElse(null) instanceof Value.Sequence entries)) {
            return List.of();
        }
        return Arrays.stream(file.contents().origins().loadEntries())
                .mapToObj(entry -> {
                    Value given = entries.items().get(entry);
                    return new TypedLoad(
                            entry, given.location().line(), Fields.of(given, LoadReader.KEYS, new Problems()));
                })
                .toList();
    }

    public String loadCase() {
        return text("case").orElse(Model.DEFAULT_CASE);
    }

    /** Whether it is neither patterned, moving nor notional. */
    public boolean isPlain() {
        return !fields.flag("pattern") && !fields.has("along") && !fields.has("notional");
    }

    public Optional<String> text(String key) {
        return fields.get(key) instanceof Value.Scalar given && !given.meansAbsent()
                ? Optional.of(given.text())
                : Optional.empty();
    }
}
