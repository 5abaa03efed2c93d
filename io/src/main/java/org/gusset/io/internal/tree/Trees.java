package org.gusset.io.internal.tree;

import java.io.IOException;
import java.util.Locale;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;

/** Parses a file as JSON if its name says so, and otherwise as YAML. */
public final class Trees {

    private Trees() {}

    /** Throws a {@link Refusal} if the file is empty or its syntax is wrong. */
    public static Value parse(TextFile file) {
        TreeBuilder tree = new TreeBuilder(file.name());
        try {
            if (file.name().toLowerCase(Locale.ROOT).endsWith(".json")) {
                JsonReader.read(file, tree);
            } else {
                YamlReader.read(file, tree);
            }
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
        if (!tree.isComplete()) {
            throw new Refusal(file.at(1, 1), "the file is empty; a model needs nodes and members, or calculations");
        }
        return tree.root();
    }
}
