package org.gusset.io.internal.read;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gusset.io.internal.read.context.TableFolder;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Trees;
import org.gusset.io.internal.tree.Value;

/**
 * A parsed model file, not yet given a meaning.
 *
 * @param isFile false for text that was never in a file, whose path is only a name
 * @param overrides values that replace those of its parameters
 * @param chosen present once its {@code size} is settled: the definitions that replace those of its sections
 */
public record Document(
        TableFolder folder,
        boolean isFile,
        Value root,
        Map<String, Value> overrides,
        Optional<Map<String, Value>> chosen) {

    /** Empty after reporting a file that cannot be opened or parsed. */
    public static Optional<Document> parse(Path path, Problems problems) {
        return parse(
                new TableFolder(path, false), true, () -> TextFile.open(path, Location.of(path.toString())), problems);
    }

    /** Empty after reporting text that cannot be parsed. */
    static Optional<Document> parse(String name, String text, Problems problems) {
        return parse(
                new TableFolder(Path.of(name), false),
                false,
                () -> TextFile.of(name, text.replaceFirst("^\uFEFF", "")),
                problems);
    }

    /** The same for the unsaved text of a file, which may name only the tables in that file's folder. */
    public static Optional<Document> parseEdited(Path path, String text, Problems problems) {
        return parse(new TableFolder(path, true), true, () -> TextFile.of(path.toString(), text), problems);
    }

    private static Optional<Document> parse(
            TableFolder folder, boolean isFile, Supplier<TextFile> text, Problems problems) {
        try {
            return Trees.parse(text.get(), problems)
                    .map(root -> new Document(folder, isFile, root, Map.of(), Optional.empty()));
        } catch (Refusal refusal) {
            refusal.reportTo(problems);
            return Optional.empty();
        }
    }

    public Path path() {
        return folder.model();
    }

    public Document withRoot(Value other) {
        return new Document(folder, isFile, other, overrides, chosen);
    }

    public Document with(Map<String, ? extends Value> values) {
        Map<String, Value> all = new LinkedHashMap<>(overrides);
        all.putAll(values);
        return new Document(folder, isFile, root, all, chosen);
    }

    Document withChosen(Map<String, Value> sections) {
        return new Document(folder, isFile, root, overrides, Optional.of(sections));
    }
}
