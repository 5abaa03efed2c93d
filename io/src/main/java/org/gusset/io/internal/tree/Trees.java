package org.gusset.io.internal.tree;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;

/** Parses a file as JSON if its name or its first characters say so, and otherwise as YAML. */
public final class Trees {

    private static final int HEAD = 256;
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{\\s*+)?/[/*]|\\s*+\\{\\s*+\"");

    private interface Syntax {
        void read(TextFile file, TreeBuilder tree) throws IOException;
    }

    private Trees() {}

    /** Empty after reporting that the file is empty or its syntax is wrong. */
    public static Optional<Value> parse(TextFile file, Problems problems) {
        try {
            Value root = parse(file);
            file.checkEncoding(problems);
            return Optional.of(root);
        } catch (Refusal refusal) {
            refusal.reportTo(problems);
            file.checkEncoding(problems);
            return Optional.empty();
        }
    }

    /** Throws a {@link Refusal} if the file is empty or its syntax is wrong. */
    public static Value parse(TextFile file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json")) {
            return parse(file, JsonReader::read);
        }
        if (!startsAsJson(file)) {
            return parse(file, YamlReader::read);
        }
        // YAML in braces starts in the same way.
        try {
            return parse(file, JsonReader::read);
        } catch (Refusal asJson) {
            try {
                return parse(file, YamlReader::read);
            } catch (Refusal asYaml) {
                throw name.endsWith(".yaml") || name.endsWith(".yml") ? asYaml : asJson;
            }
        }
    }

    private static boolean startsAsJson(TextFile file) {
        try (Reader text = file.reader()) {
            char[] head = new char[HEAD];
            return JSON_START
                    .matcher(new String(head, 0, Math.max(0, text.read(head))))
                    .lookingAt();
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private static Value parse(TextFile file, Syntax syntax) {
        TreeBuilder tree = new TreeBuilder(file.name());
        try {
            syntax.read(file, tree);
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
        if (!tree.isComplete()) {
            throw new Refusal(file.at(1, 1), "the file is empty; a model needs nodes and members, or calculations");
        }
        return tree.root();
    }
}
